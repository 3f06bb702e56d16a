"""Tables of 0s and 1s whose columns are not their rows again: the edges, or the other side of a bipartite graph."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in, shown
from irrviz.formats.reading import Reading
from irrviz.formats.tables.matrix import entry
from irrviz.formats.tables.table import Row
from irrviz.graphs.model import check_size

INCIDENCE, BIPARTITE = KINDS = "matrix:incidence", "matrix:bipartite"


class _Grid(NamedTuple):
    across: list[str]
    down: list[str]
    """The headings, if there are any."""
    rows: list[Row]


def _grid(rows: list[Row]) -> _Grid:
    first = rows[0].cells
    is_shorter = len(rows) > 1 and len(rows[1].cells) == len(first) + 1 and entry(first[0]) is None
    has_names = not first[0] or is_shorter or all(entry(row.cells[0]) is None for row in rows[1:9])
    is_headed = not first[0] or entry(first[-1]) is None
    body = [row._replace(cells=row.cells[has_names:]) for row in rows[is_headed:]]
    width = max((len(row.cells) for row in body), default=0)
    top = first if is_headed else []
    across = top[len(top) > width or top[:1] == [""] :]
    return _Grid(across, [row.cells[0] for row in rows[is_headed:]] if has_names else [], body)


def _are_marks(cells: set[str]) -> bool:
    return any(cells) and all(entry(cell) in (-1, 0, 1) for cell in cells)


def kind_of(rows: list[Row]) -> str:
    """One of `KINDS`, or "" for an adjacency matrix and for anything else."""
    if len(rows) < 3 or not _are_marks({cell for row in rows[1:20] for cell in row.cells[1:200]}):
        return ""
    across, down, body = _grid(rows)
    if any(row.after_gap for row in body[1:]) and not down:
        return ""
    names = {form for name in map(str.casefold, across) for form in (name, re.sub(r"^[vx]\.?(?=[0-9])", "", name))}
    if names & {name.casefold() for name in down} or (across and not down and len(across) == len(body)):
        return ""
    width = len(across) or len(body[0].cells)
    is_even = all(len(row.cells) == width or (across and len(row.cells) < width) for row in body)
    if not is_even or width < 2 or not _are_marks({cell for row in body for cell in row.cells}):
        return ""
    is_hollow = width == len(body) and not any(entry(row.cells[v]) for v, row in enumerate(body) if v < len(row.cells))
    found = _edges(body, width) if (width > 2 and not is_hollow) or across else None
    is_incidence = found is not None and not (found[1] and down and not re.fullmatch(r"[eE]?_?[0-9]+", down[0]))
    is_symmetric = [row.cells for row in body] == [list(c) for c in zip(*(row.cells for row in body), strict=False)]
    if is_incidence and (across or not is_symmetric):
        return INCIDENCE
    return BIPARTITE if across and down and all(number_in(name) is None for name in across[:1] + down[:1]) else ""


def _edges(body: list[Row], width: int) -> tuple[list[list[int]], bool] | None:
    """The ends of each edge, and whether the edges are the rows; None unless each has two."""
    marks = {cell for cell in set().union(*(row.cells for row in body)) if entry(cell)}
    by_row = [[at for at, cell in enumerate(row.cells) if cell in marks] for row in body]
    if sum(map(len, by_row)) not in (2 * width, 2 * len(body)):
        return None
    by_column: list[list[int]] = [[] for _ in range(width)]
    for v, columns in enumerate(by_row):
        for column in columns:
            by_column[column].append(v)
    for ends, are_rows in (by_column, False), (by_row, True):
        if all(len(pair) == 2 for pair in ends) and len(set(map(tuple, ends))) == len(ends):
            return ends, are_rows
    return None


def read_rows(rows: list[Row], wanted: str = "", names: Sequence[str] = ()) -> Reading:
    across, down, body = _grid(rows)
    builder = Builder(wanted if wanted in KINDS else kind_of(rows))
    width = max([len(across), *(len(row.cells) for row in body)])
    for row in body:
        if bad := [cell for cell in set(row.cells) if entry(cell) is None]:
            raise fault(row.line, f"{shown(min(bad))} is not a number")
    if builder.format == BIPARTITE:
        _add_sides(builder, _Grid(across, down, body), width)
    elif found := _edges(body, width):
        builder.number_vertices(width if found[1] else len(body))
        for v, name in enumerate((across if found[1] else down) or names, 1):
            if v in builder:
                builder.vertex(v, name)
        for one, other in found[0]:
            builder.edge(one + 1, other + 1)
    else:
        raise fault(0, "in an incidence matrix each column, or else each row, has two entries that are not 0")
    if wanted not in KINDS:
        _doubt(builder, bool(across), len(body) == width)
    return builder.finish()


def _add_sides(builder: Builder, grid: _Grid, width: int) -> None:
    check_size(len(grid.rows) + width)
    for side, count, names in ("R", len(grid.rows), grid.down), ("C", width, grid.across):
        for v in range(count):
            builder.vertex(f"{side}{v + 1}", names[v] if v < len(names) else None)
    for v, row in enumerate(grid.rows, 1):
        for u, cell in enumerate(row.cells, 1):
            if cell != "0" and entry(cell):
                builder.edge(f"R{v}", f"C{u}")


def _doubt(builder: Builder, is_headed: bool, is_square: bool) -> None:
    if builder.format == BIPARTITE:
        builder.doubt(
            "The rows and the columns have different names, so they were read as a bipartite graph's two sides."
        )
    elif is_square and not is_headed:
        builder.doubt("The table was read as an incidence matrix.", "matrix", "read it as an adjacency matrix")
    else:
        builder.doubt("The table was read as an incidence matrix.", BIPARTITE, "read rows and columns as vertices")
