"""The paper's arguments: by name, or for a step of a run."""

from typing import Any

from irrviz.arguments import catalogue
from irrviz.arguments.in_runs import argument_at
from irrviz.arguments.shown import shown
from irrviz.arguments.situation import Situation
from irrviz.errors import InputError
from irrviz.service.pool import Run
from irrviz.service.requests import MISMATCH, request
from irrviz.service.run import reach_step
from irrviz.stored.documents import Json
from irrviz.stored.graphs import positions_from_json
from irrviz.work import Work


@request
def argument(name: str) -> Json:
    return shown(catalogue.argument(name))


@request
def justify(run: Run, step: int, positions: list[Any]) -> Work[Json]:
    """`positions` are those on the user's screen: a run is shared, and has none."""
    graph, recording = run
    yield from reach_step(run, step)
    with recording.lock:
        event, before = recording.events[step], recording.labeling_at(step - 1)
    graph = graph.at(positions_from_json({"positions": positions}, graph.n))
    if not (found := argument_at(Situation(graph, before), recording.question, event)):
        raise InputError(MISMATCH)
    return shown(found[0]) | {"isOwn": found[1]}
