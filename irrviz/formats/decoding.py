"""From the bytes that people really save to clean text."""

import codecs
import re
from contextlib import suppress

from irrviz.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = {
    b"PK\x03\x04": "a zip archive or a spreadsheet. Unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "an Office file. Save it as CSV",
    b"\x1f\x8b": "a gzip archive. Unpack it first",
    b"%PDF-": "a PDF document, not a graph file",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
}
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gb18030", "cp949", "cp950"]
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}?encoding=[\"']([\w.-]{1,30})")
_STRAY = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(data: bytes) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be guessed."""
    for magic, what in _BINARY.items():
        if data.startswith(magic):
            raise InputError(f"This is {what}.")
    if encoding := _marked_encoding(data):
        try:
            return tidy(data.decode(encoding)), []
        except UnicodeDecodeError as error:
            raise InputError(f"The file starts as {encoding.upper()} but is damaged at byte {error.start:,}.") from None
    declared = _DECLARED.match(data)
    for encoding in (*([declared[1].decode()] if declared else ()), "utf-8"):
        with suppress(UnicodeError, LookupError):
            if not encoding.lower().startswith(("utf-16", "utf-32")):  # then the declaration would not be ASCII
                return tidy(data.decode(encoding)), []
    mixed = data.decode(errors="surrogateescape")
    if len(_STRAY.findall(mixed[:100_000])) <= len(re.findall("[\xa0-\ud7ff]", mixed[:100_000])):
        mended = _STRAY.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), mixed)
        return tidy(mended), ["The file is UTF-8 with some stray bytes, which were read in the code page cp1252."]
    encoding = _code_page(data)
    note = f"The file is not UTF-8, so it was read in the code page {encoding}. If names look wrong, save it as UTF-8."
    return tidy(data.decode(encoding)), [note]


def tidy(text: str) -> str:
    """One kind of line end, and none of the invisible marks that editors leave behind."""
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x00\x1a")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n")
    for line_end in "\r\x85\u2028\u2029":
        text = text.replace(line_end, "\n")
    text = re.sub(r"\A(\s*)```[\w-]*(\n.*\n)```\s*\Z", r"\1\2", text, flags=re.DOTALL)  # copied with its Markdown fence
    if found := _CONTROL.search(text):
        raise InputError(f"Line {text.count(chr(10), 0, found.start()) + 1} holds binary data; a graph file is text.")
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte of every space, digit and line end.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if len(data) % 2 == 0 and 4 * min(even, odd) < max(even, odd) > min(len(data), 2000) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(data: bytes) -> str:
    """Western, unless accented letters come in runs, as they do when another script is read as Western."""
    foreign = re.findall(rb"[\x80-\xff]+", data[:100_000])
    if sum(len(run) for run in foreign if len(run) > 1) > sum(map(len, foreign)) / 2:
        from charset_normalizer import from_bytes

        for guess in from_bytes(data, cp_isolation=_CODE_PAGES):
            return str(guess.encoding)
    with suppress(UnicodeDecodeError):
        data.decode("cp1252")
        return "cp1252"
    return "latin-1"
