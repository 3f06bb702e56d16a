"""ir by trying the irredundant sets in order of size. All choices of the last king are tried at once, as a bitset.

This beats SAT where ir is small, as in dense graphs, and needs no memory to speak of.
"""

from collections.abc import Iterator
from math import comb
from typing import NamedTuple

from solver.bitsets import VertexSet
from solver.chain.covering import seeing_all
from solver.chain.piece import Piece, listed
from solver.chain.tasks import Task


class _Kingdom(NamedTuple):
    kings: VertexSet
    private: list[VertexSet]
    """Each king's private neighbours."""
    undominated: VertexSet

    def with_king(self, closed: list[VertexSet], king: int) -> "_Kingdom":
        unseen = ~closed[king]
        private = [gardens & unseen for gardens in self.private]
        private.append(self.undominated & closed[king])
        return _Kingdom(self.kings | 1 << king, private, self.undominated & unseen)


def sets_to_try(piece: Piece) -> int:
    """At most this many steps rule out the largest size that is still open."""
    return comb(piece.n, max(piece.upper["ir"] - 2, 0))


def enumerate_by_size(piece: Piece) -> Task:
    while piece.is_open("ir"):
        yield from _try_least_size(piece)


def _try_least_size(piece: Piece) -> Task:
    size, closed = piece.lower["ir"], piece.closed
    for kingdom in _irredundant_sets(piece, size - 1):
        for king in listed(_possible_last_kings(piece, kingdom)):
            whole = kingdom.with_king(closed, king)
            if all(whole.private) and _is_maximal(piece, whole):
                piece.offer("ir", whole.kings)
                return
        yield 4 + size * piece.n // 40
        if piece.lower["ir"] > size:  # another method was quicker
            return
    piece.prove_at_least("ir", size + 1)


def _irredundant_sets(piece: Piece, size: int) -> Iterator[_Kingdom]:
    empty = _Kingdom(0, [], piece.vertices)
    if not size:
        yield empty
        return
    stack = [(empty, iter(range(piece.n)))]
    while stack:
        kingdom, later = stack[-1]
        for king in later:
            larger = kingdom.with_king(piece.closed, king)
            if not all(larger.private):
                continue
            if len(stack) == size:
                yield larger
            else:
                stack.append((larger, iter(range(king + 1, piece.n))))
                break
        else:
            stack.pop()


def _possible_last_kings(piece: Piece, kingdom: _Kingdom) -> VertexSet:
    """An undominated vertex u could join, unless the last king sees it or leaves some king only gardens that u sees."""
    closed, (kings, private, undominated) = piece.closed, kingdom
    candidates = piece.vertices >> kings.bit_length() << kings.bit_length()
    unchecked = undominated
    while unchecked and candidates:
        u = unchecked.bit_length() - 1
        unchecked ^= 1 << u
        unseen = ~closed[u]
        failing = candidates & unseen
        for gardens in private:
            failing ^= seeing_all(closed, gardens & unseen, failing)
        candidates ^= failing ^ _seeing_none(closed, undominated & unseen, failing)
    return candidates


def _seeing_none(closed: list[VertexSet], targets: VertexSet, candidates: VertexSet) -> VertexSet:
    while targets and candidates:
        top = targets.bit_length() - 1
        targets ^= 1 << top
        candidates &= ~closed[top]
    return candidates


def _is_maximal(piece: Piece, kingdom: _Kingdom) -> bool:
    """Whoever sees an undominated vertex must take all gardens of some king."""
    addable = piece.vertices ^ _seeing_none(piece.closed, kingdom.undominated, piece.vertices)
    for gardens in kingdom.private:
        addable ^= seeing_all(piece.closed, gardens, addable)
    return not addable
