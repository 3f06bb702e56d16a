"""α and IR by branch and bound, as the largest set of (king, garden) pairs without a conflict.

Two pairs conflict when the king of one sees the garden of the other (Katz and Severín's reduction). For α, every
king is its own garden. Pairs that all conflict with each other form a class, of which a solution has at most one.
"""

from dataclasses import dataclass

from solver.bitsets import VertexSet, first
from solver.chain.piece import Piece
from solver.chain.tasks import Task, Work

Pair = tuple[int, int]
PairSet = int

_MOST_PAIRS = 6000  # the tables grow with the square
_MOST_PAIRS_TO_PEEL = 1000


def useful_pairs(piece: Piece) -> list[Pair]:
    """If one end of a pair sees nothing that the other does not, it can be an internal king instead."""
    closed = piece.closed
    return [
        (king, garden)
        for king in range(piece.n)
        for garden in piece.sight[king]
        if king == garden or closed[king] != closed[king] & closed[garden] != closed[garden]
    ]


def pack(piece: Piece, invariant: str) -> Task:
    pairs = useful_pairs(piece) if invariant == "IR" else [(v, v) for v in range(piece.n)]
    yield len(pairs)
    if len(pairs) <= max(_MOST_PAIRS, piece.n):
        pairs = yield from _busiest_first(pairs, _conflicts(piece, pairs))
        yield from _Packing(piece, invariant, pairs).search()


def _conflicts(piece: Piece, pairs: list[Pair]) -> list[PairSet]:
    """For each pair, those that it conflicts with, itself included."""
    with_king, with_garden = [0] * piece.n, [0] * piece.n
    for index, (king, garden) in enumerate(pairs):
        with_king[king] |= 1 << index
        with_garden[garden] |= 1 << index
    # A pair has one king and one garden, so these sums are unions.
    king_in_sight = [sum(with_king[u] for u in sight) for sight in piece.sight]
    garden_in_sight = [sum(with_garden[u] for u in sight) for sight in piece.sight]
    return [king_in_sight[garden] | garden_in_sight[king] for king, garden in pairs]


def _busiest_first(pairs: list[Pair], conflicts: list[PairSet]) -> Work[list[Pair]]:
    """Peel off the pair with the most conflicts, again and again. The order is worth a factor of ten or more."""
    left = sorted(range(len(pairs)), key=lambda index: -conflicts[index].bit_count())
    if len(pairs) > _MOST_PAIRS_TO_PEEL:
        return [pairs[index] for index in left]
    order, remaining = [], (1 << len(pairs)) - 1
    while left:
        counts = [(conflicts[index] & remaining).bit_count() for index in left]
        busiest = left.pop(counts.index(max(counts)))
        order.append(pairs[busiest])
        remaining ^= 1 << busiest
        yield 1 + len(left) // 8
    return order


@dataclass(slots=True)
class _Node:
    kings: VertexSet
    candidates: PairSet
    classes: list[PairSet]
    """The candidates still to branch on, from the last class backwards."""
    symmetric: bool
    """All kings so far are internal, so exchanging kings and gardens maps this subtree onto itself."""


class _Packing:
    def __init__(self, piece: Piece, invariant: str, pairs: list[Pair]) -> None:
        self.piece, self.invariant, self.pairs = piece, invariant, pairs
        self.conflicts = _conflicts(piece, pairs)
        number = {pair: index for index, pair in enumerate(pairs)}
        self.mirror = [number[garden, king] for king, garden in pairs]
        # These two are indexed by bit_length(), the quickest way to pick a member.
        self.bit = [0, *(1 << index for index in range(len(pairs)))]
        self.rivals = [0, *(conflicts ^ 1 << index for index, conflicts in enumerate(self.conflicts))]

    def search(self) -> Task:
        piece, invariant = self.piece, self.invariant
        everything = (1 << len(self.pairs)) - 1
        stack = [_Node(0, everything, self._classes(everything), symmetric=True)]
        while stack:
            node = stack[-1]
            bound = len(stack) - 1 + len(node.classes)
            if bound <= piece.lower[invariant] or not node.classes:
                stack.pop()
                continue
            if len(stack) == 1:
                piece.prove_at_most(invariant, bound)
            if child := self._next_child(node):
                if len(stack) > piece.lower[invariant] and not child.candidates:
                    piece.offer(invariant, child.kings)
                stack.append(child)
                yield 2 + child.candidates.bit_count() * (1000 + len(self.pairs)) // 12000
        piece.prove_at_most(invariant, piece.lower[invariant])

    def _next_child(self, node: _Node) -> _Node | None:
        last = node.classes.pop() & node.candidates
        if not last:
            return None
        index = first(last)
        if last != 1 << index:
            node.classes.append(last)
        candidates = node.candidates & ~self.conflicts[index]
        node.candidates ^= 1 << index
        if node.symmetric:
            node.candidates &= ~(1 << self.mirror[index])
        king, garden = self.pairs[index]
        return _Node(node.kings | 1 << king, candidates, self._classes(candidates), node.symmetric and king == garden)

    def _classes(self, candidates: PairSet) -> list[PairSet]:
        """Split the candidates greedily. Most of the time goes here."""
        bit, rivals = self.bit, self.rivals
        classes = []
        while candidates:
            before = fitting = candidates
            while fitting:
                top = fitting.bit_length()
                candidates ^= bit[top]
                fitting &= rivals[top]
            classes.append(before ^ candidates)
        return classes
