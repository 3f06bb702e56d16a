"""nauty's graph6, sparse6 and digraph6: one graph a line, six bits to a character, vertices numbered from 0."""

import re
from collections.abc import Iterable, Iterator
from math import isqrt

from irrviz.errors import InputError
from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, numbered, shown
from irrviz.formats.reading import Reading
from irrviz.graphs.model import MAX_EDGES, NamedGraph, check_size

HEADER = re.compile(r"^>>(?:graph6|sparse6|digraph6)<<\s*")
COMMENTS = ("#", ">A", ">Z")  # geng reports its work in such lines
ALPHABET = re.compile(r"[:&]?[?-~]+")

_BITS = {code: f"{code - 63:06b}" for code in range(63, 127)}


def read(text: str) -> Iterator[Reading]:
    return read_lines(numbered(text, COMMENTS))


def read_lines(lines: Iterable[tuple[int, str]]) -> Iterator[Reading]:
    for number, line in lines:
        if code := HEADER.sub("", line):
            yield _graph(code, number)


def is_code(line: str) -> bool:
    """Could this be one whole graph? A name rarely has just the length that its first letter demands."""
    if not ALPHABET.fullmatch(line):
        return False
    n, body = _size(line.lstrip(":&"))
    if line[0] == ":":
        return n >= 0
    bits = _bit_count(line, n)
    return n >= 0 and len(body) == -(-bits // 6) and "1" not in body[-1:].translate(_BITS)[bits % 6 or 6 :]


def _size(code: str) -> tuple[int, str]:
    """The number of vertices, or −1 if it is cut off, and the rest of the line."""
    start, stop = (2, 8) if code.startswith("~~") else (1, 4) if code.startswith("~") else (0, 1)
    return (int(code[start:stop].translate(_BITS), 2) if len(code) >= stop else -1), code[stop:]


def _bit_count(code: str, n: int) -> int:
    return n * n if code[0] == "&" else n * (n - 1) // 2


def _graph(code: str, line: int) -> Reading:
    if code[0] == ";":
        raise fault(line, "incremental sparse6 is not read; write whole graphs with nauty's copyg")
    if not ALPHABET.fullmatch(code):
        raise fault(line, f"{shown(code)} is not graph6 or sparse6, which use only the characters from ? to ~")
    n, body = _size(code.lstrip(":&"))
    if n < 0:
        raise fault(line, "the number of vertices is cut off")
    check_size(n)
    if code[0] == ":":
        return _sparse(n, body.translate(_BITS))
    needed = _bit_count(code, n)
    if len(body) != -(-needed // 6):
        raise fault(
            line,
            f"a graph6 code for {n} vertices has {len(code) - len(body) - (-needed // 6):,} characters, not "
            f"{len(code):,}",
        )
    bits = body.translate(_BITS)[:needed]
    if code[0] == "&":
        return _directed(n, bits)
    check_size(n, bits.count("1"))
    ones = (found.start() for found in re.finditer("1", bits))
    edges = sorted((at - v * (v - 1) // 2, v) for at in ones for v in [(1 + isqrt(1 + 8 * at)) // 2])
    return Reading(NamedGraph(tuple(map(str, range(n))), tuple(edges)), "graph6")


def _directed(n: int, bits: str) -> Reading:
    builder = Builder("graph6")
    builder.directed = True
    builder.number_vertices(n, start=0)
    for found in re.finditer("1", bits):
        builder.edge(*divmod(found.start(), n))
    return builder.finish()


def _sparse(n: int, bits: str) -> Reading:
    builder = Builder("sparse6")
    builder.number_vertices(n, start=0)
    width, v = max(1, (n - 1).bit_length()), 0
    if len(bits) > 10 * MAX_EDGES * (width + 1):
        raise InputError(f"The sparse6 code is far too long for the limit of {MAX_EDGES:,} edges.")
    for at in range(0, len(bits) - width, width + 1):
        v += bits[at] == "1"
        x = int(bits[at + 1 : at + 1 + width], 2)
        if x >= n or v >= n:  # padding
            break
        if x > v:
            v = x
        else:
            builder.edge(x, v)
    return builder.finish()
