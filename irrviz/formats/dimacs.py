"""DIMACS and its descendant PACE: a line "p KIND n m", then the edges, with or without a leading letter."""

import re
from collections.abc import Iterator

from irrviz.formats.builder import Builder, point
from irrviz.formats.lines import fault, is_whole, numbered, shown, whole
from irrviz.formats.reading import Reading
from irrviz.graphs.model import MAX_EDGES, check_size

PROBLEM_LINE = re.compile(r"p\s+[a-z][\w-]*\s+[0-9]+\s+[0-9]+(\s+[0-9]+)*", re.IGNORECASE)

_DIMACS_KINDS = ("edge", "edges", "col", "clq", "sp", "max", "min", "mat", "asn")
_NOT_GRAPHS = {"cnf": "a formula", "wcnf": "a formula", "hs": "a hypergraph", "htd": "a hypergraph"}


def read(text: str) -> Iterator[Reading]:
    builder, promised, listed, header_line = None, 0, 0, 0
    for number, line in numbered(text, ("c", "C", "#", "%")):
        letter, *rest = line.lower().split()
        if letter == "p":
            if builder:
                yield _finish(builder, promised, listed, header_line)
            (builder, promised), listed, header_line = _header(rest, number), 0, number
        elif builder is None:
            if letter in ("e", "a") or is_whole(letter):
                raise fault(number, "an edge comes before the line “p edge VERTICES EDGES”")
        elif letter in ("e", "a") or is_whole(letter):
            ends = rest if letter in ("e", "a") else [letter, *rest]
            if len(ends) < 2:
                raise fault(number, "an edge needs two vertices")
            builder.edge(builder.numbered(ends[0], number), builder.numbered(ends[1], number))
            builder.directed |= letter == "a"
            builder.weighted |= len(ends) > 2
            listed += 1
        elif letter == "v" and len(rest) >= 3:
            builder.vertex(builder.numbered(rest[0], number), place=point(rest[1], rest[2], y_up=True))
        elif letter == "n":
            builder.weighted = True
        elif letter not in ("d", "x", "v", "s", "l"):  # parameters and solutions
            raise fault(number, f"{shown(line)} is not an edge")
    if builder is None:
        raise fault(0, "the line “p edge VERTICES EDGES” is missing")
    yield _finish(builder, promised, listed, header_line)


def _header(words: list[str], line: int) -> tuple[Builder, int]:
    if len(words) < 3:
        raise fault(line, "the header must read “p edge VERTICES EDGES”")
    kind, counts = words[0], [whole(word, line, "each count in the header") for word in words[1:]]
    if kind in _NOT_GRAPHS:
        raise fault(line, f"“p {kind}” announces {_NOT_GRAPHS[kind]}, not a graph")
    n, m = (counts[0] + counts[1], counts[2]) if kind == "ocr" and len(counts) > 2 else counts[:2]
    check_size(n, m if m > 2 * MAX_EDGES else 0)  # many files count each edge in both directions
    builder = Builder("dimacs" if kind in _DIMACS_KINDS else "pace")
    builder.number_vertices(n)
    return builder, m


def _finish(builder: Builder, promised: int, listed: int, line: int) -> Reading:
    if listed < promised != 2 * listed:
        check_size(0, promised)
        raise fault(line, f"the header promises {promised:,} edges, but the file lists only {listed:,}")
    if promised not in (listed, builder.m):
        builder.notes.append(f"The header says {promised:,} edges, but the file lists {listed:,}.")
    return builder.finish()
