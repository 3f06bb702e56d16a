"""The tree, laid out. A *sheet* serves a stretch of steps, in which nodes change their looks but not their places.

A stretch begins at each multiple of `STRETCH`, at the verdict and, while the tree is small, at each fork. So a sheet
depends on the step and the room alone: going back gives the same picture, and so does a figure.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from irrviz.recording.recording import Recording
from irrviz.view.fans import Fans
from irrviz.view.tree.entries import Entries
from irrviz.view.tree.lettering import Lettering, Words, caption_width
from irrviz.view.tree.outline import Outline, Room
from irrviz.view.tree.placement import Scale, by_depth, by_phi
from irrviz.work import Work
from solver.events import Event, Kind

STRETCH = 64
SMALL = 12
"""In a tree of more nodes, a sheet keeps room for the coming forks: that is calmer to watch, and cheaper."""

_FORKS = frozenset({Kind.BRANCH, Kind.SPLIT, Kind.SIZES})


class Spot(NamedTuple):
    key: str  # of its entry
    parent: int  # among the sheet's spots; −1 at the top
    x: float
    y: float
    shoulder: float
    pill: float  # its width, or 0 for a compact mark
    label: Words | None
    drop: Words | None


class Sheet(NamedTuple):
    start: int
    stop: int
    width: float
    height: float
    radius: float  # of a compact mark
    scale: Scale | None
    spots: list[Spot]


class Sheets:
    """They read no step from `horizon` on, but the one that tells whether a node has just ended."""

    def __init__(self, recording: Recording, name_widths: tuple[int, ...], room: Room, horizon: int) -> None:
        self._fans, self._room, self._horizon = Fans(recording), room, horizon
        self.entries = Entries(self._fans, name_widths, horizon)

    def at(self, step: int, unfolded: Sequence[str] = ()) -> Sheet:
        start = step - step % STRETCH
        stretches = _stretches(self._fans.recording, start, min(start + STRETCH, self._horizon))
        return self._sheet(next(steps for steps in stretches if step in steps), unfolded)

    def since(self, start: int) -> Work[dict[str, Any]]:
        """All up to the horizon, for the browser."""
        sheets = []
        for steps in _stretches(self._fans.recording, start, self._horizon):
            sheets.append(self._sheet(steps))
            yield None
        return self._json(sheets)

    def unfolded(self, step: int, keys: Sequence[str]) -> dict[str, Any]:
        return self._json([self.at(step, keys)])

    def _json(self, sheets: list[Sheet]) -> dict[str, Any]:
        return {"room": self._room._asdict(), "sheets": sheets, "entries": dict(self.entries)}

    def _sheet(self, steps: range, unfolded: Sequence[str] = ()) -> Sheet:
        room, entries = self._room, self.entries
        twigs = Outline(self._fans, steps, room, unfolded).root.walk()
        told = {twig: entries.of(twig) for twig in twigs}
        pills = {twig: caption_width(twig, entry) for twig, entry in told.items()}
        if room.heights == "depth":
            width, height, scale = by_depth(told, pills, room)
        else:
            width, height, scale = by_phi(told, pills, room, list(self._reductions(steps)))
        lettering = Lettering(told, pills, width, height, scale.zero if scale else None)
        parents = {child: place for place, twig in enumerate(twigs) for child in twig.children}
        spots = [
            Spot(
                twig.key,
                parents.get(twig, -1),
                round(twig.x, 1),
                round(twig.y, 1),
                round(lettering.shoulders[twig], 1),
                lettering.pills.get(twig, 0),
                lettering.labels.get(twig),
                lettering.drops.get(twig),
            )
            for twig in twigs
        ]
        return Sheet(steps.start, steps.stop, round(width), round(height), lettering.radius, scale, spots)

    def _reductions(self, steps: range) -> Iterator[Event]:
        """The steps at which a node is still on its way down to its φ."""
        recording = self._fans.recording
        for step, event in enumerate(recording.events.between(steps.start, steps.stop), steps.start):
            if not 0 <= recording.tree.decided[event.node] <= step:
                yield event


def _stretches(recording: Recording, start: int, stop: int) -> Iterator[range]:
    events = enumerate(recording.events.between(start, stop), start)
    starts = [
        step
        for step, (kind, node, *_) in events
        if step == start or not step % STRETCH or kind is Kind.VERDICT or (node < SMALL and kind in _FORKS)
    ]
    return (range(*ends) for ends in pairwise([*starts, stop]))
