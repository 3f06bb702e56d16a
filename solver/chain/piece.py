"""A connected graph with the best that is known about it. All methods read and write here, and so help each other."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from solver.bitsets import Adjacency, VertexSet, components, members, set_of
from solver.chain.bounds import INVARIANTS, MAXIMA, MINIMA

listed = members.__wrapped__
"""`members` for sets that do not come again, which would only fill its cache."""


class Piece:
    def __init__(self, adjacency: Adjacency, names: tuple[int, ...]) -> None:
        self.adjacency = adjacency
        self.names = names
        """Each vertex's number in the graph that this piece was cut from."""
        self.n = n = len(adjacency)
        self.vertices = (1 << n) - 1
        self.closed = [neighbours | 1 << v for v, neighbours in enumerate(adjacency)]
        self.lower = dict.fromkeys(INVARIANTS, 0)
        self.upper = dict.fromkeys(INVARIANTS, n + 1)
        self.witness = dict.fromkeys(INVARIANTS, 0)
        self.offer_independent(0)
        self._bound_by_degrees([neighbours.bit_count() for neighbours in adjacency])

    @cached_property
    def sight(self) -> list[tuple[int, ...]]:
        """The closed neighbourhoods, listed."""
        return [listed(closed) for closed in self.closed]

    def is_open(self, invariant: str) -> bool:
        return self.lower[invariant] < self.upper[invariant]

    def lift(self, vertices: VertexSet) -> VertexSet:
        return set_of(self.names[v] for v in listed(vertices))

    def prove_at_least(self, minimum: str, size: int) -> None:
        for invariant in MINIMA[MINIMA.index(minimum) :]:
            self.lower[invariant] = max(self.lower[invariant], size)
        self.lower["ir"] = max(self.lower["ir"], self.lower["gamma"] // 2 + 1)  # γ ≤ 2·ir − 1

    def prove_at_most(self, maximum: str, size: int) -> None:
        for invariant in MAXIMA[: MAXIMA.index(maximum) + 1]:
            self.upper[invariant] = min(self.upper[invariant], size)

    def offer(self, invariant: str, kings: VertexSet) -> None:
        """Take a set found for one invariant, and use it for every invariant that it is a witness of."""
        if not any(self.adjacency[v] & kings for v in listed(kings)):
            self.offer_independent(kings)
        elif self._seen(kings)[0] == self.vertices:
            self._record(self._minimal(kings), ("ir", "gamma", "Gamma", "IR"))
        else:
            self._record(kings, ("ir", "IR") if invariant == "ir" else ("IR",))

    def offer_independent(self, kings: VertexSet) -> None:
        """A maximal independent set is minimal dominating and maximal irredundant too."""
        free = self.vertices & ~self._seen(kings)[0]
        while free:
            lowest = free & -free
            kings |= lowest
            free &= ~self.closed[lowest.bit_length() - 1]
        self._record(kings, INVARIANTS)

    def _record(self, kings: VertexSet, invariants: Iterable[str]) -> None:
        size = kings.bit_count()
        for invariant in invariants:
            if invariant in MINIMA and size < self.upper[invariant]:
                self.upper[invariant], self.witness[invariant] = size, kings
            elif invariant in MAXIMA and size > self.lower[invariant]:
                self.lower[invariant], self.witness[invariant] = size, kings

    def _seen(self, kings: VertexSet) -> tuple[VertexSet, VertexSet]:
        """What at least one king sees, and what at least two do."""
        once = twice = 0
        for v in listed(kings):
            twice |= once & self.closed[v]
            once |= self.closed[v]
        return once, twice

    def _minimal(self, dominating: VertexSet) -> VertexSet:
        twice = self._seen(dominating)[1]
        for v in listed(dominating):
            if not self.closed[v] & ~twice:
                dominating ^= 1 << v
                twice = self._seen(dominating)[1]
        return dominating

    def _bound_by_degrees(self, degrees: list[int]) -> None:
        self.prove_at_most("IR", self.n - min(degrees))  # a garden sees one king only
        degree = max(degrees)
        self.prove_at_least("gamma", -(-self.n // (degree + 1)))
        if degree >= 2:
            self.prove_at_least("ir", -(-2 * self.n // (3 * degree)))  # Cockayne and Mynhardt


def pieces_of(adjacency: Adjacency, vertices: VertexSet) -> list[Piece]:
    """The components that the vertices induce. Each invariant is the sum of theirs."""
    return [_induced(adjacency, component) for component in components(adjacency, vertices)]


def _induced(adjacency: Adjacency, component: VertexSet) -> Piece:
    names = listed(component)
    if len(names) == len(adjacency):
        return Piece(adjacency, names)
    number = {name: v for v, name in enumerate(names)}
    return Piece([set_of(number[u] for u in listed(adjacency[name] & component)) for name in names], names)
