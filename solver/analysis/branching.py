"""Branching numbers: a recurrence T(φ) ≤ T(φ − d₁) + … + T(φ − dᵣ) grows like x^φ, where Σ x^(−dᵢ) = 1."""

import math
import sys
from collections import Counter
from collections.abc import Iterable, Sequence

_LARGEST_LOG = math.log(sys.float_info.max)
_MAX_NEWTON_STEPS = 1000  # a handful as a rule; hundreds only when the drops differ by hundreds of powers of ten


def branching_number(drops: Iterable[float]) -> float:
    """The x with Σ x^(−drop) = 1. It is 1 for a single branch, and infinite if one of several gains nothing.

    >>> round(branching_number([1, 2]), 4), branching_number([1, 0])
    (1.618, inf)
    """
    vector = [_checked(drop) for drop in drops]
    if not vector:
        raise ValueError("A branching vector needs at least one drop.")
    return from_log(log_branching_number(list(Counter(vector).items())))


def log_branching_number(branches: Sequence[tuple[float, int]]) -> float:
    """ln x for (drop, how many times) pairs. Logarithms stay comparable where x itself would overflow."""
    if len(branches) == 1 and branches[0][1] == 1:
        return 0.0
    least = min(drop for drop, _ in branches)
    if least <= 0:
        return math.inf
    if len(branches) == 1:
        return math.log(branches[0][1]) / least
    # ln Σ e^(−drop·y) is convex and falls, so Newton's method climbs from 0 to the root without overshooting.
    y = 0.0
    for _ in range(_MAX_NEWTON_STEPS):
        step = _newton_step(branches, least, y)
        y += step
        if step <= 1e-14 * y:
            break
    return y


def from_log(y: float) -> float:
    return math.exp(y) if y < _LARGEST_LOG else math.inf


def _newton_step(branches: Sequence[tuple[float, int]], least: float, y: float) -> float:
    # The largest term is factored out, and its 1 kept apart, so that the small terms are not rounded away.
    excess = slope = 0.0
    count = -1
    for drop, times in branches:
        term = times * math.exp((least - drop) * y)
        slope += drop * term
        if drop == least:
            count += times
        else:
            excess += term
    excess += count
    return (math.log1p(excess) - least * y) * (1 + excess) / slope


def _checked(drop: float) -> float:
    try:
        finite = math.isfinite(drop)
    except (TypeError, OverflowError):
        finite = False
    if not finite:
        raise ValueError(f"A drop must be a finite number, not {drop!r}.")
    if drop < 0:
        raise ValueError(f"A drop cannot be negative, as {drop} is: no branch may raise the measure.")
    return float(drop)
