"""A networkx graph as the stage needs it: with names and a drawing."""

from collections.abc import Hashable

import networkx as nx
import numpy as np

from irrviz.graphs.layouts import drawn
from irrviz.graphs.model import MAX_NAME_LENGTH, NamedGraph, Point, check_size, one_line
from solver.bitsets import adjacency_of, edges_of


def named_graph(graph: nx.Graph) -> tuple[list[Hashable], NamedGraph]:
    """The vertices come in the solver's order, so the steps are those of `solver.steps`."""
    if not isinstance(graph, nx.Graph):
        raise TypeError(f"The graph must be a networkx graph, such as nx.Graph(edges), not {type(graph).__name__}.")
    check_size(len(graph))
    vertices, adjacency = adjacency_of(graph)
    edges = tuple(edges_of(adjacency))
    check_size(len(vertices), len(edges))
    return vertices, drawn(NamedGraph(_names(vertices), edges, _positions(graph)))


def _names(vertices: list[Hashable]) -> tuple[str, ...]:
    """Different vertices may print alike, as 1 and "1" do."""
    for spell in str, repr:
        names = tuple(one_line(spell(vertex), MAX_NAME_LENGTH) for vertex in vertices)
        if all(map(str.strip, names)) and len(set(names)) == len(names):
            return names
    return tuple(one_line(f"{v}: {vertex}", MAX_NAME_LENGTH) for v, vertex in enumerate(vertices))


def _positions(graph: nx.Graph) -> tuple[Point, ...] | None:
    """From the attribute `pos`, if every vertex has a point of the plane there. In networkx y grows upwards."""
    try:
        points = np.array([place for _, place in graph.nodes(data="pos")], dtype=float)
    except (TypeError, ValueError):
        return None
    is_drawing = points.shape == (len(graph), 2) and np.isfinite(points).all()
    return tuple((x, -y) for x, y in points.tolist()) if is_drawing else None
