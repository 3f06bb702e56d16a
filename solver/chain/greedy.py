"""Quick first witnesses."""

from solver.chain.piece import Piece, listed
from solver.chain.tasks import Task


def greedy(piece: Piece, invariant: str) -> Task:
    """Add the king that dominates the most new vertices (for γ and i) or the fewest (for α)."""
    choose = min if invariant == "alpha" else max
    kings, undominated = 0, piece.vertices
    while undominated:
        candidates = range(piece.n) if invariant == "gamma" else listed(undominated)
        gains = [(piece.closed[v] & undominated).bit_count() for v in candidates]
        king = candidates[gains.index(choose(gains))]
        kings |= 1 << king
        undominated &= ~piece.closed[king]
        yield 1 + len(candidates) // 4
    piece.offer(invariant, kings)
