"""Algorithm 2 one move at a time, for a person who breaks every tie, also between the places of a rule.

It leaves out lines 1 and 5, which only save work and cannot be done in one move.
"""

from collections.abc import Iterator
from typing import NamedTuple

from solver.bitsets import Adjacency, members
from solver.events import ACCEPT, BRANCH, ENTER, REDUCE, REJECT, Branching, Entry, Event, Flaw, Kind, Rejection
from solver.labeling import Labeling, Marks
from solver.question import Question
from solver.rules import first_applicable
from solver.tailored.branchings import BRANCHINGS
from solver.tailored.rules import RULES

LEFT_OUT = frozenset({"components", "dynamic-program"})


class Change(NamedTuple):
    event: Event
    before: Labeling
    after: Labeling


class HandRun:
    def __init__(self, adjacency: Adjacency, k: int) -> None:
        self.question = Question(k, switched_off=LEFT_OUT)
        self.labeling = Labeling(adjacency, k)
        self.answer: bool | None = None
        self._untried: list[tuple[Labeling, int, Marks]] = []

    def moves(self) -> list[Event]:
        """Everything that the algorithm could do now; it would itself take the first. All are of one kind."""
        labeling = self.labeling
        if applicable := first_applicable(RULES, labeling):
            (number, _, flaw), places = applicable
            if flaw:
                return [Event(REJECT, 0, 0, 2, number, v, cause, detail=Rejection(flaw)) for v, cause, _ in places]
            return [
                Event(REDUCE, 0, 0, 2, number, v, cause, marks, () if marks else ((v, cause),))
                for v, cause, marks in places
            ]
        if self.question.measure.units(labeling) < 0:
            return [Event(REJECT, 0, 0, 3, detail=Rejection(Flaw.OVER_BUDGET))]
        if not labeling.active:
            return [Event(ACCEPT, 0, 0, 4)]
        rule, candidates = next(
            (rule, found) for rule in BRANCHINGS if (found := rule.candidates(labeling, labeling.vertices))
        )
        preferred = rule.preferred(labeling)
        return [
            Event(BRANCH, 0, 0, rule.choosing_line, vertex=v, detail=fan)
            for v in sorted(members(candidates), key=lambda v: not preferred >> v & 1)
            for fan in [Branching(rule.case(labeling, v), labeling.degree(v), candidates, rule.children(labeling, v))]
        ]

    def play(self, move: Event) -> list[Change]:
        """The move, and the entry into the next child if it opens or closes a branch."""
        return list(self._play(move))

    def _play(self, move: Event) -> Iterator[Change]:
        yield self._apply(move, self.labeling)
        if isinstance(move.detail, Branching):
            self._untried += [(self.labeling, move.vertex, marks) for marks in reversed(move.detail.children)]
        if move.kind is Kind.ACCEPT or (move.kind is not Kind.REDUCE and not self._untried):
            self.answer = move.kind is Kind.ACCEPT
        elif move.kind is not Kind.REDUCE:
            parent, v, marks = self._untried.pop()
            entry = Entry(0, 0, parent.k, parent.vertices, 0)
            yield self._apply(Event(ENTER, 0, 0, vertex=v, marks=marks, detail=entry), parent)

    def _apply(self, event: Event, before: Labeling) -> Change:
        self.labeling = before.copy()
        self.labeling.apply(event.marks, event.cuts)
        return Change(event._replace(phi=self.question.measure.of(self.labeling)), before, self.labeling)
