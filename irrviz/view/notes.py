"""What was said at earlier steps on the way here: for the log, a vertex's tooltip and chains of reasons."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from irrviz.narration.narrator import Narrator
from irrviz.narration.words import Told
from irrviz.recording.recording import Recording, basis
from irrviz.view.frames import NO_STEP
from solver.events import RETURN, Event
from solver.labeling import Labeling
from solver.replay import RESUMABLE

RECENT_NOTES = 150


class Note(NamedTuple):
    step: int
    event: Event
    before: Labeling
    told: Told

    def to_json(self) -> dict[str, Any]:
        return {"kind": self.event.kind.public_name, **self.told._asdict()}


def notes_of(recording: Recording, names: Sequence[str], steps: Collection[int]) -> Iterator[Note]:
    """The steps lie on one branch, and no return is among them."""
    narrator, labeling = Narrator(names, recording.adjacency, recording.question), recording.blank()
    for step, event in recording.history(max(steps, default=NO_STEP)):
        before, labeling = labeling, recording.after(event, labeling)
        if step in steps:
            yield Note(step, event, before, narrator.tell(event, before, labeling))
        else:
            narrator.hear(event)


def notes_before(recording: Recording, names: Sequence[str], start: int, stop: int) -> dict[int, dict[str, Any]]:
    """By step, those that the steps from `start` up to `stop` build on. Each has the one before it as its `basis`.

    Old edge deletions are left out: on a large graph there are thousands, and no label points to them.
    """
    events = enumerate(recording.events.between(start, stop), start)
    # A component's best solution is taken up again from a branch that the search has left.
    resumed = [basis(step, event) for step, event in events if event.kind is RETURN]
    notes: dict[int, dict[str, Any]] = {}
    for last in start - 1, *resumed:
        if last < start and last not in notes:
            history = recording.history(last)
            steps = {step for step, event in history if event.marks or event.kind in RESUMABLE}
            steps |= {step for step, _ in history[-RECENT_NOTES:]}
            earlier = NO_STEP
            for note in notes_of(recording, names, steps):
                notes[note.step], earlier = note.to_json() | {"basis": earlier}, note.step
    if start and (event := recording.events[start - 1]).kind is RETURN:  # no history holds it, but a step follows it
        notes[start - 1] = {"kind": RETURN.public_name, "basis": basis(start - 1, event)}
    return notes
