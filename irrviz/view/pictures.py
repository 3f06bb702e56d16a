"""Still pictures for the board: a labeling with its emphasis, or any set of kings."""

from typing import Any

from irrviz.graphs.model import NamedGraph
from irrviz.view.emphasis import Emphasis
from solver.bitsets import Adjacency, VertexSet, members, set_of
from solver.labeling import ACTIVE_KING, INTERNAL_KING, WILDERNESS, Labeling, marks_of, pair
from solver.witness import private_neighbours, sight


def picture(graph: NamedGraph, labeling: Labeling, emphasis: Emphasis, alarm: bool = False) -> dict[str, Any]:
    return {
        "labels": labeling.labels(),
        "deleted": [int(not labeling.adjacency[u] >> v & 1) for u, v in graph.edges],
        "changed": members(emphasis.changed),
        "cause": members(emphasis.cause),
        "lit": [number for number, edge in enumerate(graph.edges) if edge in emphasis.edges],
        "tags": emphasis.tags,
        "alarm": alarm,
    }


def kingdom(adjacency: Adjacency, kings: VertexSet) -> Labeling:
    """Every private neighbour as a garden, what two kings see as wilderness, and a king with none as unpaired."""
    private = private_neighbours(adjacency, kings)
    seen, once = sight(adjacency, kings)
    gardenless = set_of(king for king, gardens in private.items() if not gardens)
    internal = set_of(king for king, gardens in private.items() if gardens == 1 << king)
    labeling = Labeling(adjacency, 0)
    labeling.relabel(
        marks_of(*pair(kings & ~gardenless & ~internal, once & ~kings), (WILDERNESS, seen & ~once & ~kings))
    )
    labeling.relabel(marks_of((ACTIVE_KING, gardenless), (INTERNAL_KING, internal)))
    return labeling
