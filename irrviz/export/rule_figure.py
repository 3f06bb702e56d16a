"""A rule as a still picture: its pattern, an arrow, and what becomes of it. web/lab/marks.js has the same signs."""

from collections.abc import Iterator
from math import acos, atan2, cos, dist, pi, sin

from irrviz.export.figure import Figure
from irrviz.export.scene import Disc, Plain, Scene, Shape, Text, moved
from irrviz.graphs.model import Edge, NamedGraph, Point
from irrviz.stored.drafts import DELETED, EDGE, NON_EDGE, Draft
from irrviz.view.emphasis import Emphasis
from irrviz.view.geometry import geometry_of
from irrviz.view.patterns import glyphs_of
from solver.bitsets import set_of
from solver.labeling import Labeling
from solver.own.rule import ANY

_GAP = 44
_WIDEST_TURN, _SHARE_OF_GAP = 0.85, 0.6


def rule_figure(draft: Draft, width: float, height: float, named: bool = True) -> Scene:
    graph = NamedGraph(draft.graph.names, draft.edges(EDGE, DELETED), draft.graph.positions)
    half, middle, level = (width - _GAP) / 2, width / 2, height / 2
    figure = Figure(graph, half, height, named)
    head = [(middle + 3, level - 6), (middle + 10, level), (middle + 3, level + 6)]
    arrow = Shape([(middle - 10, level), head[1]], None, "edge", 2), Shape(head, None, "edge", 2)
    after = moved(_side(draft, figure, is_after=True), half + _GAP, 0)
    return Scene(width, height, [*_side(draft, figure, is_after=False), *arrow, *after])


def _side(draft: Draft, figure: Figure, is_after: bool) -> Iterator[Plain]:
    graph, places, radius = figure.graph, figure.places, figure.radius
    if is_after and draft.reject:
        yield from _cross((figure.width / 2, figure.height / 2), 14, 3.5)
        return
    labeling, cuts = Labeling(graph.adjacency(), 0), draft.edges(DELETED) if is_after else ()
    marks = tuple((label, 1 << v) for v, label in enumerate(glyphs_of(draft, is_after)) if label)
    labeling.apply(marks, tuple((u, 1 << v) for u, v in cuts))
    for v, angle in enumerate(geometry_of(draft.graph).name_angles):
        x, y = places[v]
        for turn in () if draft.traits[v].closed else _stubs(draft.graph, places, v, angle):
            yield Shape([(x, y), (x + 1.7 * radius * cos(turn), y + 1.7 * radius * sin(turn))], None, "edge", 1)
    for u, v in draft.edges(NON_EDGE):
        yield Shape([places[u], places[v]], None, "danger", 0.9, dashed=True)
        middles = (_along(places, edge, 0.5) for edge in draft.graph.edges if edge != (u, v))
        is_shared = any(dist(middle, _along(places, (u, v), 0.5)) < radius for middle in middles)
        yield from _cross(_along(places, (u, v), 0.3 if is_shared else 0.5), 0.3 * radius, 1.6)
    changed = set_of(v for v, traits in enumerate(draft.traits) if is_after and traits.then)
    yield from figure.scene(labeling, Emphasis(changed, edges=cuts)).plain()
    for place, traits in zip(places, draft.traits, strict=True):
        if traits.label == ANY:
            yield Disc(place, 0.8 * radius, "pale-grey", "edge")
            yield Text(place, "?", 1.2 * radius, bold=True, centred=True)


def _along(places: list[Point], edge: Edge, share: float) -> Point:
    (x, y), (x2, y2) = places[edge[0]], places[edge[1]]
    return x + share * (x2 - x), y + share * (y2 - y)


def _stubs(graph: NamedGraph, places: list[Point], v: int, angle: float) -> tuple[float, float]:
    """Two directions, on either side of the angle and clear of the vertex's edges."""
    others = (places[sum(edge) - v] for edge in graph.edges if v in edge)
    gaps = (acos(cos(atan2(y - places[v][1], x - places[v][0]) - angle)) for x, y in others)
    turn = min(_WIDEST_TURN, _SHARE_OF_GAP * min(gaps, default=pi))
    return angle - turn, angle + turn


def _cross(at: Point, reach: float, width: float) -> Iterator[Shape]:
    for side in -reach, reach:
        yield Shape([(at[0] - side, at[1] - reach), (at[0] + side, at[1] + reach)], None, "danger", width)


def scene_data(scene: Scene) -> dict[str, object]:
    """For web/lib/scene.js, which draws it in the page's theme."""
    items = [
        item._replace(points=[(round(x, 1), round(y, 1)) for x, y in item.points]) if isinstance(item, Shape) else item
        for item in scene.plain()
    ]
    return {"width": scene.width, "height": scene.height, "items": [item._asdict() for item in items]}
