"""A sheet of the search tree at one step, as the stage draws it (web/stage/tree)."""

import re
from collections.abc import Iterator, Sequence

from irrviz.export.scene import Item, Node, Plain, Shape, Text, glyph, moved, rounded
from irrviz.graphs.model import Point
from irrviz.narration.words import NAME_ENDS, NAME_STARTS, shortened
from irrviz.view.frames import Frame
from irrviz.view.space import Box
from irrviz.view.tree import looks
from irrviz.view.tree.entries import Entries, Entry, Phase
from irrviz.view.tree.lettering import Words
from irrviz.view.tree.looks import CAPTION_SIZE, CHOICE_GLYPH, CHOICE_SIZE, EDGES, LOOKS, PILL_HEIGHT, Look
from irrviz.view.tree.placement import Scale
from irrviz.view.tree.sheets import Sheet, Spot
from solver.events import node_of

_CURVE_PIECES = 24


def tree_items(sheet: Sheet, entries: Entries, names: Sequence[str], frame: Frame, box: Box) -> Iterator[Item]:
    scale = min(box.width / sheet.width, box.height / sheet.height)
    corner = box.x - scale * sheet.width / 2, box.y - box.height / 2
    step, here = frame.step, node_of(frame.event)
    spots: dict[int, tuple[Spot, Entry, Phase]] = {}
    path: set[int] = set()
    for place, spot in enumerate(sheet.spots):
        entry = entries[spot.key]
        if not (phase := entry.phase_at(step)):
            continue
        entry = entry._replace(node=entry.node if _has_come(entry.entered, step) else None)
        if sheet.scale and not _has_come(entry.decided, step):
            is_current = entry.node == here
            y = (
                sheet.scale.zero - frame.event.phi * sheet.scale.unit
                if is_current
                else spot.shoulder + sheet.scale.hanging
            )
            spot = spot._replace(y=min(y, sheet.height - sheet.radius), drop=None)
        if spot.label and spot.label.dx and entry.node is None:
            spot = spot._replace(label=None)
        if spot.label:
            spot = spot._replace(label=_with_names(spot.label, names))
        spots[place] = spot, entry, phase
        while entry.node == here and place >= 0:
            path.add(place)
            place = sheet.spots[place].parent

    below: list[Plain] = [*_axis(sheet.scale, sheet.width, sheet.height)] if sheet.scale else []
    for kind, (colour, width, dashed) in EDGES.items():
        below += [
            Shape(_edge(spots[spot.parent][0], spot), None, colour, width, dashed)
            for place, (spot, _, phase) in spots.items()
            if spot.parent >= 0 and kind == ("path" if place in path else LOOKS[phase.look].edge)
        ]
    yield from moved(below, *corner, scale)
    for spot, entry, phase in spots.values():
        items = list(moved(_spot(spot, entry, phase, sheet.radius, entry.node == here), *corner, scale))
        choice = re.sub(f"{NAME_STARTS}([0-9]+){NAME_ENDS}", lambda fenced: names[int(fenced[1])], entry.choice)
        title = f"{choice}: {phase.meaning}"
        yield from items if entry.node is None else [Node(entry.node, title, items)]


def _has_come(moment: int | None, step: int) -> bool:
    return moment is not None and moment <= step


def _with_names(label: Words, names: Sequence[str]) -> Words:
    pieces = (
        (glyph, text if glyph is None else shortened(names[int(text)], looks.LONGEST_NAME), left, down)
        for glyph, text, left, down in label.pieces
    )
    return label._replace(pieces=tuple(pieces))


def mark(look: Look, at: Point, radius: float, fill: str | None = None) -> Shape:
    points = [(at[0] + radius * x, at[1] + radius * y) for x, y in look.points]
    return Shape(points, fill or look.fill, look.line, _outline(look), look.dashed)


def _outline(look: Look) -> float:
    return 2 if look is LOOKS["open"] else 1 if look.dashed else 1.3


def _edge(parent: Spot, child: Spot) -> list[Point]:
    if child.shoulder == parent.y:
        return [(parent.x, parent.y), (child.x, parent.y), (child.x, child.y)]
    dx, dy = child.x - parent.x, child.shoulder - parent.y
    curve = [
        (parent.x + dx * t * t * (3 - 2 * t), parent.y + dy * t * (1.5 - 1.5 * t + t * t))
        for t in (i / _CURVE_PIECES for i in range(_CURVE_PIECES + 1))
    ]
    return [*curve, (child.x, child.y)]


def _axis(scale: Scale, width: float, height: float) -> Iterator[Plain]:
    yield Shape([(0, scale.zero), (width, scale.zero), (width, height), (0, height)], "pale-red", None)
    for y, text in scale.ticks:
        is_zero = text == "0"
        yield Shape(
            [(36 if is_zero else 28, y), (width, y)], None, "danger" if is_zero else "pale-grey", 1.5 if is_zero else 1
        )
        yield Text((18, y), "φ = 0" if is_zero else text, CAPTION_SIZE, "danger" if is_zero else "muted", is_zero, True)


def _words(words: Words, spot: Spot, size: float, colour: str) -> Iterator[Plain]:
    x, y = spot.x + words.dx, spot.y if words.dx else words.y
    yield Shape(rounded(Box(x, y, words.width, words.height), 4), "paper", None)
    for label, text, left, down in words.pieces:
        if label is not None:
            yield from glyph(label, (x + left + CHOICE_GLYPH + 0.5, y + down), CHOICE_GLYPH)
        indent = 0 if label is None else 2 * CHOICE_GLYPH + 2
        yield Text((x + left + indent, y + down), text, size, colour, bold=colour == "ink")


def _spot(spot: Spot, entry: Entry, phase: Phase, radius: float, is_current: bool) -> Iterator[Plain]:
    look, x, y = LOOKS[phase.look], spot.x, spot.y
    if spot.label:
        yield from _words(spot.label, spot, CHOICE_SIZE, look.ink)
    if spot.drop:
        yield from _words(spot.drop, spot, CAPTION_SIZE, "muted")
    is_pill = bool(spot.pill and phase.caption)
    width, height = (spot.pill, PILL_HEIGHT) if is_pill else (2 * radius, 2 * radius)
    if is_current:
        halo = "glow" if look.pale == "paper" else look.pale
        yield Shape(rounded(Box(x, y, width + 10, height + 10), height / 2 + 5), halo, look.line, 0.8)
    if entry.shares:
        top, bottom = (y + down for down in looks.FOLD_BAR)
        yield Shape([(x + dx, y + dy) for dx, dy in looks.FOLD_OUTLINE], look.pale, look.line, 1.3)
        for ending, left, share in entry.shares:
            start, end = x + left, x + left + share
            yield Shape([(start, top), (end, top), (end, bottom), (start, bottom)], LOOKS[ending].fill, None)
    elif is_pill:
        line = None if phase.look == "unneeded" else look.line
        outline = rounded(Box(x, y, width, height), height / 2)
        yield Shape(outline, look.line if is_current else look.pale, line, _outline(look), look.dashed)
    else:
        yield mark(look, (x, y), radius, look.line if is_current else None)
    if is_pill or entry.shares:
        yield Text((x, y), phase.caption, CAPTION_SIZE, "paper" if is_current else look.ink, look.ink == "ink", True)
