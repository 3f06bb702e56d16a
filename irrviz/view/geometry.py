"""Details of a drawing that follow from the positions: which edges must bend, and where each name goes."""

from math import atan2, hypot, pi
from typing import NamedTuple

import numpy as np

from irrviz.graphs.model import NamedGraph, Point
from irrviz.view.glyphs import RADIUS

MOST_EDGES_TO_BEND = 3_000


class Geometry(NamedTuple):
    bends: list[float]
    """For each edge (u, v), how far its control point lies to the right of the way from u to v."""
    name_angles: list[float]
    """For each vertex, the direction in which its edges leave the most room."""


def control_point(start: Point, end: Point, bend: float) -> Point:
    """Of the quadratic curve that draws an edge."""
    (x, y), (x2, y2) = start, end
    length = hypot(x2 - x, y2 - y) or 1
    return (x + x2) / 2 - bend * (y2 - y) / length, (y + y2) / 2 + bend * (x2 - x) / length


def geometry_of(graph: NamedGraph) -> Geometry:
    places = graph.positions or ()
    bends = _bends(graph) if 0 < graph.m <= MOST_EDGES_TO_BEND else [0.0] * graph.m
    directions: list[list[float]] = [[] for _ in places]
    for (u, v), bend in zip(graph.edges, bends, strict=True):
        x, y = control_point(places[u], places[v], bend)
        for end in (u, v):
            directions[end].append(atan2(y - places[end][1], x - places[end][0]))
    return Geometry(bends, [round(_middle_of_widest_gap(angles), 2) for angles in directions])


def _bends(graph: NamedGraph) -> list[float]:
    """An edge that would run through a third vertex, as on a chessboard, swings around it."""
    points = np.array(graph.positions, dtype=np.float32)
    starts, ends = points[np.array(graph.edges).T]
    lengths = np.maximum(np.hypot(*(ends - starts).T), 1)[:, None]
    along_x, along_y = np.hsplit((ends - starts) / lengths, 2)
    x, y = points[:, 0] - starts[:, :1], points[:, 1] - starts[:, 1:]
    along, aside = x * along_x + y * along_y, y * along_x - x * along_y
    in_the_way = (np.abs(aside) < 0.7 * RADIUS) & (along > RADIUS) & (along < lengths - RADIUS)
    side = np.where((aside * in_the_way).sum(axis=1) > 1, -1, 1)
    bends: list[float] = np.round(in_the_way.any(axis=1) * side * (1.6 * RADIUS + 0.11 * lengths[:, 0])).tolist()
    return bends


def _middle_of_widest_gap(angles: list[float]) -> float:
    if not angles:
        return pi / 2
    ordered = sorted(angles)
    gaps = zip(ordered, [*ordered[1:], ordered[0] + 2 * pi], strict=True)
    start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0], 2))
    return (start + end) / 2
