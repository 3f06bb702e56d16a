"""The numbers above the edges of an edge list: "n m", or "n" alone, as programming exercises have them."""

from itertools import islice, takewhile
from typing import NamedTuple

from irrviz.formats.lines import is_whole
from irrviz.formats.tables.table import Table
from irrviz.graphs.model import MAX_EDGES


class Counts(NamedTuple):
    rows: int
    n: int | None
    m: int | None
    is_likely: bool
    """More likely than that these rows are part of the graph."""
    is_open: bool
    """Whether both readings make sense."""


def counts_above(table: Table) -> Counts | None:
    top = [
        list(map(int, row.cells))
        for row in takewhile(lambda row: len(row.cells) < 3 and all(map(is_whole, row.cells)), table.sample[:2])
    ]
    forms = [(1, numbers) for numbers in top[:1]]
    if list(map(len, top)) == [1, 1]:
        forms.insert(0, (2, top[0] + top[1]))
    elif len(top) == 2 and top[0] == [1]:  # the number of test cases
        forms.insert(0, (2, top[1]))
    found = (_fitting(table, rows, *numbers) for rows, numbers in forms)
    return next((counts for counts in found if counts and (counts.is_likely or counts.rows == 1)), None)


def _fitting(table: Table, rows: int, n: int, m: int | None = None) -> Counts | None:
    body = [row.cells[:2] for row in islice(table.rows(), rows, rows + 2 * MAX_EDGES + 1)]
    pairs, names = [cells for cells in body if len(cells) == 2], {name for cells in body for name in cells}
    if not pairs:
        return None
    if not any(map(is_whole, names)):  # numbers above letters
        is_edge_count = m is None and n == len(pairs) != len(names)
        return Counts(rows, None if is_edge_count else n, m, True, False)
    if not all(map(is_whole, names)):
        return None
    used = set(map(int, names))
    fits = max(used) <= n - (0 in used)
    if m is None:
        if len(pairs) < len(body):
            return None
        if n == len(pairs) and (not fits or n > len(used)):
            return Counts(rows, n if fits else None, None if fits else n, True, n not in used)
        return Counts(rows, n, None, True, False) if fits else None
    is_simple = n != m and not any({int(u), int(v)} == {n, m} for u, v in pairs)
    if fits and m == len(pairs):
        is_likely = rows > 1 or m > 2 or m not in used or n == m
        return Counts(rows, n, m, is_likely, is_simple and m < min(n, 6) and 0 not in used)
    is_near = len(pairs) > 2 and (abs(m - len(pairs)) <= 1 or 2 * m == len(pairs))  # miscounted, perhaps
    is_apart = n not in used and m not in used and 0 < m <= n * (n - 1) // 2 and len(pairs) > 2
    is_next = n not in used or m not in used or n == m
    is_open = (is_near and is_next and 0 <= n - max(used) <= 1) or (is_apart and fits and n <= 2 * len(used))
    return Counts(rows, n, m, False, True) if is_open else None
