"""γ and i by branch and bound: some king must see the undominated vertex that has the fewest candidates."""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from solver.bitsets import VertexSet
from solver.chain.kingdoms import seeing_all
from solver.chain.piece import Piece, listed
from solver.chain.tasks import Task


class _Node(NamedTuple):
    kings: VertexSet
    undominated: VertexSet
    candidates: VertexSet


def cover(piece: Piece, invariant: str) -> Task:
    root = _Node(0, piece.vertices, piece.vertices)
    piece.prove_at_least(invariant, max(_needed_by_gain(piece, root), _needed_by_distance(_options(piece, root))))
    stack = [iter([root])]
    while stack:
        node = next(stack[-1], None)
        if node is None:
            stack.pop()
        elif not node.undominated:
            piece.offer(invariant, node.kings)
        else:
            spare = piece.upper[invariant] - 1 - node.kings.bit_count()
            stack.append(_children(piece, node, _choices(piece, node, spare), independent=invariant == "i"))
            yield 3 if spare <= 1 else 5 + (node.candidates.bit_count() + node.undominated.bit_count()) // 4
    piece.prove_at_least(invariant, piece.upper[invariant])


def _choices(piece: Piece, node: _Node, spare: int) -> VertexSet:
    """Candidates of which any solution with at most `spare` more kings has one."""
    if spare <= 1:
        return seeing_all(piece.closed, node.undominated, node.candidates) if spare == 1 else 0
    if _needed_by_gain(piece, node) > spare:
        return 0
    options = _options(piece, node)
    return options[0] if _needed_by_distance(options) <= spare else 0


def _children(piece: Piece, node: _Node, choices: VertexSet, *, independent: bool) -> Iterator[_Node]:
    kings, undominated, candidates = node
    for king in sorted(listed(choices), key=lambda v: -(piece.closed[v] & undominated).bit_count()):
        candidates ^= 1 << king
        unseen = ~piece.closed[king]
        yield _Node(kings | 1 << king, undominated & unseen, candidates & unseen if independent else candidates)


def _options(piece: Piece, node: _Node) -> list[VertexSet]:
    """For each undominated vertex, the candidates that see it; the fewest first."""
    closed, candidates = piece.closed, node.candidates
    return sorted([closed[u] & candidates for u in listed(node.undominated)], key=int.bit_count)


def _needed_by_distance(options: list[VertexSet]) -> int:
    """Vertices with no candidate in common need a king each."""
    needed = taken = 0
    for option in options:
        if not option & taken:
            needed += 1
            taken |= option
    return needed


def _needed_by_gain(piece: Piece, node: _Node) -> int:
    """How many of the best candidates it would take if no two saw the same vertex."""
    closed, undominated = piece.closed, node.undominated
    gains = sorted([(closed[v] & undominated).bit_count() for v in listed(node.candidates)], reverse=True)
    goal = undominated.bit_count()
    return next((count for count, total in enumerate(accumulate(gains), 1) if total >= goal), piece.n + 1)
