"""What stands above the edges of an edge list: a title, the names of the columns, or the counts "n m"."""

import re
from itertools import takewhile
from typing import NamedTuple

from irrviz.formats.lines import is_whole, number_in
from irrviz.formats.table import SPACE, Row, Table
from irrviz.graphs.model import MAX_EDGES

_SOURCES = re.compile(r"(source|src|from|tail|start|origin|von|quelle)([ _]?(node|vertex))?([ _]?id)?")
_TARGETS = re.compile(r"(target|tgt|dst|dest|destination|to|head|end|nach|ziel)([ _]?(node|vertex))?([ _]?id)?")
_NUMBERED = re.compile(r"(node|vertex|id|name|person|character|column|knoten)[ _]?[12ab]")
_EITHER = re.compile(r"(node|vertex)([ _]?id)?")


class Header(NamedTuple):
    rows: int
    columns: tuple[int, int] = (0, 1)
    """Of the two ends of an edge."""
    vertices: range = range(0)
    """Those that it counts."""


def named_header(rows: list[Row]) -> Header | None:
    """A row such as "source, target" among the first few, or any row above a column of row numbers."""
    for position, row in enumerate(rows[:6]):
        below = [other.cells for other in rows[position + 1 :] if other.cells != row.cells]
        later = {cell for cells in below for cell in cells[:50]}
        words = [cell.lower() for cell in row.cells[:50]]
        sources, targets, numbered, either = (
            [column for column, word in enumerate(words) if pattern.fullmatch(word)]
            for pattern in (_SOURCES, _TARGETS, _NUMBERED, _EITHER)
        )
        columns = [sources[0], targets[0]] if sources and targets else (numbered or either)[:2]
        shift = int(_has_row_numbers(row.cells, below) and bool(row.cells[0]))
        if len(columns) < 2 and _has_row_numbers(row.cells, below):
            columns = [1 - shift, 2 - shift]
        elif len(columns) < 2 or later.intersection(row.cells[column] for column in columns):
            continue
        pairs = [above.cells for above in rows[:position] if len(above.cells) == len(row.cells)]
        if not pairs or (len(pairs) == 1 and below and not later.intersection(pairs[0])):  # else they are edges
            return Header(position + 1, (columns[0] + shift, columns[1] + shift))
    return None


def _has_row_numbers(header: list[str], below: list[list[str]]) -> bool:
    """As pandas and R write them: under a blank heading, or under none."""
    if not below or below[0][0] not in ("0", "1") or any(len(cells) < 3 for cells in below):
        return False
    is_unnamed = number_in(header[0]) is None and all(len(cells) == len(header) + 1 for cells in below)
    is_weighted = len(below) < 3 and all(number_in(cells[2]) is not None for cells in below)  # too few to tell
    is_counted = all(cells[0] == str(i) for i, cells in enumerate(below, int(below[0][0])))
    return is_counted and (not header[0] or (is_unnamed and not is_weighted))


def unnamed_header(rows: list[Row]) -> Header | None:
    """Rows that are unlike the edges below them, and none of whose words is a vertex there."""
    top = list(takewhile(lambda row: all(number_in(cell) is None for cell in row.cells[:2]), rows[:4]))
    rest = [row.cells for row in rows[len(top) :]]
    if (
        top
        and any(len(cells) > 1 for cells in rest)
        and all(number_in(c) is not None for cells in rest for c in cells[:2])
    ):
        is_title = len(top[-1].cells) > 1 or SPACE in top[-1].cells[0] or top[-1].cells[0].endswith(":")
        if is_title and sum(len(row.cells) == 2 for row in top) <= 1:
            return Header(len(top))
    first, rest = rows[0].cells, [row.cells for row in rows[1:] if len(row.cells) > 1]
    if not rest or {cell for row in rows[1:] for cell in row.cells[:2]}.intersection(first[:2]):
        return None
    is_default = first[:2] == ["0", "1"] and all(number_in(cell) is None for cells in rest for cell in cells[:2])
    third = [number_in(cells[2]) is not None for cells in rest if len(cells) > 2]
    names_third = len(first) > 2 and number_in(first[2]) is None and all(third)
    return Header(1) if is_default or names_third else None


def counting_header(table: Table) -> tuple[Header, bool] | None:
    """If the first row could be "n m" or "n": that header, and whether it is more likely than an edge or a vertex."""
    first = table.sample[0].cells
    if len(first) > 2 or not all(map(is_whole, first)) or len(table.sample) < 2:
        return None
    n, *m = map(int, first)
    used: set[int] = set()
    for count, row in enumerate(table.rows()):
        if count and (len(row.cells) < 2 or not all(map(is_whole, row.cells[:2])) or count > 2 * MAX_EDGES):
            return None
        used.update(map(int, row.cells[:2] if count else ()))
        if count and max(map(int, row.cells[:2])) > n:
            return None
    vertices = range(n) if 0 in used else range(1, n + 1)
    if m not in ([], [count]) or max(used) not in vertices or (not m and n in used):
        return None
    is_likely = count > 2 or m[0] not in used or n == m[0] if m else len(used) == n
    return Header(1, vertices=vertices), is_likely
