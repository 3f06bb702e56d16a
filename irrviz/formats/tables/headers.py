"""The words above the edges of an edge list: a title, and the names of the columns."""

import re
from itertools import takewhile
from typing import NamedTuple

from irrviz.formats.lines import COMMENTS, is_whole, number_in, numbered
from irrviz.formats.tables.table import SPACE, Row

_SOURCES = re.compile(
    r":?(source|src|from|tail|start|origin|von|quelle|origen|origine|origem|источник|откуда|起点|源)"
    r"(([ _.]\w+){1,2}|node|vertex|id)?"
)
_TARGETS = re.compile(
    r":?(target|tgt|dst|dest|destination|to|head|end|nach|ziel|destino|cible|получатель|цель|куда|终点|目标)"
    r"(([ _.]\w+){1,2}|node|vertex|id)?"
)
_NUMBERED = re.compile(r"(node|vertex|id|name|person|character|column|knoten|city|end|endpoint)[ _]?[12ab]")
_EITHER = re.compile(r"(node|vertex)([ _]?id)?")
_INDEX = re.compile(r"|#|id|no\.?|nr\.?|index|edge([ _]?(id|no\.?))?")
_NEIGHBOURS = re.compile(r"neighbou?rs|nachbarn|adj|adjacen\w+( \w+)?|connect(ions|ed to)|friends|links to")


class Header(NamedTuple):
    rows: int
    columns: tuple[int, int] | None = None
    """Of the two ends of an edge, if the header names them."""


def named_header(rows: list[Row]) -> Header | None:
    """A row such as "source, target" among the first few, or any row above a column of row numbers."""
    for position, row in enumerate(rows[:6]):
        below = [other.cells for other in rows[position + 1 :] if other.cells != row.cells]
        later = {cell for cells in below for cell in cells[:50]}
        columns = _named_ends(row.cells) or _paired_ends(row.cells, later)
        stem = (
            re.escape(row.cells[columns[0]][:-1])
            if columns and _NUMBERED.fullmatch(row.cells[columns[0]].lower())
            else ""
        )
        if stem and any(re.fullmatch(rf"{stem}(?:[0-9]+|[A-Z])", cell) for cell in later):
            continue  # "node1 node2" above "node3 node4"
        is_indexed = _has_row_numbers(row.cells, below)
        shift = int(is_indexed and len(below[0]) > len(row.cells))
        if len(columns) < 2 and is_indexed:
            columns = [1 - shift, 2 - shift]
        elif len(columns) < 2 or later.intersection(row.cells[column] for column in columns):
            continue
        pairs = [above.cells for above in rows[:position] if len(above.cells) == len(row.cells)]
        if not pairs or (len(pairs) == 1 and below and not later.intersection(pairs[0])):  # else they are edges
            return Header(position + 1, (columns[0] + shift, columns[1] + shift))
    return None


def starts_with_header(text: str) -> bool:
    """Below "source,target" stands a table, whatever its cells look like."""
    first = next(numbered(text[:5_000], COMMENTS), (0, ""))[1]
    return not re.search(r"[=(\[{]", first) and len(_named_ends(re.split(r'"? *[,;\t] *"?', first.strip('"')))) == 2


def _named_ends(cells: list[str]) -> list[int]:
    words = [cell[:50].lower() for cell in cells[:50]]
    sources, targets, counted, either = (
        sorted(
            (column for column, word in enumerate(words) if pattern.fullmatch(word)),
            key=lambda column: len(words[column]) * (pattern in (_SOURCES, _TARGETS)),  # "source" before "source type"
        )
        for pattern in (_SOURCES, _TARGETS, _NUMBERED, _EITHER)
    )
    if sources and targets:
        return [sources[0], targets[0]]
    is_lettered = len(words) > 2 and {"u", "v"} <= set(words) and any(len(word) > 1 for word in words)
    return [words.index("u"), words.index("v")] if is_lettered else (counted or either)[:2]


def _paired_ends(cells: list[str], later: set[str]) -> list[int]:
    """Such as "Kurs1, Kurs2" above other names, or "country, neighbour"."""
    found = re.fullmatch(r"([^\W\d]{3,40}) ?1,\1 ?2|\w+,neighbou?r", ",".join(cells[:2]), re.IGNORECASE)
    return [0, 1] if found and not (found[1] and any(cell.startswith(found[1]) for cell in later)) else []


