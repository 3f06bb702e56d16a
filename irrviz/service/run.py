"""The requests of a stage about its run. One that cannot be finished in a slice of time answers `pending`."""

import sys
import time
from collections.abc import Callable
from typing import Any

from irrviz.errors import InputError
from irrviz.narration.completion import completion_text
from irrviz.recording.breakpoints import MAX_BREAKPOINTS, Breakpoint, Hits
from irrviz.recording.causes import Causes
from irrviz.recording.tree import NOT_YET
from irrviz.service.pool import SLICE, giving_way, recording_of, turn
from irrviz.service.requests import Service, request
from irrviz.stored.documents import Json
from irrviz.stored.graphs import positions_from_json
from irrviz.stored.workspace import Workspace
from irrviz.view.board import labels_of_set
from irrviz.view.chains import why_chain
from irrviz.view.geometry import geometry_of
from irrviz.view.nodes import NodeData
from irrviz.view.overview import overview
from irrviz.view.stage import stage_props
from irrviz.view.windows import WINDOW, progress, window
from solver.completion import Completion

QUICK_STEPS = 2_048
SCRUBBER_MARKS = 300


class RunService(Service):
    """By itself it serves a compact stage, which shows a run and changes nothing."""

    module = "stage/stage.js"

    def __init__(self, workspace: Workspace, visit: str = "") -> None:
        """The browser keeps the current step under the name `visit`, if there is one."""
        self.workspace, self.graph, self.visit = workspace, workspace.graph, visit
        self.recording = recording_of(workspace.graph, workspace.question)
        self._hits: dict[tuple[Breakpoint, ...], Hits] = {}
        self._completion: tuple[int, Completion] | None = None

    def props(self) -> Json:
        return stage_props(self.workspace, "compact") | self._opening(self.workspace.step) | {"visit": self.visit}

    def _opening(self, step: int) -> Json:
        """The window of the step if it is near, else the last one recorded: a first picture never waits."""
        with self.recording.lock:
            self.recording.extend(min(step + 1, len(self.recording) + QUICK_STEPS), SLICE)
            index = min(step, len(self.recording) - 1) // WINDOW
            self.recording.extend((index + 1) * WINDOW + 1)
            return {"opening": self.window(index)}

    def _record(self, steps: int, until: Callable[[], bool] = lambda: False) -> None:
        recording = self.recording
        if steps - len(recording) <= QUICK_STEPS:  # a step forward must never wait behind somebody's long search
            with recording.lock:
                recording.extend(steps, SLICE)
        elif recording.status == "running" and not until():
            with turn():
                deadline = time.monotonic() + SLICE
                while len(recording) < steps and recording.status == "running" and time.monotonic() < deadline:
                    with giving_way(), recording.lock:
                        recording.extend(min(steps, len(recording) + QUICK_STEPS), SLICE)
                        if until():
                            break

    def _reply(self, waiting: bool = False, **answer: Any) -> Json:
        """`waiting`: the answer lies in a part of the run that is not recorded."""
        pending = waiting and self.recording.status == "running"
        return progress(self.recording) | answer | {"pending": pending, "running": waiting}

    def _step(self, step: int) -> int:
        if not 0 <= step < len(self.recording):
            raise InputError("That step has not been reached yet.")
        return step

    @request
    def record(self, steps: int = sys.maxsize) -> Json:
        self._record(steps)
        return self._reply(len(self.recording) < steps)

    @request
    def window(self, index: int) -> Json:
        """`window` is None if the run ends before it."""
        start, stop = index * WINDOW, (index + 1) * WINDOW
        self._record(stop + 1)
        with self.recording.lock:
            reply = self._reply(len(self.recording) < stop, window=None)
            if not reply["pending"] and 0 <= start < len(self.recording):
                reply["window"] = window(self.recording, self.graph, start, stop)
            return reply

    @request
    def end_of(self, node: int) -> Json:
        """The last step of the node's subtree, and how many nodes it has."""
        tree = self.recording.tree
        self._record(sys.maxsize, until=lambda: tree.ended[node] != NOT_YET)
        with self.recording.lock:
            ended = tree.ended[node]
            return self._reply(ended == NOT_YET, ended=None if ended == NOT_YET else ended, size=tree.size(node))

    @request
    def unfold(self, node: int) -> Json:
        with self.recording.lock:
            return self._reply(nodes=NodeData(self.recording, self.graph.names).opened([node], len(self.recording)))

    @request
    def overview(self) -> Json:
        with self.recording.lock:
            return self._reply(**overview(self.recording))

    def _hits_of(self, breakpoints: list[Json]) -> Hits:
        points = tuple(Breakpoint.checked(point, self.graph.n) for point in breakpoints[:MAX_BREAKPOINTS])
        hits = self._hits.pop(points, None)
        self._hits = dict(list(self._hits.items())[-2:])  # the current set, and "next solution", stay
        self._hits[points] = hits = Hits(self.recording, points) if hits is None else hits
        return hits

    def _scan(self, hits: Hits, enough: Callable[[], bool]) -> bool:
        with self.recording.lock:
            hits.scan(SLICE, enough)
        return enough()

    @request
    def next_hit(self, breakpoints: list[Json], step: int, backwards: bool = False) -> Json:
        """`hit` is None if there is none in that direction."""
        hits = self._hits_of(breakpoints)

        def known() -> bool:
            return hits.scanned >= step if backwards else hits.after(step) is not None

        if not known():
            with turn():
                self._scan(hits, known)
        if not known() and hits.scanned == len(self.recording):
            self._record(sys.maxsize, until=lambda: self._scan(hits, known))
        reply = self._reply(not known(), hit=hits.before(step) if backwards else hits.after(step), scanned=hits.scanned)
        return reply | {"pending": reply["pending"] or (not known() and hits.scanned < len(self.recording))}

    @request
    def hits(self, breakpoints: list[Json], start: int = 0, stop: int | None = None) -> Json:
        """Every hit from `start` up to `stop`; without `stop`, a sample of all that are recorded, for the scrubber."""
        hits, goal = self._hits_of(breakpoints), min(len(self.recording), stop or sys.maxsize)
        if hits.scanned < goal:
            with turn():
                self._scan(hits, lambda: hits.scanned >= goal)
        steps = hits.sample(SCRUBBER_MARKS) if stop is None else hits.between(start, stop)
        return self._reply(steps=steps, count=len(hits), scanned=hits.scanned) | {"pending": hits.scanned < goal}

    @request
    def geometry(self, positions: list[list[float]]) -> Json:
        """After the user has dragged a vertex."""
        bends, angles = geometry_of(self.graph.at(positions_from_json({"positions": positions}, self.graph.n)))
        return {"bends": bends, "angles": angles}

    @request
    def why(self, step: int, vertex: int | None = None, edge: int | None = None) -> Json:
        with self.recording.lock:
            causes = Causes(self.recording, self._step(step))
            if vertex is not None:
                steps = causes.of_vertex(vertex)
            else:
                steps = causes.of_step() if edge is None else causes.of_edge(*self.graph.edges[edge])
            return self._reply(**why_chain(self.recording, self.graph, steps))

    @request
    def completion(self, step: int) -> Json:
        """Could this step's labeling still have worked?"""
        recording = self.recording
        with recording.lock:
            labeling = recording.labeling_at(self._step(step))
        if self._completion is None or self._completion[0] != step:
            self._completion = step, Completion(recording.adjacency, labeling, recording.question.problem)
        completion = self._completion[1]
        with turn():
            if not completion.advance(SLICE):
                return self._reply() | {"pending": True}
        gardens = completion.gardens
        text = completion_text(self.graph.names, recording.question, labeling.k, gardens)
        return self._reply(text=text, labels=None if gardens is None else labels_of_set(self.graph, gardens))
