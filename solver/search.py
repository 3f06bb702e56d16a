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


@dataclass(slots=True)
class Call:
    """One node of the search tree."""

    node: int
    labeling: Labeling
    scope: VertexSet  # the vertices that this call must finish
    floor: int = 0  # reject when φ, in the measure's units, falls below this
    cheapest: bool = False  # find the best labeling, not just one that fits


class Solution(NamedTuple):
    labeling: Labeling
    leaf: int
    step: int


Procedure = Generator[Call, Solution | None, Solution | None]


class BranchingRule(NamedTuple):
    """One branching of the pseudocode: where it may branch, and how."""

    choosing_line: int
    calling_line: int
    candidates: Callable[[Labeling, VertexSet], VertexSet]
    children: Callable[[Labeling, int], tuple[Marks, ...]]
    case: Callable[[Labeling, int], str] = lambda labeling, v: ""
    preferred: Callable[[Labeling], VertexSet] = lambda labeling: 0


class Search:
    def __init__(self, adjacency: Adjacency, question: Question) -> None:
        self.adjacency = adjacency
        self.question = question
        self.measure = question.measure
        self.nodes = 1
        self.log: list[Event] = []
        self._handed_out = 0
        self._choices = {choice.node: choice for choice in question.choices}

    def run(
        self, root: Procedure, co_ir: Callable[[Search, Call], Procedure]
    ) -> Generator[list[Event], None, Solution | None]:
        """Run `root`, answer each call that is made with `co_ir`, and hand out the events as they come."""
        stack = [root]
        result = None
        while stack:
            try:
                stack.append(co_ir(self, stack[-1].send(result)))
                result = None
            except StopIteration as returned:
                stack.pop()
                result = returned.value
                yield self.take_log()
            else:
                if len(self.log) > 256:  # a long descent must not hold back its first steps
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
        phi = self.measure.of(call.labeling)
        self.log.append(Event(kind, call.node, phi, line, rule, vertex, cause, marks, cuts, detail))

    def reject(self, call: Call, line: int, flaw: Flaw, vertex: int = -1, cause: VertexSet = 0, rule: int = 0) -> None:
        self.report(call, REJECT, line, rule=rule, vertex=vertex, cause=cause, detail=Rejection(flaw))

    def accept(self, call: Call, line: int) -> Solution:
        self.report(call, ACCEPT, line)
        return Solution(call.labeling, call.node, self.step)

    def rejects_by_measure(self, call: Call, line: int) -> bool:
        """No step raises φ, so a labeling below the floor has no completion that is of use."""
        units = self.measure.units(call.labeling)
        if units < call.floor:
            self.reject(call, line, Flaw.OVER_BUDGET if units < 0 else Flaw.OVER_ALLOWANCE)
        return units < call.floor

    def enter(self, parent: Call, child: int, line: int, vertex: int = -1, marks: Marks = (), **changes: int) -> Call:
        """Open a child on a copy of the parent's labeling. `changes` may give it another `k` or `scope`."""
        labeling = parent.labeling.copy()
        labeling.k = changes.get("k", labeling.k)
        call = Call(self.nodes, labeling, changes.get("scope", parent.scope), parent.floor, parent.cheapest)
        self.nodes += 1
        entry = Entry(parent.node, child, labeling.k, call.scope, call.floor / self.measure.unit)
        self.report(call, ENTER, line, vertex=vertex, marks=marks, detail=entry)
        return call

    def come_back(self, call: Call, line: int, child: Call, resume: int, succeeded: bool, remaining: int) -> None:
        detail = Return(resume, child.node, succeeded, remaining, call.floor / self.measure.unit)
        self.report(call, RETURN, line, detail=detail)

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
                best, call.floor = solution, self.measure.units(solution.labeling) + self.measure.unit
                if self.measure.units(call.labeling) < call.floor:
                    remaining = 0
            self.come_back(call, rule.calling_line, child, resume, solution is not None, remaining)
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
