"""A still picture as plain shapes, which SVG, TikZ, PDF and Pillow each draw in a few lines. y grows downwards."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from math import cos, pi, sin
from typing import NamedTuple

from irrviz.graphs.model import Point
from irrviz.view.glyphs import GLYPHS, PALETTES
from irrviz.view.space import Box
from solver.labeling import Label

COLOURS = PALETTES["light"]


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


Plain = Shape | Disc | Text


class Node(NamedTuple):
    """All that draws one node of the search tree."""

    number: int
    title: str
    items: list[Plain]


Item = Plain | Node


@dataclass
class Scene:
    width: float
    height: float
    items: list[Item] = field(default_factory=list)

    def plain(self) -> Iterator[Plain]:
        for item in self.items:
            yield from item.items if isinstance(item, Node) else (item,)


def moved(items: Iterable[Plain], dx: float, dy: float, scale: float = 1) -> Iterator[Plain]:
    def to(point: Point) -> Point:
        return dx + scale * point[0], dy + scale * point[1]

    for item in items:
        if isinstance(item, Shape):
            yield item._replace(points=[*map(to, item.points)], width=scale * item.width)
        elif isinstance(item, Disc):
            yield item._replace(centre=to(item.centre), radius=scale * item.radius, width=scale * item.width)
        else:
            yield item._replace(at=to(item.at), size=scale * item.size)


def glyph(label: Label, at: Point, radius: float) -> Iterator[Shape]:
    for points, fill, line, width, dashed in GLYPHS[label].parts:
        yield Shape([(at[0] + radius * x, at[1] + radius * y) for x, y in points], fill, line, width * radius, dashed)


def rounded(box: Box, radius: float) -> list[Point]:
    x, y, width, height = box
    corners = (1, 1), (-1, 1), (-1, -1), (1, -1)
    return [
        (x + across * (width / 2 - radius) + radius * cos(turn), y + down * (height / 2 - radius) + radius * sin(turn))
        for quarter, (across, down) in enumerate(corners)
        for turn in ((quarter + i / 5) * pi / 2 for i in range(6))
    ]
