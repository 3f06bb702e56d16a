"""Walking through a recording with everything that the picture of a step needs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from irrviz.narration.narrator import Narrator
from irrviz.narration.words import Told
from irrviz.recording.recording import Recording, basis
from solver.bitsets import VertexSet, members
from solver.events import RETURN, Entry, Event, KernelMove, Return
from solver.labeling import Labeling
from solver.replay import RESUMABLE

NO_STEP = -1


class State(NamedTuple):
    labeling: Labeling
    origins: list[int]  # for each vertex, the step that gave it its label


class Frame(NamedTuple):
    step: int
    event: Event
    told: Told
    before: State
    after: State
    scope: VertexSet  # the vertices still being worked on; the others are dimmed
    allowance: float | None  # inside a component, how far φ may still fall


class Walk:
    """Frames from `start` on. It replays only the branch that leads there, never the whole run."""

    def __init__(self, recording: Recording, names: Sequence[str], start: int) -> None:
        self._recording, self._start = recording, start
        self._narrator = Narrator(names, recording.adjacency, recording.question)
        self._saved: dict[int, State] = {}
        self._entries: dict[int, object] = {}
        self.state = self._replay(start - 1)

    def frames(self, stop: int) -> Iterator[Frame]:
        for step, event in enumerate(self._recording.events.between(self._start, stop), self._start):
            before = self.state
            if event.kind is RETURN:
                resume = basis(step, event)
                self.state = self._saved.get(resume) or self._replay(resume)
            else:
                self.state = self._advance(step, event, before)
            told = self._narrator.tell(event, before.labeling, self.state.labeling)
            yield Frame(step, event, told, before, self.state, *self._scope(event))

    def _replay(self, last: int) -> State:
        blank = self._recording.blank()
        state = State(blank, [NO_STEP] * len(blank.adjacency))
        for step, event in self._recording.history(last):
            state = self._advance(step, event, state)
            self._narrator.hear(event)
        return state

    def _advance(self, step: int, event: Event, before: State) -> State:
        origins = before.origins
        if event.marks:
            origins = origins[:]
            for _, vertices in event.marks:
                for v in members(vertices):
                    origins[v] = step
        state = State(self._recording.after(event, before.labeling), origins)
        if event.kind in RESUMABLE:
            self._saved[step] = state
        return state

    def _scope(self, event: Event) -> tuple[VertexSet, float | None]:
        everything = self.state.labeling.vertices
        if isinstance(event.detail, KernelMove):
            return event.detail.left | event.detail.crown | event.detail.head, None
        if event.node not in self._entries:
            self._entries[event.node] = self._recording.events[self._recording.tree.entered[event.node]].detail
        entry = self._entries[event.node]
        if not isinstance(entry, Entry) or entry.scope == everything:
            return everything, None
        return entry.scope, event.phi - (event.detail if isinstance(event.detail, Return) else entry).floor
