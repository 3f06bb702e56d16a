"""Computing ir and IR the paper's way, and the whole domination chain by SAT or brute force."""

import time
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from math import floor, inf
from typing import Literal, get_args

import networkx as nx

from solver import enumeration
from solver.analysis.winwin import balance
from solver.bitsets import Adjacency, VertexSet, adjacency_of, members, set_of
from solver.chain import INVARIANTS, Bounds, domination_chain
from solver.question import Algorithm, Problem, Question, QuestionError
from solver.run import Attempt

Method = Literal["sat", "simple", "tailored", "win-win", "brute-force"]
METHODS: tuple[Method, ...] = get_args(Method)

COMPUTES: dict[Method, tuple[str, ...]] = {
    "sat": INVARIANTS,
    "simple": ("ir", "IR"),
    "tailored": ("IR",),
    "win-win": ("ir", "IR"),
    "brute-force": INVARIANTS,
}

PROVEN_BASES: dict[Algorithm, float] = {"simple": 3.841, "tailored": 3.069}
"""The c of the paper's two bounds O*(c^k), which set win-win's thresholds."""

_SMALLEST = {
    "ir": enumeration.maximal_irredundant,
    "gamma": enumeration.dominating,
    "i": enumeration.independent_dominating,
}
_LARGEST = {"alpha": enumeration.independent, "Gamma": enumeration.minimal_dominating, "IR": enumeration.irredundant}


@dataclass(frozen=True)
class WorkedBounds(Bounds):
    """Bounds with the work behind them. `side` ("enumeration" or "search") found the witness, if there is one."""

    side: str | None
    subsets: int
    nodes: int
    threshold: int | None  # win-win enumerates sets up to this size


class _OutOfTimeError(Exception):
    pass


class _Computation:
    """Narrows lower ≤ value ≤ upper for one invariant. The bounds are true whenever time runs out."""

    def __init__(self, adjacency: Adjacency, invariant: str, deadline: float) -> None:
        self.adjacency, self.invariant, self.deadline = adjacency, invariant, deadline
        self.n = len(adjacency)
        self.lower, self.upper = min(1, self.n), self.n
        self.witness: VertexSet | None = None
        self.side: str | None = None
        self.threshold: int | None = None
        self.subsets = self.nodes = 0

    def _check_time(self) -> None:
        if time.monotonic() > self.deadline:
            raise _OutOfTimeError

    def _enumerate(self, size: int) -> bool:
        has_property = (_SMALLEST | _LARGEST)[self.invariant]
        for kings in enumeration.subsets(self.n, size):
            self._check_time()
            self.subsets += 1
            if has_property(self.adjacency, kings):
                self.witness, self.side = kings, "enumeration"
                return True
        return False

    def _search(self, algorithm: Algorithm, size: int) -> bool:
        problem: Problem = "lower" if self.invariant == "ir" else "upper"
        attempt = Attempt(self.adjacency, Question(self.n - size, problem, algorithm))
        try:
            self._check_time()
            for _ in attempt.work():
                self._check_time()
        finally:
            self.nodes += attempt.nodes
        if attempt.gardens is not None:
            self.witness, self.side = set_of(king for king, _ in attempt.gardens), "search"
        return attempt.gardens is not None

    def _close_in(self, exists: Callable[[int], bool], last: int | None = None) -> None:
        """Rule out sizes from the optimistic end until a set is found, or `last` has been ruled out too."""
        minimum = self.invariant in _SMALLEST
        while self.lower < self.upper or self.witness is None:
            size = self.lower if minimum else self.upper
            if last is not None and size > last:
                return
            if exists(size):
                self.lower = self.upper = size
            elif minimum:
                self.lower += 1
            else:
                self.upper -= 1

    def brute_force(self) -> None:
        self._close_in(self._enumerate)

    def parameterized(self, algorithm: Algorithm) -> None:
        self._close_in(lambda size: self._search(algorithm, size))

    def win_win(self) -> None:
        """Sets up to the threshold are enumerated; for all larger ones k is small enough for the search."""
        algorithm: Algorithm = "simple" if self.invariant == "ir" else "tailored"
        self.threshold = floor(balance(PROVEN_BASES[algorithm]).threshold * self.n)
        if self.invariant == "ir":
            self._close_in(self._enumerate, last=self.threshold)
        else:
            for size in range(self.lower, self.threshold + 1):
                if not self._enumerate(size):  # then no larger set is irredundant either
                    self.upper = size - 1
                    break
                self.lower = size
        self.parameterized(algorithm)


def _compute(graph: nx.Graph, invariant: str, method: Method, deadline: float) -> WorkedBounds:
    vertices, adjacency = adjacency_of(graph)
    work = _Computation(adjacency, invariant, deadline)
    try:
        if method == "brute-force":
            work.brute_force()
        elif method == "win-win":
            work.win_win()
        else:
            work.parameterized("simple" if method == "simple" else "tailored")
    except _OutOfTimeError:
        pass
    witness: tuple[Hashable, ...] | None = None
    if work.witness is not None:
        witness = tuple(vertices[v] for v in members(work.witness))
    return WorkedBounds(work.lower, work.upper, witness, work.side, work.subsets, work.nodes, work.threshold)


def invariants_for(method: Method, only: Iterable[str] | None) -> list[str]:
    """What to compute, in the order of the chain. Raises QuestionError if the method cannot."""
    if method not in METHODS:
        raise QuestionError(f"Unknown method {method!r}; choose from {', '.join(METHODS)}.")
    wanted = COMPUTES[method] if only is None else (only,) if isinstance(only, str) else tuple(only)
    for invariant in wanted:
        if invariant not in INVARIANTS:
            raise QuestionError(f"Unknown invariant {invariant!r}; choose from {', '.join(INVARIANTS)}.")
        if invariant == "ir" and method == "tailored":
            Question(0, "lower", "tailored")  # raises, with the reason
        if invariant not in COMPUTES[method]:
            raise QuestionError(f"The method {method} computes only {' and '.join(COMPUTES[method])}, not {invariant}.")
    return [invariant for invariant in INVARIANTS if invariant in wanted]


def solve(
    graph: nx.Graph, *, only: Iterable[str] | None = None, method: Method = "sat", time_limit: float | None = None
) -> dict[str, Bounds]:
    """The domination chain, or as much of it as the method computes. Out of time, the bounds are still proven.

    >>> {name: bounds.value for name, bounds in solve(nx.petersen_graph(), method="win-win").items()}
    {'ir': 3, 'IR': 5}
    """
    invariants = invariants_for(method, only)
    if time_limit is not None and not time_limit > 0:
        raise QuestionError(f"The time limit must be a positive number of seconds, not {time_limit}.")
    if time_limit == inf:
        time_limit = None
    if method == "sat":
        return domination_chain(graph, only=tuple(invariants), time_limit=time_limit)
    end = time.monotonic() + (time_limit or inf)
    results: dict[str, Bounds] = {}
    for done, invariant in enumerate(invariants):
        now = time.monotonic()
        results[invariant] = _compute(graph, invariant, method, now + (end - now) / (len(invariants) - done))
    return results
