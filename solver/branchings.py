"""The pieces of branching that both algorithms use."""

from solver.bitsets import VertexSet, members
from solver.labeling import WILDERNESS, Labeling, Marks, pair


def of_maximum_degree(labeling: Labeling, vertices: VertexSet) -> VertexSet:
    best, found = -1, 0
    for v in members(vertices):
        degree = labeling.adjacency[v].bit_count()
        if degree > best:
            best, found = degree, 1 << v
        elif degree == best:
            found |= 1 << v
    return found


def restricted_vertices(labeling: Labeling, scope: VertexSet) -> VertexSet:
    return (labeling.not_g | labeling.not_k) & scope


def not_g_first(labeling: Labeling) -> VertexSet:
    """The pseudocode names Not-G, and Not-K only as its mirror image."""
    return labeling.not_g


def last_role_or_wilderness(labeling: Labeling, v: int) -> tuple[Marks, ...]:
    """A Not-G vertex ends as an external king or wilderness; a Not-K vertex as a garden or wilderness."""
    role = labeling.as_king(v) if labeling.not_g >> v & 1 else labeling.as_garden(v)
    return role, ((WILDERNESS, 1 << v),)


def as_king_of(v: int, gardens: VertexSet) -> tuple[Marks, ...]:
    return tuple([pair(1 << v, 1 << u) for u in members(gardens)])


def as_garden_of(v: int, kings: VertexSet) -> tuple[Marks, ...]:
    return tuple([pair(1 << u, 1 << v) for u in members(kings)])
