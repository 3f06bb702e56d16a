"""What two runs on one graph differ in."""

from collections import Counter

from irrviz.recording.recording import Recording
from irrviz.recording.store import BLOCK
from irrviz.recording.tree import Tree
from solver.events import Event, Flaw, Kind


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


class Tally:
    """A tree's branchings by case and its dead leaves by cause, kept up as it grows."""

    def __init__(self, tree: Tree) -> None:
        self._tree, self._counted = tree, 0
        self.cases: Counter[str] = Counter()
        self.deaths: Counter[Flaw] = Counter()
        self.depth = 0

    def catch_up(self, most: int) -> bool:
        """True once every decided node is counted."""
        tree = self._tree
        decided = len(tree) - (tree.kind(len(tree) - 1) is None)
        for node in range(self._counted, stop := min(decided, self._counted + most)):
            if tree.fate[node] == Kind.BRANCH:
                self.cases[tree.case(node)] += 1
            elif tree.fate[node] == Kind.REJECT:
                self.deaths[Flaw(tree.flaw[node])] += 1
        self.depth, self._counted = max([self.depth, *tree.depth[self._counted : stop]]), stop
        return stop == decided
