"""Lines 7 to 11 of Algorithm 1."""

from solver.bitsets import VertexSet, neighbourhood
from solver.branchings import (
    as_garden_of,
    as_king_of,
    last_role_or_wilderness,
    not_g_first,
    of_maximum_degree,
    restricted_vertices,
)
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling, Marks, marks_of
from solver.search import BranchingRule


def preferred_unlabeled(labeling: Labeling, scope: VertexSet) -> VertexSet:
    """Degree one; failing that, the highest degree beside a king or garden; failing that, the highest degree."""
    unlabeled = labeling.unlabeled
    if pendant := unlabeled & labeling.pendant:
        return pendant
    beside = unlabeled & neighbourhood(labeling.adjacency, labeling.kings | labeling.gardens)
    return of_maximum_degree(labeling, beside or unlabeled)


def every_role(labeling: Labeling, v: int) -> tuple[Marks, ...]:
    """Some of these children are invalid at once. The paper makes those calls too, so they are shown."""
    neighbours, undecided = labeling.adjacency[v], labeling.undecided
    return (
        ((WILDERNESS, 1 << v),),
        marks_of((INTERNAL_KING, 1 << v), (WILDERNESS, neighbours & undecided)),
        *as_king_of(v, neighbours & (undecided | labeling.gardens)),
        *as_garden_of(v, neighbours & (undecided | labeling.kings)),
    )


BRANCHINGS = (
    BranchingRule(8, 9, restricted_vertices, last_role_or_wilderness, preferred=not_g_first),
    BranchingRule(10, 11, preferred_unlabeled, every_role),
)
