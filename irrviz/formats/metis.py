"""METIS: "n m [fmt [ncon]]", then line v lists the neighbours of vertex v. A blank line is an isolated vertex."""

from collections.abc import Hashable, Iterator
from itertools import dropwhile

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, numbered, shown, whole
from irrviz.formats.reading import Reading
from irrviz.graphs.model import check_size


def read(text: str) -> Iterator[Reading]:
    lines = dropwhile(lambda entry: not entry[1], numbered(text, ("%", "#"), keep_blank=True))
    top, header = next(lines, (1, ""))
    counts = [whole(word, top, "each part of the METIS header") for word in header.split(maxsplit=5)]
    if not 2 <= len(counts) <= 4:
        raise fault(top, "the METIS header must read “VERTICES EDGES”")
    n, m, code, constraints = counts + [0, 1][len(counts) - 2 :]
    if code not in (0, 1, 10, 11, 100, 101, 110, 111):
        raise fault(top, f"{shown(code)} is not a METIS format code")
    check_size(n, m)
    builder = Builder("metis")
    builder.number_vertices(n)
    builder.weighted = code > 0
    skipped, stride = code // 100 + code // 10 % 10 * constraints, 1 + code % 10

    arcs: dict[tuple[Hashable, Hashable], int] = {}
    for v, (number, line) in enumerate(_vertex_lines(lines, n, top), 1):
        for token in line.split()[skipped::stride]:
            builder.edge(v, u := builder.numbered(token, number))
            arcs[v, u] = number
    for (one, other), number in arcs.items():
        if (other, one) not in arcs:
            raise fault(number, f"vertex {one} lists {other}, but {other} does not list {one}")
    if m not in (builder.m, 2 * builder.m):
        raise fault(top, f"the header promises {m:,} edges, but the lists hold {builder.m:,}")
    builder.neighbours(list(arcs))
    yield builder.finish()


def _vertex_lines(lines: Iterator[tuple[int, str]], n: int, top: int) -> list[tuple[int, str]]:
    """Blank lines are mere spacing if the others already give every vertex."""
    first: list[tuple[int, str]] = []
    filled, extra = [], 0
    for number, line in lines:
        if len(first) < n:
            first.append((number, line))
        elif line:
            extra = extra or number
        if line:
            filled.append((number, line))
        if len(filled) > n:
            break
    if extra and len(filled) != n:
        raise fault(extra, f"the header on line {top} gives only {n:,} vertices")
    return filled if extra else first
