"""Finding a rule's pattern in a labeling, with a limit on the work."""

from functools import lru_cache
from typing import NamedTuple

from solver.bitsets import VertexSet, members, set_of
from solver.labeling import Cuts, Labeling, Marks
from solver.own.rule import ANY, OwnRule
from solver.start import marks_for

MOST_TRIES = 100_000
"""How many vertices the own rules may try in one node of the search tree. Then they rest until the next."""

Match = tuple[int, ...]
"""For each vertex of the pattern, a vertex of the graph."""

_CLASSES = {
    "unlabeled": "unlabeled",
    "king": "kings",
    "internal-king": "internal_kings",
    "garden": "gardens",
    "wilderness": "wilderness",
    "not-g": "not_g",
    "not-k": "not_k",
    ANY: "vertices",
}


class _Slot(NamedTuple):
    """What one vertex of the pattern asks, given those that are placed before it."""

    vertex: int
    holder: str  # the attribute of a labeling that holds its candidates
    is_paired: bool | None
    degree: int
    is_closed: bool
    beside: tuple[int, ...]
    apart: tuple[int, ...]


@lru_cache(maxsize=256)
def _slots(rule: OwnRule) -> tuple[_Slot, ...]:
    """The choosiest vertex comes first, and each later one is adjacent to an earlier one."""
    placed: list[int] = []
    slots = []

    def choosiness(v: int) -> tuple[int, bool, bool, int]:
        near = rule.neighbours(v)
        return len({*near} & {*placed}), rule.labels[v] not in ("unlabeled", ANY), v in rule.closed, len(near)

    while waiting := [v for v in range(len(rule.names)) if v not in placed]:
        v = max(waiting, key=choosiness)
        near = rule.neighbours(v)
        is_paired = True if v in rule.paired else False if v in rule.unpaired else None
        beside = tuple(u for u in placed if u in near)
        apart = tuple(u for u in placed if (min(u, v), max(u, v)) in rule.non_edges)
        slots.append(_Slot(v, _CLASSES[rule.labels[v]], is_paired, len(near), v in rule.closed, beside, apart))
        placed.append(v)
    return tuple(slots)


class Matcher:
    """All its searches share one allowance of tries."""

    def __init__(self, tries: int = MOST_TRIES) -> None:
        self.tries = tries

    def first_match(self, rule: OwnRule, labeling: Labeling, among: VertexSet = -1) -> Match | None:
        """None if there is none, or if the allowance runs out first."""
        adjacency, slots, fitting = labeling.adjacency, _slots(rule), []
        for slot in slots:
            fit = getattr(labeling, slot.holder) & among
            if slot.is_paired is not None:
                fit &= labeling.paired if slot.is_paired else ~labeling.paired
            if not fit:
                return None
            fitting.append(fit)
        match = [0] * len(slots)

        def place(depth: int, used: VertexSet) -> bool:
            v, _, _, degree, is_closed, beside, apart = slots[depth]
            candidates = fitting[depth] & ~used
            for u in beside:
                candidates &= adjacency[match[u]]
            for u in apart:
                candidates &= ~adjacency[match[u]]
            for candidate in members(candidates):
                self.tries -= 1
                if self.tries < 0:
                    return False
                surplus = adjacency[candidate].bit_count() - degree
                if surplus == 0 or (surplus > 0 and not is_closed):
                    match[v] = candidate
                    if depth + 1 == len(slots) or place(depth + 1, used | 1 << candidate):
                        return True
            return False

        return tuple(match) if place(0, 0) else None


def effects(rule: OwnRule, labeling: Labeling, match: Match) -> tuple[Marks, Cuts]:
    marks = marks_for(labeling, tuple((match[v], label) for v, label in rule.then))
    return marks, tuple((match[v], 1 << match[u]) for v, u in rule.delete)


def match_at(rule: OwnRule, before: Labeling, v: int, cause: VertexSet) -> Match:
    """The match behind a firing. It was the first in the whole graph, so it is the first among its own vertices."""
    match = Matcher(10 * MOST_TRIES).first_match(rule, before, cause | 1 << v)
    assert match and set_of(match) == cause | 1 << v
    return match
