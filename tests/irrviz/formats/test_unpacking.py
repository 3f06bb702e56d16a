import bz2
import csv
import datetime
import gzip
import io
import lzma
import random
import tarfile
import zipfile
from contextlib import suppress

import openpyxl
import pytest

from irrviz.errors import InputError
from irrviz.formats.unpacking import MAX_ENTRIES, Member, members
from irrviz.graphs.model import MAX_FILE_BYTES

EDGES = b"a b\nb c\n"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
SHEET = "xl/worksheets/sheet1.xml"


def gzipped(data):
    return gzip.compress(data, mtime=0)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def tarred(files, format=tarfile.PAX_FORMAT):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w", format=format) as archive:
        for name, content in files.items():
            info = tarfile.TarInfo(name)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content))
    return buffer.getvalue()


def parts_of(hidden="", **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    with zipfile.ZipFile(buffer) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.startswith("docProps")}


def with_rows(rows, before="", prolog="", encoding="utf-8", more=None):
    xml = f'{prolog}<worksheet xmlns="{MAIN}">{before}<sheetData>{rows}</sheetData></worksheet>'
    return zipped(parts_of(S=[]) | {SHEET: xml.encode(encoding)} | (more or {}))


def strings(*texts):
    return {"xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{"".join(f"<si><t>{t}</t></si>" for t in texts)}</sst>'}


def patched(data, offset, value):
    """With a field of the first entry in the zip's directory changed."""
    at = data.index(b"PK\x01\x02") + offset
    return data[:at] + value + data[at + len(value) :]


def contents(data, filename="upload"):
    return [(member.filename, member.content) for member in members(data, filename)]


@pytest.mark.parametrize("data", [EDGES, b"", b"PK a\n", b"BZh9 a\n", b"x" * 257 + b"ustar b"])
def test_a_plain_file_is_itself(data):
    assert list(members(data, "g.zip")) == [Member("g.zip", data, "")]


def test_gzip_is_known_by_its_content():
    assert contents(gzipped(EDGES), "g.txt.GZ") == contents(gzipped(EDGES), "g.txt") == [("g.txt", EDGES)]
    assert contents(gzipped(EDGES) * 2 + b"\0\0", "g.gz") == [("g", EDGES * 2)]


@pytest.mark.parametrize("pack", [zipped, tarred, lambda files: gzipped(tarred(files))])
def test_an_archive_gives_what_could_be_a_graph(pack):
    litter = {"d/": b"", "__MACOSX/d/._a.txt": b"x", "d/.hidden": b"x", "d/a.PNG": b"x", "README.md": b"x", "e": b""}
    assert contents(pack(litter | {"d/a.txt": EDGES, "b.g6.gz": gzipped(b"A_")})) == [
        ("d/a.txt", EDGES),
        ("b.g6", b"A_"),
    ]
    assert contents(pack(litter)) == [("README.md", b"x")]
    assert "“a.txt”" in next(members(pack({"d/a.txt": EDGES}), "")).note


@pytest.mark.parametrize("format", [tarfile.USTAR_FORMAT, tarfile.GNU_FORMAT, tarfile.PAX_FORMAT])
def test_long_names_in_tar(format):
    files = {"folder/" * 18 + "é.txt": EDGES, "b": EDGES}
    assert contents(tarred(files, format)) == list(files.items())


def test_members_come_lazily_and_share_one_limit():
    half = b" " * (MAX_FILE_BYTES // 2)
    found = members(zipped({"a": half, "b": half, "c": b"x"}), "")
    assert [next(found).filename, next(found).filename] == ["a", "b"]
    with pytest.raises(InputError, match="10 MB"):
        next(found)


def test_each_sheet_with_values_is_a_table():
    rows = [["a,b", 'say "x"', "two\nlines"], [], [2.0, 0.1 + 0.2, True], ["#1", "007"], [None, False, 10**12]]
    parts = parts_of(hidden="Old", Old=[[datetime.datetime(2026, 1, 2)]], Blank=[[" "]], Edges=rows)
    edges, old = members(zipped(parts), "anything")
    assert edges == Member(
        "Edges.csv",
        '"a,b","say ""x""",two lines\n\n2,0.3,TRUE\n"#1",007,\n,FALSE,1000000000000\n',
        "Read from the sheet “Edges”.",
    )
    assert next(csv.reader(io.StringIO(edges.content)))[1] == 'say "x"'
    assert old.content == "2026-01-02\n"
    assert "hidden sheet “Old”" in old.note
    assert "A1 holds a date" in old.note


@pytest.mark.parametrize("claim", ["A1:A1", "A1:XFD1048576"])
def test_cells_count_and_claimed_dimensions_do_not(claim):
    rows = (
        '<row r="2"><c r="A2"><f>1+1</f><v>2</v></c><c r="B2" t="str"><f>""</f><v></v></c></row>'
        '<row r="1"><c r="B1" t="s"><v>0</v></c></row><row r="1048576"><c r="XFD1048576" s="0"/></row>'
    )
    assert contents(with_rows(rows, f'<dimension ref="{claim}"/>', more=strings("x"))) == [("S.csv", ",x\n2,\n")]


ENTITY = '<!DOCTYPE w [<!ENTITY a "aa">]>'
ONE = "<row><c><v>1</v></c></row>"
REFUSALS = {
    "limit of 10 MB": [
        lambda: b" " * (MAX_FILE_BYTES + 1),
        lambda: gzipped(b" " * (MAX_FILE_BYTES + 999))[:-4] + b"\1\0\0\0",
        lambda: gzipped(b" " * 1_000_000) * 11,
        lambda: with_rows(" " * MAX_FILE_BYTES),
    ],
    "damaged": [
        lambda: gzipped(EDGES)[:-5],
        lambda: zipped({"a": EDGES})[:-30],
        lambda: patched(zipped({"a": b" " * 100_000}), 24, b"\5\0\0\0"),
        lambda: tarred({"a": EDGES * 100})[:600],
        lambda: with_rows("<row>"),
        lambda: with_rows('<row r="999999999"><c><v>1</v></c></row>'),
    ],
    "empty": [lambda: gzipped(b""), lambda: zipped({}), lambda: zipped({"d/": b""}), lambda: with_rows("")],
    "encrypted": [
        lambda: patched(zipped({"a": EDGES}), 8, b"\1"),
        lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
    ],
    "nested": [lambda: gzipped(zipped({"a": gzipped(gzipped(EDGES))}))],
    "more files": [lambda: zipped(dict.fromkeys(map(str, range(MAX_ENTRIES + 1)), b""), zipfile.ZIP_STORED)],
    "unusual method": [lambda: zipped({"a": EDGES}, zipfile.ZIP_BZIP2)],
    "bzip2|xz": [lambda: bz2.compress(EDGES), lambda: lzma.compress(EDGES)],
    r"\.docx": [lambda: zipped({"word/document.xml": b"x"})],
    r"\.ods": [lambda: zipped({"mimetype": b"application/vnd.oasis.opendocument.spreadsheet", "content.xml": b"x"})],
    r"\.xls\)": [lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"],
    "B1 .* never calculated": [
        lambda: zipped(parts_of(S=[["a", "=A1"]])),
        lambda: with_rows('<row><c r="B1"><f>1+1</f><v>0</v></c></row>'),
    ],
    "entities": [lambda: with_rows(ONE, prolog=ENTITY), lambda: with_rows(ONE, prolog=ENTITY, encoding="utf-16")],
    "more cells": [
        lambda: with_rows(ONE * 200_000),
        lambda: with_rows(ONE * 1000 + '<row><c r="XFD1001"><v>1</v></c></row>'),
        lambda: with_rows('<row><c t="s"><v>0</v></c></row>' * 400, more=strings("x" * 30_000)),
    ],
}


@pytest.mark.parametrize(("cause", "make"), [(cause, make) for cause, makers in REFUSALS.items() for make in makers])
def test_a_refusal_names_its_cause(cause, make):
    with pytest.raises(InputError, match=cause):
        contents(make())


def mutated(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(data))
        data[at : at + rng.choice([1, 1, 1, 4])] = rng.choice(
            [b"\0", b"\xff", b"9", b"", b"\xff" * 4, rng.randbytes(1)]
        )
    return bytes(data)


def test_mutated_archives_raise_only_input_errors():
    rng = random.Random(13)
    files = {"é.txt": EDGES, "b.gz": gzipped(EDGES)}
    samples = [gzipped(EDGES), zipped(files), zipped(files, zipfile.ZIP_STORED), tarred(files)[:3000]]
    for _ in range(3000):
        with suppress(InputError):
            contents(mutated(rng.choice(samples), rng))


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_mutated_workbooks_raise_only_input_errors():
    rng = random.Random(13)
    parts = parts_of(S=[["a", 1.5, True], [datetime.date(2026, 1, 2), 7]])
    for _ in range(300):
        name = rng.choice([SHEET, rng.choice(list(parts))])
        with suppress(InputError):
            contents(zipped(parts | {name: mutated(parts[name], rng)}, zipfile.ZIP_STORED))
