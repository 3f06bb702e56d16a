"""The six kinds of set as clauses. Variable v + 1 says that v is a king."""

from collections.abc import Iterator
from itertools import count, islice

from solver.bitsets import VertexSet
from solver.chain.counter import Clause
from solver.chain.packing import useful_pairs
from solver.chain.piece import Piece, listed

Clauses = Iterator[Clause]

_MOST_PAIR_CLAUSES = 300_000


def king(v: int) -> int:
    return v + 1


def maximality_size(piece: Piece) -> int:
    """A bound on the clauses for ir, the one encoding that can be far larger than the graph."""
    return sum(len(piece.sight[v]) * _within_two_steps(piece, v).bit_count() for v in range(piece.n))


def _within_two_steps(piece: Piece, v: int) -> VertexSet:
    near = 0
    for u in piece.sight[v]:
        near |= piece.closed[u]
    return near


class Encoding:
    def __init__(self, piece: Piece) -> None:
        self.piece = piece
        self._unused = count(king(piece.n))

    def variables(self, number: int) -> list[int]:
        return list(islice(self._unused, number))

    def clauses(self, invariant: str) -> Clauses:
        if invariant in ("gamma", "i", "alpha", "Gamma"):  # a largest independent set dominates too
            yield from ([king(v) for v in sight] for sight in self.piece.sight)
        if invariant in ("i", "alpha"):
            yield from self._independent()
        elif invariant == "IR" and sum(len(sight) ** 2 for sight in self.piece.sight) <= _MOST_PAIR_CLAUSES // 2:
            yield from self._paired()
        elif invariant != "gamma":
            yield from self._irredundant(maximal=invariant == "ir")

    def _independent(self) -> Clauses:
        return ([-king(u), -king(v)] for u, sight in enumerate(self.piece.sight) for v in sight if u < v)

    def _paired(self) -> Clauses:
        """A variable for each (king, garden) pair. It keeps some largest irredundant set, but not every one.

        A king with no king beside it can be internal, and so can a garden with no garden beside it in its king's
        place. So a largest set with the fewest external kings has neither.
        """
        sight, closed = self.piece.sight, self.piece.closed
        garden = self.variables(self.piece.n)
        as_king = [[-king(v)] for v in range(self.piece.n)]
        as_garden = [[-variable] for variable in garden]
        for v, u in useful_pairs(self.piece):
            pair = next(self._unused)
            as_king[v].append(pair)
            as_garden[u].append(pair)
            yield from ([-pair, king(x) if x == v else -king(x)] for x in sight[u])
            yield from ([-pair, garden[x] if x == u else -garden[x]] for x in sight[v])
            if u != v:
                yield [-pair, *(king(x) for x in listed(closed[v] & ~closed[u]))]
                yield [-pair, *(garden[x] for x in listed(closed[u] & ~closed[v]))]
        yield from as_king + as_garden

    def _irredundant(self, *, maximal: bool) -> Clauses:
        """Each king sees a vertex that is not seen twice. This is linear in the size of the graph."""
        seen, shared = [], []
        for sight in self.piece.sight:
            once, twice = self.variables(len(sight)), self.variables(len(sight))
            yield from _count_to_two([king(v) for v in sight], once, twice)
            seen.append(once[-1])
            shared.append(twice[-1])
        for v, sight in enumerate(self.piece.sight):
            yield [-king(v), *(-shared[u] for u in sight)]
        if maximal:
            for w in range(self.piece.n):
                yield from self._cannot_join(w, seen, shared)

    def _cannot_join(self, w: int, seen: list[int], shared: list[int]) -> Clauses:
        """If w sees an undominated vertex, it must rob some king: see all of that king's private neighbours."""
        closed = self.piece.closed
        victims = listed(_within_two_steps(self.piece, w) ^ 1 << w)
        has_garden, *robs = self.variables(1 + len(victims))
        yield from ([seen[u], has_garden] for u in self.piece.sight[w])
        yield [-has_garden, *robs]
        for v, robbed in zip(victims, robs, strict=True):
            yield [-robbed, king(v)]
            yield from ([-robbed, shared[u]] for u in listed(closed[v] & ~closed[w]))


def _count_to_two(kings: list[int], once: list[int], twice: list[int]) -> Clauses:
    """once[j] and twice[j] say that at least one, or two, of kings[0..j] are chosen."""
    yield from ([-kings[0], once[0]], [kings[0], -once[0]], [-twice[0]])
    for j in range(1, len(kings)):
        yield from ([-once[j - 1], once[j]], [-kings[j], once[j]], [-once[j], once[j - 1], kings[j]])
        yield from ([-twice[j - 1], twice[j]], [-once[j - 1], -kings[j], twice[j]])
        yield from ([-twice[j], once[j - 1]], [-twice[j], twice[j - 1], kings[j]])
