import math
import random
from fractions import Fraction

import pytest
from scipy.optimize import brentq

from solver.analysis.branching import branching_number


@pytest.mark.parametrize(
    ("drops", "number"),
    [
        ([1, 1], 2),
        ([1, 2], (1 + 5**0.5) / 2),
        ([2] * 9, 3),
        ([Fraction(1, 2), Fraction(1, 2)], 4),
        ([3], 1),
        ([0], 1),
        ([0, 5], math.inf),
        ([1e-9, 2e-9], math.inf),
        ([5e-324, 1e-323], math.inf),
        ([1e300, 2e300], 1),
    ],
)
def test_known_numbers(drops, number):
    assert branching_number(drops) == pytest.approx(number, rel=1e-12)


def test_agrees_with_a_general_root_finder():
    rng = random.Random(1)
    for _ in range(300):
        drops = [10 ** rng.uniform(-1, 2) for _ in range(rng.randint(2, 9))]
        root = brentq(lambda x, drops=drops: sum(x**-drop for drop in drops) - 1, 1, 1e12, maxiter=500)
        assert branching_number(drops) == pytest.approx(root, rel=1e-9)


def test_a_tiny_drop_beside_a_large_one_is_not_rounded_away():
    x = branching_number([1e-30, 1])
    assert 1 / x == pytest.approx(1e-30 * math.log(x), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("drops", "cause"),
    [([], "at least one"), ([1, -1], "negative"), ([1, math.nan], "finite"), ([math.inf], "finite"), ("12", "number")],
)
def test_nonsense_is_refused(drops, cause):
    with pytest.raises(ValueError, match=cause):
        branching_number(drops)
