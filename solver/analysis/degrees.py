"""Finding the worst of infinitely many degrees."""

from collections.abc import Callable
from functools import cache

_ALWAYS_SHOWN = 4
_FARTHEST = 2**1000  # still a float


def worst_degree(cost: Callable[[int], float], least: int) -> int:
    """The d ≥ least of greatest cost, for a cost that first rises and then falls.

    It compares degrees that are far apart, since neighbours near a distant peak differ by less than rounding.
    """
    cost = cache(cost)
    low = middle = least
    while middle < _FARTHEST and cost(2 * middle) > cost(middle):
        low, middle = middle, 2 * middle
    high = 2 * middle
    while third := (high - low) // 3:
        if cost(low + third) < cost(high - third):
            low += third
        else:
            high -= third
    return max(range(low, high + 1), key=cost)


def degrees_to_show(least: int, worst: int) -> list[int]:
    """The first few, the worst, and the one after it, where the fall begins."""
    return sorted({*range(least, least + _ALWAYS_SHOWN), worst, worst + 1})
