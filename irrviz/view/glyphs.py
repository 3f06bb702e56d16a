"""The shape and colours of each label, as polygons that a canvas, SVG, TikZ and Pillow can all draw.

Every label differs from the others in shape, so a greyscale print loses nothing. The hues are Okabe and Ito's,
which colour-blind readers can tell apart. A glyph fits the unit circle, more or less, with y growing downwards.
"""

from collections.abc import Iterable
from math import cos, pi, sin
from typing import NamedTuple

from irrviz.graphs.model import Point
from solver.labeling import Label

RADIUS = 19
"""Of a glyph, in the units of the canvas."""

PALETTES = {
    "light": {
        **{"paper": "#ffffff", "ink": "#1d2433", "edge": "#78829a", "faint": "#c3c9d6", "accent": "#4742d6"},
        **{"danger": "#c22c32", "glow": "#dcdbff", "danger-glow": "#ffdcdc", "stone": "#e4dcf6", "wall": "#5b3fa3"},
        **{"gold": "#f3b229", "pale-gold": "#fff6dd", "gold-line": "#7d5300"},
        **{"green": "#17b586", "pale-green": "#e3f8f0", "green-line": "#005a41"},
        **{"pale-blue": "#d9eefc", "blue-line": "#0a66a3", "pale-pink": "#fbe0ef", "pink-line": "#a3336f"},
        **{"pale-grey": "#e9ebf1", "muted": "#5c626c", "pale-orange": "#ffe9d1", "orange": "#c96a00"},
        **{"pale-red": "#fff3f3", "mint": "#b5ecd9"},
    },
    "dark": {
        **{"paper": "#171b26", "ink": "#e9ecf4", "edge": "#838ea8", "faint": "#454d61", "accent": "#a5a2ff"},
        **{"danger": "#ff8b8b", "glow": "#383777", "danger-glow": "#63282e", "stone": "#3b2f63", "wall": "#c3adff"},
        **{"gold": "#e9a716", "pale-gold": "#3a3016", "gold-line": "#ffe09a"},
        **{"green": "#0f9f75", "pale-green": "#12352c", "green-line": "#9bf0d3"},
        **{"pale-blue": "#16344b", "blue-line": "#7cc6f5", "pale-pink": "#47203a", "pink-line": "#f2a2cd"},
        **{"pale-grey": "#2c3242", "muted": "#aeb1ba", "pale-orange": "#4a3113", "orange": "#ffb454"},
        **{"pale-red": "#2e1e28", "mint": "#1f5546"},
    },
}


class Part(NamedTuple):
    """A closed polygon, or a stroke if it has two points. Colours are names in a palette."""

    points: tuple[Point, ...]
    fill: str | None
    line: str | None
    width: float = 0.09
    dashed: bool = False


def _sized(points: Iterable[Point], scale: float, down: float = 0) -> tuple[Point, ...]:
    return tuple((round(x * scale, 3), round(y * scale + down, 3)) for x, y in points)


def disc(radius: float) -> tuple[Point, ...]:
    return _sized(((cos(pi * i / 14), sin(pi * i / 14)) for i in range(28)), radius)


def _flower(radius: float) -> tuple[Point, ...]:
    """Five round petals."""
    outline = [
        (0.6 * sin(petal) + 0.4 * sin(petal + turn), -0.6 * cos(petal) - 0.4 * cos(petal + turn))
        for petal in (2 * pi * i / 5 for i in range(5))
        for turn in (1.7 * j / 4 for j in range(-4, 4))
    ]
    return _sized(outline, radius)


def _mirrored(right_half: list[Point]) -> list[Point]:
    return right_half + [(-x, y) for x, y in reversed(right_half) if x]


_CROWN = _mirrored([(0, -0.95), (0.43, -0.08), (1, -0.62), (0.76, 0.72)])
_BAND = (-0.66, 0.38), (0.66, 0.38)
_WALL = _mirrored([(0.22, -1.05), (0.22, -0.74), (0.56, -0.74), (0.56, -1.05), (1, -1.05), (1, 0.95)])
_DIAMOND = (0, -1.18), (1.18, 0), (0, 1.18), (-1.18, 0)


def _strike(reach: float, colour: str) -> Part:
    return Part(((-reach, reach), (reach, -reach)), None, colour, 0.15)


class Glyph(NamedTuple):
    title: str
    meaning: str
    parts: tuple[Part, ...]


GLYPHS = {
    Label.UNLABELED: Glyph("Unlabeled", "Nothing is decided yet.", (Part(disc(0.62), "paper", "ink", 0.1),)),
    Label.ACTIVE_KING: Glyph(
        "Unpaired king",
        "In the set, and still looking for its garden.",
        (Part(_sized(_CROWN, 1), "pale-gold", "gold-line", 0.11, dashed=True),),
    ),
    Label.PAIRED_KING: Glyph(
        "King",
        "In the set. The arrow points to its garden.",
        (Part(_sized(_CROWN, 1), "gold", "gold-line"), Part(_BAND, None, "gold-line")),
    ),
    Label.INTERNAL_KING: Glyph(
        "Internal king",
        "In the set, and its own garden: no other king may see it.",
        (Part(_sized(_WALL, 0.95), "stone", "wall"), Part(_sized(_CROWN, 0.62, 0.18), "gold", "gold-line", 0.07)),
    ),
    Label.ACTIVE_GARDEN: Glyph(
        "Unpaired garden",
        "A garden that is still looking for its king.",
        (Part(_flower(1), "pale-green", "green-line", 0.11, dashed=True),),
    ),
    Label.PAIRED_GARDEN: Glyph(
        "Garden",
        "The private neighbour of one king: no other king may see it.",
        (Part(_flower(1), "green", "green-line"), Part(disc(0.27), "paper", "green-line", 0.07)),
    ),
    Label.WILDERNESS: Glyph("Wilderness", "Neither king nor garden.", (Part(disc(0.36), "faint", "edge", 0.06),)),
    Label.NOT_G: Glyph(
        "Not-G",
        "The labels around it rule out a garden. That leaves a king with a garden beside it, or wilderness.",
        (
            Part(disc(0.92), "pale-blue", "blue-line"),
            Part(_flower(0.6), "paper", "blue-line", 0.07),
            _strike(0.63, "blue-line"),
        ),
    ),
    Label.NOT_K: Glyph(
        "Not-K",
        "The labels around it rule out a king. That leaves a garden or wilderness.",
        (
            Part(_DIAMOND, "pale-pink", "pink-line"),
            Part(_sized(_CROWN, 0.54, 0.02), "paper", "pink-line", 0.07),
            _strike(0.57, "pink-line"),
        ),
    ),
    Label.NEITHER: Glyph(
        "Not-G and Not-K",
        "The labels around it rule out both king and garden. That leaves wilderness (R4).",
        (
            Part(disc(0.8), "paper", "edge"),
            _strike(0.55, "blue-line"),
            Part(((-0.55, -0.55), (0.55, 0.55)), None, "pink-line", 0.15),
        ),
    ),
}
