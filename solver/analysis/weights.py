"""Choosing the weights, the "measure" half of Measure & Conquer."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from solver.analysis.bound import bound, log_bound

Interval = tuple[float, float]


class Point(NamedTuple):
    ell: float
    n: float
    bound: float

    @property
    def rounded_bound(self) -> float:
        """Up to three places, as the paper states it."""
        return math.ceil(1000 * self.bound) / 1000


@cache
def optimize() -> Point:
    """The allowed weights with the least bound. The search starts from the allowed region and nothing else."""
    ell, n = minimize(log_bound, n_range=(0, 0.5), ell_range=lambda n: (0.5, 1 - n))
    return Point(ell, n, bound(ell, n))


def grid(steps: int = 40) -> list[Point]:
    """The bound all over the allowed triangle, edges included, at a spacing of 0.5 / steps. Some are infinite."""
    if steps < 1:
        raise ValueError(f"A grid needs at least one step, not {steps}.")
    weights = [((steps + i) / (2 * steps), j / (2 * steps)) for j in range(steps + 1) for i in range(steps + 1 - j)]
    return [Point(ell, n, bound(ell, n)) for ell, n in weights]


def minimize(
    cost: Callable[[float, float], float], n_range: Interval, ell_range: Callable[[float], Interval]
) -> tuple[float, float]:
    """The (ω_ℓ, ω_n) of least cost, by one line search inside another.

    A maximum of branching numbers has creases, which defeat gradients. But it is quasiconvex in the weights,
    so each line search has one valley only.
    """

    def best_ell(n: float) -> float:
        return _line_search(lambda ell: cost(ell, n), ell_range(n))

    n = _line_search(lambda n: cost(best_ell(n), n), n_range)
    return best_ell(n), n


def _line_search(cost: Callable[[float], float], interval: Interval) -> float:
    from scipy.optimize import minimize_scalar

    return float(minimize_scalar(lambda x: cost(float(x)), bounds=interval, options={"xatol": 1e-9}).x)
