"""The thirteen reduction rules of Table 1. Each covers its mirror image, with kings and gardens exchanged."""

from solver.bitsets import members, seen_twice
from solver.events import Flaw
from solver.labeling import (
    ACTIVE_GARDEN,
    ACTIVE_KING,
    INTERNAL_KING,
    NOT_G,
    NOT_K,
    PAIRED_GARDEN,
    PAIRED_KING,
    WILDERNESS,
    Labeling,
    marks_of,
    pair,
)
from solver.rules import Firings, Loss, Rule, crown_isolated, detach_wilderness


def two_partners(labeling: Labeling) -> Firings:
    """A garden that two kings see is private to neither. Likewise a king cultivates only one garden."""
    kings, gardens = labeling.kings | labeling.internal_kings, labeling.gardens
    for v in members((kings | gardens) & ~(labeling.isolated | labeling.pendant)):
        partners = labeling.adjacency[v] & (kings if gardens >> v & 1 else gardens)
        if partners.bit_count() > 1:
            yield v, partners, ()


def no_partner(labeling: Labeling) -> Firings:
    """An external king or garden without neighbours can never be paired."""
    for v in members((labeling.kings | labeling.gardens) & labeling.isolated):
        yield v, 0, ()


def abandon_isolated(labeling: Labeling) -> Firings:
    """A Not-G or Not-K vertex needs a partner to be of use. Without neighbours it is wilderness."""
    for v in members((labeling.not_g | labeling.not_k) & labeling.isolated):
        yield v, 0, ((WILDERNESS, 1 << v),)


def separate_equals(labeling: Labeling) -> Firings:
    """Two external kings, or two gardens, may be adjacent, and that asks nothing of either."""
    kings, gardens = labeling.kings, labeling.gardens
    for v in members((kings | gardens) ^ (labeling.paired & labeling.pendant)):
        if equals := labeling.adjacency[v] & (kings if kings >> v & 1 else gardens):
            yield v, equals, ()


def separate_from_unfit(labeling: Labeling) -> Firings:
    """A Not-G vertex will never be a king's garden, nor a second one; so too for Not-K and a garden."""
    kings = labeling.kings
    for v in members((kings | labeling.gardens) ^ (labeling.paired & labeling.pendant)):
        if unfit := labeling.adjacency[v] & (labeling.not_g if kings >> v & 1 else labeling.not_k):
            yield v, unfit, ()


def separate_restricted(labeling: Labeling) -> Firings:
    """Two Not-G vertices, or two Not-K vertices, cannot end as a king and a garden."""
    adjacency, not_g, not_k = labeling.adjacency, labeling.not_g, labeling.not_k
    for v in members((not_g | not_k) & ~labeling.isolated):
        if equals := adjacency[v] & (not_g if not_g >> v & 1 else not_k):
            yield v, equals, ()


def crown_pendant(labeling: Labeling) -> Firings:
    """Some largest set has an unlabeled pendant vertex as an internal king, if its neighbour is unlabeled too.

    That set may lie in another branch: the neighbour may be the last hope of an active king or garden here.
    """
    for u in members(labeling.unlabeled & labeling.pendant):
        if neighbour := labeling.adjacency[u] & labeling.unlabeled:
            yield u, neighbour, ((INTERNAL_KING, 1 << u),)


def clear_around_castle(labeling: Labeling) -> Firings:
    """An internal king is its own garden, so no king or garden may stand beside it."""
    for u in members(labeling.internal_kings & ~labeling.isolated):
        if neighbours := labeling.adjacency[u] & labeling.undecided:
            yield u, 0, ((WILDERNESS, neighbours),)


def pair_pendant(labeling: Labeling) -> Firings:
    """An active king or garden with one neighbour must pair with it.

    It may as well pair with a pendant neighbour: that one is of no use to anyone else, so an exchange loses nothing.
    """
    pendant = labeling.pendant
    for u in members((labeling.kings | labeling.gardens) ^ labeling.paired):
        is_king = labeling.kings >> u & 1
        fit = labeling.adjacency[u] & (labeling.unlabeled | (labeling.not_k if is_king else labeling.not_g))
        for v in members(fit if pendant >> u & 1 else fit & pendant):
            yield u, 1 << v, pair(1 << u, 1 << v) if is_king else pair(1 << v, 1 << u)


def restrict_between_two(labeling: Labeling) -> Firings:
    """A vertex beside two gardens cannot be a king, and one beside two kings cannot be a garden."""
    adjacency, unlabeled = labeling.adjacency, labeling.unlabeled
    no_king = seen_twice(adjacency, labeling.gardens) & (unlabeled | labeling.not_g)
    no_garden = seen_twice(adjacency, labeling.kings) & (unlabeled | labeling.not_k)
    for v in members(no_king | no_garden):
        if no_king >> v & 1:
            yield v, adjacency[v] & labeling.gardens, ((NOT_K if unlabeled >> v & 1 else WILDERNESS, 1 << v),)
        if no_garden >> v & 1:
            yield v, adjacency[v] & labeling.kings, ((NOT_G if unlabeled >> v & 1 else WILDERNESS, 1 << v),)


def restrict_around_pair(labeling: Labeling) -> Firings:
    """A paired king takes no second garden, and its garden tolerates no second king."""
    adjacency, unlabeled = labeling.adjacency, labeling.unlabeled
    if not labeling.paired & ~labeling.pendant:
        return
    for king in members(labeling.paired & labeling.kings):
        garden = adjacency[king] & labeling.gardens
        no_garden = adjacency[king] & (unlabeled | labeling.not_k)
        no_king = adjacency[garden.bit_length() - 1] & (unlabeled | labeling.not_g)
        if no_garden | no_king:
            neither = (no_garden & no_king) | ((no_garden | no_king) & ~unlabeled)
            marks = marks_of((NOT_G, no_garden & ~neither), (NOT_K, no_king & ~neither), (WILDERNESS, neither))
            yield king, garden, marks


_ACTIVE, _PAIRED, _RESTRICTED = (ACTIVE_KING, ACTIVE_GARDEN), (PAIRED_KING, PAIRED_GARDEN), (NOT_G, NOT_K)

RULES = (
    # Nothing else would notice the conflicts that Rules 1 and 10 handle.
    Rule(1, two_partners, Flaw.TWO_PARTNERS, woken_by=(*_ACTIVE, *_PAIRED, INTERNAL_KING), is_needed=True),
    Rule(2, no_partner, Flaw.NO_PARTNER, woken_by=(*_ACTIVE, Loss.LAST_EDGE)),
    Rule(3, abandon_isolated, woken_by=(Loss.LAST_EDGE,)),
    Rule(4, crown_isolated, woken_by=(Loss.LAST_EDGE,)),
    Rule(5, separate_equals, woken_by=(*_ACTIVE, *_PAIRED)),
    Rule(6, separate_from_unfit, woken_by=(*_ACTIVE, *_PAIRED, *_RESTRICTED)),
    Rule(7, detach_wilderness, woken_by=(WILDERNESS,)),
    Rule(8, separate_restricted, woken_by=_RESTRICTED),
    Rule(9, crown_pendant, woken_by=(Loss.EDGE,)),
    Rule(10, clear_around_castle, woken_by=(INTERNAL_KING,), is_needed=True),
    Rule(11, pair_pendant, woken_by=(*_ACTIVE, Loss.EDGE)),
    Rule(12, restrict_between_two, woken_by=(*_ACTIVE, *_PAIRED)),
    Rule(13, restrict_around_pair, woken_by=_PAIRED),
)
