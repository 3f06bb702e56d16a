"""Lines 6 to 16 of Algorithm 2, and the case of the analysis that each branching falls under."""

from solver.bitsets import VertexSet, first, members, neighbourhood, set_of
from solver.branchings import (
    as_garden_of,
    as_king_of,
    last_role_or_wilderness,
    not_g_first,
    of_maximum_degree,
    restricted_vertices,
)
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling, Marks
from solver.search import BranchingRule


def case_1(labeling: Labeling, v: int) -> str:
    """1a: no active partner is waiting beside v. 1b: one of degree two is. 1c: one of higher degree."""
    partners = labeling.gardens if labeling.not_g >> v & 1 else labeling.kings
    waiting = labeling.adjacency[v] & partners & ~labeling.paired
    if not waiting:
        return "1a"
    return "1b" if labeling.degree(first(waiting)) <= 2 else "1c"


def between_king_and_garden(labeling: Labeling, scope: VertexSet) -> VertexSet:
    adjacency, unpaired = labeling.adjacency, labeling.unpaired & scope
    if not (unpaired & labeling.kings and unpaired & labeling.gardens):
        return 0
    beside_both = neighbourhood(adjacency, unpaired & labeling.kings) & neighbourhood(
        adjacency, unpaired & labeling.gardens
    )
    return set_of(v for v in members(beside_both & labeling.unlabeled) if labeling.degree(v) == 2)


def pair_with_either(labeling: Labeling, v: int) -> tuple[Marks, ...]:
    """Wilderness is left out: if v were wilderness, its king could move its garden to v at no loss."""
    return labeling.as_king(v), labeling.as_garden(v)


def case_2(labeling: Labeling, v: int) -> str:
    """By how many of v's two neighbours have degree two: none (2a), both (2b) or one (2c)."""
    return ("2a", "2c", "2b")[sum(labeling.degree(u) <= 2 for u in members(labeling.adjacency[v]))]


def busiest_unpaired(labeling: Labeling, scope: VertexSet) -> VertexSet:
    return of_maximum_degree(labeling, labeling.unpaired & scope)


def every_partner(labeling: Labeling, v: int) -> tuple[Marks, ...]:
    partners = labeling.adjacency[v] & labeling.unlabeled
    return as_king_of(v, partners) if labeling.kings >> v & 1 else as_garden_of(v, partners)


def _has_neighbour_of_degree_two(labeling: Labeling, v: int) -> bool:
    return any(labeling.degree(u) == 2 for u in members(labeling.adjacency[v]))


def busiest_unlabeled(labeling: Labeling, scope: VertexSet) -> VertexSet:
    busiest = of_maximum_degree(labeling, labeling.unlabeled & scope)
    return set_of(v for v in members(busiest) if _has_neighbour_of_degree_two(labeling, v)) or busiest


def every_role(labeling: Labeling, v: int) -> tuple[Marks, ...]:
    neighbours = labeling.adjacency[v]
    partners = neighbours & labeling.unlabeled
    # With Rule 13 switched off, an unlabeled vertex can still be beside a pair.
    castle = () if neighbours & labeling.paired else (((INTERNAL_KING, 1 << v),),)
    return ((WILDERNESS, 1 << v),), *castle, *as_king_of(v, partners), *as_garden_of(v, partners)


def case_4(labeling: Labeling, v: int) -> str:
    return "4a" if _has_neighbour_of_degree_two(labeling, v) else "4b"


RESTRICTED = BranchingRule(7, 8, restricted_vertices, last_role_or_wilderness, case_1, preferred=not_g_first)
BETWEEN = BranchingRule(9, 10, between_king_and_garden, pair_with_either, case_2)
UNPAIRED = BranchingRule(12, 14, busiest_unpaired, every_partner, lambda labeling, v: "3")
UNLABELED = BranchingRule(15, 16, busiest_unlabeled, every_role, case_4)

BRANCHINGS = (RESTRICTED, BETWEEN, UNPAIRED, UNLABELED)
