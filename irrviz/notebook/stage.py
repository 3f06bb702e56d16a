"""The object behind a stage in a notebook. It holds the workspace, since it must work with no browser at all.

A browser sends {ticket, name, body}, and gets {ticket, reply}. The name is a request of the service, or one of the
few in `_OWN`. Whenever the step or the run changes, every view gets {news}.
"""

import json
import threading
from collections.abc import Hashable
from numbers import Integral
from typing import Any

import traitlets
from anywidget import AnyWidget

from irrviz.errors import InputError
from irrviz.notebook.frame import bundle, page
from irrviz.notebook.turns import answer, finished_in_turns
from irrviz.service.pool import reach, run_of
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace, workspace_from_json
from irrviz.view.library import packed_library, source
from irrviz.work import Work
from solver.labeling import Label

NEWS_SECONDS = 0.02
"""Changes are gathered for this long: Jupyter drops messages when a loop sends too many."""


class Stage(AnyWidget):
    """What `irrviz.show` gives. `step` can be read, set and observed, and `labels` read."""

    _esm = source("notebook/widget.js")
    _page = traitlets.Unicode(page()).tag(sync=True)
    _bundle_hash = traitlets.Unicode(packed_library().hash).tag(sync=True)

    step = traitlets.TraitType[int, object](0, help="The number of the step on the stage, as in `solver.steps`.")

    def __init__(self, vertices: list[Hashable], workspace: Workspace, step: int) -> None:
        self._vertices = vertices
        self._workspace = workspace.at_step(_checked(workspace, step))
        self._visit = ""  # names the run; the view that changes the run chooses the next name
        self._lead = 0  # how often Python has set the step
        self._mover: str | None = None  # the view that made the last change
        self._has_news = False
        self._lock = threading.RLock()  # news leaves on another thread, and with subshells messages arrive on one
        super().__init__(step=self._workspace.step)
        self.on_msg(self._receive)

    @property
    def labels(self) -> dict[Hashable, str]:
        """Each vertex's label at this step."""
        labels = finished_in_turns(_labels(self._workspace))
        return {vertex: label.public_name for vertex, label in zip(self._vertices, labels, strict=True)}

    def __repr__(self) -> str:
        workspace = self._workspace
        return f"<irrviz stage: n = {workspace.graph.n}, k = {workspace.question.k}, step {workspace.step}>"

    @traitlets.validate("step")
    def _move(self, proposal: Json) -> int:
        if type(step := proposal["value"]) is int and step == self._workspace.step:
            return step
        step = _checked(self._workspace, step)
        with self._lock:
            self._lead += 1
            self._change(self._workspace.at_step(step), mover=None)
        return step

    def _change(self, workspace: Workspace, mover: str | None) -> None:
        self._workspace, self._mover = workspace, mover
        if not self._has_news:
            self._has_news = True
            threading.Timer(NEWS_SECONDS, self._send_news).start()

    def _place(self) -> Json:
        return {"visit": self._visit, "lead": self._lead, "step": self._workspace.step, "mover": self._mover}

    def _send_news(self) -> None:
        with self._lock:
            self._has_news = False
            self.send({"news": self._place()})

    def _receive(self, _: object, message: Json, buffers: object) -> None:
        name, body = message["name"], message["body"]
        if name in _OWN:
            # The reply leaves under the lock, so that no later news overtakes it.
            with self._lock:
                self._reply(message, {"result": _OWN[name](self, **json.loads(body)["args"])})
        else:
            self._reply(message, answer(name, body))

    def _reply(self, message: Json, reply: Json) -> None:
        self.send({"ticket": message["ticket"], "reply": json.dumps(reply)})

    def _open(self) -> Json:
        return self._place() | {"workspace": self._workspace.to_json()}

    def _keep(self, mover: str, visit: str, lead: int, changes: Json) -> None:
        """A step that was on its way while Python set another is out of date."""
        if lead != self._lead:
            changes.pop("step", None)
        if visit != self._visit:
            return
        self._workspace = self._workspace.viewed(self._workspace.view() | changes)
        if "step" in changes:
            self._change(self._workspace, mover)
            self.step = self._workspace.step

    def _rerun(self, mover: str, visit: str, workspace: Json) -> None:
        self._visit = visit
        self._change(workspace_from_json(workspace), mover)
        self.step = self._workspace.step


_OWN: dict[str, Any] = {
    "bundle": lambda _: bundle(),
    "open": Stage._open,
    "keep": Stage._keep,
    "rerun": Stage._rerun,
}


def _checked(workspace: Workspace, step: object) -> int:
    if isinstance(step, bool) or not isinstance(step, Integral) or int(step) < 0:
        raise InputError(f"The step must be a whole number from 0 on, not {step!r}.")
    finished_in_turns(_labels(workspace.at_step(int(step))))
    return int(step)


def _labels(workspace: Workspace) -> Work[list[Label]]:
    recording, step = run_of(workspace).recording, workspace.step
    yield from reach(recording, step + 1)
    if step >= len(recording):
        last = f"step {len(recording) - 1:,}"
        if recording.status == "finished":
            raise InputError(f"There is no step {step:,}: this run ends at {last}.")
        raise InputError(f"Step {step:,} is out of reach: the recording is full at {last}. See IRRVIZ_MEMORY_MB.")
    return list(recording.labeling_at(step).labels())
