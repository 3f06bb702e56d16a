"""Algorithm 2 one move at a time, for a person who breaks every tie, also between the places of a rule.

It leaves out lines 1 and 5, which only save work and cannot be done in one move.
"""

from typing import NamedTuple

from solver.bitsets import Adjacency, members
from solver.events import (
    ACCEPT,
    BRANCH,
    ENTER,
    REDUCE,
    REJECT,
    RETURN,
    START,
    VERDICT,
    Branching,
    Entry,
    Event,
    Flaw,
    Rejection,
    Return,
    Verdict,
)
from solver.labeling import Labeling, Marks
from solver.question import Question
from solver.rules import first_applicable
from solver.tailored.branchings import BRANCHINGS
from solver.tailored.rules import RULES
from solver.witness import Gardens, assign_gardens, kings_of

LEFT_OUT = frozenset({"components", "dynamic-program"})
GIVE_UP = Event(REJECT, 0, 0, 3, detail=Rejection(Flaw.OVER_BUDGET))


class Change(NamedTuple):
    event: Event
    before: Labeling
    after: Labeling


class _Fork(NamedTuple):
    step: int
    labeling: Labeling
    untried: list[tuple[int, Marks]]  # each child with its position


class HandRun:
    """Its `events` have the nodes and returns of a search's, so they make a tree in the same way."""

    def __init__(self, adjacency: Adjacency, k: int) -> None:
        self.question = Question(k, switched_off=LEFT_OUT)
        self.labeling = Labeling(adjacency, k)
        self.answer: bool | None = None
        self.events = [Event(START, 0, k)]
        self._adjacency, self._nodes = adjacency, 1
        self._forks: list[_Fork] = []

    @property
    def is_over_budget(self) -> bool:
        """No rule raises φ, so a person may then play GIVE_UP at once, where the algorithm would reduce first."""
        return self.question.measure.units(self.labeling) < 0

    def moves(self) -> list[Event]:
        """Everything that the algorithm could do now; it would itself take the first. All are of one kind."""
        labeling = self.labeling
        if applicable := first_applicable(RULES, labeling):
            (number, _, flaw, *_), places = applicable
            if flaw:
                return [Event(REJECT, 0, 0, 2, number, v, cause, detail=Rejection(flaw)) for v, cause, _ in places]
            return [
                Event(REDUCE, 0, 0, 2, number, v, cause, marks, () if marks else ((v, cause),))
                for v, cause, marks in places
            ]
        if self.is_over_budget:
            return [GIVE_UP]
        if not labeling.active:
            return [Event(ACCEPT, 0, 0, 4)]
        rule, candidates = next(
            (rule, found) for rule in BRANCHINGS if (found := rule.candidates(labeling, labeling.vertices))
        )
        preferred = rule.preferred(labeling)
        return [
            Event(BRANCH, 0, 0, rule.choosing_line, vertex=v, detail=rule.at(labeling, v, candidates))
            for v in sorted(members(candidates), key=lambda v: not preferred >> v & 1)
        ]

    def play(self, move: Event) -> list[Change]:
        """The move, and the entry into the next child if it opens or closes a branch."""
        changes = [self._apply(move._replace(node=self.events[-1].node), self.labeling)]
        if isinstance(move.detail, Branching):
            self._forks.append(_Fork(len(self.events) - 1, self.labeling, list(enumerate(move.detail.children))))
        elif move.kind is REJECT:
            self._backtrack()
        if move.kind is ACCEPT:
            self._end(assign_gardens(self._adjacency, kings_of(self.labeling), self.labeling.gardens))
        elif move.kind is not REDUCE and self._forks:
            changes.append(self._enter(self._forks[-1]))
        elif move.kind is not REDUCE:
            self._end(None)
        return changes

    def _backtrack(self) -> None:
        while self._forks:
            step, _, untried = self._forks[-1]
            fork, back = self.events[step], Return(step, self.events[-1].node, False, len(untried), 0)
            self.events.append(Event(RETURN, fork.node, fork.phi, vertex=fork.vertex, detail=back))
            if untried:
                return
            self._forks.pop()

    def _enter(self, fork: _Fork) -> Change:
        (position, marks), parent = fork.untried.pop(0), self.events[fork.step]
        entry = Entry(parent.node, position, fork.labeling.k, fork.labeling.vertices, 0)
        self._nodes += 1
        event = Event(ENTER, self._nodes - 1, 0, vertex=parent.vertex, marks=marks, detail=entry)
        return self._apply(event, fork.labeling)

    def _end(self, gardens: Gardens | None) -> None:
        self.answer, last = gardens is not None, self.events[-1]
        verdict = Verdict(self.answer, gardens, last.node, self.question.k, self._nodes)
        self.events.append(Event(VERDICT, 0, last.phi, detail=verdict))

    def _apply(self, event: Event, before: Labeling) -> Change:
        self.labeling = before.copy()
        self.labeling.apply(event.marks, event.cuts)
        self.events.append(event._replace(phi=self.question.measure.of(self.labeling)))
        return Change(self.events[-1], before, self.labeling)
