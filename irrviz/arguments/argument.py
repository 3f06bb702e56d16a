"""What an argument is made of: steps, each with a picture of a graph, a figure, or both."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from irrviz.graphs.model import NamedGraph
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet
from solver.labeling import Labeling

Tone = Literal["accent", "green", "orange", "faint", "danger"]


class NoExampleError(Exception):
    """The argument cannot be shown on these vertices. It is then told on its own sketch."""


class Picture(NamedTuple):
    graph: NamedGraph
    labeling: Labeling
    emphasis: Emphasis = Emphasis()
    alarm: bool = False


class Row(NamedTuple):
    """Pointing at it lights its `vertices`, or shows its `picture`."""

    cells: Sequence[str]
    vertices: VertexSet = 0
    picture: Picture | None = None
    tone: Literal["", "strong", "extra", "total"] = ""


class Table(NamedTuple):
    heads: Sequence[str]
    rows: Sequence[Row]
    caption: str = ""


class Axis(NamedTuple):
    title: str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]


class Mark(NamedTuple):
    x: float
    y: float
    text: str = ""
    tone: Tone = "accent"


class Curve(NamedTuple):
    name: str
    points: Sequence[tuple[float, float]]  # none, if it only names the colour of some bars
    tone: Tone = "accent"


class Chart(NamedTuple):
    across: Axis
    up: Axis
    bars: Sequence[Mark] = ()
    curves: Sequence[Curve] = ()
    dots: Sequence[Mark] = ()
    level: tuple[float, str] | None = None


class Twig(NamedTuple):
    parent: int  # −1 at the root
    x: float  # from 0 to 1
    y: float
    text: str
    is_leaf: bool


class Growth(NamedTuple):
    """A recurrence's tree, which the student opens node by node."""

    twigs: Sequence[Twig]
    zero: float  # the height below which φ is negative


Figure = Table | Chart | Growth


class Step(NamedTuple):
    heading: str
    text: str
    picture: Picture | None = None
    figure: Figure | None = None


class Argument(NamedTuple):
    title: str
    place: str  # in the paper
    steps: Sequence[Step]
    leans_on: Sequence[str] = ()  # other arguments, by name
    statement: str = ""  # what is argued for, where the title does not say it


def axis(title: str, low: float, high: float, ticks: Sequence[float]) -> Axis:
    return Axis(title, low, high, [(tick, f"{tick:g}") for tick in ticks])
