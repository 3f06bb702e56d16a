"""The conclusion's attempt without the parameter: a measure that starts at n and charges for paired kings too.

Two of its recurrences are enough to spoil it. A branching number below 2 needs two drops that add up to more
than 2, so the two cases need a total above 4. They have `total_drop`, which is at most 4 at any ω_n ≥ 0.
"""

import math
from functools import cache

from solver.analysis.branching import branching_number
from solver.analysis.cases import Drop
from solver.analysis.weights import Point, minimize

Recurrences = dict[str, tuple[Drop, Drop]]

PAPER_WEIGHTS = (1.13, 0.08)
"""The (ω_ℓ, ω_n) that the conclusion quotes. In this measure ω_ℓ may be as large as 2."""


def recurrences(*, as_printed: bool = False) -> Recurrences:
    """The paper prints 2 − ω_ℓ − 2ω_n in case 1c, but its figure fits 2 − ω_ℓ + 2ω_n, as does Table 2."""
    return {
        "1a": (Drop(1, 0, -1), Drop(0, 1, -1)),
        "1c": (Drop(1, 0, -1), Drop(2, -1, -2 if as_printed else 2)),
    }


def numbers(ell: float, n: float, *, as_printed: bool = False) -> dict[str, float]:
    """Each case's branching number; infinite where a branch does not lower the measure."""
    if not (0 <= ell < math.inf and 0 <= n < math.inf):
        raise ValueError(f"The weights must be finite and not negative; ω_ℓ = {ell} and ω_n = {n} are not.")
    return {
        case: branching_number(max(drop.at(ell, n), 0) for drop in drops)
        for case, drops in recurrences(as_printed=as_printed).items()
    }


def bound(ell: float, n: float, *, as_printed: bool = False) -> float:
    """The least c in O*(c^n) that these two cases leave possible."""
    return max(numbers(ell, n, as_printed=as_printed).values())


def total_drop(*, as_printed: bool = False) -> Drop:
    """The sum of all four drops, in which ω_ℓ cancels.

    >>> str(total_drop())
    '4 − ω_n'
    """
    drops = [drop for pair in recurrences(as_printed=as_printed).values() for drop in pair]
    return Drop(*map(sum, zip(*drops, strict=True)))


@cache
def optimize(*, as_printed: bool = False) -> Point:
    """The best non-negative weights, searched where every drop is positive."""
    ell, n = minimize(
        lambda ell, n: -1 / bound(ell, n, as_printed=as_printed),  # the same order, but never infinite
        n_range=(0, 2 / 3 if as_printed else 1),
        ell_range=lambda n: (n, 2 - 2 * n if as_printed else 2),
    )
    return Point(ell, n, bound(ell, n, as_printed=as_printed))
