"""Edge lists: two names to a row, or dashes as in "a-b, b-c". A lone name is an isolated vertex."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from irrviz.formats.builder import Alternative, Builder, Reading
from irrviz.formats.lines import fault, is_whole, number_in, shown
from irrviz.formats.table import SAMPLE_ROWS, SPACE, Quoted, Row, Table

_DASH = re.compile(r"(?<=[^\s<>=-])\s*(<?-{1,2}>?|[–—→↔])\s*(?=[^\s<>=-])")
_LONE_DASH = re.compile(r"<?-{1,2}>?|[–—→↔]")
_SOURCES = re.compile(r"(source|src|from|tail|start|origin|von|quelle)([ _]?(node|vertex))?([ _]?id)?")
_TARGETS = re.compile(r"(target|tgt|dst|dest|destination|to|head|end|nach|ziel)([ _]?(node|vertex))?([ _]?id)?")
_EITHER = re.compile(r"(node|vertex|id|name|person|character|column|knoten)[ _]?[12ab]?")


class Header(NamedTuple):
    """How many rows come before the edges, and the columns of their two ends."""

    rows: int
    columns: tuple[int, int] = (0, 1)


def read(text: str, variant: str = "") -> Iterator[Reading]:
    yield read_table(Table(text), variant)


def read_table(table: Table, variant: str = "") -> Reading:
    """`variant` is "header", "no-header", "dashes", "columns", or "" to let the table decide."""
    builder = Builder("edgelist")
    header = _header(table, variant, builder)
    body = table.sample[header.rows :]
    dashes = variant == "dashes" or (variant != "columns" and _dashes_are_edges(body, builder))
    widths = {len(row.cells) for row in body if len(row.cells) > 1}
    is_ragged = table.separator == SPACE and len(widths) > 1
    extras = False
    for position, row in enumerate(table.rows()):
        if position < header.rows:
            continue
        if dashes or any(map(_is_dash, row.cells[1:2])):
            _add_chains(builder, _joined(row.cells), row.line)
        else:
            extras |= _add_row(builder, row, header.columns, is_ragged)
    if extras:
        builder.notes.append("Each row was read as one edge; its other columns were dropped.")
    return builder.finish()


def _add_row(builder: Builder, row: Row, columns: tuple[int, int], is_ragged: bool) -> bool:
    """True if the row has other cells than its ends and weights."""
    cells = (
        row.cells if row.cells[0] or columns != (0, 1) else row.cells[next(i for i, c in enumerate(row.cells) if c) :]
    )
    ends = [cells[column] for column in columns if column < len(cells) and cells[column]]
    rest = [cell for column, cell in enumerate(cells) if cell and column not in columns] if len(cells) > 2 else []
    words = [cell for cell in rest if number_in(cell) is None]
    if is_ragged and (words or len(rest) > 2):
        raise fault(row.line, f"an edge has two names, not {len(cells)}; put a name with spaces in quotes")
    if len(ends) == 2:
        builder.edge(ends[0], ends[1])
    elif ends:
        builder.vertex(ends[0])
        if not isinstance(ends[0], Quoted) and _DASH.search(ends[0]) and len(builder.notes) < 3:
            builder.notes.append(f"Line {row.line}, {shown(ends[0])}, was read as the name of one vertex.")
    builder.weighted |= len(words) < len(rest) and columns == (0, 1)
    return bool(words or (rest and columns != (0, 1)))


def _is_dash(cell: str) -> bool:
    return not isinstance(cell, Quoted) and _LONE_DASH.fullmatch(cell) is not None


def _joined(cells: list[str]) -> list[list[str]]:
    """Each chain as names and dashes by turns, whether or not spaces stood around the dashes."""
    chains: list[list[str]] = []
    for cell in filter(None, cells):
        parts = [cell] if isinstance(cell, Quoted) or _is_dash(cell) else _DASH.split(cell)
        if chains and (_is_dash(cell) or len(chains[-1]) % 2 == 0):
            chains[-1] += parts
        else:
            chains.append(parts)
    return chains


def _add_chains(builder: Builder, chains: list[list[str]], line: int) -> None:
    for position, chain in enumerate(chains):
        names = [name if isinstance(name, Quoted) else name.strip('"').rstrip(",;") for name in chain[::2]]
        if len(chain) % 2 == 0 or not all(names):
            raise fault(line, "a dash needs a name on each side")
        if len(names) == 1 and position == len(chains) - 1 == 1 and number_in(names[0]) is not None:
            builder.weighted = True
            continue
        builder.vertex(names[0])
        builder.directed |= any(dash in ("->", "-->", "<-", "→") for dash in chain[1::2])
        for one, other in pairwise(names):
            builder.edge(one, other)


def has_dashes(rows: list[Row]) -> bool:
    """Is every cell that shares its row an edge such as a-b, or a weight after one?"""
    chained = [_joined(row.cells[:50]) for row in rows]
    return any(len(chain) > 1 for chains in chained for chain in chains) and not any(
        len(chains[0]) == 1 or (len(chains[1]) == 1 and number_in(chains[1][0]) is None)
        for chains in chained
        if 1 < len(chains) <= 3
    )


def _dashes_are_edges(body: list[Row], builder: Builder) -> bool:
    if not has_dashes(body):
        return False
    pairs = [row.cells for row in body if len(chains := _joined(row.cells[:50])) > 1 and len(chains[1]) > 1]
    if not pairs or any(len([cell for cell in cells if number_in(cell) is None]) != 2 for cells in pairs):
        return True
    # "a-b c-d" is two edges, or one between two hyphenated names. Names come again; edges seldom do.
    are_names = max(Counter(cell for cells in pairs for cell in cells[:2]).values()) > 1
    builder.notes.append(f"{shown(pairs[0][0])} was read as {'a name' if are_names else 'an edge'}.")
    builder.alternatives.append(
        Alternative("edgelist:dashes", "Dashes are edges")
        if are_names
        else Alternative("edgelist:columns", "Dashes belong to names")
    )
    return not are_names


def named_header(rows: list[Row]) -> Header | None:
    """A row such as "source, target" among the first few; any above it are a title."""
    for position, row in enumerate(rows[:6]):
        words = [cell.lower() for cell in row.cells]
        sources, targets, either = (
            [column for column, word in enumerate(words[:50]) if pattern.fullmatch(word)]
            for pattern in (_SOURCES, _TARGETS, _EITHER)
        )
        columns = [sources[0], targets[0]] if sources and targets else either[-2:]
        later = {cell for other in rows[position + 1 :] for cell in other.cells[:50]}
        if len(columns) == 2 and not later.intersection(row.cells[column] for column in columns):
            return Header(position + 1, (columns[0], columns[1]))
    return None


def _header(table: Table, variant: str, builder: Builder) -> Header:
    rows = table.sample
    if variant == "no-header" or not rows:
        return Header(0)
    header, counts = named_header(rows), _counted_vertices(rows)
    later = {cell for row in rows[1:] for cell in row.cells[:2]}
    is_apart = len(rows) > 1 and not later.intersection(rows[0].cells[:2])
    if header is None:
        first = rows[0].cells
        is_count = counts is not None and (first[1] not in later or first[0] == first[1])
        header = Header(int(variant == "header" or is_count or (is_apart and _looks_like_header(rows))))
    if header.rows and not variant:
        what = "a title and a header" if header.rows > 1 else "a header"
        builder.notes.append(f"{shown(' '.join(rows[header.rows - 1].cells))} was read as {what}, not as an edge.")
        builder.alternatives.append(Alternative("edgelist:no-header", "The first line is an edge"))
    elif not variant and (counts is not None or (is_apart and len(rows[0].cells) > 1 and _could_be_words(rows))):
        builder.notes.append(f"The first line, {shown(' '.join(rows[0].cells))}, was read as an edge, not as a header.")
        builder.alternatives.append(Alternative("edgelist:header", "The first line is a header"))
    for v in counts if counts and header.rows else ():
        builder.vertex(str(v))
    return header


def _could_be_words(rows: list[Row]) -> bool:
    return not any(number_in(cell) is not None or _DASH.search(cell) or _is_dash(cell) for cell in rows[0].cells)


def _looks_like_header(rows: list[Row]) -> bool:
    """Words above a column of numbers, or a line of many words above pairs."""
    first, rest = rows[0].cells, [row.cells for row in rows[1:]]
    if any(map(_is_dash, first)) or not any(len(cells) > 1 for cells in rest):
        return False
    return (len(first) > 2 and number_in(first[2]) is None and all(len(cells) <= 2 for cells in rest)) or any(
        number_in(first[column]) is None
        and (column > 0 or len(first) > 1 or SPACE in first[0])
        and all(len(cells) > column and number_in(cells[column]) is not None for cells in rest if len(cells) > 1)
        and (column > 1 or _could_be_words(rows))
        for column in range(min(len(first), 3))
    )


def _counted_vertices(rows: list[Row]) -> range | None:
    """The vertices, if the first row could be "n m" above m edges."""
    if len(rows[0].cells) != 2 or not 1 < len(rows) < SAMPLE_ROWS:
        return None
    if not all(len(row.cells) > 1 and is_whole(row.cells[0]) and is_whole(row.cells[1]) for row in rows):
        return None
    n, m = map(int, rows[0].cells)
    used = {int(cell) for row in rows[1:] for cell in row.cells[:2]}
    vertices = range(n) if 0 in used else range(1, n + 1)
    return vertices if m == len(rows) - 1 and n <= 2 * m + 2 and all(v in vertices for v in used) else None
