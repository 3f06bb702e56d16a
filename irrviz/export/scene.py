"""A still picture as plain shapes, which SVG, TikZ and Pillow each draw in a few lines. y grows downwards."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import cos, hypot, sin
from textwrap import wrap
from typing import NamedTuple

from irrviz.graphs.model import Edge, NamedGraph, Point
from irrviz.narration.words import Told, number, plain
from irrviz.view.emphasis import Emphasis
from irrviz.view.frames import Frame
from irrviz.view.geometry import control_point, geometry_of
from irrviz.view.glyphs import GLYPHS, PALETTES, RADIUS
from solver.bitsets import members
from solver.events import Kind
from solver.labeling import Label, Labeling

COLOURS = PALETTES["light"]
WIDTH, GRAPH_HEIGHT, CAPTION_HEIGHT = 720, 440, 172

_NAME_SIZE, _LONGEST_NAME, _CURVE_PIECES = 16, 20, 12


class Shape(NamedTuple):
    """Closed if it has a fill. Colours are names in the palette."""

    points: Sequence[Point]
    fill: str | None
    line: str | None
    width: float = 1
    dashed: bool = False


class Disc(NamedTuple):
    centre: Point
    radius: float
    fill: str | None
    line: str | None = None
    width: float = 1


class Text(NamedTuple):
    at: Point
    text: str
    size: float
    colour: str = "ink"
    bold: bool = False
    centred: bool = False


Item = Shape | Disc | Text


@dataclass
class Scene:
    width: float
    height: float
    items: list[Item] = field(default_factory=list)


def glyph(label: Label, at: Point, radius: float) -> Iterator[Shape]:
    for points, fill, line, width, dashed in GLYPHS[label].parts:
        yield Shape([(at[0] + radius * x, at[1] + radius * y) for x, y in points], fill, line, width * radius, dashed)


class Figure:
    """One graph fitted into a box, ready to be drawn with any labeling."""

    def __init__(
        self, graph: NamedGraph, width: float = WIDTH, height: float = GRAPH_HEIGHT, named: bool = True
    ) -> None:
        self.graph, self.width, self.height, self.named = graph, width, height, named
        self.bends, self.angles = geometry_of(graph)
        xs, ys = zip(*(graph.positions or [(0, 0)]), strict=True)
        margin = (2.8 if named else 1.7) * RADIUS
        names = 9 * (min(_LONGEST_NAME, max(map(len, graph.names), default=1)) - 1) * named
        self.scale = min(
            1.3, width / (max(xs) - min(xs) + 2 * (margin + names)), height / (max(ys) - min(ys) + 2 * margin)
        )
        left, top = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
        self.places = [
            (width / 2 + (x - left) * self.scale, height / 2 + (y - top) * self.scale) for x, y in graph.positions or ()
        ]
        self.radius = RADIUS * self.scale

    def scene(self, labeling: Labeling, emphasis: Emphasis | None = None, alarm: bool = False) -> Scene:
        changed, cause, lit, tags = emphasis or Emphasis()
        strong, labels, places = "danger" if alarm else "accent", labeling.labels(), self.places
        items: list[Item] = [
            Disc(places[v], 1.6 * self.radius, "danger-glow" if alarm else "glow") for v in members(changed)
        ]
        thickness = max(0.5, self.scale * (1 if self.graph.m > 4 * self.graph.n else 1.9))
        above: list[Item] = []
        for (u, v), bend in zip(self.graph.edges, self.bends, strict=True):
            curve, is_deleted = self._curve((u, v), bend), not labeling.adjacency[u] >> v & 1
            if not is_deleted and {labels[u], labels[v]} == {Label.PAIRED_KING, Label.PAIRED_GARDEN}:
                above += self._arrow(curve if labels[u] is Label.PAIRED_KING else curve[::-1])
            elif (u, v) in lit:
                above.append(Shape(curve, None, strong, 1.6 * thickness, is_deleted))
            else:
                items.append(Shape(curve, None, "faint" if is_deleted else "edge", thickness, is_deleted))
        items += above
        items += [Disc(places[v], 1.42 * self.radius, None, strong, 2.2 * self.scale) for v in members(cause)]
        items += [
            shape for label, place in zip(labels, places, strict=True) for shape in glyph(label, place, self.radius)
        ]
        items += map(self._name, range(self.graph.n) if self.named else ())
        for v, word in tags:
            side = -1 if sin(self.angles[v]) >= 0 else 1
            items.append(
                Text((places[v][0], places[v][1] + side * (1.6 * self.radius + 7)), word, 12, "accent", True, True)
            )
        return Scene(self.width, self.height, items)

    def step(self, frame: Frame, emphasis: Emphasis) -> Scene:
        """With a legend, the step's sentence and the measure below."""
        labeling = frame.after.labeling
        scene = self.scene(labeling, emphasis, alarm=frame.event.kind is Kind.REJECT)
        scene.items += _legend(labeling.labels(), self.height + 12)
        scene.items += _caption(frame.told, f"step {frame.step:,}    φ = {number(frame.event.phi)}", self.height + 62)
        scene.height += CAPTION_HEIGHT
        return scene

    def _curve(self, edge: Edge, bend: float) -> list[Point]:
        start, end = self.places[edge[0]], self.places[edge[1]]
        if not bend:
            return [start, end]
        control = control_point(start, end, bend * self.scale)
        shares = [((1 - t) ** 2, 2 * t * (1 - t), t**2) for t in (i / _CURVE_PIECES for i in range(_CURVE_PIECES + 1))]
        return [
            (a * start[0] + b * control[0] + c * end[0], a * start[1] + b * control[1] + c * end[1])
            for a, b, c in shares
        ]

    def _arrow(self, curve: list[Point]) -> list[Item]:
        garden, head = curve[-1], self.radius + 15 * self.scale
        shaft = [point for point in curve if hypot(point[0] - garden[0], point[1] - garden[1]) > head] or curve[:1]
        length = hypot(shaft[-1][0] - garden[0], shaft[-1][1] - garden[1]) or 1
        dx, dy = (shaft[-1][0] - garden[0]) / length, (shaft[-1][1] - garden[1]) / length
        tip, neck = ((garden[0] + reach * dx, garden[1] + reach * dy) for reach in (self.radius + self.scale, head))
        wings = [(neck[0] + side * dy, neck[1] - side * dx) for side in (7 * self.scale, -7 * self.scale)]
        return [Shape([*shaft, neck], None, "green-line", 3.6 * self.scale), Shape([tip, *wings], "green-line", None)]

    def _name(self, v: int) -> Text:
        name, (x, y), angle = self.graph.names[v], self.places[v], self.angles[v]
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        size, reach = max(_NAME_SIZE * self.scale, min(11, 34 * self.scale)), 1.5 * self.radius
        at = x + cos(angle) * (reach + 0.28 * size * len(name) + 2), y + sin(angle) * (reach + size / 2)
        return Text(at, name, size, bold=True, centred=True)


def _legend(labels: list[Label], y: float) -> Iterator[Item]:
    x = 24.0
    for label in sorted(set(labels)):
        title = GLYPHS[label].title
        if x + 6.6 * len(title) > WIDTH - 24:
            x, y = 24, y + 21
        yield from glyph(label, (x, y), 8)
        yield Text((x + 13, y), title, 12.5)
        x += 36 + 6.2 * len(title)


def _caption(told: Told, position: str, y: float) -> Iterator[Item]:
    yield Shape([(16, y - 14), (WIDTH - 16, y - 14)], None, "faint")
    yield Text((16, y + 2), told.title, 15, "accent", bold=True)
    yield Text((WIDTH - 16 - 7.2 * len(position), y + 2), position, 14)
    for row, line in enumerate(wrap(plain(told.text), 92, max_lines=4, placeholder=" …")):
        yield Text((16, y + 27 + 21 * row), line, 15)
