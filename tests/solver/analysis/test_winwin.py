import math

import pytest

from solver.analysis.winwin import balance, curves, enumeration_base


def test_the_papers_two_balances():
    assert [round(x, 5) for x in balance(3.841)] == [0.48525, 1.99913]
    assert (round(balance(3.069).threshold, 5), round(balance(3.069).base, 4)) == (0.39987, 1.96)


@pytest.mark.parametrize(("base", "expected"), [(1, (0, 1)), (4, (0.5, 2)), (16, (0.75, 2))])
def test_the_barrier_falls_only_below_base_4(base, expected):
    assert balance(base) == pytest.approx(expected)


@pytest.mark.parametrize("size", [100, 800, 1500])
def test_the_enumeration_curve_counts_subsets(size):
    n = 2000
    subsets = sum(math.comb(n, i) for i in range(size + 1))
    assert enumeration_base(size / n) == pytest.approx(math.exp(math.log(subsets) / n), rel=3e-3)


def test_the_curves_cross_at_the_balance():
    threshold = balance(3.069).threshold
    assert all((point.enumeration < point.search) == (point.threshold < threshold) for point in curves(3.069))
    assert curves(3, steps=1) == [(0, 1, 3), (1, 2, 1)]


@pytest.mark.parametrize("base", [0.5, math.inf, math.nan])
def test_nonsense_is_refused(base):
    with pytest.raises(ValueError, match="at least 1"):
        balance(base)
