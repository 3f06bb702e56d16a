"""Where the vertices go. Every layout is deterministic and comes in the units of the canvas."""

from collections.abc import Callable, Collection, Sequence
from math import ceil, cos, pi, sin

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph, Point

SPACING = 90
"""The usual distance from a vertex to the nearest other one."""


def ring(n: int) -> list[Point]:
    """Clockwise from the top."""
    return [(sin(2 * pi * v / n), -cos(2 * pi * v / n)) for v in range(n)]


def columns(n: int, left: Collection[int]) -> list[Point]:
    sides = [[v for v in range(n) if (v in left) == is_left] for is_left in (True, False)]
    width = max(1.5, 0.7 * max(map(len, sides)))
    places = {v: (x * width, row - len(side) / 2) for x, side in enumerate(sides) for row, v in enumerate(side)}
    return [places[v] for v in range(n)]


def _two_sided(graph: NamedGraph) -> list[Point]:
    try:
        colours = nx.bipartite.color(graph.to_networkx())
    except nx.NetworkXError:
        raise InputError("This graph has a cycle of odd length, so it has no two-sided drawing.") from None
    return columns(graph.n, {v for v, colour in colours.items() if colour})


def _grid(graph: NamedGraph) -> list[Point]:
    width = ceil(graph.n**0.5)
    return [(v % width, v // width) for v in range(graph.n)]


def _planar(graph: NamedGraph) -> list[Point]:
    is_planar, embedding = nx.check_planarity(graph.to_networkx())
    if not is_planar:
        raise InputError("This graph is not planar: every drawing of it has crossing edges.")
    places = nx.combinatorial_embedding_to_pos(embedding)
    return [(places[v][0], -1.6 * places[v][1]) for v in range(graph.n)]


def _spring(graph: NamedGraph) -> list[Point]:
    """Stress majorization: each pair is held by a spring as long as its distance in the graph."""
    from scipy.sparse import coo_array, csgraph

    ends = np.array(graph.edges, dtype=np.int32).reshape(-1, 2).T
    hops = csgraph.shortest_path(
        coo_array((np.ones(graph.m), ends), (graph.n,) * 2).tocsr(), directed=False, unweighted=True
    )
    hops[np.isinf(hops)] = 1 + 0.7 * hops[np.isfinite(hops)].max()
    hops = hops.astype(np.float32)
    stiffness = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    pull, total = stiffness * hops, stiffness.sum(axis=1, keepdims=True)

    def relax(places: NDArray[np.float32], rounds: int) -> NDArray[np.float32]:
        for _ in range(rounds):
            push = pull / np.maximum(_distances(places), 1e-3)
            target = (stiffness @ places + push.sum(axis=1, keepdims=True) * places - push @ places) / total
            places = 0.2 * places + 0.8 * target
        return places

    rng = np.random.default_rng(1)
    starts = [_principal_axes(hops) + rng.normal(0, 0.1, (graph.n, 2))]
    starts += [rng.normal(0, 1, (graph.n, 2)) for _ in range(5 if graph.n <= 30 else 0)]
    tried = [relax(start.astype(np.float32), 150 if graph.n <= 200 else 30) for start in starts]
    best = min(tried, key=lambda places: float((stiffness * (_distances(places) - hops) ** 2).sum()))
    return [(float(x), float(y)) for x, y in best]


def _principal_axes(hops: NDArray[np.float32]) -> NDArray[np.float32]:
    """A rough drawing from the distances to a few vertices, which saves the springs from untangling it."""
    squares = hops[:, :: max(1, len(hops) // 40)] ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    places: NDArray[np.float32] = np.linalg.svd(centred, full_matrices=False)[0][:, :2]
    return places * float(hops.max() / 2 / np.abs(places).max())


def _distances(places: NDArray[np.float32]) -> NDArray[np.float32]:
    x, y = places[:, :1], places[:, 1:]
    distances: NDArray[np.float32] = np.sqrt((x - x.T) ** 2 + (y - y.T) ** 2)
    return distances


LAYOUTS: dict[str, Callable[[NamedGraph], Sequence[Point]]] = {
    "spring": _spring,
    "circle": lambda graph: ring(graph.n),
    "grid": _grid,
    "two-sided": _two_sided,
    "planar": _planar,
}


def laid_out(graph: NamedGraph, layout: str) -> NamedGraph:
    """Raises InputError if the graph has no such drawing."""
    places = LAYOUTS[layout](graph) if graph.n > 1 else [(0.0, 0.0)] * graph.n
    return graph.at(_scaled(places))


def drawn(graph: NamedGraph) -> NamedGraph:
    """The graph's own drawing, scaled to the canvas; a spring layout if it has none, or one that piles vertices up."""
    if graph.positions is None or 2 * len(set(graph.positions)) <= graph.n:
        return laid_out(graph, "spring")
    return graph.at(_scaled(graph.positions))


def _scaled(places: Sequence[Point]) -> tuple[Point, ...]:
    if len(places) < 2:
        return ((0, 0),) * len(places)
    points = np.array(places, dtype=float)
    points /= np.abs(points).max() or 1
    points -= (points.max(axis=0) + points.min(axis=0)) / 2
    points /= np.abs(points).max() or 1
    gaps = _distances(points.astype(np.float32))
    gaps[gaps == 0] = 2
    # The lower third of the gaps sets the scale, within reason: one tight pair must not blow the drawing up.
    gap = max(float(np.quantile(gaps.min(axis=1), 0.3)), 0.5 / len(places))
    return tuple((round(x), round(y)) for x, y in (points * SPACING / gap).tolist())
