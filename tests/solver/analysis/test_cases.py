import subprocess
import sys
from pathlib import Path

import pytest

from solver.analysis.branching import branching_number
from solver.analysis.cases import Drop, drops

WEIGHTS = 0.7455, 0.2455


def number(vector):
    return branching_number(drop.at(*WEIGHTS) for drop in vector)


@pytest.mark.parametrize(
    ("case", "degree", "expected"),
    [
        ("1a", 0, 3.0686),
        ("1b", 0, 2.6056),
        ("1c", 0, 2.5199),
        ("2a", 0, 2.5339),
        ("2b", 0, 2.5060),
        ("2c", 0, 3.0686),
        ("3", 2, 2.5339),
        ("3", 3, 3.0301),
        ("3", 4, 3.0684),
        ("3", 5, 2.9624),
        ("4a", 3, 3.0635),
        ("4a", 4, 3.0446),
        ("4b", 3, 3.0878),
        ("4b", 4, 3.0611),
        ("4b", 5, 2.9974),
    ],
)
def test_branching_numbers_at_the_papers_weights(case, degree, expected):
    assert round(number(drops(case, degree)), 4) == expected


def test_what_the_misprints_of_table_2_would_give():
    assert round(number([Drop(2, -1, -2), drops("1b")[1]]), 4) == 3.0471
    assert round(number([*drops("4a", 3)[:2], *[Drop(1, -1, 3)] * 6]), 2) == 6.28
    assert round(number([*drops("4b", 4)[:2], *[Drop(1, -1, 5)] * 8]), 2) == 4.77


def test_drops_come_in_the_order_of_the_branches():
    assert [str(drop) for drop in drops("4a", 3)] == ["2", "3", *["1 + 3ω_n"] * 6]
    assert [str(drop) for drop in drops("2c", 7)] == ["2 − 2ω_ℓ + ω_n", "1 − ω_ℓ + ω_n"]


@pytest.mark.parametrize(("drop", "text"), [(Drop(0), "0"), (Drop(0, -1, 1), "−ω_ℓ + ω_n"), (Drop(-1), "−1")])
def test_signs_in_a_drop(drop, text):
    assert str(drop) == text


@pytest.mark.parametrize(("case", "cause"), [("5", "no case"), ("3", "needs the degree")])
def test_nonsense_is_refused(case, cause):
    with pytest.raises(ValueError, match=cause):
        drops(case)


def test_importing_the_analysis_does_not_load_scipy():
    modules = ", ".join(f"solver.analysis.{name}" for name in ("cases", "simple", "winwin", "measure_in_n"))
    script = f"import sys, {modules}; sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[3])
