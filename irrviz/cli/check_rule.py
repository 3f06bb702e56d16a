"""The command that looks for a counterexample to a rule of one's own."""

import time

import click
import networkx as nx

from irrviz.cli.files import readings, rule_in
from irrviz.cli.output import emit, progress
from irrviz.cli.source import Source
from irrviz.errors import InputError
from irrviz.formats.reading import Picks
from irrviz.narration import checks
from irrviz.narration.words import plain
from solver.own.api import carry_out
from solver.own.check import Check, Counterexample
from solver.own.damage import damage
from solver.own.rule import OwnRule

_BLAMING_SECONDS = 5


@click.command("check-rule")
@click.argument("rule")
@click.option("--graphs", metavar="FILE", help="Try these graphs, instead of all small ones and then larger ones.")
@click.option("--time-limit", type=float, metavar="S", help="Stop after S seconds.  [default: 60; none with --graphs]")
@click.option("--json", "as_json", is_flag=True, help="One JSON object.")
def check_rule(rule: str, graphs: str | None, time_limit: float | None, as_json: bool) -> None:
    """Look for a graph on which Algorithm 2 with RULE answers wrongly."""
    if rule == graphs == "-":
        raise InputError("The rule and the graphs cannot both come from standard input.")
    own = rule_in(rule)
    given = None if graphs is None else (one.graph.adjacency() for one in readings(Source(graphs, None, Picks())))
    with progress("graphs") as watch:
        result = carry_out(check := Check(own, given), time_limit, watch)
    found = None
    if result.counterexample:
        graph, k = result.counterexample
        found = {"graph6": nx.to_graph6_bytes(graph, header=False).decode().strip(), "k": k}
    if as_json:
        emit(vars(result) | {"counterexample": found})
        return
    click.echo(". ".join(checks.outcome(check)))
    if found and check.counterexample:
        click.echo(f"  graph6: {found['graph6']}\n  k: {found['k']}")
        if blame := _blame(own, check.counterexample):
            click.echo(blame)


def _blame(rule: OwnRule, found: Counterexample) -> str:
    """Empty if that takes long, as it can on a large graph."""
    deadline, work = time.monotonic() + _BLAMING_SECONDS, damage(rule, found)
    try:
        while time.monotonic() < deadline:
            next(work)
    except StopIteration as ended:
        return plain(checks.harm([str(v) for v in range(len(found.graph))], found, ended.value))
    return ""
