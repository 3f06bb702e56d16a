"""Making a start: by hand, or from the labeling of a step. `ask` then opens the run from it."""

from typing import Any

from irrviz.narration.starts import on_taking
from irrviz.service.pool import Run
from irrviz.service.requests import request
from irrviz.service.run import check, reach_step
from irrviz.stored.documents import Json
from irrviz.stored.workspace import start_from_json
from irrviz.view.frames import Walk
from irrviz.view.starts import draft_of
from irrviz.work import Work
from solver.start import start_of


@request
def try_start(run: Run, start: Any) -> Json:
    """These labels on the run's graph, with their clashes."""
    question = run.recording.question.changed(start=start_from_json({"start": start}))
    for v, _ in question.start:
        check(v, run.graph.names)
    return draft_of(run.graph, question)


@request
def start_at(run: Run, step: int) -> Work[Json]:
    """A step's labeling as a start, with remarks on what a start cannot carry."""
    graph, recording = run
    yield from reach_step(run, step)
    with recording.lock:
        frame = next(Walk(recording, graph.names, step).frames(step + 1))
    labeling = frame.after.labeling
    deleted = len(graph.edges) - sum(map(int.bit_count, labeling.adjacency)) // 2
    remarks = on_taking(recording.question, labeling, frame.allowance is not None, deleted)
    return {"start": start_of(labeling), "remarks": remarks}
