"""A simple undirected graph with names and, perhaps, a drawing."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import networkx as nx

from irrviz.errors import InputError

MAX_VERTICES = 1_000
MAX_EDGES = 20_000
MAX_FILE_BYTES = 10_000_000
MAX_NAME_LENGTH = 200

Point = tuple[float, float]
Edge = tuple[int, int]

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u2028\u2029\ufffe\uffff]")


def one_line(text: str, longest: int) -> str:
    """A user's text without control characters, which no page, file or terminal should receive."""
    return _UNPRINTABLE.sub(" ", text[:longest])


def check_size(vertices: int, edges: int = 0) -> None:
    """Refuse a graph above the limits. Call it with the claimed size, before building anything."""
    if vertices > MAX_VERTICES:
        raise InputError(f"The graph has {vertices:,} vertices; the limit is {MAX_VERTICES:,}.")
    if edges > MAX_EDGES:
        raise InputError(f"The graph has {edges:,} edges; the limit is {MAX_EDGES:,}.")


@dataclass(frozen=True)
class NamedGraph:
    """Vertex i is called `names[i]`; that order breaks every tie in a search.

    Names are distinct and not empty. Edges are sorted pairs (u, v) with u < v, each listed once.
    Positions have any scale, with y growing downwards.
    """

    names: tuple[str, ...]
    edges: tuple[Edge, ...]
    positions: tuple[Point, ...] | None = None

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def m(self) -> int:
        return len(self.edges)

    def at(self, positions: tuple[Point, ...]) -> NamedGraph:
        return replace(self, positions=positions)

    def named_edges(self) -> list[tuple[str, str]]:
        return [(self.names[u], self.names[v]) for u, v in self.edges]

    def edges_between(self, one: int, other: int) -> tuple[Edge, ...]:
        """Of two vertex sets, as bitsets."""
        return tuple((u, v) for u, v in self.edges if (one >> u & other >> v | one >> v & other >> u) & 1)

    def adjacency(self) -> tuple[int, ...]:
        """Each vertex's neighbours as a bitset, which is what the solver works on."""
        neighbours = [0] * self.n
        for u, v in self.edges:
            neighbours[u] |= 1 << v
            neighbours[v] |= 1 << u
        return tuple(neighbours)

    def to_networkx(self, named: bool = False) -> nx.Graph:
        """The graph on the vertices 0 … n − 1, or on their names."""
        graph = nx.empty_graph(self.names if named else self.n)
        graph.add_edges_from(self.named_edges() if named else self.edges)
        return graph