def _has_row_numbers(header: list[str], below: list[list[str]]) -> bool:
    """As pandas and R write them, under a blank heading or under none; or as people do, under "no."."""
    if not below or any(len(cells) < 3 for cells in below) or len({cells[0] for cells in below}) < len(below):
        return False
    if len(header) > 2 and _INDEX.fullmatch(header[0].lower()):
        return all(re.fullmatch(r"[eE]?[0-9]+", cells[0]) for cells in below) and (
            not header[0] or not any(map(is_whole, header))
        )
    is_unnamed = number_in(header[0]) is None and all(len(cells) == len(header) + 1 for cells in below)
    is_weighted = len(below) < 3 and all(number_in(cells[2]) is not None for cells in below)  # too few to tell
    start = below[0][0]
    is_counted = start in ("0", "1") and all(cells[0] == str(i) for i, cells in enumerate(below, int(start)))
    return is_counted and is_unnamed and not is_weighted


def unnamed_header(rows: list[Row]) -> Header | None:
    """Rows that are unlike the edges below them, and none of whose words is a vertex there."""
    top = list(takewhile(lambda row: all(number_in(cell) is None for cell in row.cells[:2]), rows[:4]))
    rest = [row.cells for row in rows[len(top) :]]
    if (
        top
        and any(len(cells) > 1 for cells in rest)
        and all(number_in(c) is not None for cells in rest for c in cells[:2])
        and (is_title(top[-1]) or len(top[-1].cells) > 1)
        and sum(len(row.cells) == 2 for row in top) <= 1
    ):
        return Header(len(top))
    first, rest = rows[0].cells, [row.cells for row in rows[1:] if len(row.cells) > 1]
    if not rest or {cell for row in rows[1:] for cell in row.cells[:2]}.intersection(first[:2]):
        return None
    is_default = first[:2] == ["0", "1"] and all(number_in(cell) is None for cells in rest for cell in cells[:2])
    third = [number_in(cells[2]) is not None for cells in rest if len(cells) > 2]
    names_third = len(first) > 2 and number_in(first[2]) is None and all(third)
    return Header(1) if is_default or names_third or first[-1].endswith(":") else None


def is_title(row: Row) -> bool:
    return row.cells[-1].endswith(":") or (len(row.cells) == 1 and SPACE in row.cells[0])


def could_be_header(rows: list[Row]) -> bool:
    """Its words never come again, and they are not merely two more letters."""
    first, *rest = (row.cells for row in rows)
    later = {cell for cells in rest for cell in cells[:3] if number_in(cell) is None}
    is_apart = any(len(cells) > 1 for cells in rest) and not later.intersection(first[:2])
    is_words = (len(first) > 1 or SPACE in first[0]) and all(number_in(cell) is None for cell in first[:2])
    is_lettered = all(re.fullmatch("[a-zA-Z][0-9]*", cell) for cell in (*first[:2], *later))
    return is_apart and is_words and (not is_lettered or "".join(first[:2]).lower() in ("uv", "xy", "ij", "v1v2"))


def heads_neighbours(row: Row) -> int:
    """How many columns it gives to neighbours: such as "vertex, neighbours" or "name, friend 1, friend 2"."""
    first, *words = (cell[:50].lower() for cell in row.cells[:50])
    if len(words) < 2 or _NEIGHBOURS.fullmatch(words[0]):
        return int(bool(words) and _NEIGHBOURS.fullmatch(words[0]) is not None)
    stem = words[0].removesuffix("1")
    is_series = words == [f"{stem}{number}" for number in range(1, len(words) + 1)]
    is_word = re.fullmatch(r"[^\W\d_]{4,}[ _]?", stem) is not None and not first.startswith(stem)
    return len(words) * (is_series and is_word and not (len(words) == 2 and _NUMBERED.fullmatch(words[0])))


def vertex_rows(rows: list[Row]) -> int:
    """How many rows, with their header, list vertices and their labels, as Gephi's table of nodes does."""
    if not re.fullmatch(r"(id|node|vertex)([ _]?id)?,(label|name)", ",".join(rows[0].cells[:2]).lower()):
        return 0
    return next((at for at, row in enumerate(rows) if at and len(_named_ends(row.cells)) == 2), len(rows))
