"""A step as a slide: the graph, the tree or both, above their legends, the sentence and the measure."""

from collections.abc import Callable, Iterable, Iterator
from textwrap import wrap
from typing import Literal, get_args

from irrviz.export.figure import Figure
from irrviz.export.scene import Item, Scene, Shape, Text, glyph
from irrviz.export.tree_figure import mark, tree_items
from irrviz.graphs.model import NamedGraph, Point
from irrviz.narration.words import names_in, number, plain
from irrviz.recording.recording import Recording
from irrviz.view.emphasis import emphasis_of
from irrviz.view.frames import Frame
from irrviz.view.glyphs import GLYPHS
from irrviz.view.space import Box, text_width
from irrviz.view.tree.entries import name_widths
from irrviz.view.tree.looks import LOOKS
from irrviz.view.tree.outline import USUAL_ROOM, Heights, Room
from irrviz.view.tree.sheets import Sheet, Sheets
from solver.events import Kind
from solver.labeling import Label

View = Literal["graph", "tree", "both"]
VIEWS: tuple[View, ...] = get_args(View)

_WIDTH, _WIDE = 720, 1088  # both side by side make a slide of 16 : 9
_PICTURE_HEIGHT, _CAPTION_HEIGHT, _MARGIN = 440, 172, 16

_Key = tuple[str, Callable[[Point], Iterable[Item]]]

_DELETED: _Key = "Deleted edge", lambda at: [Shape([(at[0] - 8, at[1]), (at[0] + 8, at[1])], None, "edge", 1.4, True)]


class Slides:
    """Beside the graph, the tree has the room that it has in Explore, and so the very same picture."""

    def __init__(self, graph: NamedGraph, recording: Recording, view: View, heights: Heights) -> None:
        self._width = _WIDE if view == "both" else _WIDTH
        self._adjacency = tuple(recording.adjacency)
        self._names = graph.names
        self._numbers = {name: v for v, name in enumerate(graph.names)}
        tree_width = {"graph": 0, "tree": _WIDTH - 2 * _MARGIN, "both": USUAL_ROOM.width}[view]
        self._tree_box = Box(self._width - _MARGIN - tree_width / 2, _PICTURE_HEIGHT / 2, tree_width, USUAL_ROOM.height)
        self._graph_width = {"graph": _WIDTH, "tree": 0, "both": _WIDE - tree_width - 2 * _MARGIN}[view]
        self._figure = Figure(graph, self._graph_width, _PICTURE_HEIGHT) if self._graph_width else None
        room = Room(tree_width, USUAL_ROOM.height, heights)
        self._sheets = Sheets(recording, name_widths(graph.names), room, len(recording)) if tree_width else None
        self._sheet: Sheet | None = None  # the last one, which serves many steps
        self._own_rules = recording.question.rules

    def of(self, frame: Frame) -> Scene:
        items: list[Item] = []
        if self._figure:
            labeling, emphasis = (
                frame.after.labeling,
                emphasis_of(frame.event, frame.before.labeling, self._own_rules),
            )
            named = list(dict.fromkeys(self._numbers[name] for name in names_in(frame.told.text)))
            items += self._figure.scene(labeling, emphasis, frame.event.kind is Kind.REJECT, named).items
            keys = [*map(_label_key, sorted(set(labeling.labels())))]
            keys += [_DELETED] * (tuple(labeling.adjacency) != self._adjacency)
            items += _legend(keys, 0, self._graph_width)
        if self._sheets:
            if not (self._sheet and self._sheet.start <= frame.step < self._sheet.stop):
                self._sheet = self._sheets.at(frame.step)
            sheet = self._sheet
            items += tree_items(sheet, self._sheets.entries, self._names, frame, self._tree_box)
            items += _legend(map(_look_key, _looks_in(sheet, self._sheets, frame.step)), self._graph_width, self._width)
        items += self._caption(frame)
        return Scene(self._width, _PICTURE_HEIGHT + _CAPTION_HEIGHT, items)

    def _caption(self, frame: Frame) -> Iterator[Item]:
        y, right = _PICTURE_HEIGHT + 62, self._width - _MARGIN
        size = 18 if self._width == _WIDE else 15
        position = f"step {frame.step:,}    φ = {number(frame.event.phi)}"
        yield Shape([(_MARGIN, y - 14), (right, y - 14)], None, "faint")
        yield Text((_MARGIN, y + 2), frame.told.title, size, "accent", bold=True)
        yield Text((right - 1.06 * text_width(position, size - 1), y + 2), position, size - 1)
        lines = wrap(plain(frame.told.text), int((right - _MARGIN) / size * 2.02), max_lines=4, placeholder=" …")
        for row, line in enumerate(lines):
            yield Text((_MARGIN, y + 27 + (21 + (size > 15)) * row), line, size)


def _looks_in(sheet: Sheet, sheets: Sheets, step: int) -> list[str]:
    entries = [sheets.entries[spot.key] for spot in sheet.spots]
    shown = {phase.look for entry in entries if (phase := entry.phase_at(step))}
    shown |= {ending for entry in entries for ending, _, _ in entry.shares}
    return [name for name in LOOKS if name in shown]


def _label_key(label: Label) -> _Key:
    return GLYPHS[label].title, lambda at: glyph(label, at, 8)


def _look_key(name: str) -> _Key:
    return LOOKS[name].title, lambda at: [mark(LOOKS[name], at, 6)]


def _legend(keys: Iterable[_Key], left: float, right: float) -> Iterator[Item]:
    x, y = left + 24, _PICTURE_HEIGHT + 12
    for title, draw in keys:
        if x + 13 + text_width(title, 12.5) > right - 8:
            x, y = left + 24, y + 21
        yield from draw((x, y))
        yield Text((x + 13, y), title, 12.5)
        x += 32 + text_width(title, 12.5)
