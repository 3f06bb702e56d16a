"""What every reader fills in. It keeps the limits, makes names distinct, and notes all that was dropped."""

import re
import unicodedata
from collections import Counter
from collections.abc import Hashable

from irrviz.errors import InputError
from irrviz.formats.lines import fault, is_whole, number_in, shown, whole
from irrviz.formats.reading import Alternative, Reading
from irrviz.graphs.model import MAX_EDGES, MAX_NAME_LENGTH, MAX_VERTICES, NamedGraph, Point, check_size, one_line
from irrviz.narration.words import counted, listed

MAX_LISTED_EDGES = 200_000
"""Repeats included. DOT can list this many in a few lines."""
MOST_WARNINGS = 4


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
        self._declared: set[Hashable] = set()
        self._groups: set[Hashable] = set()
        self._ends: dict[Hashable, int] = {}  # each with the first line that uses it
        self._edges: set[frozenset[Hashable]] = set()
        self._listed = self._loops = self._expected = 0

    def __contains__(self, key: Hashable) -> bool:
        return key in self._labels

    @property
    def keys(self) -> list[Hashable]:
        return list(self._labels)

    def doubt(self, sentence: str, format: str = "", action: str = "") -> None:
        """A warning, perhaps with the other reading. Beyond a few, more would only hide the first."""
        if sentence not in self.warnings and len(self.warnings) < MOST_WARNINGS:
            self.warnings.append(sentence)
        if format and (other := Alternative(format, action)) not in self.alternatives:
            self.alternatives.append(other)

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
        self._declared.add(key)

    def count_vertices(self, count: int) -> None:
        """A text gave only the number of its vertices. If the names so far are such numbers, the rest are added."""
        start = int("0" not in self._labels)
        if all(isinstance(key, str) and is_whole(key) and key == str(int(key)) for key in self._labels):
            check_size(count)
            numbers: dict[Hashable, str] = dict.fromkeys(map(str, range(start, start + count)), "")
            self._labels = numbers if numbers.keys() >= self._labels.keys() else self._labels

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
        if 0 < len(one_way) - mutual <= mutual // 2:  # too few to be meant as directions
            arc = next(arc for arc in arcs if arc in one_way and arc[::-1] not in one_way)
            one, other = (shown(self._labels.get(end) or end) for end in arc)
            self.doubt(f"Most edges are given from both ends, but the edge from {one} to {other} is not. It was kept.")

    def expect(self, edges: int) -> None:
        """For a reader that keeps its lists until it has seen all vertices."""
        self._expected += edges
        check_listed(self._expected)

    @property
    def listed(self) -> int:
        """Edges, with loops and repeats."""
        return self._listed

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
        self._doubt_twins([key for key in keys if isinstance(key, str) and key not in self._declared])
        notes = (*self.notes, *self._losses(len(keys)))
        return Reading(graph, self.format, notes, tuple(self.warnings), tuple(self.alternatives))

    def _doubt_twins(self, names: list[str]) -> None:
        """Where a vertex exists by being mentioned, a slip of the hand makes another one."""
        alike: dict[str, list[str]] = {}
        for name in (name for name in names if not self._labels[name]):
            spelling = "".join(unicodedata.normalize("NFKC", name[:MAX_NAME_LENGTH]).casefold().split())
            is_number = number_in(spelling) is not None
            plain = re.sub(r"[.,]0*$", "", spelling) if is_number else spelling.strip(".,;:-") or spelling
            alike.setdefault(plain, []).append(name)
        if twins := [group for group in alike.values() if len(group) > 1]:
            more = f" The same goes for {counted(len(twins) - 1, 'more name')}." * (len(twins) > 1)
            is_spelled_alike = len({"".join(name.casefold().split()) for name in twins[0]}) == 1
            what = "case or spacing" if is_spelled_alike else "punctuation or type"
            what = what if number_in(twins[0][0]) is None else "how the number is written"
            quoted = listed((f"“{_printable(name)[:40]}”" for name in twins[0]), limit=4)
            self.warnings.append(f"{quoted} differ only in {what}, and were read as different vertices.{more}")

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
