"""Families of graphs, each in its usual drawing."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations, product
from math import comb, cos, pi, sin
from string import ascii_lowercase
from typing import NamedTuple

import networkx as nx

from irrviz.errors import InputError
from irrviz.graphs import layouts
from irrviz.graphs.model import MAX_VERTICES, Edge, NamedGraph, Point, check_size


class Parameter(NamedTuple):
    name: str
    default: float
    least: float
    most: float
    whole: bool = True


class Family(NamedTuple):
    title: str
    parameters: tuple[Parameter, ...]
    build: Callable[..., NamedGraph]


def short_names(n: int) -> tuple[str, ...]:
    """Letters while they last: beside the numbers in a sentence they are easier to tell apart."""
    return tuple(ascii_lowercase[:n]) if n <= len(ascii_lowercase) else tuple(str(v + 1) for v in range(n))


def _graph(n: int, edges: Iterable[Edge], positions: Sequence[Point] = (), names: Sequence[str] = ()) -> NamedGraph:
    ordered = tuple(sorted({(min(edge), max(edge)) for edge in edges}))
    return layouts.drawn(NamedGraph(tuple(names) or short_names(n), ordered, tuple(positions) or None))


def _ring(n: int, start: int = 0) -> list[Edge]:
    return [(start + v, start + (v + 1) % n) for v in range(n)]


def path(n: int) -> NamedGraph:
    width = n if n <= 7 else round(n**0.5 * 1.2)  # long paths wind like a snake
    places = [(v % width if v // width % 2 == 0 else width - 1 - v % width, v // width) for v in range(n)]
    return _graph(n, [(v, v + 1) for v in range(n - 1)], places)


def cycle(n: int) -> NamedGraph:
    return _graph(n, _ring(n), layouts.ring(n))


def star(leaves: int) -> NamedGraph:
    return _graph(leaves + 1, [(0, v + 1) for v in range(leaves)], [(0, 0), *layouts.ring(leaves)])


def wheel(rim: int) -> NamedGraph:
    return _graph(rim + 1, [*star(rim).edges, *_ring(rim, start=1)], [(0, 0), *layouts.ring(rim)])


def complete(n: int) -> NamedGraph:
    check_size(n, comb(n, 2))
    return _graph(n, combinations(range(n), 2), layouts.ring(n))


def complete_bipartite(left: int, right: int) -> NamedGraph:
    check_size(left + right, left * right)
    n = left + right
    return _graph(n, product(range(left), range(left, n)), layouts.columns(n, range(left)))


def _board(adjacent: Callable[[int, int], bool]) -> Callable[[int, int], NamedGraph]:
    """Squares are adjacent if `adjacent` holds for the smaller and the larger of their two distances."""

    def build(rows: int, columns: int) -> NamedGraph:
        check_size(rows * columns)
        squares = [(x, y) for y in range(rows) for x in range(columns)]
        moves = {(dx, dy) for dx in range(columns) for dy in range(rows) if adjacent(min(dx, dy), max(dx, dy))}
        edges = [
            (u, v)
            for (u, (x, y)), (v, (x2, y2)) in combinations(enumerate(squares), 2)
            if (abs(x - x2), y2 - y) in moves
        ]
        check_size(len(squares), len(edges))
        names = [f"{ascii_lowercase[x]}{rows - y}" for x, y in squares] if columns <= len(ascii_lowercase) else ()
        return _graph(len(squares), edges, squares, names)

    return build


def hypercube(dimension: int) -> NamedGraph:
    n = 1 << dimension
    edges = [(v, v | 1 << bit) for v in range(n) for bit in range(dimension) if not v >> bit & 1]
    axes = [(cos(pi * bit / dimension), -sin(pi * bit / dimension)) for bit in range(dimension)]
    if dimension == 3:
        axes = [(1, 0), (0, -1), (0.45, -0.35)]
    corners = [[axis for bit, axis in enumerate(axes) if v >> bit & 1] for v in range(n)]
    places = [(sum(x for x, _ in corner), sum(y for _, y in corner)) for corner in corners]
    return _graph(n, edges, places if dimension <= 5 else (), [f"{v:0{dimension}b}" for v in range(n)])


def balanced_tree(children: int, height: int) -> NamedGraph:
    n = sum(children**level for level in range(height + 1))
    check_size(n)
    width = children**height
    places = [
        ((place + 0.5) * width / children**level, level * max(1, width / (2 * height)))
        for level in range(height + 1)
        for place in range(children**level)
    ]
    return _graph(n, [((v - 1) // children, v) for v in range(1, n)], places)


def random_tree(n: int, seed: int) -> NamedGraph:
    return _graph(n, nx.random_labeled_tree(n, seed=seed).edges)


def random_graph(n: int, probability: float, seed: int) -> NamedGraph:
    check_size(n, round(probability * comb(n, 2)))
    graph = nx.gnp_random_graph(n, probability, seed=seed)
    check_size(n, graph.number_of_edges())
    return _graph(n, graph.edges)


def random_regular(n: int, degree: int, seed: int) -> NamedGraph:
    if degree >= n or n * degree % 2:
        raise InputError(
            "A regular graph needs a degree below the number of vertices, and one of the two must be even."
        )
    check_size(n, n * degree // 2)
    if 2 * degree < n:
        return _graph(n, nx.random_regular_graph(degree, n, seed=seed).edges)
    # The pairing method all but never succeeds on dense graphs, so draw the complement.
    return _graph(n, nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed=seed)).edges)


def _count(name: str, default: int, least: int = 1, most: int = MAX_VERTICES) -> Parameter:
    return Parameter(name, default, least, most)


_SEED = _count("seed", 1, 0, 999_999_999)
_SQUARES = _count("rows", 4), _count("columns", 4)

FAMILIES = {
    "path": Family("Path", (_count("vertices", 7),), path),
    "cycle": Family("Cycle", (_count("vertices", 7, least=3),), cycle),
    "star": Family("Star", (_count("leaves", 6, most=MAX_VERTICES - 1),), star),
    "wheel": Family("Wheel", (_count("rim", 6, least=3, most=MAX_VERTICES - 1),), wheel),
    "complete": Family("Complete graph", (_count("vertices", 5),), complete),
    "bipartite": Family("Complete bipartite graph", (_count("left", 3), _count("right", 3)), complete_bipartite),
    "grid": Family("Grid", _SQUARES, _board(lambda near, far: (near, far) == (0, 1))),
    "hypercube": Family("Hypercube", (_count("dimension", 3, most=9),), hypercube),
    "tree": Family("Balanced tree", (_count("children", 2, least=2), _count("height", 3, most=8)), balanced_tree),
    "king": Family("King graph", _SQUARES, _board(lambda near, far: far == 1)),
    "queen": Family("Queen graph", _SQUARES, _board(lambda near, far: near in (0, far))),
    "rook": Family("Rook graph", _SQUARES, _board(lambda near, far: near == 0)),
    "bishop": Family("Bishop graph", _SQUARES, _board(lambda near, far: near == far)),
    "knight": Family("Knight graph", _SQUARES, _board(lambda near, far: (near, far) == (1, 2))),
    "random-tree": Family("Random tree", (_count("vertices", 12), _SEED), random_tree),
    "random": Family(
        "Random graph", (_count("vertices", 12), Parameter("probability", 0.3, 0, 1, whole=False), _SEED), random_graph
    ),
    "regular": Family("Random regular graph", (_count("vertices", 12), _count("degree", 3, 0), _SEED), random_regular),
}


def generate(family: str, values: Mapping[str, object] | Sequence[object]) -> NamedGraph:
    """Build a member of a family from its parameters, by name or in order. Raises InputError."""
    if family not in FAMILIES:
        raise InputError(f"There is no family of graphs called {family!r}.")
    parameters = FAMILIES[family].parameters
    given = [values.get(p.name) for p in parameters] if isinstance(values, Mapping) else values
    return FAMILIES[family].build(*(_checked(p, value) for p, value in zip(parameters, given, strict=True)))


def _checked(parameter: Parameter, value: object) -> float:
    name, _, least, most, whole = parameter
    if not isinstance(value, int | float) or not least <= value <= most or (whole and value != int(value)):
        raise InputError(f"“{name.capitalize()}” must be a {'whole ' * whole}number from {least:,} to {most:,}.")
    return int(value) if whole else value
