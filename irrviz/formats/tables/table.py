"""Text as rows of cells, whatever separates them. Edge lists, adjacency lists and matrices all start here."""

import io
import re
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from irrviz.formats.lines import COMMENTS, Quoted, fault
from irrviz.formats.reading import Excerpt
from irrviz.graphs.model import MAX_EDGES

SPACE = " "
SAMPLE_ROWS = 1_100
"""Enough to see a whole matrix or adjacency list at the size limit."""
LONGEST_ROW = 25 * MAX_EDGES

QUOTED = re.compile(r"\"[^\"]*(?:\"\"[^\"]*){0,999}\"(?!\")|(?<![^\s,;|])'[^']{0,999}'(?![^\s,;|])")
_ATTRIBUTES = re.compile(r"\s\{(?:['\"][^\n]{0,2000})?\}$")  # as networkx writes them
_COMMENT = re.compile(r"(?<=\S)\s+(?:#|//|%)\s.*")
_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t,;]*(?:\n|\Z)', re.IGNORECASE)


class Row(NamedTuple):
    line: int
    cells: list[str]
    after_gap: bool = False


class Table:
    def __init__(self, text: str, separator: str = "") -> None:
        if declared := _DECLARED.match(text):
            text = "\n" + text[declared.end() :]
        self.text, self.margin, self.has_hashes = text, 0, False
        self.separator = separator or (declared[1] if declared else self._likely_separator())
        self.has_hashes = self.separator != SPACE and _has_hashes(text[:100_000], self.separator)
        self.sample: list[Row] = []
        cells = 0
        for row in islice(self.rows(), SAMPLE_ROWS):
            self.sample.append(row)
            if (cells := cells + len(row.cells)) > SAMPLE_ROWS**2:
                break
        self.margin = min((_blanks(row.cells) for row in self.sample), default=0)
        self.sample = [row._replace(cells=row.cells[self.margin :]) for row in self.sample]

    def lines(self, last: int = sys.maxsize) -> Iterator[tuple[int, str]]:
        """Not stripped, since a leading tab is an empty cell."""
        lines = enumerate(io.StringIO(self.text), 1)
        for number, line in lines:
            if number > last:
                return
            if line.lstrip().startswith(COMMENTS) and not (self.has_hashes and re.match(r"#\w", line)):
                continue
            if len(line) > LONGEST_ROW:
                raise fault(number, f"the line is longer than the limit of {LONGEST_ROW:,} characters")
            yield number, (_with_its_cell_closed(line, lines, number) if line.count('"') % 2 else line).rstrip()

    def rows(self) -> Iterator[Row]:
        after_gap = False
        for number, line in self.lines():
            if cells := line and split(line, self.separator, number, self.has_hashes):
                yield Row(number, cells[min(self.margin, _blanks(cells)) :] if self.margin else cells, after_gap)
            after_gap = not cells

    def whole(self) -> list[Row]:
        """For readers that need all rows at once."""
        if next(islice(self.rows(), len(self.sample), None), None):
            raise fault(0, f"the table has more rows than the limit of {len(self.sample):,} for its kind")
        return self.sample

    def _likely_separator(self) -> str:
        """The mark that most rows have outside quotes, or else white space."""
        lines = islice((line for _, line in self.lines() if line.strip(" \t,;")), 200)
        whole = [QUOTED.sub("x", _ATTRIBUTES.sub("", line[:2000])).strip(" ") for line in lines]
        # A lone name says nothing about the separator, and a decimal comma in a weight is none.
        rows = [
            re.sub(r"^([^\s,]+ +[^\s,]+ +[0-9]+),([0-9]+)$", r"\1.\2", row)
            for row in (re.sub(r"\s(?:#|//|%)\s(?![0-9]+[,;\t]).*", "", row).rstrip(" ") for row in whole)
            if re.search(rf"[\s{_SEPARATORS}]", row)
        ]
        counts = {mark: sum(mark in row.rstrip(mark) for row in rows) for mark in _SEPARATORS}
        best = max(counts, key=counts.__getitem__)
        if not counts[best]:
            return next((mark for mark in ";," if rows and all(row.endswith(mark) for row in rows)), SPACE)
        others = sum(best not in row for row in rows[1:])  # the first may be a title
        if best == "\t" and not any(SPACE in cell.strip() for row in rows if best in row for cell in row.split(best)):
            return SPACE if others else best  # tabs and spaces mixed
        return best if counts[best] >= others else SPACE


