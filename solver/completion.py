"""Could this labeling still have worked? Its best completion, whatever the budget."""

import time
from collections.abc import Iterator

from solver.bitsets import Adjacency
from solver.labeling import Labeling
from solver.question import Problem, Question
from solver.run import Attempt
from solver.start import Start, start_of
from solver.witness import Gardens


class Completion:
    """The largest irredundant set that keeps every label; for ir, the smallest maximal one.

    A maximal one of exactly `size` vertices, if that is given, comes before all others.
    """

    def __init__(self, adjacency: Adjacency, labeling: Labeling, problem: Problem, size: int | None = None) -> None:
        self.gardens: Gardens | None = None
        self._work = self._search(adjacency, start_of(labeling), problem, size)

    def advance(self, seconds: float) -> bool:
        """Work for a while. True once `gardens` is final; it is None if there is no completion."""
        deadline = time.monotonic() + seconds
        return all(time.monotonic() < deadline for _ in self._work)

    def _search(self, adjacency: Adjacency, start: Start, problem: Problem, size: int | None) -> Iterator[int]:
        n = len(adjacency)
        if problem == "upper":
            questions = [Question(n, start=start)]
        else:
            sizes = sorted(range(min(n, 1), n + 1), key=lambda other: other != size)
            questions = [Question(n - other, "lower", "simple", start=start) for other in sizes]
        for question in questions:
            attempt = Attempt(adjacency, question, cheapest=problem == "upper")
            yield from attempt.work()
            if attempt.gardens is not None:
                self.gardens = attempt.gardens
                return
