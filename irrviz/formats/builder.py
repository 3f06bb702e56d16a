"""What every reader fills in. It keeps the limits, makes names distinct, and notes all that was dropped."""

import unicodedata
from collections import Counter
from collections.abc import Hashable

from irrviz.errors import InputError
from irrviz.formats.lines import fault, number_in, shown, whole
from irrviz.formats.reading import Alternative, Reading
from irrviz.graphs.model import MAX_EDGES, MAX_NAME_LENGTH, MAX_VERTICES, NamedGraph, Point, check_size, one_line
from irrviz.narration.words import counted

MAX_LISTED_EDGES = 200_000
"""Repeats included. DOT can list this many in a few lines."""


def point(x: object, y: object, y_up: bool = False) -> Point | None:
    across, down = number_in(x), number_in(y)
    return None if across is None or down is None else (across, -down if y_up else down)


def check_listed(edges: int) -> None:
    if edges > MAX_LISTED_EDGES:
        raise InputError(f"The file lists more edges, with repeats, than the limit of {MAX_LISTED_EDGES:,}.")


class Builder:
    """Vertices are known by their id in the file. If `strict`, an edge may only join declared ones."""

    def __init__(self, format: str, strict: bool = False) -> None:
        self.format, self.strict = format, strict
        self.directed = self.weighted = False
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.alternatives: list[Alternative] = []
        self._labels: dict[Hashable, str] = {}
        self._places: dict[Hashable, Point] = {}
        self._groups: set[Hashable] = set()
        self._ends: dict[Hashable, int] = {}  # each with the first line that uses it
        self._edges: set[frozenset[Hashable]] = set()
        self._listed = self._loops = 0

    def __contains__(self, key: Hashable) -> bool:
        return key in self._labels

    def vertex(self, key: Hashable, label: object = None, place: Point | None = None, group: bool = False) -> None:
        if label is not None and str(label).strip():
            self._labels[key] = str(label)
        else:
            self._labels.setdefault(key, "")
        if place:
            self._places[key] = place
        if group:
            self._groups.add(key)
        if len(self._labels) - min(len(self._groups), MAX_EDGES) > MAX_VERTICES:
            raise InputError(f"The graph has more vertices than the limit of {MAX_VERTICES:,}.")

    def declare(
        self, key: Hashable, line: int, label: object = None, place: Point | None = None, group: bool = False
    ) -> None:
        """Like `vertex`, for formats in which an id stands only once."""
        if key in self._labels:
            raise fault(line, f"two vertices have the id {shown(key)}")
        self.vertex(key, label, place, group)

    def number_vertices(self, count: int, start: int = 1) -> None:
        check_size(count)
        for key in range(start, start + count):
            self.vertex(key)

    def numbered(self, token: str, line: int) -> int:
        """The vertex that a token names, after `number_vertices`."""
        if (key := whole(token, line, "a vertex")) not in self._labels:
            raise fault(line, f"there is no vertex {key}; the header gives 1 to {len(self._labels):,}")
        return key

    def edge(self, one: Hashable, other: Hashable, line: int = 0) -> None:
        for end in (one, other):
            if end not in self._ends:
                self._ends[end] = line
                if not self.strict:
                    self.vertex(end)
        self._listed += 1
        if one == other:
            self._loops += 1
        else:
            self._edges.add(frozenset((one, other)))
        if len(self._edges) > MAX_EDGES:
            raise InputError(f"The graph has more edges than the limit of {MAX_EDGES:,}.")
        check_listed(self._listed)

    def neighbours(self, arcs: list[tuple[Hashable, Hashable]]) -> None:
        """For lists and matrices, where naming an edge from both ends is no repeat."""
        one_way = {arc for arc in arcs if arc[0] != arc[1]}
        mutual = sum((other, one) in one_way for one, other in one_way)
        self._listed -= mutual // 2
        self.directed |= 0 < mutual < len(one_way)

    @property
    def m(self) -> int:
        return len(self._edges)

    def finish(self) -> Reading:
        for end, line in self._ends.items():
            if end not in self._labels:
                raise fault(line, f"an edge ends at {shown(end)}, which is not among the vertices")
        keys = [key for key in self._labels if key not in self._groups or key in self._ends]
        check_size(len(keys))
        index = {key: v for v, key in enumerate(keys)}
        edges = sorted((min(ends), max(ends)) for ends in ([index[key] for key in edge] for edge in self._edges))
        is_drawn = bool(keys) and all(key in self._places for key in keys)
        places = tuple(self._places[key] for key in keys) if is_drawn else None
        graph = NamedGraph(self._names(keys), tuple(edges), places)
        notes = (*self.notes, *self._losses(len(keys)))
        return Reading(graph, self.format, notes, tuple(self.warnings), tuple(self.alternatives))

    def _names(self, keys: list[Hashable]) -> tuple[str, ...]:
        wanted = [_printable(self._labels[key]) or _printable(key) or "(no name)" for key in keys]
        if any(len(self._labels[key] or str(key)) > MAX_NAME_LENGTH for key in keys):
            self.notes.append(f"Names were cut at {MAX_NAME_LENGTH} characters.")
        uses = Counter(wanted)
        taken = {name for name in wanted if uses[name] == 1}
        names = []
        for v, (key, name) in enumerate(zip(keys, wanted, strict=True), 1):
            if uses[name] > 1:
                stem, mark = name[: MAX_NAME_LENGTH - 50], _printable(key)[:30] if self._labels[key] else v
                name = f"{stem} ({mark})"
                while name in taken:
                    name, v = f"{stem} ({mark}, {v})", v + 1
                taken.add(name)
            names.append(name)
        if shared := sum(count for count in uses.values() if count > 1):
            self.notes.append(f"{shared:,} vertices share a label with another, so their ids were added.")
        return tuple(names)

    def _losses(self, n: int) -> list[str]:
        repeats, boxes = self._listed - self._loops - self.m, len(self._labels) - n
        losses = [
            self.directed and self._listed and "edge directions",
            self.weighted and "weights",
            self._loops and counted(self._loops, "loop"),
            repeats and counted(repeats, "repeated edge"),
            boxes and counted(boxes, "group box", "group boxes") + " without edges",
        ]
        dropped = [loss for loss in losses if isinstance(loss, str)]
        return [f"Dropped: {', '.join(dropped)}."] if dropped else []


def _printable(text: object) -> str:
    return one_line(unicodedata.normalize("NFC", str(text).strip()), MAX_NAME_LENGTH).strip()