def excerpt_of(table: Table, columns: tuple[int, int] | None = None, header: int = 0) -> Excerpt:
    rows = tuple((row.line, tuple(row.cells[:12])) for row in table.sample[:8])
    is_shown = columns and max(columns) < max((len(row.cells) for row in table.sample), default=0)
    return Excerpt(rows, (columns[0] + 1, columns[1] + 1) if columns and is_shown else None, header)


def _blanks(cells: list[str]) -> int:
    return next(column for column, cell in enumerate(cells) if cell)


def _has_hashes(head: str, separator: str) -> bool:
    """Is "#" part of names here, as in "#oak" or "Room # 1"? Then such a name also stands where no comment could."""
    rows = [line.split(separator, 9) for line in head.split("\n", 200)[:200] if not re.match(r"\s*#(\s|#)", line)]
    uses = Counter(cell.strip() for cells in rows for cell in cells)
    is_tag = any(re.fullmatch(r"#\w+", cell.strip()) for cells in rows for cell in cells[1:2])
    return is_tag or any(" # " in cells[0] and uses[cells[0].strip()] > 1 for cells in rows if len(cells) > 1)


def _with_its_cell_closed(line: str, lines: Iterator[tuple[int, str]], number: int) -> str:
    """A spreadsheet puts a cell with line breaks in quotes."""
    if not re.search(r'(?:^|[,;\t]) ?"[^"]*$', line.replace('""', "")):
        return line
    pieces = [line]
    for _, more in islice(lines, 200):
        pieces.append(more)
        if '"' in (bare := more.replace('""', "")):
            if not re.match(r'[^"]*" *(?:[,;\t]|$)', bare):
                break
            if bare.count('"') % 2:
                return " ".join(piece.rstrip("\n") for piece in pieces)
    raise fault(number, "a quotation mark is never closed")


def split(line: str, separator: str, number: int, has_hashes: bool = False) -> list[str]:
    """The cells of a line without its comment. Empty cells at the end are dropped."""
    if line[-1:] == "}":
        line = line[:-2100] + _ATTRIBUTES.sub(lambda found: separator + "1" if len(found[0]) > 3 else "", line[-2100:])
    if len(line) > 500 and '"' in line and re.fullmatch(r"[\w.]*", "".join(line.split('"')[1::2])):
        line = line.replace('"', "")  # a row of a matrix, with every cell in quotes
    if not any(mark in line for mark in "\"'#%/"):
        cells = line.split() if separator == SPACE else list(map(str.strip, line.split(separator)))
    else:
        cells = list(_quoted_cells(line, separator, number, has_hashes))
    while cells and not cells[-1]:
        cells.pop()
    return cells


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    between = r"\s" if separator == SPACE else re.escape(separator)
    pad = r"\s*" if separator == SPACE else rf"[^\S{between}]*"
    end = r"(?:\s|$)" if separator == SPACE else rf"{pad}(?:{between}|$|\s#.*)"
    return re.compile(rf"{pad}(?:(?P<quoted>{QUOTED.pattern}){end}|(?P<plain>[^{between}]*)(?:{between}|$))")


def _quoted_cells(line: str, separator: str, number: int, has_hashes: bool) -> Iterator[str]:
    pattern, at = _cell_pattern(separator), 0
    while at < len(line) and (found := pattern.match(line, at)):
        at = found.end()
        if quoted := found["quoted"]:
            yield Quoted(quoted[1:-1].replace('""', '"').strip())
            continue
        cell = found["plain"].strip()
        if cell.startswith('"') and not QUOTED.match(cell):
            raise fault(number, "a quotation mark is never closed")
        if separator == SPACE and (cell.startswith("#") or cell in COMMENTS):
            return
        comment = None if has_hashes else _COMMENT.search(cell)
        yield cell[: comment.start()] if comment else cell
        if comment:
            return
