"""Moments of real runs, to ask questions about."""

from collections.abc import Iterator
from itertools import islice

from irrviz.classroom.exercises.exercise import Slide
from irrviz.graphs.model import NamedGraph
from irrviz.narration.narrator import Narrator
from irrviz.narration.pseudocode import PSEUDOCODE
from irrviz.narration.rules import RULE_TEXTS, rule_name
from irrviz.view.emphasis import emphasis_of
from solver import run
from solver.events import Kind
from solver.labeling import Labeling
from solver.question import Algorithm, Question
from solver.replay import replay
from solver.tailored.by_hand import Change

_STEPS = 250


def changes_in(graph: NamedGraph, question: Question) -> Iterator[Change]:
    """The first steps of a run."""
    adjacency = graph.adjacency()
    before = Labeling(adjacency, question.k)
    for event, labeling in islice(replay(adjacency, question.k, run.events(adjacency, question)), _STEPS):
        yield Change(event, before, after := labeling.copy())
        before = after


def slide_of(graph: NamedGraph, question: Question, change: Change) -> Slide:
    title, text = Narrator(graph.names, graph.adjacency(), question).tell(*change)
    return Slide(
        f"{title}. {text}", change.after, emphasis_of(change.event, change.before), change.event.kind is Kind.REJECT
    )


def rule_reference(algorithm: Algorithm) -> list[tuple[str, str]]:
    return [(rule_name(algorithm, number), text.summary) for number, text in RULE_TEXTS[algorithm].items()]


def rule_options(algorithm: Algorithm) -> list[str]:
    return [f"{rule_name(algorithm, number)} · {text.name}" for number, text in RULE_TEXTS[algorithm].items()]


def branching_reference() -> list[tuple[str, str]]:
    return [(f"Line {number}", line.strip()) for number, line in enumerate(PSEUDOCODE["tailored"], 1) if number >= 6]
