import math

import pytest

from solver.analysis.bound import bound, table, three_regular_exception
from solver.analysis.branching import branching_number
from solver.analysis.cases import CASES, drops
from solver.analysis.weights import grid, optimize


def test_the_papers_weights():
    rows = table(0.7455, 0.2455)
    assert round(bound(0.7455, 0.2455), 4) == 3.0686
    assert [(row.case, row.degree) for row in rows if row.tight] == [("1a", 0), ("2c", 0), ("3", 4)]
    assert ("4b", 3) not in [(row.case, row.degree) for row in rows]
    assert round(three_regular_exception(0.7455, 0.2455).number, 4) == 3.0878


@pytest.mark.parametrize(("ell", "n"), [(0.5, 0.004), (0.98, 0.02), (0.6, 0.05), (0.7, 0.15), (0.51, 0.49)])
def test_the_table_holds_each_cases_worst_degree(ell, n):
    rows = table(ell, n)
    for case in ("3", "4a", "4b"):
        degrees = range(CASES[case].least_degree, 100)
        scanned = max(branching_number(drop.at(ell, n) for drop in drops(case, d)) for d in degrees)
        assert max(row.number for row in rows if row.case == case) == pytest.approx(scanned)
    assert max(row.number for row in rows) == bound(ell, n)


@pytest.mark.parametrize("n", [1e-9, 1e-300, 5e-324])
def test_a_tiny_weight_keeps_the_table_short(n):
    rows = table(0.5, n)
    assert len(rows) <= 24
    assert max(row.degree for row in rows) > 10**7
    assert bound(0.5, n) > 1e12


def test_without_a_weight_for_restricted_vertices_the_degree_is_unbounded():
    assert bound(0.75, 0) == math.inf
    assert [(row.case, row.degree) for row in table(0.75, 0) if row.tight] == [("3", None), ("4a", None), ("4b", None)]


def test_equal_weights_spoil_case_1a():
    assert [(row.case, row.number) for row in table(0.5, 0.5) if row.tight] == [("1a", math.inf)]


@pytest.mark.parametrize("weights", [(0.4, 0.2), (0.8, 0.3), (0.7, -0.1), (math.nan, 0.2)])
@pytest.mark.parametrize("function", [bound, table, three_regular_exception])
def test_weights_outside_the_region_are_refused(function, weights):
    with pytest.raises(ValueError, match="must satisfy"):
        function(*weights)


def test_the_optimiser_finds_the_papers_weights():
    assert [round(x, 5) for x in optimize()] == [0.74548, 0.24548, 3.06857]


def test_the_grid_covers_the_triangle_and_never_beats_the_optimum():
    points = grid(20)
    assert len(points) == 21 * 22 // 2
    assert {(0.5, 0), (1, 0), (0.5, 0.5)} <= {(point.ell, point.n) for point in points}
    best = min(points, key=lambda point: point.bound)
    assert (best.ell, best.n) == (0.75, 0.25)
    assert best.bound > optimize().bound
