"""ir by trying the irredundant sets in order of size. All choices of the last king are tried at once, as a bitset.

This beats SAT where ir is small, as in dense graphs, and needs no memory to speak of.
"""

from solver.bitsets import VertexSet
from solver.chain.kingdoms import Kingdom, addable, extensions, seeing_all, seeing_none, with_king
from solver.chain.piece import Piece, listed
from solver.chain.tasks import Task


def enumerate_by_size(piece: Piece) -> Task:
    while piece.is_open("ir"):
        yield from _try_least_size(piece)


def _try_least_size(piece: Piece) -> Task:
    size, closed = piece.lower["ir"], piece.closed
    empty: Kingdom = (0, [], piece.vertices)
    stack = [iter([(empty, piece.vertices)])]
    while stack and piece.lower["ir"] == size:  # another method may be quicker
        kingdom, later = next(stack[-1], (None, 0))
        if kingdom is None:
            stack.pop()
        elif len(stack) < size:
            later = addable(closed, kingdom, later)
            stack.append(extensions(closed, kingdom, later, later))
            yield 5 + size + piece.n // 10
        else:
            last_kings, work = _last_kings(closed, kingdom, later)
            for king in listed(last_kings) if last_kings else ():
                kings, private, _ = whole = with_king(closed, kingdom, king)
                if all(private) and not addable(closed, whole, piece.vertices):
                    piece.offer("ir", kings)
                    return
                yield 5 + size + piece.n // 10
            yield work
    piece.prove_at_least("ir", size + 1)


def _last_kings(closed: list[VertexSet], kingdom: Kingdom, candidates: VertexSet) -> tuple[VertexSet, int]:
    """Sift out candidates after which an undominated vertex u could join. Returns the rest, and the work done.

    The last king must see u, or else u must rob someone: an earlier king, or the last one itself.
    """
    _, private, undominated = kingdom
    unchecked, work = undominated, 2
    while unchecked and candidates:
        lowest = unchecked & -unchecked
        unchecked ^= lowest
        sight = closed[lowest.bit_length() - 1]
        unseen = ~sight
        failing = candidates & unseen
        for gardens in private:
            if gardens & sight:  # else the last king would have to take them all, which it may not
                failing ^= seeing_all(closed, gardens & unseen, failing)
        # An undominated king is its own private neighbour, and u does not see it.
        candidates ^= failing ^ seeing_none(closed, undominated & unseen, failing & ~undominated)
        work += 2 + len(closed) // 40
    return candidates, work
