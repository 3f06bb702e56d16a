"""The children of a node that forks, tried or not, and the choice that leads to each."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from irrviz.narration.branchings import choice
from irrviz.narration.words import fenced, listed
from irrviz.recording.recording import Recording
from solver.bitsets import first, members
from solver.events import Branching, Event, Sizes, Split
from solver.labeling import PAIRED_KING, Label, Marks

Piece = tuple[Label | None, str]


class Choice(NamedTuple):
    label: tuple[Piece, ...]  # in short: glyphs with names
    text: str


class Fan:
    """A child's *position* is its place in the paper's order, and its *rank* that in the order of trying."""

    def __init__(self, recording: Recording, node: int) -> None:
        self.event: Event = recording.events[recording.tree.decided[node]]
        self.entered = list(recording.tree.children(node))
        self.positions: Sequence[int] = ()
        self.is_steered = False
        match self.event.detail:
            case Branching(order=order, children=children):
                self.positions, self.is_steered = order or range(len(children)), bool(order)
            case Split(components=parts):
                self.positions = range(len(parts))
            case Sizes(budgets=budgets):
                self.positions = range(len(budgets))

    def choice(self, position: int, names: tuple[str, ...]) -> Choice:
        detail = self.event.detail
        if isinstance(detail, Split):
            part = listed(fenced(names[v]) for v in members(detail.components[position]))
            return Choice(((None, f"part {position + 1}"),), f"The component of {part}")
        if isinstance(detail, Sizes):
            return Choice(((None, f"k′={detail.budgets[position]}"),), f"k′ = {detail.budgets[position]}")
        assert isinstance(detail, Branching)
        return _marking(names, self.event.vertex, detail.children[position])


class Fans(dict[int, Fan]):
    """By node, each read when it is first asked for."""

    def __init__(self, recording: Recording) -> None:
        self.recording = recording

    def __missing__(self, node: int) -> Fan:
        return self.setdefault(node, Fan(self.recording, node))


@lru_cache(maxsize=1 << 14)
def _marking(names: tuple[str, ...], v: int, marks: Marks) -> Choice:
    shown = marks if marks[0][0] is PAIRED_KING else marks[:1]
    return Choice(tuple((label, names[first(vertices)]) for label, vertices in shown), choice(names, v, marks))
