"""Who pays for a child of a branching: the drop in φ, vertex by vertex."""

from collections.abc import Iterable
from typing import NamedTuple

from solver.analysis.cases import Drop
from solver.bitsets import VertexSet, members, set_of
from solver.events import Event
from solver.labeling import Label, Labeling, Marks
from solver.question import Algorithm, Question
from solver.search import Search
from solver.simple import algorithm as simple
from solver.tailored import reduction as tailored

_FREE, _WHOLE, _ELL, _N = Drop(0), Drop(1), Drop(0, 1), Drop(0, 0, 1)
_UNPAIRED = {Label.WILDERNESS: _WHOLE, Label.ACTIVE_KING: _ELL, Label.ACTIVE_GARDEN: _ELL}

WEIGHTS: dict[Algorithm, dict[Label, Drop]] = {
    "simple": _UNPAIRED | {Label.PAIRED_KING: _ELL, Label.PAIRED_GARDEN: _ELL},  # with ω_ℓ = ½
    "tailored": _UNPAIRED | {Label.PAIRED_GARDEN: _WHOLE, Label.NOT_G: _N, Label.NOT_K: _N},
}


class Payment(NamedTuple):
    vertex: int
    before: Label
    after: Label
    cause: Event  # the step that gave the vertex its last label
    amount: Drop


class Child(NamedTuple):
    marks: Marks
    guessed: Labeling
    reduced: Labeling
    steps: tuple[Event, ...]  # from the guess on
    is_alive: bool  # or the last step found a conflict
    payments: tuple[Payment, ...]  # in the order in which they fall due
    for_the_guess: tuple[Payment, ...]  # the same, before any rule

    @property
    def drop(self) -> Drop:
        return total(payment.amount for payment in self.payments)

    @property
    def relabeled(self) -> VertexSet:
        return set_of(payment.vertex for payment in self.payments)


def total(drops: Iterable[Drop]) -> Drop:
    return Drop(*map(sum, zip(_FREE, *drops, strict=True)))


def charge(algorithm: Algorithm, before: Label, after: Label) -> Drop:
    """What a vertex pays for its new label, less what it had paid for the old one.

    >>> str(charge("tailored", Label.NOT_G, Label.WILDERNESS))
    '1 − ω_n'
    """
    old, new = (WEIGHTS[algorithm].get(label, _FREE) for label in (before, after))
    return Drop(*(paid - refunded for paid, refunded in zip(new, old, strict=True)))


def child_of(parent: Labeling, marks: Marks, algorithm: Algorithm = "tailored") -> Child:
    """One guess in a reduced labeling, and all the reductions that follow it."""
    search = Search(parent.adjacency, Question(parent.k, algorithm=algorithm))
    call = search.enter(search.root(parent), 0, 0, marks=marks)
    guessed = call.labeling.copy()
    is_alive = (simple.reduce if algorithm == "simple" else tailored.reduce)(search, call)
    steps = tuple(search.log)
    payments, first = (
        _payments(algorithm, parent, call.labeling, steps),
        _payments(algorithm, parent, guessed, steps[:1]),
    )
    return Child(marks, guessed, call.labeling, steps, is_alive, payments, first)


def _payments(algorithm: Algorithm, before: Labeling, after: Labeling, steps: Iterable[Event]) -> tuple[Payment, ...]:
    causes: dict[int, Event] = {}
    for step in steps:
        for v in (v for _, vertices in step.marks for v in members(vertices)):
            causes.pop(v, None)
            causes[v] = step
    old, new = before.labels(), after.labels()
    return tuple(Payment(v, old[v], new[v], step, charge(algorithm, old[v], new[v])) for v, step in causes.items())
