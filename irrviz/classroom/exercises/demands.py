"""What the exchange arguments demand of a set of kings, where a given set disobeys, and the exchange that mends it."""

from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import fenced, listed
from solver.bitsets import VertexSet, members, neighbourhood, set_of
from solver.enumeration import independent
from solver.exchange import Exchange, into_crown, labeling_of, new_partner
from solver.kernels import matching_into
from solver.labeling import Label
from solver.witness import Gardens

_LARGEST_CROWN = 3
_KING, _GARDEN = Label.PAIRED_KING, Label.PAIRED_GARDEN

ROLES = {
    _KING: "an external king",
    _GARDEN: "a garden",
    Label.INTERNAL_KING: "an internal king",
    Label.WILDERNESS: "wilderness",
}


class Demand(NamedTuple):
    source: str
    wish: str  # the sentence that states it
    fixed: dict[int, Label]  # the labels of the branch, which an exchange must keep
    wanted: dict[int, tuple[Label, ...]]  # what each vertex may be in a set that obeys
    exchange: Exchange
    reach: str  # who makes way, and why that is not too many
    safety: str  # why the new kings are in nobody's way


Demands = Callable[[NamedGraph, Gardens], Iterator[Demand]]
"""All of one kind that the set disobeys."""


def _named(graph: NamedGraph, vertices: VertexSet) -> str:
    return listed(fenced(graph.names[v]) for v in members(vertices))


def pendant_kings(graph: NamedGraph, gardens: Gardens) -> Iterator[Demand]:
    adjacency, kings = graph.adjacency(), dict(gardens)
    for u, neighbours in enumerate(adjacency):
        if neighbours.bit_count() == 1 and u not in kings:
            leaf, stem = _named(graph, 1 << u), _named(graph, neighbours)
            yield Demand(
                "Rule 9",
                f"Rule 9 wants {leaf}, whose only neighbour is {stem}, to be an internal king.",
                {},
                {u: (Label.INTERNAL_KING,)},
                into_crown(gardens, 1 << u, neighbours),
                f"Only a king that stands on {stem}, or has its garden there, is in the way, and there is at most one.",
                f"{leaf} sees only {stem}, which is now wilderness, so it is in nobody's way.",
            )


def pendant_partners(graph: NamedGraph, gardens: Gardens) -> Iterator[Demand]:
    adjacency = graph.adjacency()
    labels = labeling_of(adjacency, gardens).labels()
    for v, neighbours in enumerate(adjacency):
        if neighbours.bit_count() == 1 and labels[v] is Label.WILDERNESS:
            (u,) = members(neighbours)
            if labels[u] in (_KING, _GARDEN):
                role, partner = ("king", "garden") if labels[u] is _KING else ("garden", "king")
                leaf, stem = _named(graph, 1 << v), _named(graph, neighbours)
                yield Demand(
                    "Rule 11",
                    f"In this branch {stem} is a {role}. Rule 11 wants its {partner} to be {leaf}, which has no other "
                    "neighbour.",
                    {u: labels[u]},
                    {v: (_GARDEN if labels[u] is _KING else _KING,)},
                    new_partner(gardens, u, v),
                    f"Only the present {partner} of {stem} is in the way, so one pair changes.",
                    f"{leaf} has no neighbour but {stem}, so nobody else notices.",
                )


def no_wilderness_between(graph: NamedGraph, gardens: Gardens) -> Iterator[Demand]:
    adjacency = graph.adjacency()
    labeling = labeling_of(adjacency, gardens)
    for v in members(labeling.wilderness):
        ends = [members(adjacency[v] & side) for side in (labeling.kings, labeling.gardens)]
        if labeling.degree(v) == 2 and all(ends) and (ends[0][0], ends[1][0]) not in gardens:
            (king,), (garden,) = ends
            middle, one, other = (_named(graph, 1 << u) for u in (v, king, garden))
            yield Demand(
                "case 2",
                f"In this branch {one} is a king and {other} a garden. Case 2 tries {middle}, which lies between them, "
                "as the partner of each, but never as wilderness.",
                {king: _KING, garden: _GARDEN},
                {v: (_KING, _GARDEN)},
                new_partner(gardens, king, v),
                f"{one} can move its garden to {middle}, or {other} its king. Either way only one pair changes.",
                f"The only other neighbour of {middle} is the garden {other}, so no second king sees it.",
            )


def crowns(graph: NamedGraph, gardens: Gardens) -> Iterator[Demand]:
    """Those with a head of the same size, and without a leaf, which would be Rule 9 again."""
    adjacency, kings = graph.adjacency(), set_of(king for king, _ in gardens)
    light = [v for v, neighbours in enumerate(adjacency) if 1 < neighbours.bit_count() <= _LARGEST_CROWN]
    for crown in (set_of(chosen) for size in range(2, _LARGEST_CROWN + 1) for chosen in combinations(light, size)):
        head = neighbourhood(adjacency, crown)
        if head.bit_count() != crown.bit_count() or not crown & ~kings or not independent(adjacency, crown):
            continue
        if len(matching_into(adjacency, crown)) == head.bit_count():
            yield Demand(
                "the crown rule",
                f"{_named(graph, crown)} form a crown with the head {_named(graph, head)}. The crown rule wants every "
                "vertex of the crown to be an internal king.",
                {},
                dict.fromkeys(members(crown), (Label.INTERNAL_KING,)),
                into_crown(gardens, crown, head),
                "Clear the crown and its head of kings and gardens. That never costs more kings than the crown has "
                "vertices.",
                "The crown sees only the head, which is now wilderness, so it is in nobody's way.",
            )
