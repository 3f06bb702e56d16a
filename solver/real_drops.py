"""How a real branching is measured, so that it can stand beside what the analysis promises.

A child's real drop is φ at the branching less the child's φ after its reductions.
"""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from solver.analysis.branching import branching_number
from solver.events import Flaw

Omission = Literal["conflict", "dynamic-program"]

_AFTER_REDUCTIONS = frozenset(
    {Flaw.OVER_BUDGET, Flaw.OVER_ALLOWANCE, Flaw.REDUNDANT, Flaw.WRONG_SIZE, Flaw.NOT_MAXIMAL}
)


def omission(flaw: int, by_program: bool) -> Omission | None:
    """Why a child is left out of the branching number, if it is. `flaw` is 0 unless the child is rejected.

    The recurrences leave out the same children: they end in polynomial time, however little φ has dropped.
    """
    if by_program or flaw == Flaw.NO_COMPLETION:
        return "dynamic-program"
    return "conflict" if flaw and flaw not in _AFTER_REDUCTIONS else None


def real_drop(at_branching: float, reduced: float) -> float:
    return round(at_branching - reduced, 9)


def number_of(drops: Iterable[float]) -> float:
    """The branching number, rounded so that equal ones compare equal. More drops can only raise it.

    >>> number_of([]), number_of([0.5]), number_of([1, 1])
    (1.0, 1.0, 2.0)
    """
    return _number_of(tuple(sorted(drops)))


@lru_cache(maxsize=1 << 12)
def _number_of(drops: tuple[float, ...]) -> float:
    return round(branching_number(max(drop, 0) for drop in drops), 9) if drops else 1.0
