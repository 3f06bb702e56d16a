"""A chain of causes, as a list of links and as something to light on the graph."""

from itertools import pairwise
from typing import Any

from irrviz.graphs.model import NamedGraph
from irrviz.narration.branchings import choice
from irrviz.recording.recording import Recording
from irrviz.view.emphasis import emphasis_of
from irrviz.view.notes import notes_of
from solver.bitsets import members
from solver.events import ENTER, START, Event, Flaw, Rejection
from solver.labeling import Label

MOST_LINKS, CHIEF_CHOICES = 200, 4


def why_chain(recording: Recording, graph: NamedGraph, steps: list[int]) -> dict[str, Any]:
    """The steps lie on one branch. Of a very long chain the latest links are kept, but all of its choices."""
    shown = steps[-MOST_LINKS:]
    choices = [step for step in steps if _is_choice(recording.events[step])]
    edge_numbers = {edge: number for number, edge in enumerate(graph.edges)}
    links = {}
    for note in notes_of(recording, graph.names, {*shown, *choices}):
        emphasis = emphasis_of(note.event, note.before, recording.question.rules)
        links[note.step] = {
            "step": note.step,
            **note.to_json(),
            "vertices": members(emphasis.changed | emphasis.cause),
            "edges": [edge_numbers[edge] for edge in emphasis.edges],
        }
    costs = _costs(recording, choices, steps[-1]) if choices else {}
    chief = sorted(choices, key=lambda step: (costs.get(step, 0), step))[-CHIEF_CHOICES:]
    return {
        "choices": [
            links[step] | _in_short(recording.events[step], graph) | {"cost": costs.get(step), "isChief": step in chief}
            for step in choices
        ],
        "links": [links[step] for step in shown],
        "omitted": len(steps) - len(shown),
    }


def _costs(recording: Recording, choices: list[int], last: int) -> dict[int, float]:
    """If φ is what ran out, every choice had a part in it: how far φ fell from each until the next."""
    events = recording.events
    if events[last].detail not in (Rejection(Flaw.OVER_BUDGET), Rejection(Flaw.OVER_ALLOWANCE)):
        return {}
    phis = [*(events[step - 1].phi if step else recording.question.k for step in choices), events[last].phi]
    return {step: round(before - after, 9) for step, (before, after) in zip(choices, pairwise(phis), strict=True)}


def _is_choice(event: Event) -> bool:
    """The search's at a branching, or the user's at the start."""
    return event.kind in (ENTER, START) and bool(event.marks)


def _in_short(event: Event, graph: NamedGraph) -> dict[str, Any]:
    if event.kind is START:
        return {"text": "The labels given at the start"}
    return {"text": choice(graph.names, event.vertex, event.marks), "glyph": _label_of(event)}


def _label_of(event: Event) -> Label:
    return next(label for label, vertices in event.marks if vertices >> event.vertex & 1)
