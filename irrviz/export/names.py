"""The names and tags of a figure. None is clipped or printed over another, as on the stage (web/board/names.js)."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import cos, dist, hypot, pi, sin

from irrviz.export.scene import Plain, Shape, Text, rounded
from irrviz.graphs.model import Point
from irrviz.narration.words import shortened
from irrviz.view.space import Box, Space, text_width

_LONGEST_NAME, _TAG_SIZE = 24, 11
_TURNS = [twelfths * pi / 6 for twelfths in (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6)]
_DETOURS = 8, 18, 32, 50, 80, 120
_NEARER = 3  # a name is nearer to its vertex than to any other by this much, or has a line to it


class Names:
    def __init__(
        self,
        names: Sequence[str],
        places: Sequence[Point],
        angles: Sequence[float],
        radius: float,
        size: float,
        box: Box,
    ) -> None:
        self._texts = [shortened(name, _LONGEST_NAME) for name in names]
        self._places, self._angles, self._size, self._room = places, angles, size, (box.width, box.height)
        self._reach = max(1.35 * radius, radius + 4)
        self._glyphs = [Box(x, y, 1.4 * radius, 1.4 * radius) for x, y in places]
        self._vertices, self._all = Space(*self._room), Space(*self._room)
        for glyph in self._glyphs:
            self._vertices.take(glyph)
            self._all.take(glyph)
        self._usual = [self._beside(v, text, size, partial(self._claim_for, v)) for v, text in enumerate(self._texts)]

    def _is_own(self, v: int, box: Box) -> bool:
        def distance(point: Point) -> float:
            return hypot(max(abs(point[0] - box.x) - box.width / 2, 0), max(abs(point[1] - box.y) - box.height / 2, 0))

        least = distance(self._places[v]) + _NEARER
        return all(u == v or distance(p) >= least for u, p in enumerate(self._places))

    def _claim_for(self, v: int, box: Box) -> bool:
        return self._all.is_free(box) and self._is_own(v, box) and self._all.claim(box)

    def _beside(
        self, v: int, text: str, size: float, test: Callable[[Box], bool], detour: float = 0, turn: float = 0
    ) -> Box | None:
        (x, y), reach = self._places[v], self._reach + detour
        width, height = text_width(text, size) + 0.4 * size, 1.15 * size

        def outwards(part: float, length: float) -> float:
            return part * reach + max(-1, min(1, 1.6 * part)) * length / 2

        angles = (self._angles[v] + turn + other for other in _TURNS)
        boxes = (Box(x + outwards(cos(a), width), y + outwards(sin(a), height), width, height) for a in angles)
        return next(filter(test, boxes), None)

    def items(
        self, named: Sequence[int], tags: Sequence[tuple[int, str]], tone: str, glow: str | None
    ) -> Iterator[Plain]:
        """A name without room is left out, unless it is among the `named`; then others give way."""
        strong = Space(*self._room)
        boxes = {v: box for v in named if (box := self._usual[v])}
        for box in (*boxes.values(), *(self._glyphs[v] for v in named)):
            strong.take(box)

        def between(box: Box) -> bool:
            return self._vertices.is_free(box) and strong.claim(box)

        tries = [*((detour, between) for detour in _DETOURS[:4]), *((detour, strong.claim) for detour in _DETOURS)]
        for v in [v for v in named if v not in boxes]:
            found = (self._beside(v, self._texts[v], self._size, test, detour) for detour, test in tries)
            if box := next(filter(None, found), None):
                boxes[v] = box
                (x, y), share = self._places[v], self._reach / 1.35 / dist(self._places[v], box[:2])
                yield Shape([(x + share * (box.x - x), y + share * (box.y - y)), box[:2]], None, "ink", 0.9, True)
        words: list[Plain] = []

        def fits(v: int, space: Space, box: Box) -> bool:
            return space.is_free(box) and self._is_own(v, box) and strong.claim(box)

        for v, word in tags:
            tests = (partial(fits, v, space) for space in (self._all, self._vertices))
            if box := next(filter(None, (self._beside(v, f" {word} ", _TAG_SIZE, t, turn=pi) for t in tests)), None):
                words += (
                    Shape(rounded(box, box.height / 2), tone, None),
                    Text(box[:2], word, _TAG_SIZE, "paper", True, True),
                )
        for v, usual in enumerate(self._usual):
            if box := boxes.get(v) or (usual if usual and strong.is_free(usual) else None):
                is_lit = glow and v in boxes
                patch = box if is_lit else box._replace(width=box.width - 0.5 * self._size, height=0.9 * self._size)
                yield Shape(rounded(patch, 0.3 * self._size), glow if is_lit else "paper", None)
                yield Text(box[:2], self._texts[v], self._size, bold=True, centred=True)
        yield from words
