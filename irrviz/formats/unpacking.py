"""The files inside an upload: gzip, zip, tar and Excel. The content decides, and no size in a header is believed."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.formats import workbook
from irrviz.formats.lines import shown
from irrviz.graphs.model import MAX_FILE_BYTES

MAX_NESTING = 3
MAX_ENTRIES = 5_000
_MAX_DIRECTORY_BYTES = 1_000_000
_MAX_GZIP_PARTS = 200

_GZIP, _ZIP, _OLD_OFFICE = b"\x1f\x8b", (b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08"), b"\xd0\xcf\x11\xe0"
_OTHER_ARCHIVES = {
    "a bzip2": rb"BZh[1-9](1AY&SY|\x17rE8P)",
    "an xz": rb"\xfd7zXZ\x00",
    "a 7z": rb"7z\xbc\xaf\x27\x1c",
    "a RAR": rb"Rar!\x1a\x07",
    "a Zstandard": rb"\x28\xb5\x2f\xfd",
}
_AS_TABLE = "Save it as .xlsx or CSV"
_AS_TEXT = "Copy the graph out of it and paste it, or save it as plain text"
_DOCUMENTS = {
    "word/document.xml": ("a Word document (.docx)", _AS_TEXT),
    "ppt/presentation.xml": ("a PowerPoint presentation (.pptx)", _AS_TEXT),
    "xl/workbook.bin": ("a binary Excel workbook (.xlsb)", _AS_TABLE),
    "Index/Document.iwa": ("a Numbers, Pages or Keynote document", "Export it as CSV or plain text"),
}
_UNLIKELY = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(^|/)(read[-_ ]?me|licen[cs]e|copying)([-_.][^/]{0,30})?$",
        r"\.(png|jpe?g|gif|bmp|svg|webp|tiff?|heic|eps|pdf|docx?|pptx?|odt|rtf)$",
        r"(^|/)(\.[^./]|~\$|thumbs\.db$|desktop\.ini$)",
    )
]
"""Ever less likely to be the graph. Each kind is read only if the archive has nothing better."""
_LITTER = re.compile(r"(^|/)(__MACOSX/|\._|\.DS_Store$)|/$")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)


class Member(NamedTuple):
    filename: str
    content: bytes | str
    note: str
    """Where it came from, in whole sentences. Empty for a plain file."""


class _Entry(NamedTuple):
    path: str
    size: int
    read: Callable[[], bytes]


class _Budget:
    """Shared by all the archives of one upload, so that nesting multiplies nothing."""

    def __init__(self) -> None:
        self.bytes, self.entries = MAX_FILE_BYTES, MAX_ENTRIES
        self.sheets = workbook.Budget()

    def spend(self, size: int = 0, entries: int = 0) -> None:
        self.bytes -= size
        self.entries -= entries
        if self.bytes < 0:
            raise InputError(
                f"Unpacked, the file is larger than the limit of {MAX_FILE_BYTES // 10**6} MB. "
                "Give only the graph, as a file of its own; save a sheet as CSV."
            )
        if self.entries < 0:
            raise InputError(f"The archive has more files than the limit of {MAX_ENTRIES:,}. Give only the graph file.")


def members(data: bytes, filename: str) -> Iterator[Member]:
    """Each file or sheet that could be a graph, lazily, and at least one. Raises InputError and nothing else."""
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"The file is larger than the limit of {MAX_FILE_BYTES // 10**6} MB.")
    yield from _members(data, filename, "", _Budget(), 0)


def _members(data: bytes, filename: str, note: str, budget: _Budget, depth: int) -> Iterator[Member]:
    subject = shown(filename) if depth and filename else "This"
    _refuse_unread_kinds(data, subject)
    is_tar = data[257:263] in (b"ustar\0", b"ustar ") and b"\0" in data[:257]
    if not (is_tar or data.startswith((_GZIP, *_ZIP))):
        yield Member(filename, data, note)
    elif depth >= MAX_NESTING:
        raise InputError(f"The archives are nested more than {MAX_NESTING} deep. Unpack them and give the graph file.")
    elif data.startswith(_GZIP):
        inner = re.sub(r"(?i)\.gz$", "", re.sub(r"(?i)\.tgz$", ".tar", filename))
        yield from _members(_gunzip(data, budget), inner, note or "Unpacked from a gzip archive.", budget, depth + 1)
    else:
        entries = list(_tar_entries(data, budget)) if is_tar else _zip_entries(data, budget)
        parts = {entry.path: entry.read for entry in entries}
        if not is_tar and workbook.MAIN_PART in parts:
            for sheet in workbook.sheets(parts, budget.sheets):
                yield Member(f"{sheet.name}.csv", sheet.text, f"{note} {sheet.note}".strip())
            return
        _refuse_documents(parts, subject)
        for entry in _likeliest(entries):
            found = f"Unpacked {shown(entry.path.rpartition('/')[2])} from the archive."
            yield from _members(entry.read(), entry.path, found, budget, depth + 1)


def _refuse_unread_kinds(data: bytes, subject: str) -> None:
    for kind, magic in _OTHER_ARCHIVES.items():
        if re.match(magic, data):
            raise InputError(f"{subject} is {kind} archive, which is not read. Unpack it first, or use .zip or .gz.")
    if data.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(f"{subject} is an encrypted Office file. Save it without a password, as .xlsx or CSV.")
        if "WordDocument".encode("utf-16-le") in data:
            raise InputError(f"{subject} is a Word document (.doc), which is not read. {_AS_TEXT}.")
        raise InputError(f"{subject} is an old Office file (such as .xls), which is not read. {_AS_TABLE}.")


def _refuse_documents(parts: dict[str, Callable[[], bytes]], subject: str) -> None:
    for part, (kind, advice) in _DOCUMENTS.items():
        if part in parts:
            raise InputError(f"{subject} is {kind}, which is not read. {advice}.")
    if "mimetype" in parts and "content.xml" in parts:
        if b"spreadsheet" in parts["mimetype"]():
            raise InputError(f"{subject} is an OpenDocument spreadsheet (.ods), which is not read. {_AS_TABLE}.")
        raise InputError(f"{subject} is an OpenDocument file (such as .odt), which is not read. {_AS_TEXT}.")
    if "[Content_Types].xml" in parts:
        raise InputError(f"{subject} is an Office file that is damaged or of a kind that is not read. {_AS_TABLE}.")


def _likeliest(entries: list[_Entry]) -> list[_Entry]:
    ranked: dict[int, list[_Entry]] = {}
    for entry in entries:
        if entry.size and not _LITTER.search(entry.path):
            rank = max((rank for rank, kind in enumerate(_UNLIKELY, 1) if kind.search(entry.path)), default=0)
            ranked.setdefault(rank, []).append(entry)
    if not ranked:
        raise InputError("The archive is empty, or holds only folders and empty files. Pack the graph file into it.")
    return ranked[min(ranked)]


def _damaged(kind: str) -> InputError:
    return InputError(f"The {kind} is damaged or cut short. Download or save it again, or give the graph as text.")


def _gunzip(data: bytes, budget: _Budget) -> bytes:
    parts: list[bytes] = []
    while data:  # archives may be joined end to end
        if len(parts) == _MAX_GZIP_PARTS:
            raise InputError(f"The gzip archive has more parts than the limit of {_MAX_GZIP_PARTS}. Unpack it first.")
        stream = zlib.decompressobj(zlib.MAX_WBITS + 16)
        try:
            parts.append(stream.decompress(data, budget.bytes + 1))
        except zlib.error:
            raise _damaged("gzip archive") from None
        budget.spend(len(parts[-1]), entries=1)
        if not stream.eof:
            raise _damaged("gzip archive")
        data = stream.unused_data.lstrip(b"\0")
    if not any(parts):
        raise InputError("The gzip archive is empty. Pack the graph file into it.")
    return b"".join(parts)


class _Metered(io.BytesIO):
    """zipfile reads a directory of any size, and the same bytes again for every entry that points at them."""

    allowed = _MAX_DIRECTORY_BYTES

    def read(self, size: int | None = -1, /) -> bytes:
        piece = super().read(size)
        self.allowed -= len(piece)
        if self.allowed < 0:
            raise InputError("The zip archive lists too many files, or is damaged. Give only the graph file.")
        return piece


def _zip_entries(data: bytes, budget: _Budget) -> list[_Entry]:
    source = _Metered(data)
    try:
        archive = zipfile.ZipFile(source)
    except InputError:
        raise
    except _ZIP_FAULTS:
        raise _damaged("zip archive or workbook") from None
    source.allowed = 2 * len(data)
    budget.spend(entries=len(archive.infolist()))
    return [
        _Entry(info.filename.replace("\\", "/")[-500:], info.file_size, partial(_unzip, archive, info, budget))
        for info in archive.infolist()
    ]


def _unzip(archive: zipfile.ZipFile, info: zipfile.ZipInfo, budget: _Budget) -> bytes:
    if info.flag_bits & 1:
        raise InputError("The zip archive is encrypted. Unpack it with its password, and give the graph file.")
    # With bzip2 and LZMA, zipfile unpacks without a bound before it cuts to the size that was asked for.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError("The zip archive is packed by an unusual method, which is not read. Unpack it first.")
    try:
        with archive.open(info) as file:
            content = file.read(budget.bytes + 1)
    except _ZIP_FAULTS:
        raise _damaged("zip archive or workbook") from None
    budget.spend(len(content))
    return content


def _tar_entries(data: bytes, budget: _Budget) -> Iterator[_Entry]:
    """By hand, since the tarfile of some Pythons that we accept hangs on bad headers. Links are passed over."""
    at, long_name = 0, b""
    while (header := data[at : at + 512]).strip(b"\0"):
        budget.spend(entries=1)
        size, checksum = (re.fullmatch(rb" *([0-7]+)[ \0]*", digits) for digits in (header[124:136], header[148:156]))
        if not size or not checksum or int(checksum[1], 8) != sum(header[:148] + b" " * 8 + header[156:]):
            raise _damaged("tar archive")
        start, end, kind = at + 512, at + 512 + int(size[1], 8), header[156:157]
        if end > len(data):
            raise _damaged("tar archive")
        at = end + -end % 512
        if kind == b"L":
            long_name = data[start:end].partition(b"\0")[0]
        elif kind == b"x":
            long_name = data[start:end].partition(b" path=")[2].partition(b"\n")[0]
        else:
            folder = header[345:500].partition(b"\0")[0] if header[262] == 0 else b""
            path = long_name or (folder + b"/" + header[:100].partition(b"\0")[0]).lstrip(b"/")
            long_name = b""
            if kind in (b"0", b"\0"):
                name = path[-500:].decode(errors="replace").removeprefix("./")
                yield _Entry(name, end - start, partial(bytes, memoryview(data)[start:end]))
