"""Why? The steps that a label, a deleted edge or a dead end depends on, back to the branching choices."""

from collections import defaultdict
from collections.abc import Iterator

from irrviz.recording.recording import Recording
from solver.bitsets import VertexSet, members, neighbourhood
from solver.events import CONFLICTS, Event, Flaw, KernelMove, Kind, Rejection, Verdict
from solver.labeling import Label
from solver.own.rule import FIRST_OWN_RULE

ALL = -1

Need = tuple[int, VertexSet]
"""A step, and those of the vertices it labeled that matter."""

_PARTNERS = (Label.ACTIVE_KING, Label.PAIRED_KING, Label.ACTIVE_GARDEN, Label.PAIRED_GARDEN)


class Causes:
    """Explains what can be seen at one step. Each answer is a list of steps, oldest first."""

    def __init__(self, recording: Recording, step: int) -> None:
        self._recording = recording
        last = recording.events[step]
        if isinstance(last.detail, Verdict) and last.detail.gardens is not None:  # it restates the leaf's labels
            step = recording.tree.decided[last.detail.leaf]
        self._events = dict(recording.history(step))
        self._step = step
        self._labeled: dict[int, list[tuple[int, Label]]] = defaultdict(list)
        self._cut: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for number, event in self._events.items():
            for label, vertices in event.marks:
                for v in members(vertices):
                    self._labeled[v].append((number, label))
            for v, ends in event.cuts:
                for u in members(ends):
                    self._cut[v].append((number, u))
                    self._cut[u].append((number, v))

    def of_vertex(self, v: int) -> list[int]:
        return self._closure(self._labels(1 << v, self._step + 1))

    def of_edge(self, u: int, v: int) -> list[int]:
        return self._closure(iter([(step, 1 << u | 1 << v) for step, end in self._cut[u] if end == v]))

    def of_step(self) -> list[int]:
        return self._closure(iter([(self._step, ALL)] if self._step in self._events else []))

    def _closure(self, needs: Iterator[Need]) -> list[int]:
        waiting, explained = list(needs), defaultdict[int, VertexSet](int)
        while waiting:
            step, vertices = waiting.pop()
            if vertices := vertices & ~explained[step]:
                explained[step] |= vertices
                waiting += self._needs(step, self._events[step], vertices)
        return sorted(explained)

    def _labels(self, vertices: VertexSet, before: int) -> Iterator[Need]:
        for v in members(vertices):
            if earlier := [step for step, _ in self._labeled[v] if step < before]:
                yield earlier[-1], 1 << v

    def _lost_edges(self, vertices: VertexSet, before: int) -> Iterator[Need]:
        for v in members(vertices):
            yield from ((step, 1 << u | 1 << v) for step, u in self._cut[v] if step < before)

    def _needs(self, step: int, event: Event, vertices: VertexSet) -> Iterator[Need]:
        if event.kind in (Kind.ENTER, Kind.START):
            return  # a choice has no cause, and neither has a label that the user gave
        adjacency = self._recording.adjacency
        everything = (1 << len(adjacency)) - 1
        here = 1 << event.vertex if event.vertex >= 0 else 0
        marked = sum(marked for _, marked in event.marks)
        if event.rule >= FIRST_OWN_RULE:  # a pattern may ask for any label, and for any edge to be gone
            yield from self._labels(here | event.cause | marked & vertices, step)
            yield from self._lost_edges(here | event.cause, step)
        elif event.detail == Rejection(Flaw.AGAINST_START):
            yield from [(0, here), *self._labels(here, step)]
        elif event.kind is Kind.DERIVE and here:  # around an internal king of the start
            yield from self._labels(here, step)
        elif event.kind is Kind.DERIVE:
            near = neighbourhood(adjacency, marked & vertices)
            yield from (
                (at, 1 << v)
                for v in members(near)
                for at, label in self._labeled[v]
                if at < step and label in _PARTNERS
            )
        elif event.kind is Kind.DYNAMIC_PROGRAM:
            yield from self._labels(marked, step)
            yield from self._lost_edges(marked, step)
        elif isinstance(event.detail, KernelMove):
            yield from self._lost_edges(event.detail.crown, step)
        elif event.kind is Kind.REDUCE or _is_local(event):
            yield from self._labels(
                here | (event.cause | marked) & vertices if event.cuts else here | event.cause | marked & vertices, step
            )
            yield from self._lost_edges(self._counted_degrees(step, event), step)
            if self._looks_past_labeled_neighbours(event):
                yield from self._labels(adjacency[event.vertex], step)
        elif event.kind is Kind.REJECT and event.detail == Rejection(Flaw.NO_COMPLETION):
            yield from self._labels(event.cause, step)
            yield from self._lost_edges(event.cause, step)
        else:  # φ and the final checks depend on every label
            yield from self._labels(everything, step)

    def _counted_degrees(self, step: int, event: Event) -> VertexSet:
        """The vertices of which the rule asked that they have no neighbour left, or just one."""
        if self._recording.question.algorithm == "simple":
            return 1 << event.vertex if event.rule == 2 else 0
        if event.rule == 11:
            left = self._recording.adjacency[event.vertex].bit_count() - sum(
                at < step for at, _ in self._cut[event.vertex]
            )
            return 1 << event.vertex if left == 1 else event.cause
        return 1 << event.vertex if event.rule in (2, 3, 4, 9) or event.detail == Rejection(Flaw.NO_PARTNER) else 0

    def _looks_past_labeled_neighbours(self, event: Event) -> bool:
        simple = self._recording.question.algorithm == "simple"
        return simple and (event.rule == 3 or event.detail == Rejection(Flaw.NO_PARTNER))


def _is_local(event: Event) -> bool:
    return isinstance(event.detail, Rejection) and event.detail.flaw in CONFLICTS
