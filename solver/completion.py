"""Could this labeling still have worked? Its best completion, whatever the budget."""

import time
from collections.abc import Iterator

from solver.bitsets import Adjacency, neighbourhood
from solver.labeling import WILDERNESS, Labeling
from solver.question import Problem, Question
from solver.run import Attempt
from solver.search import Call, Procedure, Search
from solver.simple.algorithm import co_ir
from solver.witness import Gardens


class Completion:
    """The largest irredundant set that keeps every label; for ir, the smallest maximal one.

    A maximal one of exactly `size` vertices, if that is given, comes before all others.
    """

    def __init__(self, adjacency: Adjacency, labeling: Labeling, problem: Problem, size: int | None = None) -> None:
        self.gardens: Gardens | None = None
        self._work = self._search(adjacency, labeling.copy(), problem, size)

    def advance(self, seconds: float) -> bool:
        """Work for a while. True once `gardens` is final; it is None if there is no completion."""
        deadline = time.monotonic() + seconds
        return all(time.monotonic() < deadline for _ in self._work)

    def _search(self, adjacency: Adjacency, start: Labeling, problem: Problem, size: int | None) -> Iterator[int]:
        n = len(adjacency)
        if neighbourhood(start.adjacency, start.internal_kings) & (start.kings | start.gardens):
            return
        start.relabel(((WILDERNESS, start.not_g & start.not_k),))
        if problem == "upper":
            # Rule 9 keeps the answer of a whole run, but not the best completion of one branch.
            attempts = iter([Attempt(adjacency, Question(n, switched_off=frozenset({"rule-9"})), start, cheapest=True)])
        else:
            sizes = sorted(range(min(n, 1), n + 1), key=lambda other: other != size)
            questions = (Question(n - other, "lower", "simple") for other in sizes)
            attempts = (Attempt(adjacency, question, start, co_ir=_keeping_labels) for question in questions)
        for attempt in attempts:
            yield from attempt.work()
            if attempt.gardens is not None:
                self.gardens = attempt.gardens
                return


def _keeping_labels(search: Search, call: Call) -> Procedure:
    """Line 6 of Algorithm 1 also accepts a set whose gardens are not the labeled ones. That is no completion."""
    solution = yield from co_ir(search, call)
    return solution if solution and not solution.labeling.undecided else None
