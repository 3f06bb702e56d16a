"""Turning a stream of events back into labelings."""

from collections.abc import Iterable, Iterator

from solver.bitsets import Adjacency
from solver.events import ACCEPT, BRANCH, SIZES, SPLIT, Event, Return, labeling_after
from solver.labeling import Labeling

RESUMABLE = frozenset({BRANCH, SPLIT, SIZES, ACCEPT})
"""The kinds of step that a RETURN can name."""


def replay(adjacency: Adjacency, k: int, events: Iterable[Event]) -> Iterator[tuple[Event, Labeling]]:
    """Each event with the labeling after it. Copy a labeling to keep it: the next event changes it."""
    labeling = Labeling(adjacency, k)
    saved: dict[int, tuple[int, Labeling]] = {}
    for step, event in enumerate(events):
        labeling = labeling_after(event, labeling, adjacency, lambda earlier: saved[earlier][1])
        if event.kind in RESUMABLE:
            saved[step] = event.node, labeling.copy()
        elif isinstance(event.detail, Return) and not event.detail.succeeded:
            while saved[next(reversed(saved))][0] >= event.detail.child:  # nothing resumes in a failed subtree
                saved.popitem()
        yield event, labeling
