"""Which kind of table is this? Where a second reading makes sense too, a warning says so and offers it."""

from collections.abc import Iterator
from dataclasses import replace

from irrviz.errors import InputError
from irrviz.formats import metis
from irrviz.formats.lines import is_whole, number_in
from irrviz.formats.reading import Alternative, Reading
from irrviz.formats.tables import adjacency_list, dashes, edge_list, incidence, matrix
from irrviz.formats.tables.headers import heads_neighbours, named_header, vertex_rows
from irrviz.formats.tables.table import SAMPLE_ROWS, Row, Table, excerpt_of
from irrviz.graphs.model import MAX_EDGES, MAX_VERTICES

_DESCRIPTIONS = {
    "edgelist": "an edge list",
    "adjlist": "an adjacency list",
    "matrix": "an adjacency matrix",
    "metis": "METIS",
}


def read(table: Table, wanted: str, hint: str, marked: int) -> Iterator[Reading]:
    """`wanted` is the user's format, `hint` that of the file's name, and `marked` a line ruled off as a header."""
    kind, _, variant = (chosen := wanted or _kind_of(table, hint)).partition(":")
    if kind == "edgelist":
        reading = edge_list.read(table, variant, marked=marked)
        # Below a header, or written as edges, the rows can be nothing else.
        is_open = not wanted and reading.table and not reading.table.header
        yield _offering(reading, _rivals(table, chosen)) if is_open else reading
        return
    if chosen in incidence.KINDS:
        readings = iter([incidence.read_rows(table.whole(), wanted)])
    elif kind == "adjlist":
        readings = adjacency_list.read_table(table, is_guess=not wanted and hint != "adjlist")
    else:
        readings = matrix.read_table(table) if kind == "matrix" else metis.read(table.text)
    rivals = {} if wanted or hint == chosen or variant else _rivals(table, chosen)
    excerpt = None if kind == "adjlist" and dashes.usage(table, 0)[0] else excerpt_of(table)
    for reading in readings:
        yield _offering(replace(reading, table=excerpt), rivals)


def _kind_of(table: Table, hint: str) -> str:
    rows = table.sample
    if (heads_neighbours(rows[0]) and len(rows) > 1) or (
        adjacency_list.has_arrows(table) and not matrix.is_likely(rows)
    ):
        return "adjlist"
    header = named_header(rows)
    is_odd = header and (header.columns != (0, 1) or len(rows[header.rows - 1].cells) > 3)
    if vertex_rows(rows) or (header and not (is_odd and matrix.is_likely(rows))):
        return "edgelist"
    is_numbered = 2 <= len(rows[0].cells) <= 4 and all(is_whole(cell) for row in rows[:20] for cell in row.cells[:50])
    if is_numbered and hint != "edgelist" and _is_metis(table, hint):
        return "metis"
    if hint in ("adjlist", "matrix"):
        return hint
    if kind := incidence.kind_of(rows):
        return kind
    if matrix.is_likely(rows):
        return "matrix"
    return "adjlist" if adjacency_list.is_likely(rows) and not dashes.usage(table, 0)[0] else "edgelist"


def _rivals(table: Table, chosen: str) -> dict[str, bool]:
    """The other readings that are possible, each with whether someone may well have meant it."""
    rows = table.sample
    widths = {len(row.cells) for row in rows}
    is_plain_matrix = chosen == "matrix" and max(widths) > 3
    if is_plain_matrix or named_header(rows) or heads_neighbours(rows[0]) or dashes.usage(table, 0)[0]:
        return {}
    is_numeric = all(number_in(cell) is not None for row in rows[:5] for cell in row.cells[:5])
    is_keyed = len({row.cells[0] for row in rows}) == len(rows)
    is_ragged = is_numeric and len(widths - {1}) > 1
    rivals = {}
    could_be_edges = {"edgelist": False, "metis": len(widths) == 1, "matrix": is_numeric}.get(chosen, True)
    if could_be_edges and max(widths) <= 3:
        is_plainly_lists = chosen == "adjlist" and (1 in widths or adjacency_list.is_mutual(rows))
        rivals["edgelist"] = is_numeric and _are_distinct_edges(rows) and not is_plainly_lists
    if chosen != "matrix" and widths == {len(rows)} and len(rows) > 2 and is_numeric:
        rivals["matrix"] = False
    if chosen == "edgelist" and max(widths) > 2 and (is_keyed or is_ragged):
        rivals["adjlist"] = is_keyed and (is_ragged or _are_all_vertices(rows))
    return rivals


def _are_distinct_edges(rows: list[Row]) -> bool:
    pairs = [frozenset(row.cells[:2]) for row in rows if len(row.cells) > 1]
    return 0 < len(set(pairs)) == len(pairs) and all(len(pair) == 2 for pair in pairs)


def _are_all_vertices(rows: list[Row]) -> bool:
    """Do the "weights" name other vertices, or go on counting them, as the children in a tree do?"""
    names = {cell for row in rows for cell in row.cells[:2]}
    children = [cell for row in rows for cell in row.cells[1:]]
    first = 2 if rows[0].cells[0] == "1" else 1
    is_tree = set(children) == set(map(str, range(first, first + len(children))))
    return is_tree or all(cell in names and cell not in row.cells[:2] for row in rows for cell in row.cells[2:])


def _is_metis(table: Table, hint: str) -> bool:
    """With the right file name, also a damaged one, unless it is plainly a list of pairs."""
    if hint == "metis" and (len(table.sample) == 1 or any(len(row.cells) != 2 for row in table.sample)):
        return True
    n, m = map(int, table.sample[0].cells[:2])
    is_listed = min(n, SAMPLE_ROWS) / 2 < len(table.sample) <= n + 1 and any(len(row.cells) > 4 for row in table.sample)
    if is_listed and (n > MAX_VERTICES or m > MAX_EDGES):
        return True  # so that the refusal names the limit
    try:
        return n > 1 and m > 0 and len(table.sample) <= n + 1 and next(metis.read(table.text)).graph.m > 0
    except InputError:
        return False


def _offering(reading: Reading, rivals: dict[str, bool]) -> Reading:
    if not rivals:
        return reading
    offers = (Alternative(name, f"read it as {_DESCRIPTIONS[name]}") for name in rivals)
    reading = replace(reading, alternatives=(*offers, *reading.alternatives))
    likely = [name for name in rivals if rivals[name]]
    others = " or ".join(_DESCRIPTIONS[name] for name in likely or rivals)
    sentence = f"The text was read as {_DESCRIPTIONS[reading.format]}; it could also be {others}."
    if likely:
        return replace(reading, warnings=(sentence, *reading.warnings))
    return replace(reading, notes=(sentence, *reading.notes))
