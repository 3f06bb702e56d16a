"""The sheets of an Excel workbook as CSV text.

openpyxl's `load_workbook` believes the sizes that a sheet claims, drops rows that are out of order, and gives a
formula that was never calculated as an empty cell. So its parsers are called one by one, on parts that were checked.
"""

import datetime
import io
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring

from irrviz.errors import InputError
from irrviz.formats.lines import in_quotes, shown
from irrviz.graphs.model import MAX_FILE_BYTES

MAIN_PART = "xl/workbook.xml"
MAX_ELEMENTS = 250_000
"""Of XML, in all. A number takes two, so this is a matrix of about 350 vertices, or any edge list within our limits."""
_STRING_WEIGHT, _SETTING_WEIGHT = 3, 10  # openpyxl takes so much longer for these elements than for a cell's
_MAX_STYLE_BYTES = 100_000
_LAST_ROW = 1_048_576

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_STRICT_NAMESPACES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": _MAIN.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}
_BREAK = re.compile(r"(?:_x000[AD]_|[\x00-\x1f\x85\u2028\u2029]){1,100}")
_NEEDS_QUOTES = re.compile(r'[",;|]|^[#%]')
_TOO_LARGE = "The workbook has more cells than can be read. Save the sheet with the graph as CSV."

Cells = dict[tuple[int, int], Any]
"""By row and column, from 1."""


class Sheet(NamedTuple):
    name: str
    text: str
    note: str


@dataclass
class Budget:
    elements: int = MAX_ELEMENTS
    characters: int = MAX_FILE_BYTES

    def spend(self, elements: int = 0, characters: int = 0) -> None:
        self.elements -= elements
        self.characters -= characters
        if min(self.elements, self.characters) < 0:
            raise InputError(_TOO_LARGE)


def sheets(parts: Mapping[str, Callable[[], bytes]], budget: Budget) -> Iterator[Sheet]:
    """Those that are not empty, hidden ones last, and at least one. `parts` unpacks each file of the zip archive."""
    with _refusing_damage():
        book = _Book(parts, budget)
    is_empty = True
    for name, path, is_hidden in sorted(book.sheets, key=lambda sheet: sheet[2]):
        with _refusing_damage():
            cells = book.cells(name, path)
        if cells:
            is_empty = False
            note = f"Read from the {'hidden ' * is_hidden}sheet {shown(name)}."
            if dated := next((at for at, value in cells.items() if isinstance(value, datetime.date)), None):
                note += f" Its cell {_address(*dated)} holds a date; Excel makes dates of entries such as 1-2."
            yield Sheet(name, _csv(cells, budget), note)
    if is_empty:
        raise InputError("The workbook is empty: no sheet has a value in it. Type the edges into two columns.")


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, ImportError):
        raise
    except Exception:  # openpyxl has no error of its own for damage: it fails wherever it stumbles
        raise InputError(
            "The workbook is damaged. Open it in a spreadsheet program and save it again, or as CSV."
        ) from None


