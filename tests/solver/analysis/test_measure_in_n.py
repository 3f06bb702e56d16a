import math

import pytest

from solver.analysis.cases import Drop
from solver.analysis.measure_in_n import PAPER_WEIGHTS, bound, optimize, total_drop


def test_the_conclusions_figure_needs_the_corrected_sign():
    assert round(bound(*PAPER_WEIGHTS, as_printed=True), 3) == 2.352
    assert round(bound(*PAPER_WEIGHTS), 3) == 2.037


@pytest.mark.parametrize(("as_printed", "total"), [(False, Drop(4, 0, -1)), (True, Drop(4, 0, -5))])
def test_no_weights_get_below_2(as_printed, total):
    assert total_drop(as_printed=as_printed) == total
    assert optimize(as_printed=as_printed) == pytest.approx((1, 0, 2), abs=1e-4)
    assert min(bound(i / 10, j / 10, as_printed=as_printed) for i in range(25) for j in range(15)) == pytest.approx(2)


def test_a_branch_that_raises_the_measure_gives_no_bound():
    assert bound(0.2, 0.5) == math.inf


def test_negative_weights_are_refused():
    with pytest.raises(ValueError, match="not negative"):
        bound(1, -0.1)
