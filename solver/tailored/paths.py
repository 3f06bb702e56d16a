"""Line 5 of Algorithm 2: the cheapest way to finish labeled paths and cycles, in linear time.

The paper only says that this can be done. Walking along a path, each vertex takes one of six roles, and whether a
role is possible depends only on the vertex's label and on the role before it.
"""

from collections.abc import Sequence
from typing import NamedTuple

from solver.bitsets import Adjacency, VertexSet, components, first, members
from solver.labeling import INTERNAL_KING, PAIRED_GARDEN, PAIRED_KING, WILDERNESS, Label, Labeling, Marks

BEHIND, NOWHERE, AHEAD = -1, 0, 1


class Role(NamedTuple):
    label: Label
    partner: int
    cost: int  # 1 if the vertex stays outside the irredundant set


WILD = Role(WILDERNESS, NOWHERE, 1)
CASTLE = (Role(INTERNAL_KING, NOWHERE, 0),)
KING = Role(PAIRED_KING, AHEAD, 0), Role(PAIRED_KING, BEHIND, 0)
GARDEN = Role(PAIRED_GARDEN, AHEAD, 1), Role(PAIRED_GARDEN, BEHIND, 1)
ROLES = (*CASTLE, WILD, *KING, *GARDEN)


def _may_follow(before: Role, after: Role) -> bool:
    labels = {before.label, after.label}
    if labels == {PAIRED_KING, PAIRED_GARDEN}:
        return before.partner == AHEAD and after.partner == BEHIND
    if before.partner == AHEAD or after.partner == BEHIND:
        return False
    return INTERNAL_KING not in labels or WILDERNESS in labels


MAY_PRECEDE = {after: tuple(before for before in ROLES if _may_follow(before, after)) for after in ROLES}


def _roles(labeling: Labeling, v: int) -> tuple[Role, ...]:
    """What v may still become, given its label and any finished pair beside it."""
    beside = labeling.adjacency[v] & labeling.paired
    king = () if beside & labeling.gardens else KING
    garden = () if beside & labeling.kings else GARDEN
    if labeling.unlabeled >> v & 1:
        return *(() if beside else CASTLE), WILD, *king, *garden
    if labeling.not_g >> v & 1:
        return WILD, *king
    if labeling.not_k >> v & 1:
        return WILD, *garden
    return king if labeling.kings >> v & 1 else garden


def _walk(adjacency: Adjacency, component: VertexSet) -> tuple[list[int], bool]:
    """The vertices of a path or cycle in order, and whether it is a cycle."""
    ends = [v for v in members(component) if (adjacency[v] & component).bit_count() < 2]
    order = [ends[0] if ends else first(component)]
    unseen = component ^ 1 << order[0]
    while unseen:
        order.append(first(adjacency[order[-1]] & unseen))
        unseen ^= 1 << order[-1]
    return order, not ends


def _cheapest_between(outside: Role, options: Sequence[Sequence[Role]], closing: Sequence[Role]) -> list[Role] | None:
    """The cheapest roles that follow `outside` and end in one of `closing`."""
    costs = {outside: 0}
    trail: list[dict[Role, Role]] = []
    for roles in options:
        came_from = {}
        for role in roles:
            if possible := [before for before in MAY_PRECEDE[role] if before in costs]:
                came_from[role] = min(possible, key=costs.__getitem__)
        costs = {role: costs[before] + role.cost for role, before in came_from.items()}
        trail.append(came_from)
    if not (last := [role for role in closing if role in costs]):
        return None
    chosen = [min(last, key=costs.__getitem__)]
    for came_from in reversed(trail[1:]):
        chosen.append(came_from[chosen[-1]])
    return chosen[::-1]


def _cheapest(options: Sequence[Sequence[Role]], is_cycle: bool) -> list[Role] | None:
    if not is_cycle:  # a path behaves as if it ran between two wilderness vertices
        return _cheapest_between(WILD, options, MAY_PRECEDE[WILD])
    found = [roles for last in options[-1] if (roles := _cheapest_between(last, options, (last,)))]
    return min(found, key=lambda roles: sum(role.cost for role in roles), default=None)


def has_only_paths_and_cycles(labeling: Labeling, active: VertexSet) -> bool:
    return all((labeling.adjacency[v] & active).bit_count() <= 2 for v in members(active))


def cheapest_completion(labeling: Labeling, active: VertexSet) -> Marks | None:
    """Final labels for the active vertices with as many kings as possible; None if some pair cannot be formed."""
    classes: dict[Label, VertexSet] = {}
    for component in components(labeling.adjacency, active):
        order, is_cycle = _walk(labeling.adjacency, component)
        roles = _cheapest([_roles(labeling, v) for v in order], is_cycle)
        if roles is None:
            return None
        for v, role in zip(order, roles, strict=True):
            classes[role.label] = classes.get(role.label, 0) | 1 << v
    return tuple(sorted(classes.items()))
