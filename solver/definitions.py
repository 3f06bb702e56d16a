"""The paper's definitions, written plainly on networkx graphs.

The searches work on bitsets and share no code with these checkers, so the checkers can referee them.
"""

from collections.abc import Collection, Hashable, Iterable

import networkx as nx


def _closed_neighbourhood(graph: nx.Graph, vertex: Hashable) -> set[Hashable]:
    return {vertex, *nx.all_neighbors(graph, vertex)}


def _kings_in_sight(graph: nx.Graph, kings: Iterable[Hashable]) -> dict[Hashable, list[Hashable]]:
    """For each vertex, the kings that see it. A king sees itself."""
    seen_by: dict[Hashable, list[Hashable]] = {vertex: [] for vertex in graph}
    for king in kings:
        for vertex in _closed_neighbourhood(graph, king):
            seen_by[vertex].append(king)
    return seen_by


def private_neighbours(graph: nx.Graph, kings: Iterable[Hashable]) -> dict[Hashable, list[Hashable]]:
    """For each king, the vertices that no other king sees: its possible gardens, perhaps itself among them.

    >>> private_neighbours(nx.path_graph(4), [0, 2])
    {0: [0], 2: [2, 3]}
    """
    private: dict[Hashable, list[Hashable]] = {king: [] for king in kings}
    for vertex, seen_by in _kings_in_sight(graph, private).items():
        if len(seen_by) == 1:
            private[seen_by[0]].append(vertex)
    return private


def is_irredundant(graph: nx.Graph, kings: Iterable[Hashable]) -> bool:
    """Does every king have a private neighbour?

    >>> is_irredundant(nx.path_graph(4), [1, 2]), is_irredundant(nx.path_graph(4), [0, 1])
    (True, False)
    """
    return all(private_neighbours(graph, kings).values())


def addable_vertices(graph: nx.Graph, kings: Iterable[Hashable]) -> list[Hashable]:
    """The vertices that could join the kings and leave an irredundant set."""
    private = private_neighbours(graph, kings)
    seen_by = _kings_in_sight(graph, private)

    def can_join(vertex: Hashable) -> bool:
        sight = _closed_neighbourhood(graph, vertex)
        has_garden = any(not seen_by[seen] for seen in sight)
        return has_garden and not any(sight.issuperset(gardens) for gardens in private.values())

    return [vertex for vertex in graph if vertex not in private and can_join(vertex)]


def is_maximal_irredundant(graph: nx.Graph, kings: Collection[Hashable]) -> bool:
    """Is the set irredundant, and no larger set that contains it?

    Subsets of irredundant sets are irredundant, so it is enough to try one more vertex.

    >>> is_maximal_irredundant(nx.path_graph(3), [1]), is_maximal_irredundant(nx.path_graph(3), [0])
    (True, False)
    """
    return is_irredundant(graph, kings) and not addable_vertices(graph, kings)


def is_dominating(graph: nx.Graph, kings: Iterable[Hashable]) -> bool:
    """Is every vertex a king or next to one?"""
    return all(_kings_in_sight(graph, kings).values())


def is_valid_labeling(
    graph: nx.Graph,
    *,
    internal_kings: Iterable[Hashable] = (),
    kings: Iterable[Hashable] = (),
    gardens: Iterable[Hashable] = (),
    wilderness: Iterable[Hashable] = (),
) -> bool:
    """Is this partial labeling valid (Section 3 of the paper)? `kings` and `gardens` are the external ones.

    No vertex has two labels, internal kings see only wilderness, and each king or garden has at most one
    partner beside it and, failing that, an unlabeled neighbour.

    >>> is_valid_labeling(nx.path_graph(3), kings=[1], gardens=[0, 2])
    False
    """
    classes = internal, external, cultivated, wild = set(internal_kings), set(kings), set(gardens), set(wilderness)
    labeled = set().union(*classes)
    if len(labeled) < sum(map(len, classes)):
        return False

    def neighbours(vertex: Hashable) -> set[Hashable]:
        return _closed_neighbourhood(graph, vertex) - {vertex}

    def can_pair(vertex: Hashable, partners: set[Hashable]) -> bool:
        beside = len(neighbours(vertex) & partners)
        return beside == 1 or (beside == 0 and not neighbours(vertex) <= labeled)

    return (
        all(neighbours(king) <= wild for king in internal)
        and all(can_pair(king, cultivated) for king in external)
        and all(can_pair(garden, external) for garden in cultivated)
    )
