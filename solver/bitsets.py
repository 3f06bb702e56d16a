"""Vertex sets as integers: vertex v is in the set when bit v is on."""

from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache

import networkx as nx

VertexSet = int
Adjacency = Sequence[VertexSet]


@lru_cache(maxsize=1 << 13)
def members(vertices: VertexSet) -> tuple[int, ...]:
    """The vertices in increasing order. Cached, since a search meets the same few sets again and again.

    >>> members(0b1010)
    (1, 3)
    """
    found = []
    while vertices:
        lowest = vertices & -vertices
        found.append(lowest.bit_length() - 1)
        vertices ^= lowest
    return tuple(found)


def first(vertices: VertexSet) -> int:
    return (vertices & -vertices).bit_length() - 1


def set_of(vertices: Iterable[int]) -> VertexSet:
    found = 0
    for v in vertices:
        found |= 1 << v
    return found


def neighbourhood(adjacency: Adjacency, vertices: VertexSet) -> VertexSet:
    """Everything adjacent to one of the vertices."""
    found = 0
    for v in members(vertices):
        found |= adjacency[v]
    return found


def seen_twice(adjacency: Adjacency, vertices: VertexSet) -> VertexSet:
    """Everything adjacent to two or more of the vertices."""
    once = twice = 0
    for v in members(vertices):
        twice |= once & adjacency[v]
        once |= adjacency[v]
    return twice


def components(adjacency: Adjacency, vertices: VertexSet) -> list[VertexSet]:
    """The components of the subgraph that the vertices induce, ordered by their first vertex."""
    found = []
    while vertices:
        component = frontier = vertices & -vertices
        while frontier and component != vertices:
            frontier = neighbourhood(adjacency, frontier) & vertices & ~component
            component |= frontier
        found.append(component)
        vertices ^= component
    return found


def edges_of(adjacency: Adjacency) -> list[tuple[int, int]]:
    return [(v, u) for v, neighbours in enumerate(adjacency) for u in members(neighbours) if v < u]


def graph_of(adjacency: Adjacency) -> nx.Graph:
    graph = nx.empty_graph(len(adjacency))
    graph.add_edges_from(edges_of(adjacency))
    return graph


def adjacency_of(graph: nx.Graph) -> tuple[list[Hashable], tuple[VertexSet, ...]]:
    """The vertices in the graph's own order, and their neighbours. Direction, loops and repeats are ignored."""
    vertices = list(graph)
    index = {vertex: v for v, vertex in enumerate(vertices)}
    adjacency = [0] * len(vertices)
    for one, other in graph.edges():
        u, v = index[one], index[other]
        if u != v:
            adjacency[u] |= 1 << v
            adjacency[v] |= 1 << u
    return vertices, tuple(adjacency)
