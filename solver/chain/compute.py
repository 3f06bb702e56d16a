"""From a networkx graph to its bounds."""

import math
import time
from collections.abc import Iterable
from contextlib import closing

import networkx as nx

from solver.bitsets import adjacency_of
from solver.chain.bounds import INVARIANTS, Bounds
from solver.chain.piece import listed, pieces_of
from solver.chain.plan import work_on
from solver.chain.referee import check
from solver.chain.tasks import Task


def domination_chain(
    graph: nx.Graph, *, only: Iterable[str] = INVARIANTS, time_limit: float | None = None
) -> dict[str, Bounds]:
    """The invariants in `only`, in the chain's order: exact, or proven bounds if `time_limit` seconds run out.

    >>> [bounds.value for bounds in domination_chain(nx.petersen_graph()).values()]
    [3, 3, 3, 4, 5, 5]
    """
    deadline = time.monotonic() + seconds(time_limit)
    chain = Chain(graph, only)
    with closing(chain.work()) as task:
        for _ in task:
            if time.monotonic() >= deadline:
                break
    return chain.bounds()


def seconds(time_limit: float | None) -> float:
    if time_limit is not None and not time_limit >= 0:
        raise ValueError(f"A time limit must be 0 or more seconds, not {time_limit}.")
    return math.inf if time_limit is None else time_limit


class Chain:
    """A computation that can be asked for its bounds at any pause."""

    def __init__(self, graph: nx.Graph, only: Iterable[str] = INVARIANTS) -> None:
        names = [only] if isinstance(only, str) else list(only)
        if unknown := [name for name in names if name not in INVARIANTS]:
            raise ValueError(f"There is no invariant {unknown[0]!r}; choose from {', '.join(INVARIANTS)}.")
        self._graph = graph
        self._wanted = [invariant for invariant in INVARIANTS if invariant in names]
        self._vertices, adjacency = adjacency_of(graph)
        self._pieces = pieces_of(adjacency, (1 << len(adjacency)) - 1)
        self._checked: dict[str, Bounds] = {}

    def work(self) -> Task:
        return work_on(self._pieces, self._wanted)

    def bounds(self) -> dict[str, Bounds]:
        for invariant in self._wanted:
            if (bounds := self._total(invariant)) != self._checked.get(invariant):
                check(self._graph, invariant, bounds)
                self._checked[invariant] = bounds
        return dict(self._checked)

    def _total(self, invariant: str) -> Bounds:
        kings = sum(piece.lift(piece.witness[invariant]) for piece in self._pieces)
        return Bounds(
            lower=sum(piece.lower[invariant] for piece in self._pieces),
            upper=sum(piece.upper[invariant] for piece in self._pieces),
            witness=tuple(self._vertices[v] for v in listed(kings)),
        )
