"""Algorithm 2's running time at given weights: the largest branching number over all cases and degrees."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from solver.analysis.branching import from_log, log_branching_number
from solver.analysis.cases import CASES, THREE_REGULAR, Branches, branches
from solver.analysis.degrees import degrees_to_show, worst_degree

TIGHT = 2e-4
"""A case is tight within this share of the bound: about what rounding the weights to four places can shift."""

_ROUNDING = 1e-12  # two decimals that add up to 1 need not do so as floats


@dataclass(frozen=True, slots=True)
class Row:
    """One recurrence at given weights."""

    case: str
    degree: int | None
    """0 where the case has none. None for the limit d → ∞, which is listed only at ω_n = 0 and has no branches."""
    branches: Branches
    vector: tuple[tuple[float, int], ...]
    """The branches with the weights put in."""
    number: float
    tight: bool = False


def is_allowed(ell: float, n: float) -> bool:
    return 0 <= n <= 0.5 <= ell <= 1 and ell + n <= 1 + _ROUNDING


def bound(ell: float, n: float) -> float:
    """The c in O*(c^k). Infinite at ω_n = 0, where high degrees add branches but no drop, and at ω_ℓ = ω_n.

    >>> round(bound(0.7455, 0.2455), 3)
    3.069
    """
    _check(ell, n)
    return from_log(log_bound(ell, n))


def log_bound(ell: float, n: float) -> float:
    if n == 0:
        return math.inf
    return max(_log_number(case, _worst_degree(case, ell, n), ell, n) for case in CASES)


def table(ell: float, n: float) -> list[Row]:
    """Every case, at its first few degrees and around its worst. No degree left out has a larger number."""
    largest = bound(ell, n)
    rows = [row for case in CASES for row in _rows_of(case, ell, n)]
    return [replace(row, tight=row.number >= largest * (1 - TIGHT)) for row in rows]


def three_regular_exception(ell: float, n: float) -> Row:
    """Case 4b at degree 3. It may exceed the bound, but costs only a constant factor."""
    _check(ell, n)
    return _row(*THREE_REGULAR, ell, n)


def _check(ell: float, n: float) -> None:
    if not is_allowed(ell, n):
        raise ValueError(
            f"The weights must satisfy 0 ≤ ω_n ≤ 0.5 ≤ ω_ℓ ≤ 1 and ω_ℓ + ω_n ≤ 1; ω_ℓ = {ell} and ω_n = {n} do not."
        )


def _rows_of(case: str, ell: float, n: float) -> list[Row]:
    least = CASES[case].least_degree
    if not least:
        return [_row(case, 0, ell, n)]
    worst = _worst_degree(case, ell, n) if n else least
    rows = [_row(case, degree, ell, n) for degree in degrees_to_show(least, worst)]
    return rows if n else [*rows, Row(case, None, (), (), math.inf)]


def _row(case: str, degree: int, ell: float, n: float) -> Row:
    vector = _vector(case, degree, ell, n)
    return Row(case, degree, branches(case, degree), vector, from_log(log_branching_number(vector)))


def _vector(case: str, degree: int, ell: float, n: float) -> tuple[tuple[float, int], ...]:
    return tuple([(drop.at(ell, n), times) for drop, times in branches(case, degree)])


def _log_number(case: str, degree: int, ell: float, n: float) -> float:
    return _cached_log_number(_vector(case, degree, ell, n))


# Cases 4a and 4b do not depend on ω_ℓ, so a map of the bound meets the same vectors all along a row.
_cached_log_number = lru_cache(maxsize=1 << 10)(log_branching_number)


def _worst_degree(case: str, ell: float, n: float) -> int:
    least = CASES[case].least_degree
    return worst_degree(lambda degree: _log_number(case, degree, ell, n), least) if least else 0
