"""A run that is computed only as far as somebody has looked."""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from typing import Literal

from irrviz.recording.store import EventStore
from irrviz.recording.tree import BYTES_PER_NODE, Tree
from solver import run
from solver.bitsets import Adjacency
from solver.events import RETURN, Event, Return, Verdict, labeling_after
from solver.labeling import Labeling
from solver.question import Question

Status = Literal["running", "finished", "paused"]

MEGABYTE = 1_000_000


def memory_budget() -> int:
    """The bytes that one recording may hold: 150 MB, unless IRRVIZ_MEMORY_MB names another number."""
    setting = os.environ.get("IRRVIZ_MEMORY_MB", "")
    return (int(setting) if setting.isdecimal() and int(setting) else 150) * MEGABYTE


class Recording:
    """Threads that share a recording hold its `lock` while they use it. `batches` stands in for the solver's run."""

    def __init__(
        self,
        adjacency: Adjacency,
        question: Question,
        has_room: Callable[[int], bool] | None = None,
        batches: Iterator[list[Event]] | None = None,
    ) -> None:
        self.adjacency = adjacency
        self.question = question
        self.events = EventStore()
        self.tree = Tree(exact=question.problem == "lower-exact")
        self.verdict: Verdict | None = None
        self.lock = threading.RLock()
        budget = memory_budget()
        self._has_room = has_room or (lambda held: held < budget)
        self._batches = batches or run.batches(adjacency, question)
        self._blank = Labeling(adjacency, question.k)
        self._take_batch()

    def __len__(self) -> int:
        return len(self.events)

    @property
    def bytes(self) -> int:
        return self.events.bytes + BYTES_PER_NODE * len(self.tree)

    @property
    def status(self) -> Status:
        """A run that is out of memory is "paused". It has no verdict, and must never be shown as a NO."""
        if self.verdict:
            return "finished"
        return "running" if self._has_room(self.bytes) else "paused"

    def extend(self, steps: int = sys.maxsize, seconds: float = float("inf")) -> None:
        """Record until there are this many steps, the time is up, or the run ends or pauses."""
        deadline = time.monotonic() + seconds
        while len(self.events) < steps and self.status == "running":
            self._take_batch()
            if time.monotonic() > deadline:
                break

    def _take_batch(self) -> None:
        batch = next(self._batches)
        self.tree.grow(len(self.events), batch)
        self.events.extend(batch)
        if batch and isinstance(batch[-1].detail, Verdict):
            self.verdict = batch[-1].detail

    def history(self, step: int) -> list[tuple[int, Event]]:
        """The steps that made this step's labeling, in order: abandoned branches and the returns are left out."""
        history = []
        while step >= 0:
            event = self.events[step]
            if event.kind is not RETURN:
                history.append((step, event))
            step = basis(step, event)
        return history[::-1]

    def blank(self) -> Labeling:
        return self._blank.copy()

    def after(self, event: Event, before: Labeling) -> Labeling:
        """The labeling after an event. `before` stays as it is."""
        return labeling_after(event, before.copy(), self.adjacency, self.labeling_at)

    def labeling_at(self, step: int) -> Labeling:
        labeling = self.blank()
        for _, event in self.history(step):
            labeling = labeling_after(event, labeling, self.adjacency, self.labeling_at)
        return labeling


def basis(step: int, event: Event) -> int:
    """The step whose labeling this one goes on from."""
    return event.detail.resume if isinstance(event.detail, Return) else step - 1
