"""The pictures of a counterexample: the firing that does the damage, and the set that it destroys or lets in."""

from typing import NamedTuple

from irrviz.graphs.model import NamedGraph
from irrviz.narration import checks
from irrviz.narration.words import counted
from irrviz.view.emphasis import Emphasis, emphasis_of
from irrviz.work import Work
from solver import run
from solver.bitsets import set_of
from solver.events import Event
from solver.exchange import labeling_of
from solver.labeling import Labeling
from solver.own.check import Counterexample
from solver.own.damage import damage
from solver.own.matching import match_at
from solver.own.rule import FIRST_OWN_RULE, OwnRule
from solver.question import Question
from solver.replay import replay
from solver.witness import Gardens, private_neighbours


class Still(NamedTuple):
    title: str
    remark: str
    labeling: Labeling
    emphasis: Emphasis = Emphasis()


class Harm(NamedTuple):
    step: int
    text: str
    firing: Still
    witness: Still


def harm_of(graph: NamedGraph, rule: OwnRule, found: Counterexample) -> Work[Harm]:
    """If no single firing is to blame, it shows the first, and a best set of the graph."""
    blamed = yield from damage(rule, found)
    step, event, before, after = yield from _firing(rule, found, blamed.step if blamed else 0)
    roles = zip(match_at(rule, before, event.vertex, event.cause), rule.names, strict=True)
    emphasis = emphasis_of(event, before, [rule])._replace(tags=tuple((v, f"as {name}") for v, name in roles))
    if blamed and found.claimed > found.upper and blamed.after is not None:
        witness = _set("A false set that it lets in", blamed.after, found, after)
    elif blamed and blamed.before is not None:
        witness = _set("The best set that it destroys", blamed.before, found, before)
    else:
        best = run.Attempt(found.graph, Question(graph.n - found.upper))
        yield from (None for _ in best.work())
        witness = _set("A best set of the graph", best.gardens or (), found, before)
    firing = Still(
        "The firing that does the damage" if blamed else "The first firing", f"step {step:,}", after, emphasis
    )
    return Harm(step, checks.harm(graph.names, found, blamed), firing, witness)


def _firing(rule: OwnRule, found: Counterexample, earliest: int) -> Work[tuple[int, Event, Labeling, Labeling]]:
    before = Labeling(found.graph, found.k)
    events = run.events(found.graph, Question(found.k, rules=(rule,)))
    for step, (event, after) in enumerate(replay(found.graph, found.k, events)):
        if step >= earliest and event.rule == FIRST_OWN_RULE:
            return step, event, before, after
        before = after.copy()
        yield None
    raise AssertionError("a wrong answer without a firing")


def _set(title: str, gardens: Gardens, found: Counterexample, moment: Labeling) -> Still:
    """On the whole graph if it is irredundant there, and otherwise on the edges that are left."""
    private = private_neighbours(found.graph, set_of(king for king, _ in gardens))
    is_real = all(private[king] >> garden & 1 for king, garden in gardens)
    labeling = labeling_of(found.graph if is_real else tuple(moment.adjacency), gardens)
    return Still(title, counted(len(gardens), "king"), labeling)
