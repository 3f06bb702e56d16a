"""Exchange arguments: a set that disobeys a rule becomes one that obeys it, and is no smaller."""

from collections.abc import Iterable
from typing import NamedTuple

from solver.bitsets import Adjacency, VertexSet, members, neighbourhood
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling, Marks, pair
from solver.question import Question
from solver.run import Attempt
from solver.witness import Gardens, complete_marks

MOST_NODES = 300
_MOST_PARTNERS = 4


class Exchange(NamedTuple):
    """Three sets of kings with their gardens."""

    kept: Gardens
    dropped: Gardens
    added: Gardens

    @property
    def before(self) -> Gardens:
        return tuple(sorted(self.kept + self.dropped))

    @property
    def after(self) -> Gardens:
        return tuple(sorted(self.kept + self.added))


def _replacing(gardens: Gardens, vertices: VertexSet, added: Gardens) -> Exchange:
    dropped = tuple((king, garden) for king, garden in gardens if (1 << king | 1 << garden) & vertices)
    return Exchange(tuple(one for one in gardens if one not in dropped), dropped, added)


def into_crown(gardens: Gardens, crown: VertexSet, head: VertexSet) -> Exchange:
    """Each king that lives on the crown or its head makes way for the crown. Rule 9 is a crown of one vertex."""
    return _replacing(gardens, crown | head, tuple((v, v) for v in members(crown)))


def new_partner(gardens: Gardens, u: int, v: int) -> Exchange:
    """The king or garden u leaves its partner for the wilderness vertex v: Rule 11, and case 2."""
    is_king = any(king == u for king, _ in gardens)
    return _replacing(gardens, 1 << u, ((u, v) if is_king else (v, u),))


def labeling_of(adjacency: Adjacency, gardens: Gardens) -> Labeling:
    labeling = Labeling(adjacency, 0)
    labeling.relabel(complete_marks(len(adjacency), gardens))
    return labeling


def some_completion(adjacency: Adjacency, labeling: Labeling, guesses: Iterable[Marks] = ((),)) -> Gardens | None:
    """A set that keeps the labels and one of the guesses; the largest, where a short search settles that."""
    found = (_completion(adjacency, labeling, marks) for marks in guesses)
    return max((gardens for gardens in found if gardens is not None), key=len, default=None)


def with_role(adjacency: Adjacency, labeling: Labeling, v: int, role: str) -> Gardens | None:
    """A completion with the unlabeled vertex v as a "king", a "garden" or "wilderness"."""
    neighbours = labeling.adjacency[v]
    guesses: list[Marks]
    if role == "king":
        waiting = neighbours & labeling.gardens & ~labeling.paired
        fit = waiting or neighbours & (labeling.unlabeled | labeling.not_k)
        guesses = [((INTERNAL_KING, 1 << v),), *(pair(1 << v, 1 << u) for u in members(fit)[:_MOST_PARTNERS])]
    elif role == "garden":
        waiting = neighbours & labeling.kings & ~labeling.paired
        fit = waiting or neighbours & (labeling.unlabeled | labeling.not_g)
        guesses = [pair(1 << u, 1 << v) for u in members(fit)[:_MOST_PARTNERS]]
    else:
        guesses = [((WILDERNESS, 1 << v),)]
    return some_completion(adjacency, labeling, guesses)


def _completion(adjacency: Adjacency, labeling: Labeling, marks: Marks) -> Gardens | None:
    start = labeling.copy()
    start.relabel(marks)
    if neighbourhood(start.adjacency, start.internal_kings) & (start.kings | start.gardens | start.internal_kings):
        return None
    # Rule 9 could give this branch up. And components are solved at their least cost, which the second try must avoid.
    for cheapest, off in (True, {"rule-9"}), (False, {"rule-9", "components"}):
        question = Question(len(adjacency), switched_off=frozenset(off))
        attempt = Attempt(adjacency, question, start, cheapest)
        if all(nodes <= MOST_NODES for nodes in attempt.work()):
            return attempt.gardens
    return None
