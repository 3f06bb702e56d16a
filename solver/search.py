"""The search driver: it numbers the nodes, reports events and runs the recursion without Python's stack.

An algorithm is a generator function. Where the paper calls CO-IR, it yields a `Call` and is sent the result.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solver.bitsets import Adjacency, VertexSet, first
from solver.events import (
    ACCEPT,
    BRANCH,
    ENTER,
    REJECT,
    RETURN,
    Branching,
    Detail,
    Entry,
    Event,
    Flaw,
    Kind,
    Rejection,
    Return,
)
from solver.labeling import Cuts, Labeling, Marks
from solver.question import Question

BATCH = 128
"""Events are handed out about this many at a time."""

record = tuple.__new__
"""Builds a named tuple from all its fields in a third of the time that its constructor takes."""


@dataclass(slots=True)
class Call:
    """One node of the search tree."""

    node: int
    labeling: Labeling
    scope: VertexSet  # the vertices that this call must finish
    units: int  # φ in the measure's units, kept in step with the labeling
    floor: int = 0  # reject when φ, in the measure's units, falls below this
    cheapest: bool = False  # find the best labeling, not just one that fits
    news: Marks | None = None  # all that changed since the labeling was last reduced, if it ever was


class Solution(NamedTuple):
    labeling: Labeling
    units: int
    leaf: int
    step: int


_REJECTIONS = {flaw: Rejection(flaw) for flaw in Flaw}

Procedure = Generator[Call, Solution | None, Solution | None]


class BranchingRule(NamedTuple):
    """One branching of the pseudocode: where it may branch, and how."""

    choosing_line: int
    calling_line: int
    candidates: Callable[[Labeling, VertexSet], VertexSet]
    children: Callable[[Labeling, int], tuple[Marks, ...]]
    case: Callable[[Labeling, int], str] = lambda labeling, v: ""
    preferred: Callable[[Labeling], VertexSet] = lambda labeling: 0

    def at(self, labeling: Labeling, v: int, candidates: VertexSet) -> Branching:
        return Branching(self.case(labeling, v), labeling.degree(v), candidates, self.children(labeling, v))


class Search:
    def __init__(self, adjacency: Adjacency, question: Question) -> None:
        self.adjacency = adjacency
        self.question = question
        self.measure = question.measure
        self.nodes = 1
        self.log: list[Event] = []
        self.own_firings = self.unmatched = 0
        self._handed_out = 0
        self._choices = {choice.node: choice for choice in question.choices}

    def root(self, labeling: Labeling, cheapest: bool = False) -> Call:
        return Call(0, labeling, labeling.vertices, self.measure.units(labeling), cheapest=cheapest)

    def run(
        self, root: Procedure, co_ir: Callable[[Search, Call], Procedure]
    ) -> Generator[list[Event], None, Solution | None]:
        """Run `root`, answer each call that is made with `co_ir`, and hand out the events as they come."""
        stack = [root]
        result = None
        batch = 1 if self.question.rules else BATCH  # matching can make a single node slow
        while stack:
            try:
                stack.append(co_ir(self, stack[-1].send(result)))
                result = None
            except StopIteration as returned:
                stack.pop()
                result = returned.value
            if len(self.log) >= batch:
                yield self.take_log()
        return result

    def take_log(self) -> list[Event]:
        log, self.log = self.log, []
        self._handed_out += len(log)
        return log

    @property
    def step(self) -> int:
        """The number of the latest event."""
        return self._handed_out + len(self.log) - 1

    def uses(self, switch: str) -> bool:
        return switch not in self.question.switched_off

    def report(
        self,
        call: Call,
        kind: Kind,
        line: int = 0,
        *,
        rule: int = 0,
        vertex: int = -1,
        cause: VertexSet = 0,
        marks: Marks = (),
        cuts: Cuts = (),
        detail: Detail = None,
    ) -> None:
        """Change the call's labeling, and say so."""
        if marks or cuts:
            call.labeling.apply(marks, cuts)
            call.units = self.measure.units(call.labeling)
        phi = call.units / self.measure.unit
        self.log.append(record(Event, (kind, call.node, phi, line, rule, vertex, cause, marks, cuts, detail)))

    def reject(self, call: Call, line: int, flaw: Flaw, vertex: int = -1, cause: VertexSet = 0, rule: int = 0) -> None:
        self.report(call, REJECT, line, rule=rule, vertex=vertex, cause=cause, detail=_REJECTIONS[flaw])

    def accept(self, call: Call, line: int) -> Solution:
        self.report(call, ACCEPT, line)
        return Solution(call.labeling, call.units, call.node, self.step)

    def rejects_by_measure(self, call: Call, line: int) -> bool:
        """No step raises φ, so a labeling below the floor has no completion that is of use."""
        if call.units >= call.floor:
            return False
        self.reject(call, line, Flaw.OVER_BUDGET if call.units < 0 else Flaw.OVER_ALLOWANCE)
        return True

    def enter(
        self, parent: Call, child: int, line: int, vertex: int = -1, marks: Marks = (), scope: int = 0, k: int = -1
    ) -> Call:
        """Open a child on a copy of the parent's labeling: with more labels, a smaller scope or another k."""
        labeling, unit = parent.labeling.copy(), self.measure.unit
        labeling.relabel(marks)
        if k >= 0:
            labeling.k = k
        units, scope = self.measure.units(labeling), scope or parent.scope
        call = Call(self.nodes, labeling, scope, units, parent.floor, parent.cheapest, marks)
        self.nodes += 1
        entry = record(Entry, (parent.node, child, labeling.k, scope, call.floor / unit))
        self.log.append(record(Event, (ENTER, call.node, units / unit, line, 0, vertex, 0, marks, (), entry)))
        return call

    def come_back(
        self, call: Call, line: int, child: Call, resume: int, succeeded: bool, remaining: int, vertex: int = -1
    ) -> None:
        unit = self.measure.unit
        back = record(Return, (resume, child.node, succeeded, remaining, call.floor / unit))
        self.log.append(record(Event, (RETURN, call.node, call.units / unit, line, 0, vertex, 0, (), (), back)))

    def branch(self, call: Call, rules: Sequence[BranchingRule]) -> Procedure:
        """Branch by the first rule that has a candidate: return a child's solution, or the cheapest of them."""
        for rule in rules:
            if candidates := rule.candidates(call.labeling, call.scope):
                break
        v, branching = self._choose(call, rule, candidates)
        if not branching.children:
            self.reject(call, rule.calling_line, Flaw.NO_PARTNER, v)
            return None
        self.report(call, BRANCH, rule.choosing_line, vertex=v, detail=branching)
        resume, best = self.step, None
        remaining = len(branching.children)
        for position in branching.order or range(remaining):
            child = self.enter(call, position, rule.calling_line, v, branching.children[position])
            solution = yield child
            remaining -= 1
            if solution:
                if not call.cheapest:
                    return solution
                # Finished labelings differ by whole vertices, so a better one is better by at least 1.
                best, call.floor = solution, solution.units + self.measure.unit
                if call.units < call.floor:
                    remaining = 0
            self.come_back(call, rule.calling_line, child, resume, solution is not None, remaining, v)
            if not remaining:
                break
        return best

    def _choose(self, call: Call, rule: BranchingRule, candidates: VertexSet) -> tuple[int, Branching]:
        """The first candidate and the paper's order of children, unless the user made a choice that is allowed."""
        labeling = call.labeling
        choice = self._choices.get(call.node)
        if choice and not (choice.vertex >= 0 and candidates >> choice.vertex & 1):
            choice = None
        v = choice.vertex if choice else first(candidates & rule.preferred(labeling) or candidates)
        children = rule.children(labeling, v)
        positions = range(len(children))
        order = tuple(dict.fromkeys(p for p in (*choice.first, *positions) if p in positions)) if choice else ()
        return v, Branching(rule.case(labeling, v), labeling.degree(v), candidates, children, order)
