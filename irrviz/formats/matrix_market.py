"""Matrix Market, as a list of coordinates or as a dense array in column order."""

from collections.abc import Hashable, Iterator

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in, numbered, shown, whole
from irrviz.formats.reading import Reading
from irrviz.graphs.model import MAX_EDGES, check_size

Entry = tuple[int, int, list[str], int]
"""Row, column, value (none for a pattern, two for a complex number), and the line."""


def read(text: str) -> Iterator[Reading]:
    banner = next((line.lower().split() for _, line in numbered(text[:5000]) if "matrixmarket" in line.lower()), [])
    lines = ((number, line) for number, line in numbered(text, ("%", "#")))
    top, header = next(lines, (0, ""))
    sizes = [whole(word, top, "each size") for word in header.split(maxsplit=4)]
    dense = "array" in banner
    if len(sizes) != (2 if dense else 3):
        raise fault(top, f"the size line must read “ROWS COLUMNS{'' if dense else ' ENTRIES'}”")
    n = sizes[0]
    check_size(max(sizes[:2]), 0 if dense or sizes[2] <= 2 * MAX_EDGES + n else sizes[2])
    if n != sizes[1]:
        raise fault(top, f"the matrix is {n} × {sizes[1]}, but an adjacency matrix is square")
    builder = Builder("mtx")
    builder.number_vertices(n)
    general = not {"symmetric", "skew-symmetric", "hermitian"}.intersection(banner)
    entries = _dense(lines, n, general, "skew-symmetric" in banner) if dense else _sparse(lines, builder, sizes[2], top)

    arcs: list[tuple[Hashable, Hashable]] = []
    for row, column, tokens, number in entries:
        values = [number_in(token) for token in tokens]
        if None in values:
            raise fault(number, f"{shown(' '.join(tokens))} is not a number")
        if not values or any(values):
            builder.edge(row, column)
            builder.weighted |= values not in ([], [1])
            arcs.append((row, column))
        elif not dense and not builder.notes:
            builder.notes.append("Entries with the value 0 are not edges.")
    if general:
        builder.neighbours(arcs)
        builder.directed |= len({(column, row) for row, column in arcs} - set(arcs)) > 0
    yield builder.finish()


def _sparse(lines: Iterator[tuple[int, str]], builder: Builder, promised: int, top: int) -> Iterator[Entry]:
    listed = 0
    for number, line in lines:
        words = line.split()
        if not 2 <= len(words) <= 4:
            raise fault(number, "an entry must read “ROW COLUMN” and perhaps a value")
        yield builder.numbered(words[0], number), builder.numbered(words[1], number), words[2:], number
        listed += 1
    if listed != promised:
        raise fault(top, f"the size line promises {promised:,} entries, but the file lists {listed:,}")


def _dense(lines: Iterator[tuple[int, str]], n: int, general: bool, skew: bool) -> Iterator[Entry]:
    for column in range(1, n + 1):
        for row in range(1 if general else column + skew, n + 1):
            number, line = next(lines, (0, ""))
            if not line:
                raise fault(0, f"the file ends in column {column} of {n}")
            if len(words := line.split()) > 2:
                raise fault(number, "an array has one entry on each line")
            if line != "0":
                yield row, column, words, number
    for number, _ in lines:
        raise fault(number, f"the {n} × {n} array is already complete")
