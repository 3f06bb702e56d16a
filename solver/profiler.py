"""Where a run's work goes, counted as its events pass. Memory grows with the tree's depth, not with its size."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from heapq import heappush, heappushpop
from itertools import chain

from solver.events import DERIVE, DYNAMIC_PROGRAM, REDUCE, Branching, Entry, Event, Flaw, Rejection, Return, Verdict
from solver.real_drops import number_of, omission, real_drop


@dataclass(slots=True)
class Fork:
    """One branching, and what is known of its children so far."""

    node: int
    step: int
    vertex: int
    phi: float
    case: str
    degree: int
    children: int
    tried: int = 0  # children whose reductions have ended
    entered: int = 0  # the first step of the latest child
    drops: list[float] = field(default_factory=list)  # of the tried children that count

    @property
    def real(self) -> float:
        """Only a lower bound, unless the fork is complete."""
        return number_of(self.drops)

    @property
    def is_complete(self) -> bool:
        return self.tried == self.children


_Ranked = tuple[float, int, Fork]


def _ranked(fork: Fork) -> _Ranked:
    """Of two equal numbers the earlier step ranks higher. No two forks share a step."""
    return fork.real, -fork.step, fork


class Profiler:
    """Keeps each case's `keep` worst branchings. `on_drop` hears of each drop that counts, and at which step."""

    def __init__(self, keep: int = 0, on_drop: Callable[[Fork, int], None] | None = None) -> None:
        self.steps = 0
        self.is_finished = False
        self.depths: list[int] = []  # the number of nodes at each
        self.rules: Counter[int] = Counter()
        self.cases: Counter[str] = Counter()  # Algorithm 1's branchings have the case ""
        self.deaths: Counter[Flaw] = Counter()
        self._keep, self._on_drop = keep, on_drop
        self._worst = defaultdict[str, list[_Ranked]](list)  # by case, a heap with the mildest on top
        self._path: list[int] = [0]
        self._forks: list[Fork] = []  # those on the path
        self._waiting: Fork | None = None  # for the end of the current node's reductions

    @property
    def nodes(self) -> int:
        return sum(self.depths)

    def take(self, events: Iterable[Event]) -> None:
        """The run's next events."""
        rules, step = self.rules, self.steps - 1
        for step, event in enumerate(events, self.steps):
            if event.rule:
                rules[event.rule] += 1
            if event.kind is not REDUCE and event.kind is not DERIVE:
                self._take(step, event)
        self.steps = step + 1

    def worst(self) -> list[Fork]:
        """Those of each case, open ones included, by falling real number. The first `keep` are the run's worst."""
        seen, worst = Counter[str](), []
        for _, _, fork in sorted(chain(map(_ranked, self._forks), *self._worst.values()), reverse=True):
            seen[fork.case] += 1
            if seen[fork.case] <= self._keep:
                worst.append(fork)
        return worst

    def _take(self, step: int, event: Event) -> None:
        detail = event.detail
        if not step:
            self.depths.append(1)
        elif type(detail) is Entry:
            self._enter(step, event.node, detail.parent)
        elif type(detail) is Verdict:
            self.is_finished = True
        elif type(detail) is not Return:
            if self._waiting:
                self._measure(self._waiting, step, event)
            if type(detail) is Rejection:
                self.deaths[detail.flaw] += 1
            elif type(detail) is Branching:
                self.cases[detail.case] += 1
                shape = detail.case, detail.degree, len(detail.children)
                self._forks.append(Fork(event.node, step, event.vertex, event.phi, *shape))

    def _enter(self, step: int, node: int, parent: int) -> None:
        path, forks = self._path, self._forks
        while path[-1] != parent:  # a set that is found goes up without a step, so returns do not tell what has ended
            path.pop()
        while forks and forks[-1].node > parent:
            self._close(forks.pop())
        if len(path) == len(self.depths):
            self.depths.append(0)
        self.depths[len(path)] += 1
        path.append(node)
        if forks and forks[-1].node == parent:
            self._waiting = forks[-1]
            self._waiting.entered = step

    def _measure(self, fork: Fork, step: int, event: Event) -> None:
        """`event` is the child's first after its reductions."""
        self._waiting = None
        fork.tried += 1
        flaw = event.detail.flaw if type(event.detail) is Rejection else 0
        if not omission(flaw, event.kind is DYNAMIC_PROGRAM):
            fork.drops.append(real_drop(fork.phi, event.phi))
            if self._on_drop:
                self._on_drop(fork, step)

    def _close(self, fork: Fork) -> None:
        if self._keep:
            heap = self._worst[fork.case]
            (heappush if len(heap) < self._keep else heappushpop)(heap, _ranked(fork))
