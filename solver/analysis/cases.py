"""Algorithm 2's recurrences (Table 2, misprints corrected): how far φ drops in each branch."""

from collections.abc import Callable
from typing import NamedTuple


class Drop(NamedTuple):
    """The linear form constant + ell·ω_ℓ + n·ω_n.

    >>> str(Drop(1, -1, 2)), Drop(1, -1, 2).at(0.75, 0.25)
    ('1 − ω_ℓ + 2ω_n', 0.75)
    """

    constant: int
    ell: int = 0
    n: int = 0

    def at(self, ell: float, n: float) -> float:
        return self.constant + self.ell * ell + self.n * n

    def __str__(self) -> str:
        text = ""
        for factor, symbol in zip(self, ("", "ω_ℓ", "ω_n"), strict=True):
            if factor:
                plus, minus = (" + ", " − ") if text else ("", "−")
                digits = "" if symbol and abs(factor) == 1 else abs(factor)
                text += f"{plus if factor > 0 else minus}{digits}{symbol}"
        return text or "0"


Branches = tuple[tuple[Drop, int], ...]
"""Each drop with the number of branches that have it."""


class Case(NamedTuple):
    situation: str
    branches: Callable[[int], Branches]
    """The recurrence, given the degree d of the branching vertex."""
    least_degree: int = 0
    """0 if the recurrence does not depend on d."""


def _two_way(situation: str, one: Drop, other: Drop) -> Case:
    branches = ((one, 2),) if one == other else ((one, 1), (other, 1))
    return Case(situation, lambda _: branches)


CASES = {
    "1a": _two_way("A Not-G or Not-K vertex with no partner waiting beside it", Drop(1, 0, -1), Drop(0, 1, -1)),
    "1b": _two_way("A Not-G or Not-K vertex beside a waiting partner of degree 2", Drop(2, -1, -1), Drop(1, -1, 1)),
    "1c": _two_way(
        "A Not-G or Not-K vertex beside a waiting partner of degree 3 or more", Drop(1, 0, -1), Drop(1, -1, 2)
    ),
    "2a": _two_way("A vertex between a king and a garden, both of degree 3 or more", Drop(1, -1, 2), Drop(1, -1, 2)),
    "2b": _two_way("A vertex between a king and a garden, both of degree 2", Drop(2, -2, 1), Drop(2, -2, 1)),
    "2c": _two_way("A vertex between a king and a garden, just one of degree 2", Drop(2, -2, 1), Drop(1, -1, 1)),
    "3": Case("An unpaired king or garden of degree d", lambda d: ((Drop(1, -1, d), d),), least_degree=2),
    "4a": Case(
        "An unlabeled vertex of degree d with a neighbour of degree 2",
        lambda d: ((Drop(2), 1), (Drop(d), 1), (Drop(1, 0, d), 2 * d)),
        least_degree=3,
    ),
    "4b": Case(
        "An unlabeled vertex of degree d with no neighbour of degree 2",
        lambda d: ((Drop(1), 1), (Drop(d), 1), (Drop(1, 0, d + 1), 2 * d)),
        least_degree=4,
    ),
}

THREE_REGULAR = ("4b", 3)
"""The case and degree that the bound leaves out: it needs a 3-regular component, so a path meets it at most once."""


def branches(case: str, degree: int = 0) -> Branches:
    if case not in CASES:
        raise ValueError(f"There is no case {case!r}; the cases are {', '.join(CASES)}.")
    if CASES[case].least_degree and degree < 1:
        raise ValueError(f"Case {case} needs the degree of the branching vertex.")
    return CASES[case].branches(degree)


def drops(case: str, degree: int = 0) -> tuple[Drop, ...]:
    """The least drop in φ that the paper promises for each branch. Cases 1 and 2 ignore the degree.

    >>> [str(drop) for drop in drops("1a")]
    ['1 − ω_n', 'ω_ℓ − ω_n']
    """
    return tuple(drop for drop, times in branches(case, degree) for _ in range(times))
