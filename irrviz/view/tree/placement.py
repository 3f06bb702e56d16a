"""Where each twig stands: in tidy rows by depth, or at the height of its φ."""

from collections.abc import Iterator
from math import ceil, floor
from operator import sub
from typing import NamedTuple

from irrviz.narration.words import number
from irrviz.view.tree.entries import TwigEntries
from irrviz.view.tree.lettering import label_size
from irrviz.view.tree.outline import FOLDED_ROW, PAD, PITCH, Form, Room, Twig, least_width
from solver.events import Event

_TOP, _BOTTOM = 18, 20
_LEAST_ROW, _MOST_ROW = 11, 170
_WIDEST_COLUMN = 110
_HANGING, _HANGING_WITH_WORDS = 24, 52
_TICK_GAP = 26

Widths = dict[Twig, float]


class Scale(NamedTuple):
    """A φ is at the height `zero` − φ · `unit`."""

    zero: float
    unit: float
    ticks: list[tuple[float, str]]
    hanging: float  # a choice has no φ until it is tried, and till then hangs this far under its parent


class Extent(NamedTuple):
    """It exceeds the room where even compact marks need more; the picture is then scaled down."""

    width: float
    height: float
    scale: Scale | None = None


def _widths(told: TwigEntries, pills: Widths, room: Room) -> Iterator[Widths]:
    """From the room for all words down to that for none. Hopeless ones are left out."""
    least = {twig: least_width(twig, room.heights) for twig in told}
    if 18 * sum(not twig.children for twig in told) <= room.width:
        captioned = {twig: max(width, pills[twig] + 3, 22) for twig, width in least.items()}
        for is_stacked in False, True:
            yield {twig: max(captioned[twig], label_size(told[twig].label, is_stacked)[0] + 5) for twig in told}
        yield captioned
    yield least


def _spread(told: TwigEntries, pills: Widths, room: Room) -> float:
    """Sets each x, with as many words as the width allows. Gives the width taken."""
    twigs = list(told)
    for widths in _widths(told, pills, room):
        left, right = _pack_rows(twigs, widths) if room.heights == "depth" else (0, _pack_columns(twigs[0], 0, widths))
        if right - left <= room.inner_width:
            break
    inner = max(room.inner_width, right - left)
    stretch = min(inner, max(right - left, _WIDEST_COLUMN * sum(not twig.children for twig in twigs))) / (right - left)
    middle = room.width - room.inner_width - PAD + inner / 2
    for twig in twigs:
        twig.x = middle + (twig.x - (left + right) / 2) * stretch
    return inner + room.width - room.inner_width


def _pack_rows(twigs: list[Twig], widths: Widths) -> tuple[float, float]:
    """Each subtree is pushed as close to its left neighbours as its contour allows."""

    def contour(twig: Twig) -> tuple[list[float], list[float]]:
        """The left and the right end of each row, from the twig's middle. For now, x is from the parent's."""
        half = widths[twig] / 2
        if not twig.children:
            return [-half], [half]
        lefts: list[float] = []
        rights: list[float] = []
        for child in twig.children:
            child_lefts, child_rights = contour(child)
            child.x = shift = max(map(sub, rights, child_lefts), default=0)
            lefts += [left + shift for left in child_lefts[len(lefts) :]]
            rights[: len(child_rights)] = [right + shift for right in child_rights]
        middle = twig.children[-1].x / 2
        for child in twig.children:
            child.x -= middle
        return [-half, *[left - middle for left in lefts]], [half, *[right - middle for right in rights]]

    lefts, rights = contour(twigs[0])
    twigs[0].x = 0
    for twig in twigs:
        for child in twig.children:
            child.x += twig.x
    return min(lefts), max(rights)


def _pack_columns(twig: Twig, left: float, widths: Widths) -> float:
    """Each leaf has a column of its own, so edges do not cross whatever the heights. Gives the right end."""
    if not twig.children:
        twig.x = left + (width := widths[twig]) / 2
        return left + width
    # A child that is level with its parent would hide it, so that parent gets a column too.
    is_level = any(abs(child.y - twig.y) < (14 if child.form is Form.FOLD else 8) for child in twig.children)
    right = left
    for rank, child in enumerate(twig.children):
        if is_level and rank == len(twig.children) // 2:
            twig.x, right = right + widths[twig] / 2, right + widths[twig]
        right = _pack_columns(child, right, widths)
    if not is_level:
        twig.x = (twig.children[0].x + twig.children[-1].x) / 2
    return right


def by_depth(told: TwigEntries, pills: Widths, room: Room) -> Extent:
    twigs = list(told)
    for twig in twigs:
        for child in twig.children:
            child.y = twig.y + 1
    rows = max(twig.y for twig in twigs) or 1
    least = FOLDED_ROW - 2 if any(twig.form is Form.FOLD for twig in twigs) else _LEAST_ROW
    row = min(max((room.height - _TOP - _BOTTOM) / rows, least), _MOST_ROW)
    for twig in twigs:
        twig.y = _TOP + row * twig.y
    return Extent(_spread(told, pills, room), max(room.height, _TOP + row * rows + _BOTTOM))


def by_phi(told: TwigEntries, pills: Widths, room: Room, reductions: list[Event]) -> Extent:
    """A node that is not decided within the stretch stands where its reductions have got to."""
    twigs = list(told)
    root = twigs[0]
    heights = {twig: told[twig].phi if twig.is_decided else reductions[-1].phi for twig in twigs if twig.nodes}
    values = [*(event.phi for event in reductions), *(phi or 0 for phi in heights.values())]
    high = max(1, *values)
    low = min(-0.15 * high, *values)
    top = _TOP + FOLDED_ROW * (root.form is Form.ABOVE)
    unit = (room.height - top - _BOTTOM - PITCH) / (high - low)
    zero, root.y = top + high * unit, _TOP
    for twig, phi in heights.items():
        twig.y = zero - (phi or 0) * unit
    hanging = _HANGING_WITH_WORDS if unit > 45 else _HANGING
    for twig in twigs:
        for child in twig.children:
            if not child.nodes:
                child.y = twig.y + hanging
    every = next(n for power in range(12) for n in (10**power, 2 * 10**power, 5 * 10**power) if n * unit >= _TICK_GAP)
    ticks = [phi * every for phi in range(ceil(low / every), floor(high / every) + 1)]
    scale = Scale(
        round(zero, 2), round(unit, 6), [(round(zero - phi * unit, 1), number(phi)) for phi in ticks], hanging
    )
    return Extent(_spread(told, pills, room), room.height, scale)
