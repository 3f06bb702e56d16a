"""Adjacency matrices, with or without headings. Nameless vertices are numbered from 1."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in, shown
from irrviz.formats.reading import Reading
from irrviz.formats.tables.headers import is_title
from irrviz.formats.tables.table import Row, Table
from irrviz.graphs.model import check_size
from irrviz.narration.words import counted, listed

_NO_EDGE = ("", "-", ".", "·", "false", "no", "inf", "+inf", "infinity", "∞", "\\infty", "nan", "na", "null", "none")
_WORDS = dict.fromkeys((*_NO_EDGE, *"✗✘❌"), 0) | dict.fromkeys(("true", "x", "yes", *"✓✔✅"), 1)
_PACKED = re.compile("[01]{2,}")
_SUM = re.compile(r"(grand )?(total|sum|summe|all|deg|degree|grad|σ|∑)s?", re.IGNORECASE)


class Shape(NamedTuple):
    n: int
    names: Sequence[str] = ()  # of the columns
    skipped: int = 0  # rows of title and headings
    row_names: bool = False


def read_table(table: Table) -> Iterator[Reading]:
    square, doubt = _squared(table.sample)
    return _read(table.rows() if square is table.sample else iter(square), (), doubt)


def read_rows(rows: list[Row], names: Sequence[str]) -> Iterator[Reading]:
    """`names` are those of the vertices, if they are known from elsewhere."""
    square, doubt = _squared(rows)
    return _read(iter(square), names, doubt)


def _read(rows: Iterator[Row], names: Sequence[str], doubt: str) -> Iterator[Reading]:
    rows = map(_unpacked, rows)
    ahead = list(islice(rows, 4))
    while ahead:
        shape, builder = shape_of(ahead), Builder("matrix")
        check_size(shape.n)
        if doubt:
            builder.doubt(doubt)
        if len(names) not in (0, shape.n):
            builder.doubt(f"The matrix has {shape.n:,} columns, so the {len(names):,} listed names were left out.")
        elif names and not shape.names:
            shape = shape._replace(names=names)
        ahead += islice(rows, max(0, shape.skipped + shape.n - len(ahead)))
        yield _graph(builder, shape, ahead[shape.skipped : shape.skipped + shape.n], ahead[-1].line)
        ahead = list(islice(rows := chain(ahead[shape.skipped + shape.n :], rows), 4))
        if ahead and not ahead[0].after_gap:
            raise fault(ahead[0].line, f"the matrix has {shape.n} columns, so it cannot have more than {shape.n} rows")


def _unpacked(row: Row) -> Row:
    return row._replace(cells=list(row.cells[0])) if len(row.cells) == 1 and _PACKED.fullmatch(row.cells[0]) else row


def entry(cell: str) -> float | None:
    """0 for anything that says "no edge"; None if the cell is no entry of a matrix."""
    return _WORDS.get(cell.lower(), number_in(cell))


def shape_of(rows: list[Row]) -> Shape:
    """From the first few rows."""
    is_worded = any(entry(cell) is None for cell in rows[0].cells[:9])
    if len(rows) > 2 and is_worded and (below := _headed(rows[1:])) and not _headed(rows):
        return below._replace(skipped=2)
    if shape := _headed(rows):
        return shape
    first = rows[0].cells
    if not first[0]:  # a blank corner, with something amiss below it
        return Shape(len(first) - 1, first[1:], skipped=1, row_names=True)
    if number_in(first[0]) is not None or all(entry(cell) is not None for cell in first):
        return _numeric_shape([row.cells for row in rows])
    if len(first) > 1 and all(number_in(cell) is not None for cell in first[1:]):
        return Shape(len(first) - 1, row_names=True)
    if (
        len(rows) > 1
        and (len(rows[1].cells) != len(first) or is_title(rows[0]))
        and entry(rows[1].cells[0]) is not None
    ):
        return Shape(len(rows[1].cells), skipped=1)
    return Shape(len(first), first, skipped=1)


def _numeric_shape(rows: list[list[str]]) -> Shape:
    first, below = rows[0], rows[1:]
    if below and first == [str(len(below[0]))] and len(below[0]) > 1:  # the size, on a line of its own
        return Shape(len(below[0]), skipped=1)
    is_counted = len(first) > 3 and "".join(cells[0] for cells in rows) in ("012", "0123", "123", "1234")
    if is_counted and all(cell in ("0", "1") for cells in rows for cell in cells[1:]):  # numbers as the rows' names
        return Shape(len(first) - 1, row_names=True)
    is_binary = all(entry(cell) in (0, 1) for cells in below for cell in cells)
    if len(below) > 2 and is_binary and len(set(first)) == len(first) > 2:  # numbers as headings
        return Shape(len(first), first, skipped=1)
    return Shape(len(first))


def _squared(rows: list[Row]) -> tuple[list[Row], str]:
    """The matrix alone and whole, and the doubt about that, if any."""
    trimmed, left_out = _trimmed(rows)
    if left_out:
        return trimmed, f"The matrix was read without {listed(map(shown, left_out), limit=3)}."
    return _mirrored(rows)


def _trimmed(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """Without several lines of title, and without sums or remarks in a last row or column; and their headings."""
    starts = (at for at in range(min(6, len(rows) - 2)) if _headed(rows[at : at + 4]) or _has_margin(rows[at:]))
    if (start := next(starts, None)) is None or any(row.after_gap for row in rows[start + 2 :]):
        return rows, []
    left_out = [" ".join(row.cells[:9]) for row in rows[:start]] if start > 1 or _has_margin(rows[start:]) else []
    top, *body = rows[start:]
    if _has_margin(rows[start:]):
        left_out.append(top.cells[-1])
        width = max(len(row.cells) for row in body) - 1
        top, body = top._replace(cells=top.cells[:-1]), [row._replace(cells=row.cells[:width]) for row in body]
    if _SUM.fullmatch(heading := body[-1].cells[0]) and heading not in top.cells:
        left_out.append(body.pop().cells[0])
    return ([top, *body], list(dict.fromkeys(left_out))) if left_out else (rows, [])


def _has_margin(rows: list[Row]) -> bool:
    """Every column but the last has a row of its name; or the last is a sum."""
    top, heads = rows[0].cells, {row.cells[0] for row in rows[1:]}
    is_apart = top[-1] not in heads and entry(top[-1]) is None and len(heads) <= len(top)
    return len(top) > 3 and heads.issuperset(top[1:-1]) and (is_apart or _SUM.fullmatch(top[-1]) is not None)


def _mirrored(rows: list[Row]) -> tuple[list[Row], str]:
    """A triangle as the whole matrix."""
    lengths = [len(row.cells) for row in rows]
    is_upper = lengths == list(range(len(rows), 0, -1))
    if len(rows) < 3 or not (is_upper or lengths == list(range(1, len(rows) + 1))):
        return rows, ""
    lower = [row.cells[::-1] for row in reversed(rows)] if is_upper else [row.cells for row in rows]
    cells = set(chain.from_iterable(lower))
    has_diagonal = all(entry(row[-1]) == 0 for row in lower)
    if None in map(entry, cells) or not (has_diagonal or cells <= {"0", "1"}):
        return rows, ""
    is_reflexive = all(row[-1] == "1" for row in lower)
    lower = lower if has_diagonal or is_reflexive else [[*row, "0"] for row in [[], *lower]]
    square = [row + [later[v] for later in lower[v + 1 :]] for v, row in enumerate(lower)]
    square = [row[::-1] for row in reversed(square)] if is_upper else square
    doubt = f"The triangle was read as half of a matrix, {'with' if is_reflexive else 'without'} its diagonal."
    return [Row(rows[min(v, len(rows) - 1)].line, row) for v, row in enumerate(square)], doubt * (not has_diagonal)


def _headed(rows: list[Row]) -> Shape | None:
    """Headings on both sides, with or without a cell in the corner."""
    top, heads = rows[0].cells, [row.cells[0] for row in rows[1:4]]
    if top[0] and all(entry(cell) in (0, 1) for cell in top[:9]):
        return None
    for names in (top[1:], top):
        heads = heads[: len(names)]
        if not heads or "" in names or len(set(names)) < len(names) or len(set(heads)) < len(heads):
            continue
        below = rows[1 : 1 + len(heads)]
        if all(re.fullmatch(rf"[VX]\.?{v}", name) for v, name in enumerate(names, 1)) and heads[0] == "1":
            names = [str(v) for v in range(1, len(names) + 1)]  # R numbers the rows, and makes names of the columns
        values = {entry(cell) for row in below for cell in row.cells[1:]}
        is_full = len(names) > 1 and all(len(row.cells) == len(names) + 1 for row in below)
        # Numbers as headings, with no blank corner, could as well be the first row of an adjacency list.
        is_marked = number_in(top[0]) is None or (len(names) > 2 and values <= {0, 1})
        if set(heads) <= set(names) and None not in values and is_marked and (is_full or not top[0]):
            return Shape(len(names), names, skipped=1, row_names=True)
    return None


def is_likely(sample: list[Row]) -> bool:
    rows = [_unpacked(row) for row in _squared(sample)[0]]
    if all(row.cells[1:2] == ["-"] for row in rows):  # as in "1 - 2 - 3"
        return False
    shape = shape_of(rows[:4])
    body = rows[shape.skipped : shape.skipped + shape.n]
    more = rows[shape.skipped + shape.n :]
    is_whole = len(body) == shape.n and (not more or more[0].after_gap)
    is_headed = _headed(rows[max(0, shape.skipped - 1) :][:4]) is not None
    if is_headed and (is_whole or (shape.n > 3 and not rows[shape.skipped - 1].cells[0])):
        return True
    if _is_nearly_one(rows):
        return True
    grid = [row.cells[shape.row_names :] for row in body]
    values = {cell: entry(cell) for cell in set().union(*grid)}
    is_binary = set(values.values()) <= {0, 1}
    if shape.n < 2 or not grid or None in values.values():
        return False
    if len(grid) < shape.n or any(len(cells) != shape.n for cells in grid) or (more and not more[0].after_gap):
        return is_binary and shape.n > 3 and len(grid[0]) == shape.n  # a damaged one
    if more and shape.n < 4 and not all(entry(cell) in (0, 1) for row in more for cell in row.cells):
        return False
    numbers = [list(map(values.__getitem__, cells)) for cells in grid]
    is_symmetric = numbers == [list(column) for column in zip(*numbers, strict=True)]
    is_hollow = not any(numbers[v][v] for v in range(shape.n))
    if shape.n <= 3:
        return (is_binary and (shape.n == 3 or is_symmetric)) or (is_symmetric and is_hollow and shape.n == 3)
    return is_binary or is_symmetric or is_hollow or sum(row.count(0) for row in numbers) > shape.n


def _is_nearly_one(rows: list[Row]) -> bool:
    """A wide, squarish table of mostly 0s and 1s. Taken for an edge list, a damaged matrix would pass unnoticed."""
    width, cells = len(rows[0].cells), [cell for row in rows[1:50] for cell in row.cells[:50]]
    return width > 4 and abs(len(rows) - width) <= 2 and sum(cell in ("0", "1") for cell in cells) > 0.7 * len(cells)


def _blank(shape: Shape, rows: list[Row], builder: Builder) -> str:
    """In a table of distances without a 0 off its diagonal, a number such as 999 or -1 stands for "no edge"."""
    cells: Counter[str] = Counter()
    for v, row in enumerate(rows, shape.row_names):
        cells.update(row.cells[shape.row_names : v] + row.cells[v + 1 :])
        if "0" in cells or len(cells) > 10_000:
            return "0"
    values = sorted((entry(cell) or 0, cell) for cell in cells)
    if len(values) < 2 or any(value == 0 for value, _ in values) or cells.total() < shape.n * (shape.n - 1):
        return "0"
    is_huge = values[-1][0] >= 99 and (values[-1][0] >= 10 * values[-2][0] or set(values[-1][1]) == {"9"})
    if blank := values[0][1] if values[0][0] == -1 and values[1][0] > 0 else values[-1][1] * is_huge:
        builder.doubt(f"{shown(blank)} in the matrix was read as “no edge”.")
    elif shape.n > 3:
        builder.doubt("No entry off the diagonal is 0, so every two vertices were joined.")
    return blank or "0"


def _graph(builder: Builder, shape: Shape, rows: list[Row], last_line: int) -> Reading:
    n = shape.n
    if len(rows) < n:
        raise fault(last_line, f"the matrix has {n} columns, but it ends after {len(rows)} rows")
    names = shape.names or ([row.cells[0] for row in rows] if shape.row_names else ())
    builder.number_vertices(n)
    for v, name in enumerate(names, 1):
        builder.vertex(v, name)
    is_folded = len({name.casefold() for name in names}) == len(names)
    unused = {name.casefold() if is_folded else name: v for v, name in enumerate(names, 1)}
    arcs: list[tuple[Hashable, Hashable]] = []
    blank = _blank(shape, rows, builder)
    for v, row in enumerate(rows, 1):
        cells, head = row.cells[shape.row_names :], row.cells[0].casefold() if is_folded else row.cells[0]
        if shape.row_names and shape.names and not (v := unused.pop(head, 0)):
            raise fault(row.line, f"the row {shown(row.cells[0])} has no column of its own")
        if len(cells) > n or (len(cells) < n and not (shape.row_names and shape.names)):
            raise fault(row.line, f"a row of this matrix has {counted(n, 'entry', 'entries')}, not {len(cells)}")
        for u, cell in enumerate(cells, 1):
            if cell == blank or (value := entry(cell)) == 0:
                continue
            if value is None:
                raise fault(row.line, f"{shown(cell)} is not a number")
            builder.edge(v, u)
            builder.weighted |= value != 1
            arcs.append((v, u))
    builder.neighbours(arcs)
    builder.directed |= not set(arcs).issuperset((u, v) for v, u in arcs)
    return builder.finish()
