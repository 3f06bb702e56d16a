"""Sets of kings on the original graph: their gardens, their flaws, and their complete labeling."""

from solver import definitions
from solver.bitsets import Adjacency, VertexSet, first, graph_of, members, set_of
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling, Marks, marks_of, pair

Gardens = tuple[tuple[int, int], ...]
"""Each king with its garden. An internal king is its own."""


def kings_of(labeling: Labeling) -> VertexSet:
    """V ∖ (W ∪ G_e): the set that a leaf proposes."""
    return labeling.vertices & ~(labeling.wilderness | labeling.gardens)


def sight(adjacency: Adjacency, kings: VertexSet) -> tuple[VertexSet, VertexSet]:
    """The vertices that some king sees, and those that exactly one sees. A king sees itself."""
    once = twice = 0
    for king in members(kings):
        seen = adjacency[king] | 1 << king
        twice |= once & seen
        once |= seen
    return once, once & ~twice


def private_neighbours(adjacency: Adjacency, kings: VertexSet) -> dict[int, VertexSet]:
    private = sight(adjacency, kings)[1]
    return {king: (adjacency[king] | 1 << king) & private for king in members(kings)}


def first_redundant(adjacency: Adjacency, kings: VertexSet) -> int | None:
    return next((king for king, private in private_neighbours(adjacency, kings).items() if not private), None)


def first_addable(adjacency: Adjacency, kings: VertexSet) -> tuple[int, int] | None:
    """A vertex that could join an irredundant set, and the garden that it would have."""
    unseen = ~sight(adjacency, kings)[0]
    private = private_neighbours(adjacency, kings).values()
    for v, neighbours in enumerate(adjacency):
        seen = neighbours | 1 << v
        if seen & unseen and all(gardens & ~seen for gardens in private):
            return v, v if unseen >> v & 1 else first(seen & unseen)
    return None


def assign_gardens(adjacency: Adjacency, kings: VertexSet, cultivated: VertexSet = 0) -> Gardens:
    """Give each king one private neighbour: the one it already cultivates, else itself, else the first."""
    return tuple(
        (king, first(private & cultivated or private & 1 << king or private))
        for king, private in private_neighbours(adjacency, kings).items()
    )


def complete_marks(n: int, gardens: Gardens) -> Marks:
    external = set_of(king for king, garden in gardens if king != garden)
    internal = set_of(king for king, garden in gardens if king == garden)
    cultivated = set_of(garden for _, garden in gardens) & ~internal
    rest = (1 << n) - 1 & ~(external | internal | cultivated)
    return marks_of(*pair(external, cultivated), (INTERNAL_KING, internal), (WILDERNESS, rest))


def verify(adjacency: Adjacency, gardens: Gardens, *, maximal: bool) -> None:
    """Have the independent checkers confirm a witness. A failure here is a bug, never the user's fault."""
    graph = graph_of(adjacency)
    kings = [king for king, _ in gardens]
    private = definitions.private_neighbours(graph, kings)
    if not all(garden in private[king] for king, garden in gardens):
        raise AssertionError(f"the search returned a redundant set: {gardens}")
    if maximal and definitions.addable_vertices(graph, kings):
        raise AssertionError(f"the search returned a set that is not maximal: {gardens}")
