"""A run as JSON Lines: a header, then one object for each step. docs/formats.md lists the keys."""

from collections.abc import Iterator
from itertools import islice

from irrviz.graphs.model import NamedGraph
from irrviz.narration.narrator import Narrator
from irrviz.narration.words import plain
from irrviz.stored.documents import Json
from solver import run
from solver.api import step_of
from solver.labeling import Labeling
from solver.measure import PAPER_WEIGHTS
from solver.own.document import rule_to_json
from solver.question import Question
from solver.replay import replay

VERSION = 1


def trace(graph: NamedGraph, question: Question, most_steps: int | None = None) -> Iterator[Json]:
    names, adjacency = graph.names, graph.adjacency()
    unusual = {
        "off": sorted(question.switched_off),
        "weights": question.weights != PAPER_WEIGHTS and [float(weight) for weight in question.weights],
        "start": {names[v]: label for v, label in question.start},
        "rules": list(map(rule_to_json, question.rules)),
    }
    yield {
        "format": "irrviz-trace",
        "version": VERSION,
        "vertices": names,
        "edges": graph.named_edges(),
        **{key: getattr(question, key) for key in ("k", "problem", "algorithm", "kernel")},
        **{key: value for key, value in unusual.items() if value},
    }
    narrator, before = Narrator(names, adjacency, question), Labeling(adjacency, question.k)
    for number, (event, after) in enumerate(
        islice(replay(adjacency, question.k, run.events(adjacency, question)), most_steps)
    ):
        fields = dict(vars(step := step_of(number, event, after, names)))
        told = narrator.tell(event, before, after)
        fields |= {"labels": list(step.labels.values()), "title": told.title, "text": plain(told.text)}
        if decision := fields.pop("decision"):
            fields |= {"answer": decision.answer, "witness": decision.kings}
            fields |= {"standing": decision.standing} if question.rules else {}
        elif number + 1 == most_steps:
            fields["truncated"] = True
        yield fields
        before = after.copy()
