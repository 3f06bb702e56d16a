"""How a node of the search tree looks in each of its states. Colour is never all that tells two endings apart."""

from typing import Any, NamedTuple

from irrviz.graphs.model import Point
from irrviz.recording.tree import Ending
from irrviz.view.glyphs import disc
from solver.question import Algorithm

# In pixels.
CAPTION_SIZE, CHOICE_SIZE = 12, 13
PILL_HEIGHT = 19
CHOICE_GLYPH = 6.6
LONGEST_NAME = 12  # letters
FOLD_WIDTH = 32
FOLD_OUTLINE = (0, -12), (16, -6), (16, 12), (-16, 12), (-16, -6)
FOLD_BAR = 7, 12
"""From top to bottom: the bar that shows how a fold's leaves ended."""


class Look(NamedTuple):
    """As a compact mark it is `points`, filled with `fill`; with words it is a pill, filled with `pale`."""

    title: str
    points: tuple[Point, ...]
    fill: str
    pale: str
    line: str
    edge: str = "tried"
    ink: str = "ink"
    dashed: bool = False


def _turned(*quarter: Point) -> tuple[Point, ...]:
    return tuple((x * c - y * s, x * s + y * c) for c, s in ((1, 0), (0, 1), (-1, 0), (0, -1)) for x, y in quarter)


_DASH = (-0.7, -0.12), (0.7, -0.12), (0.7, 0.12), (-0.7, 0.12)
_CROSS = _turned((0, -0.3), (0.65, -0.95), (0.95, -0.65))
_WEDGE = (-1, -0.8), (1, -0.8), (0, 1)
_HOURGLASS = (-0.9, -0.9), (0.9, -0.9), (0.2, 0), (0.9, 0.9), (-0.9, 0.9), (-0.2, 0)

LOOKS = {
    "open": Look("On the path", disc(0.9), "paper", "paper", "accent"),
    "untried": Look("To try", disc(0.85), "paper", "paper", "edge", "untried", "muted", dashed=True),
    "unneeded": Look("Not needed", _DASH, "faint", "paper", "faint", "unneeded", "muted"),
    "lost": Look("Failed", disc(0.75), "edge", "pale-grey", "edge"),
    "won": Look("Succeeded", disc(0.75), "green", "pale-green", "green-line"),
    "fold": Look("Folded", tuple((x / 13, y / 13) for x, y in FOLD_OUTLINE), "pale-grey", "pale-grey", "edge"),
    "yes": Look("YES", _turned((0, -1.15)), "green", "pale-green", "green-line"),
    "part-solved": Look("Part solved", _turned((0, -0.95)), "mint", "pale-green", "green-line"),
    "over-budget": Look("Over budget", _turned((0.75, -0.75)), "danger", "danger-glow", "danger"),
    "invalid": Look("Invalid", _CROSS, "orange", "pale-orange", "orange"),
    "no-gain": Look("No gain", _WEDGE, "blue-line", "pale-blue", "blue-line"),
    "wrong-set": Look("Wrong set", _HOURGLASS, "pink-line", "pale-pink", "pink-line"),
}


class Stroke(NamedTuple):
    colour: str
    width: float
    dashed: bool = False


EDGES = {
    "unneeded": Stroke("faint", 0.8),
    "untried": Stroke("edge", 1, dashed=True),
    "tried": Stroke("edge", 1.3),
    "path": Stroke("accent", 2.6),
}


def look_of(ending: int) -> str:
    return Ending(ending).name.lower().replace("_", "-")


def legend_of(algorithm: Algorithm) -> list[str]:
    never = ("no-gain",) if algorithm == "simple" else ("wrong-set",)
    return [name for name in LOOKS if name not in never]


def tree_art() -> dict[str, Any]:
    """All of the above for the browser."""
    return {
        "looks": {name: look._asdict() for name, look in LOOKS.items()},
        "edges": {name: stroke._asdict() for name, stroke in EDGES.items()},
        "sizes": {"caption": CAPTION_SIZE, "choice": CHOICE_SIZE, "pill": PILL_HEIGHT, "glyph": CHOICE_GLYPH},
        "longestName": LONGEST_NAME,
        "fold": {"outline": FOLD_OUTLINE, "bar": FOLD_BAR},
    }
