"""What two runs on one graph differ in."""

from irrviz.recording.recording import Recording
from irrviz.recording.store import BLOCK
from solver.events import Event


def _act(event: Event) -> tuple[object, ...]:
    """What a step does to the graph. Its φ, and the number that an algorithm gives its rule, do not count."""
    return event.kind, event.vertex, event.marks, event.cuts


class Parting:
    """The first step at which two runs do different things, looked for as far as both are recorded."""

    def __init__(self, one: Recording, other: Recording) -> None:
        self._recordings = one, other
        self.agreed = 0
        self.found = False

    def advance(self, most: int) -> None:
        stop = min(self.agreed + most, *map(len, self._recordings))
        while not self.found and self.agreed < stop:
            blocks = []
            for recording in self._recordings:
                with recording.lock:
                    blocks.append(list(recording.events.between(self.agreed, min(stop, self.agreed + BLOCK))))
            for one, other in zip(*blocks, strict=True):
                if _act(one) != _act(other):
                    self.found = True
                    break
                self.agreed += 1

    @property
    def settled(self) -> bool:
        return self.found or any(self.agreed == len(one) and one.status != "running" for one in self._recordings)
