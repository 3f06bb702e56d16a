"""Rows of the analysis in words, the same for the Analysis page and for `irrviz analyze`."""

from math import inf

from solver.analysis.bound import Row


def figure(value: float) -> str:
    return "∞" if value == inf else f"{value:.4f}" if value < 1e6 else f"{value:.3g}"


def case_name(row: Row) -> str:
    return (
        f"{row.case}, d → ∞"
        if row.degree is None
        else f"{row.case}, d = {row.degree:,.12g}"
        if row.degree
        else row.case
    )


def _with_times(drops: list[tuple[str, int]]) -> str:
    return "; ".join(drop if times == 1 else f"{drop} (×{times:,.12g})" for drop, times in drops)


def drops_in_words(row: Row) -> str:
    return _with_times([(str(drop), times) for drop, times in row.branches])


def drops_in_numbers(row: Row) -> str:
    return _with_times([(f"{drop:.5g}", times) for drop, times in row.vector])
