import math

import pytest

from solver.analysis.simple import largest_share, least_alpha, share, table

ALPHA = 3.841


@pytest.mark.parametrize(("case", "shares"), [("4", [0.91389, 0.96458, 0.95763]), ("6", [0.94652, 0.99279, 0.99936])])
def test_the_figures_of_the_appendix(case, shares):
    assert [round(share(case, ALPHA, degree), 5) for degree in (2, 3, 4)] == shares


def test_case_3c_is_the_expanded_sum_of_the_appendix():
    assert share("3c", ALPHA) == pytest.approx(ALPHA**-1 + 2 * ALPHA**-1.5 + 4 * ALPHA**-2 + 2 * ALPHA**-2.5)


def test_the_least_alpha_is_where_degree_4_of_the_last_case_gives_way():
    assert round(least_alpha(), 4) == 3.8402
    assert all(row.holds for row in table(least_alpha()))
    failing = [(row.case, row.degree, row.formula) for row in table(least_alpha() - 1e-6) if not row.holds]
    assert failing == [("6", 4, "α^−1 + α^−4 + 8α^−1·β^4")]


@pytest.mark.parametrize("alpha", [2.65, 3, 3.5, 4.3, 9])
def test_the_table_holds_each_cases_worst_degree(alpha):
    for case in ("4", "6"):
        scanned = max(share(case, alpha, degree) for degree in range(2, 500))
        assert max(row.share for row in table(alpha) if row.case == case) == scanned


def test_when_case_1_fails_the_shares_grow_without_bound():
    assert not table(2.6)[0].holds
    assert largest_share(2.6) == math.inf


@pytest.mark.parametrize("arguments", [("1", 0.5), ("1", 0), ("1", -2), ("1", math.nan), ("7", 4), ("6", 4, 1)])
def test_nonsense_is_refused(arguments):
    with pytest.raises(ValueError, match=r"must be|no case|needs a degree"):
        share(*arguments)
