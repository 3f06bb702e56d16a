"""Trying every vertex set of a given size: the brute force, and the other half of win-win."""

from collections.abc import Callable, Iterator
from itertools import combinations

from solver.bitsets import Adjacency, VertexSet, members, neighbourhood
from solver.witness import first_addable, first_redundant

Property = Callable[[Adjacency, VertexSet], bool]


def subsets(n: int, size: int) -> Iterator[VertexSet]:
    return map(sum, combinations([1 << v for v in range(n)], size))


def irredundant(adjacency: Adjacency, kings: VertexSet) -> bool:
    return first_redundant(adjacency, kings) is None


def maximal_irredundant(adjacency: Adjacency, kings: VertexSet) -> bool:
    return irredundant(adjacency, kings) and first_addable(adjacency, kings) is None


def independent(adjacency: Adjacency, kings: VertexSet) -> bool:
    return not any(adjacency[v] & kings for v in members(kings))


def dominating(adjacency: Adjacency, kings: VertexSet) -> bool:
    return (neighbourhood(adjacency, kings) | kings).bit_count() == len(adjacency)


def independent_dominating(adjacency: Adjacency, kings: VertexSet) -> bool:
    return independent(adjacency, kings) and dominating(adjacency, kings)


def minimal_dominating(adjacency: Adjacency, kings: VertexSet) -> bool:
    return dominating(adjacency, kings) and irredundant(adjacency, kings)
