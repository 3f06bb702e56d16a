"""`irrviz analyze`: the paper's running times, from its recurrences."""

import math

import click

from irrviz.cli.output import emit, table
from irrviz.errors import InputError
from irrviz.narration.analysis import case_name, drops_in_words, figure
from irrviz.stored.documents import Json
from solver.analysis import bound, measure_in_n, simple, winwin
from solver.analysis.weights import optimize as best_weights
from solver.measure import PAPER_WEIGHTS


@click.command()
@click.option("--weights", type=(float, float), metavar="L N", help="ω_ℓ and ω_n. [default: the paper's]")
@click.option("--optimize", is_flag=True, help="Search for the weights with the least bound.")
@click.option("--json", "as_json", is_flag=True, help="One JSON object. An infinite number is null.")
def analyze(weights: tuple[float, float] | None, optimize: bool, as_json: bool) -> None:
    """Compute the branching numbers and the running times."""
    if weights and optimize:
        raise InputError("Give --weights or --optimize, not both.")
    ell, n = best_weights()[:2] if optimize else weights or map(float, PAPER_WEIGHTS)
    try:
        base, rows = bound.bound(ell, n), bound.table(ell, n)
    except ValueError as error:
        raise InputError(str(error)) from None
    exception, alpha = bound.three_regular_exception(ell, n), simple.rounded_alpha()
    balances = {"simple": winwin.balance(alpha), **({"tailored": winwin.balance(base)} if base < math.inf else {})}
    in_n = measure_in_n.bound(*measure_in_n.PAPER_WEIGHTS)
    if as_json:
        emit(
            {
                "bound": _finite(base),
                "weights": [ell, n],
                "cases": list(map(_case, rows)),
                "three_regular": _case(exception),
                "simple": {"bound": alpha, "least": simple.least_alpha()},
                "win_win": {name: balance._asdict() for name, balance in balances.items()},
                "measure_in_n": in_n,
            }
        )
        return
    lines = [[case_name(row), drops_in_words(row), figure(row.number), "tight" * row.tight] for row in rows]
    lines.append([case_name(exception), drops_in_words(exception), figure(exception.number), "3-regular, not counted"])
    click.echo(f"Algorithm 2 with ω_ℓ = {ell:.5g} and ω_n = {n:.5g}: O*({figure(base)}^k)\n")
    click.echo(table([["Case", "Drops in φ", "Number", ""], *lines]))
    click.echo(f"\nAlgorithm 1: O*({alpha}^k); the least α that its cases allow is {figure(simple.least_alpha())}.")
    for name, (threshold, total) in balances.items():
        click.echo(
            f"Win-win with the {name} algorithm: enumerate up to {threshold:.5f} n, O*({winwin.quoted(total)}^n)."
        )
    click.echo(f"A measure in n, at the conclusion's weights: {figure(in_n)}^n, and never below 2^n.")


def _finite(value: float) -> float | None:
    return value if value < math.inf else None


def _case(row: bound.Row) -> Json:
    vector = [{"drop": drop, "times": times} for drop, times in row.vector]
    return {
        "case": row.case,
        "degree": row.degree or None,
        "vector": vector,
        "number": _finite(row.number),
        "tight": row.tight,
    }
