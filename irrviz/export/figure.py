"""A graph and its labeling as a still picture."""

from collections.abc import Sequence
from math import hypot

from irrviz.export.names import Names
from irrviz.export.scene import Disc, Item, Scene, Shape, glyph
from irrviz.graphs.model import Edge, NamedGraph, Point
from irrviz.view.emphasis import Emphasis
from irrviz.view.geometry import control_point, geometry_of
from irrviz.view.glyphs import RADIUS
from irrviz.view.space import Box
from solver.bitsets import members
from solver.labeling import Label, Labeling

_CURVE_PIECES = 12
_LEGIBLE_RADIUS, _MOST_GROWTH = 9, 2.1  # seen from afar, glyphs grow into the gaps between the vertices


class Figure:
    """One graph fitted into a box, ready to be drawn with any labeling."""

    def __init__(self, graph: NamedGraph, width: float, height: float, named: bool = True) -> None:
        self.graph, self.width, self.height = graph, width, height
        self.bends, angles = geometry_of(graph)
        xs, ys = zip(*(graph.positions or [(0, 0)]), strict=True)
        margin = (2.8 if named else 1.7) * RADIUS
        names = 9 * (min(20, max(map(len, graph.names), default=1)) - 1) * named

        def fitting(room: float, extent: float, margin: float) -> float:
            return min(room / (extent + 2 * margin), (room - 44 * named) / (extent or 1))

        self.scale = min(
            1.3, fitting(width, max(xs) - min(xs), margin + names), fitting(height, max(ys) - min(ys), margin)
        )
        left, top = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
        self.places = [
            (width / 2 + (x - left) * self.scale, height / 2 + (y - top) * self.scale) for x, y in graph.positions or ()
        ]
        self.radius = max(RADIUS * self.scale, min(_LEGIBLE_RADIUS, _MOST_GROWTH * RADIUS * self.scale))
        box, size = Box(width / 2, height / 2, width, height), max(11, 16 * self.scale)
        self._names = Names(graph.names, self.places, angles, self.radius, size, box) if named else None

    def scene(
        self,
        labeling: Labeling,
        emphasis: Emphasis | None = None,
        alarm: bool = False,
        named: Sequence[int] | None = None,
    ) -> Scene:
        """The names of the `named` vertices stand out. Without any such list, every name must show."""
        changed, cause, lit, tags = emphasis or Emphasis()
        strong, glow = ("danger", "danger-glow") if alarm else ("accent", "glow")
        labels, places, unit = labeling.labels(), self.places, self.radius / RADIUS
        items: list[Item] = [Disc(places[v], 1.6 * self.radius, glow) for v in members(changed)]
        is_dense = self.graph.m > 4 * self.graph.n
        thickness, gone = max(0.5, self.scale * (1 if is_dense else 1.9)), "pale-grey" if is_dense else "faint"
        above: list[Item] = []
        for (u, v), bend in zip(self.graph.edges, self.bends, strict=True):
            curve, is_deleted = self._curve((u, v), bend), not labeling.adjacency[u] >> v & 1
            if not is_deleted and {labels[u], labels[v]} == {Label.PAIRED_KING, Label.PAIRED_GARDEN}:
                above += self._arrow(curve if labels[u] is Label.PAIRED_KING else curve[::-1])
            elif (u, v) in lit:
                above.append(Shape(curve, None, strong, max(1.5, 1.6 * thickness), is_deleted))
            else:
                line = gone if is_deleted else "edge"
                items.append(Shape(curve, None, line, thickness * (0.7 if is_deleted else 1), is_deleted))
        items += above
        items += [Disc(places[v], 1.42 * self.radius, None, strong, 2.2 * unit) for v in members(cause)]
        items += [
            shape for label, place in zip(labels, places, strict=True) for shape in glyph(label, place, self.radius)
        ]
        if self._names:
            everyone = range(self.graph.n)
            items += self._names.items(
                everyone if named is None else named, tags, strong, None if named is None else glow
            )
        return Scene(self.width, self.height, items)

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
        garden, head, unit = curve[-1], 1.8 * self.radius, self.radius / RADIUS
        shaft = [point for point in curve if hypot(point[0] - garden[0], point[1] - garden[1]) > head] or curve[:1]
        length = hypot(shaft[-1][0] - garden[0], shaft[-1][1] - garden[1]) or 1
        dx, dy = (shaft[-1][0] - garden[0]) / length, (shaft[-1][1] - garden[1]) / length
        tip, neck = ((garden[0] + reach * dx, garden[1] + reach * dy) for reach in (self.radius + unit, head))
        wings = [(neck[0] + side * dy, neck[1] - side * dx) for side in (7 * unit, -7 * unit)]
        return [Shape([*shaft, neck], None, "green-line", 3.6 * unit), Shape([tip, *wings], "green-line", None)]
