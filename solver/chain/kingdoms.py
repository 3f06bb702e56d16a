"""Growing an irredundant set one king at a time."""

from collections.abc import Iterator

from solver.bitsets import VertexSet
from solver.chain.piece import listed

Kingdom = tuple[VertexSet, list[VertexSet], VertexSet]
"""The kings, each king's private neighbours, and the undominated vertices. A plain tuple, for speed."""


def with_king(closed: list[VertexSet], kingdom: Kingdom, king: int) -> Kingdom:
    kings, private, undominated = kingdom
    unseen = ~closed[king]
    private = [gardens & unseen for gardens in private]
    private.append(undominated & closed[king])
    return kings | 1 << king, private, undominated & unseen


def extensions(
    closed: list[VertexSet], kingdom: Kingdom, choices: VertexSet, candidates: VertexSet
) -> Iterator[tuple[Kingdom, VertexSet]]:
    """The kingdom with each choice added, and the candidates that may follow: no earlier choice is among them."""
    for king in listed(choices):
        candidates ^= 1 << king
        yield with_king(closed, kingdom, king), candidates


def addable(closed: list[VertexSet], kingdom: Kingdom, candidates: VertexSet) -> VertexSet:
    """The candidates that see an undominated vertex and rob no king: none loses all its private neighbours.

    What cannot join now never can.
    """
    _, private, undominated = kingdom
    for gardens in private:
        candidates ^= seeing_all(closed, gardens, candidates)
    return candidates ^ seeing_none(closed, undominated, candidates)


def seeing_all(closed: list[VertexSet], targets: VertexSet, candidates: VertexSet) -> VertexSet:
    while targets and candidates:
        top = targets.bit_length() - 1
        targets ^= 1 << top
        candidates &= closed[top]
    return candidates


def seeing_none(closed: list[VertexSet], targets: VertexSet, candidates: VertexSet) -> VertexSet:
    while targets and candidates:
        top = targets.bit_length() - 1
        targets ^= 1 << top
        candidates &= ~closed[top]
    return candidates
