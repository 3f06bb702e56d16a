"""The requests of a stage about its search tree."""

import sys

from irrviz.errors import InputError
from irrviz.recording.tree import NOT_YET
from irrviz.service.pool import Run, reach
from irrviz.service.requests import MISMATCH, request
from irrviz.service.run import check, reach_step, sheets_of, tree_of
from irrviz.stored.documents import Json
from irrviz.view.tree import overview as icicle
from irrviz.view.tree.outline import Room
from irrviz.view.windows import WINDOW, progress
from irrviz.work import Work

MOST_UNFOLDED = 50


@request
def sheets(run: Run, step: int, room: Room, unfolded: list[str] | None = None) -> Work[Json]:
    """Those of the step's window, for another room. With the keys of folds, the step's own with those unfolded."""
    recording, start = run.recording, step - step % WINDOW
    yield from reach_step(run, step, ahead=start + WINDOW - step)
    with recording.lock:
        if unfolded:
            return {"tree": sheets_of(run, start, room).unfolded(step, unfolded[:MOST_UNFOLDED])}
        return {"tree": tree_of(run, start, room)}


@request
def end_of(run: Run, node: int) -> Work[Json]:
    """The last step of the node's subtree; None if the run stops inside it."""
    recording, tree = run.recording, run.recording.tree
    yield from reach(
        recording, sys.maxsize, until=lambda: node < len(tree.ended) and tree.ended[max(node, 0)] != NOT_YET
    )
    check(node, tree)
    ended = tree.ended[node]
    return progress(recording) | {"ended": None if ended == NOT_YET else ended}


@request
def entry_of(run: Run, parent: int, rank: int) -> Work[Json]:
    """The step that enters this child; None if none does."""
    recording, tree = run.recording, run.recording.tree

    def children() -> list[int]:
        with recording.lock:
            return list(tree.children(parent)) if 0 <= parent < len(tree) else []

    def is_known() -> bool:
        return len(known := children()) > rank or (bool(known) and tree.ended[parent] != NOT_YET)

    yield from reach(recording, sys.maxsize, until=lambda: min(parent, rank) < 0 or is_known())
    entered = tree.entered[known[rank]] if 0 <= rank < len(known := children()) else None
    return progress(recording) | {"entered": entered}


@request
def overview(run: Run, steps: int, colouring: str = "progress") -> Work[Json]:
    if colouring not in icicle.COLOURINGS:
        raise InputError(MISMATCH)
    yield from reach(run.recording, steps)
    with run.recording.lock:
        tree = run.recording.tree
        return progress(run.recording) | icicle.overview(tree, len(tree), colouring)
