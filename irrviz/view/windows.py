"""A stretch of steps for the browser: the picture before it, and what each step changes.

A window needs nothing from any other, so the browser can fetch ahead, jump, and drop what is behind.
"""

from collections.abc import Sequence
from typing import Any

from irrviz.graphs.model import Edge, NamedGraph
from irrviz.recording.recording import Recording, basis
from irrviz.view.doubts import doubt_of
from irrviz.view.emphasis import emphasis_of
from irrviz.view.frames import Frame, Walk
from irrviz.view.nodes import NodeData
from irrviz.view.tree.sheets import STRETCH
from irrviz.work import Work
from solver.bitsets import members
from solver.events import RETURN, Return, Verdict, node_of
from solver.labeling import Label
from solver.question import Question

WINDOW = STRETCH
"""So that the sheets of the tree, which travel with a window, end where it does."""

_LABELS = tuple(Label)

Json = dict[str, Any]


def progress(recording: Recording) -> Json:
    return {"recorded": len(recording), "status": recording.status}


def window(recording: Recording, graph: NamedGraph, start: int, stop: int) -> Work[Json]:
    """The recorded steps from `start` up to `stop`."""
    stop = min(stop, len(recording))
    edge_numbers = {edge: number for number, edge in enumerate(graph.edges)}
    walk, nodes = Walk(recording, graph.names, start), NodeData(recording, graph.names)
    base = walk.state
    steps = []
    for frame in walk.frames(stop):
        steps.append(_step(frame, edge_numbers, recording.question))
        nodes.offer(frame.step, frame.after.labeling)
        yield None
    return {
        "start": start,
        "phi": recording.events[max(start - 1, 0)].phi,
        "labels": base.labeling.labels(),
        "origins": base.origins,
        "deleted": _differing_edges(recording.adjacency, base.labeling.adjacency, edge_numbers),
        "firings": recording.events.firings_before(start),
        "steps": steps,
        "nodes": nodes.around(map(node_of, recording.events.between(start, stop)), stop),
    }


def _step(frame: Frame, edge_numbers: dict[Edge, int], question: Question) -> Json:
    event, before, after = frame.event, frame.before.labeling, frame.after.labeling
    emphasis = emphasis_of(event, before, question.rules)
    step = {
        "kind": event.kind.public_name,
        "node": event.node,
        "basis": basis(frame.step, event),
        "title": frame.told.title,
        "text": frame.told.text,
        "phi": event.phi,
        "k": after.k,
    }
    only_if_any = {
        "line": event.line,
        "doubt": (doubt := doubt_of(event, question)) and doubt.question,
        "rule": event.rule,
        "relabeled": _relabeled(frame) if event.marks or event.kind is RETURN else (),
        "toggled": _differing_edges(before.adjacency, after.adjacency, edge_numbers),
        "changed": members(emphasis.changed),
        "cause": members(emphasis.cause),
        "lit": [edge_numbers[edge] for edge in emphasis.edges],
        "tags": emphasis.tags,
        "dimmed": members(after.vertices & ~frame.scope),
    }
    step |= {key: value for key, value in only_if_any.items() if value}
    if frame.allowance is not None:
        step["allowance"] = frame.allowance
    if isinstance(event.detail, Verdict):
        step |= {"answer": event.detail.answer, "leaf": event.detail.leaf, "witness": event.detail.gardens}
        step |= {"isWrong": True} if event.detail.standing == "wrong" else {}
    elif isinstance(event.detail, Return):
        step |= {"child": event.detail.child, "remaining": event.detail.remaining}
    return step


def _relabeled(frame: Frame) -> list[tuple[int, Label, int]]:
    """(vertex, label, origin) wherever one of the last two differs from the step before."""
    before, after = frame.before, frame.after
    restated = sum(vertices for _, vertices in frame.event.marks)
    return [
        (v, label, after.origins[v])
        for label, old, new in zip(_LABELS, before.labeling.classes(), after.labeling.classes(), strict=True)
        if (changed := new & (~old | restated))
        for v in members(changed)
    ]


def _differing_edges(one: Sequence[int], other: Sequence[int], edge_numbers: dict[Edge, int]) -> list[int]:
    if one == other:
        return []
    return [
        edge_numbers[v, u]
        for v, (here, there) in enumerate(zip(one, other, strict=True))
        if here != there
        for u in members((here ^ there) >> v << v)
    ]