class _Book:
    def __init__(self, parts: Mapping[str, Callable[[], bytes]], budget: Budget) -> None:
        # Late, since the import takes a third of a second.
        from openpyxl.reader.strings import read_string_table
        from openpyxl.reader.workbook import WorkbookParser
        from openpyxl.styles.stylesheet import Stylesheet

        self._parts, self._budget = parts, budget
        self._is_uncalculated = False
        archive: Any = self
        parser: Any = WorkbookParser(archive, MAIN_PART, keep_links=False)
        parser.parse()
        links = ((sheet, parser.rels[sheet.id]) for sheet in parser.sheets if sheet.id)
        self.sheets: list[tuple[str, str, bool]] = [
            (sheet.name, link.target, sheet.state in ("hidden", "veryHidden"))
            for sheet, link in links
            if link.Type.endswith("/worksheet")
        ]
        self._options: dict[str, Any] = {"shared_strings": [], "data_only": True, "epoch": parser.wb.epoch}
        paths = {link.Type.rpartition("/")[2]: link.target for link in parser.rels.values()}
        if (path := paths.get("sharedStrings", "xl/sharedStrings.xml")) in parts:
            self._options["shared_strings"] = read_string_table(_Whole(self.read(path, _STRING_WEIGHT)))
        # Styles only tell dates from numbers, so a workbook is not refused for bloated or broken ones.
        if (path := paths.get("styles", "")) in parts and len(xml := parts[path]()) <= _MAX_STYLE_BYTES:
            xml = self._checked(xml, _STRING_WEIGHT)
            with suppress(Exception):
                tree: Any = fromstring(xml)
                styles: Any = Stylesheet.from_tree(tree)
                self._options |= {"date_formats": styles.date_formats, "timedelta_formats": styles.timedelta_formats}

    def read(self, path: str, weight: int = _SETTING_WEIGHT) -> bytes:
        """Named as in ZipFile, for which this class stands in."""
        xml = self._checked(self._parts[path](), weight)
        if path == MAIN_PART:
            self._is_uncalculated = b'fullCalcOnLoad="1"' in xml
        return xml

    def _checked(self, xml: bytes, weight: int) -> bytes:
        if b"<!DOCTYPE" in xml.replace(b"\0", b""):  # in UTF-16 too
            raise InputError("The workbook defines its own XML entities, which are not expanded. Save it as CSV.")
        self._budget.spend(elements=weight * max(xml.count(b"<") // 2, xml.count(b"<") - xml.count(b"</")))
        for strict, usual in _STRICT_NAMESPACES.items():
            xml = xml.replace(strict, usual)
        return xml

    def cells(self, name: str, path: str) -> Cells:
        from openpyxl.worksheet._reader import WorkSheetParser

        parser: Any = WorkSheetParser(io.BytesIO(), **self._options)
        cells: Cells = {}
        formulas: dict[tuple[int, int], str | None] = {}
        for row in fromstring(self.read(path, 1)).iterfind(f"{{{_MAIN}}}sheetData/{{{_MAIN}}}row"):
            for element in row:
                _flatten_inline_string(element)
            for element, cell in zip(row, parser.parse_row(row)[1], strict=True):
                at = cell["row"], cell["column"]
                if not 1 <= at[0] <= _LAST_ROW:
                    raise ValueError(at)
                if element.find(f"{{{_MAIN}}}f") is not None:
                    formulas[at] = _saved_result(element)
                if cell["value"] is not None and not (isinstance(cell["value"], str) and not cell["value"].strip()):
                    cells[at] = cell["value"]
        # Libraries that cannot calculate save no result, or 0 for each with a request to calculate on opening.
        are_stand_ins = self._is_uncalculated and set(formulas.values()) == {"0"}
        for at, result in formulas.items():
            if result is None or are_stand_ins:
                raise InputError(
                    f"Cell {_address(*at)} of the sheet {shown(name)} has a formula that was never calculated. "
                    "Open the workbook in a spreadsheet program, recalculate it and save it again."
                )
        return cells


class _Whole(io.BytesIO):
    """Fed in pieces, an older expat takes quadratic time over one long token."""

    def read(self, size: int | None = -1, /) -> bytes:
        return super().read()


def _flatten_inline_string(cell: Element) -> None:
    """openpyxl would build an object for each run of rich text, which takes several times as long."""
    if cell.get("t") == "inlineStr" and (string := cell.find(f"{{{_MAIN}}}is")) is not None:
        runs = [string, *string.findall(f"{{{_MAIN}}}r")]
        cell.set("t", "str")
        string.tag, string.text = f"{{{_MAIN}}}v", "".join(run.findtext(f"{{{_MAIN}}}t", "") for run in runs)


def _saved_result(cell: Element) -> str | None:
    result = cell.findtext(f"{{{_MAIN}}}v")
    return result if result or cell.get("t") == "str" else None


def _address(row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def _csv(cells: Cells, budget: Budget) -> str:
    """One line for each row and one field for each column, so that their numbers are those of the sheet."""
    height, width = max(row for row, _ in cells), max(column for _, column in cells)
    rows: dict[int, dict[int, str]] = {}
    for (row, column), value in cells.items():
        rows.setdefault(row, {})[column] = field = _field(value)
        budget.spend(characters=len(field))
    budget.spend(characters=height + len(rows) * (width - 1))
    lines = [""] * height
    for row, filled in rows.items():
        fields = [""] * width
        for column, field in filled.items():
            fields[column - 1] = field
        lines[row - 1] = ",".join(fields)
    return "\n".join(lines) + "\n"


def _field(value: object) -> str:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return f"{value + 0:.15g}"  # the digits that Excel shows: 2.0 is 2, and 0.1 + 0.2 is 0.3
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if not isinstance(value, str):
        return str(value)
    text = _BREAK.sub(" ", value)
    return in_quotes(text) if _NEEDS_QUOTES.search(text) else text
