"""Springs for a dozen vertices, in plain Python: patterns and counterexamples are drawn where there is no numpy."""

from cmath import phase, rect
from itertools import combinations
from random import Random

import networkx as nx

from irrviz.graphs.model import Edge, NamedGraph

_STARTS, _ROUNDS = 10, 40
_SPACING = 100
_CURL = 0.75  # far vertices want less than their distance, so that a path bends and fills its box
_CLEARANCE = 0.3  # of an edge's usual length


def sketched(graph: NamedGraph) -> NamedGraph:
    """Of several tries, the one whose edges keep clear of other vertices and of each other."""
    if graph.n < 2:
        return graph.at(((0, 0),) * graph.n)
    paths = dict(nx.all_pairs_shortest_path_length(graph.to_networkx()))
    hops = [[(u, paths[v].get(u, 2) ** _CURL) for u in range(graph.n) if u != v] for v in range(graph.n)]
    dice = Random(0)
    tries = (_relaxed([complex(dice.random(), dice.random()) for _ in hops], hops) for _ in range(_STARTS))
    places = _level(min(tries, key=lambda tried: _clutter(tried, graph.edges, hops)), graph.edges)
    scale = _SPACING / max(0.5, min(abs(one - other) for one, other in combinations(places, 2)))
    return graph.at(tuple((round(scale * place.real), round(scale * place.imag)) for place in places))


def _relaxed(places: list[complex], hops: list[list[tuple[int, float]]]) -> list[complex]:
    for _ in range(_ROUNDS):
        for v, others in enumerate(hops):
            wishes = ((places[u] + rect(far, phase(places[v] - places[u]))) / far**2 for u, far in others)
            places[v] = sum(wishes) / sum(far**-2 for _, far in others)
    return places


def _clutter(places: list[complex], edges: tuple[Edge, ...], hops: list[list[tuple[int, float]]]) -> float:
    def seen_along(edge: Edge, v: int) -> complex:
        """The edge runs from 0 to 1."""
        return (places[v] - places[edge[0]]) / (places[edge[1]] - places[edge[0]] or 1)

    def parts(edge: Edge, ends: Edge) -> bool:
        return seen_along(edge, ends[0]).imag * seen_along(edge, ends[1]).imag < -1e-9

    views = (seen_along(edge, v) for edge in edges for v in range(len(places)) if v not in edge)
    grazing = sum(max(0, 1 - abs(view.imag) / _CLEARANCE) ** 2 for view in views if 0 < view.real < 1)
    crossings = sum(parts(one, other) and parts(other, one) for one, other in combinations(edges, 2))
    stress = sum((abs(places[v] - places[u]) / far - 1) ** 2 for v, others in enumerate(hops) for u, far in others)
    return round(stress + 2 * grazing + 0.3 * crossings, 2)


def _level(places: list[complex], edges: tuple[Edge, ...]) -> list[complex]:
    """Centred, and turned so that it is wide or, if it is round, so that its first edge lies level below."""
    middle = sum(places) / len(places)
    places = [place - middle for place in places]
    stretch = sum(place**2 for place in places)
    if edges and abs(stretch) < 0.1 * sum(abs(place) ** 2 for place in places):
        u, v = edges[0]
        turn = rect(1, -phase(places[v] - places[u]))
        turn *= -1 if (turn * places[u]).imag < 0 else 1
    else:
        turn = rect(1, -phase(stretch) / 2)
        turn *= -1 if (turn * places[0]).real > 0 else 1
    return [turn * place for place in places]
