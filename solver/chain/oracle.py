"""MiniSat as a task.

Unlike Glucose and CaDiCaL, MiniSat heeds an interrupt at its next decision. It runs in a thread, without the GIL
and without python-sat's signal handler, so the caller's thread stays free to watch the clock and to take Ctrl-C.
"""

import threading
from collections.abc import Iterable

from solver.chain.counter import Clause
from solver.chain.tasks import WAITING, Task, Work

_PROPAGATIONS_PER_UNIT = 7
_POLL_SECONDS = 0.02
_BATCH = 500


class Oracle:
    """The solver is freed with this object and never by hand, so that it cannot go while its thread runs."""

    def __init__(self) -> None:
        from pysat.solvers import Minisat22

        self._solver = Minisat22()

    def add(self, clauses: Iterable[Clause]) -> Task:
        number = 0
        for number, clause in enumerate(clauses, 1):
            self._solver.add_clause(clause)
            if not number % _BATCH:
                yield _BATCH
        yield 1 + number % _BATCH

    def solve(self, assumption: int, work: int) -> Work[bool | None]:
        """Is there a model in which the assumption holds? None if that much work does not tell."""
        before = self._propagations()
        self._solver.prop_budget(work * _PROPAGATIONS_PER_UNIT)
        outcome: list[bool | MemoryError | None] = []
        thread = threading.Thread(target=self._run, args=(assumption, outcome), name="chain-sat", daemon=True)
        try:
            thread.start()
            thread.join(_POLL_SECONDS)
            while thread.is_alive():
                yield WAITING
                thread.join(_POLL_SECONDS)
        finally:
            if not outcome:
                self._solver.interrupt()
                if thread.is_alive():
                    thread.join()
        if isinstance(answer := outcome[0], MemoryError):
            raise answer
        yield 200 + (self._propagations() - before) // _PROPAGATIONS_PER_UNIT
        return answer

    def true_among_first(self, number: int) -> list[int]:
        """After `solve` has said True: which of the first variables hold, counted from 0."""
        return [literal - 1 for literal in self._solver.get_model()[:number] if literal > 0]

    def _run(self, assumption: int, outcome: list[bool | MemoryError | None]) -> None:
        try:
            outcome.append(self._solver.solve_limited([assumption], expect_interrupt=True))
        except MemoryError as error:
            outcome.append(error)

    def _propagations(self) -> int:
        return int(self._solver.accum_stats()["propagations"])
