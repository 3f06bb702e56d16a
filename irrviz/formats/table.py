"""Text as rows of cells, whatever separates them. Edge lists, adjacency lists and matrices all start here."""

import io
import re
import sys
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from irrviz.formats.lines import fault
from irrviz.formats.pasted import as_rows
from irrviz.graphs.model import MAX_EDGES

COMMENTS = ("#", "%", "//")
SPACE = " "
SAMPLE_ROWS = 1_100
"""Enough to see a whole matrix or adjacency list at the size limit."""
LONGEST_ROW = 25 * MAX_EDGES

QUOTED = re.compile(r"\"(?:[^\"]|\"\")*+\"|“[^“”]*”|(?<![^\s,;|])'[^']*'(?![^\s,;|])")
_ATTRIBUTES = re.compile(r"\s\{(?:['\"][^\n]*)?\}$")  # as networkx writes them
_COMMENT = re.compile(r"\s+(?:#|//|%)\s.*")
_SEPARATORS = "\t;,|，；"


class Quoted(str):
    """A cell that stood in quotes: one name, whatever it holds."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: list[str]
    after_gap: bool = False


class Table:
    def __init__(self, text: str) -> None:
        self.text = unicodedata.normalize("NFC", as_rows(text))
        self.separator = _separator(self.text)
        self.sample: list[Row] = []
        cells = 0
        for row in islice(self.rows(), SAMPLE_ROWS):
            self.sample.append(row)
            if (cells := cells + len(row.cells)) > SAMPLE_ROWS**2:
                break

    def lines(self, last: int = sys.maxsize) -> Iterator[tuple[int, str]]:
        for number, line in _lines(self.text):
            if number > last:
                return
            if len(line) > LONGEST_ROW:
                raise fault(number, f"the line is longer than the limit of {LONGEST_ROW:,} characters")
            yield number, line

    def rows(self) -> Iterator[Row]:
        after_gap = False
        for number, line in self.lines():
            if cells := split(line, self.separator, number):
                yield Row(number, cells, after_gap)
            after_gap = not cells


def split(line: str, separator: str, number: int) -> list[str]:
    """The cells of a line without its comment. Empty cells at the end are dropped."""
    if "{" in line:
        line = _ATTRIBUTES.sub(lambda found: separator + "1" if len(found[0]) > 3 else "", line)
    if len(line) > 500 and '"' in line and re.fullmatch(r'(?:"[\w.]*"|[^"])*+', line):
        line = line.replace('"', "")  # a row of a matrix, with every cell in quotes
    if not any(mark in line for mark in "\"“'#%/"):
        cells = line.split() if separator == SPACE else list(map(str.strip, line.split(separator)))
    else:
        cells = list(_quoted_cells(line, separator, number))
    while cells and not cells[-1]:
        cells.pop()
    return cells


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    between = r"\s" if separator == SPACE else re.escape(separator)
    pad = r"\s*+" if separator == SPACE else rf"[^\S{between}]*+"
    end = r"(?:\s|$)" if separator == SPACE else rf"{pad}(?:{between}|$|\s#.*)"
    return re.compile(rf"{pad}(?:(?P<quoted>{QUOTED.pattern}){end}|(?P<plain>[^{between}]*)(?:{between}|$))")


def _quoted_cells(line: str, separator: str, number: int) -> Iterator[str]:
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
        yield _COMMENT.sub("", cell)
        if _COMMENT.search(cell):
            return


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Not stripped, since a leading tab is an empty cell."""
    for number, line in enumerate(io.StringIO(text), 1):
        if not line.lstrip().startswith(COMMENTS) and not (number == 1 and line.lower().startswith("sep=")):
            yield number, line.rstrip()


def _separator(text: str) -> str:
    """The mark that most rows have outside quotes, or else white space."""
    lines = islice((line for _, line in _lines(text) if line.strip(" \t,;")), 200)
    bare = [_COMMENT.sub("", QUOTED.sub("x", _ATTRIBUTES.sub("", line[:2000]))).strip(" ") for line in lines]
    # A lone name says nothing about the separator, and a decimal comma in a weight is none.
    rows = [
        re.sub(r"^([^\s,]+ +[^\s,]+ +[0-9]+),([0-9]+)$", r"\1.\2", row)
        for row in bare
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
