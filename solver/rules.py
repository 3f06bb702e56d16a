"""What the two algorithms' reduction rules have in common, and the two rules that they share."""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from solver.bitsets import VertexSet, members
from solver.events import Flaw
from solver.labeling import INTERNAL_KING, Label, Labeling, Marks

Firing = tuple[int, VertexSet, Marks]
"""A vertex at which a rule applies, the other vertices that make it apply, and the new labels.

Without new labels, the rule deletes the edges from the vertex to those others, or else rejects.
"""

Firings = Iterator[Firing]


class Loss(Enum):
    """What the deletion of edges can bring about."""

    EDGE = "any edge is deleted"
    LAST_EDGE = "an active vertex is left isolated"


ANY_CHANGE: tuple[Label | Loss, ...] = (*Label, *Loss)


class Rule(NamedTuple):
    """`places` lists where the rule applies, in vertex order, and changes nothing. Its docstring is the argument.

    A rule that deletes edges may be resumed after each deletion, so it reads the edges afresh at every vertex.
    """

    number: int
    places: Callable[[Labeling], Firings]
    rejects: Flaw | None = None
    woken_by: tuple[Label | Loss, ...] = ANY_CHANGE  # what can make it apply anew; naming less only saves time
    is_needed: bool = False  # without it an answer could be wrong, so it has no switch


def switched_on(rules: Sequence[Rule], switched_off: frozenset[str]) -> tuple[Rule, ...]:
    return tuple(rule for rule in rules if f"rule-{rule.number}" not in switched_off)


def first_applicable(rules: Sequence[Rule], labeling: Labeling) -> tuple[Rule, list[Firing]] | None:
    """The rule whose turn it is, with every place at which it could fire."""
    return next(((rule, places) for rule in rules if (places := list(rule.places(labeling)))), None)


def detach_wilderness(labeling: Labeling) -> Firings:
    """Wilderness neither blocks a neighbour nor can be its partner, so its edges do not matter."""
    for v in members(labeling.wilderness & ~labeling.isolated):
        if neighbours := labeling.adjacency[v]:
            yield v, neighbours, ()


def crown_isolated(labeling: Labeling) -> Firings:
    """An unlabeled vertex without neighbours is its own garden, at no cost and in nobody's way."""
    for v in members(labeling.unlabeled & labeling.isolated):
        yield v, 0, ((INTERNAL_KING, 1 << v),)
