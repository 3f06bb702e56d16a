"""Γ by branch and bound: grow an irredundant set until it dominates."""

from solver.chain.kingdoms import Kingdom, addable, extensions
from solver.chain.piece import Piece, listed
from solver.chain.tasks import Task


def dominate_irredundantly(piece: Piece) -> Task:
    closed = piece.closed
    empty: Kingdom = (0, [], piece.vertices)
    stack = [iter([(empty, piece.vertices)])]
    while stack:
        kingdom, candidates = next(stack[-1], (None, 0))
        if kingdom is None:
            stack.pop()
            continue
        kings, private, undominated = kingdom
        # Each further king needs a private neighbour of its own among the undominated vertices.
        missing = piece.lower["Gamma"] + 1 - len(private)
        if not undominated and missing <= 0:
            piece.offer("Gamma", kings)
        elif undominated and undominated.bit_count() >= missing:
            candidates = addable(closed, kingdom, candidates)
            if candidates.bit_count() >= missing:
                choices = min([closed[u] & candidates for u in listed(undominated)], key=int.bit_count)
                stack.append(extensions(closed, kingdom, choices, candidates))
        yield 4 + len(private) + undominated.bit_count() // 3
    piece.prove_at_most("Gamma", piece.lower["Gamma"])
