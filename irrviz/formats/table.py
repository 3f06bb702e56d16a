"""Text as rows of cells, whatever separates them. Edge lists, adjacency lists and matrices all start here."""

import io
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from irrviz.formats.lines import fault
from irrviz.graphs.model import MAX_EDGES

COMMENTS = ("#", "%", "//")
SPACE = " "
SAMPLE_ROWS = 1_100
"""Enough to see a whole matrix or adjacency list at the size limit."""
SAMPLE_CHARACTERS = 9_000_000
LONGEST_ROW = 25 * MAX_EDGES

_QUOTED = re.compile(r"\"(?:[^\"]|\"\")*+\"|“[^“”]*”|(?<![^\s,;|])'[^']*'(?![^\s,;|])")
_ATTRIBUTES = re.compile(r"\s\{(?:['\"][^\n]*)?\}$")  # as networkx writes them
_BRACKETED = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_BRACKETED_ROWS = re.compile(r"(?:[\s\[\](){},;]*+(?<=[\[({])[^\[\](){}]++[\])}])++[\s\])},;]*+")


class Quoted(str):
    """A cell that stood in quotes: one name, whatever it holds."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: list[str]
    after_gap: bool = False


class Table:
    def __init__(self, text: str) -> None:
        self.text = unicodedata.normalize("NFC", _one_row_a_line(text))
        self.separator = _separator(self.text)
        self.sample: list[Row] = []
        cells = 0
        for row in islice(self.rows(), SAMPLE_ROWS):
            self.sample.append(row)
            if (cells := cells + len(row.cells)) > SAMPLE_ROWS**2:
                break

    def rows(self) -> Iterator[Row]:
        after_gap = False
        for number, line in _lines(self.text):
            if len(line) > LONGEST_ROW:
                raise fault(number, f"the line is longer than the limit of {LONGEST_ROW:,} characters")
            cells = split(line, self.separator, number)
            if cells:
                yield Row(number, cells, after_gap)
            after_gap = not cells


def split(line: str, separator: str, number: int) -> list[str]:
    """The cells of a line without its comment. Empty cells at the end are dropped."""
    if "{" in line:
        line = _ATTRIBUTES.sub(lambda found: separator + "1" if len(found[0]) > 3 else "", line)
    if not any(mark in line for mark in "\"“'#"):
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
    return re.compile(rf"{pad}(?:(?P<quoted>{_QUOTED.pattern}){end}|(?P<plain>[^{between}]*)(?:{between}|$))")


def _quoted_cells(line: str, separator: str, number: int) -> Iterator[str]:
    pattern, at = _cell_pattern(separator), 0
    while at < len(line) and (found := pattern.match(line, at)):
        at = found.end()
        if quoted := found["quoted"]:
            yield Quoted(quoted[1:-1].replace('""', '"').strip())
            continue
        cell = found["plain"].strip()
        if cell.startswith('"') and not _QUOTED.match(cell):
            raise fault(number, "a quotation mark is never closed")
        if separator == SPACE and cell.startswith("#"):
            return
        cell, *comment = re.split(r"\s+#\s", cell, maxsplit=1)
        yield cell
        if comment:
            return


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Not stripped, since a leading tab is an empty cell."""
    for number, line in enumerate(io.StringIO(text), 1):
        if not line.lstrip().startswith(COMMENTS) and not (number == 1 and line.lower().startswith("sep=")):
            yield number, line.rstrip()


def _one_row_a_line(text: str) -> str:
    """[(1, 2), (2, 3)] and [[0, 1], [1, 0]], as programs print them. "(0, 1) (1, 1)" on each line are names."""
    if not _BRACKETED_ROWS.fullmatch(text):
        return text
    lines = [line for line in text.split("\n", 50)[:50] if line.strip()]
    if len(lines) > 1 and all(re.fullmatch(r"\s*\([^()]*\)\s+\([^()]*\)\s*", line) for line in lines):
        return re.sub(r"\([^()]*\)", r'"\g<0>"', text)
    return "\n".join(_BRACKETED.findall(text))


def _separator(text: str) -> str:
    """The mark that most rows have outside quotes, or else white space."""
    lines = (line for _, line in _lines(text) if line.strip(" \t,;"))
    bare = [
        _QUOTED.sub("x", _ATTRIBUTES.sub("", line[:2000])).partition(" #")[0].strip(" ") for line in islice(lines, 200)
    ]
    # A lone name says nothing about the separator, and a decimal comma in a weight is none.
    rows = [
        re.sub(r"^([^\s,]+ +[^\s,]+ +[0-9]+),([0-9]+)$", r"\1.\2", row) for row in bare if re.search(r"[\s,;|]", row)
    ]
    counts = {mark: sum(mark in row.rstrip(mark) for row in rows) for mark in "\t;,|"}
    if not any(counts.values()) and (
        trailing := next((mark for mark in ";," if rows and all(row.endswith(mark) for row in rows)), None)
    ):
        return trailing
    best = max(counts, key=counts.__getitem__)
    others = sum(best not in row for row in rows[1:])  # the first may be a title
    if best == "\t" and others:  # tabs and spaces mixed
        return SPACE
    return best if counts[best] and counts[best] >= others else SPACE
