"""Valid labelings (Section 3), and the sets Not-G and Not-K that follow from them."""

from solver.bitsets import VertexSet, members, neighbourhood, seen_twice
from solver.events import Flaw
from solver.labeling import NEITHER, NOT_G, NOT_K, Labeling, Marks, marks_of
from solver.start import Start


def first_flaw(labeling: Labeling) -> tuple[Flaw, int, VertexSet] | None:
    """What makes the labeling invalid, at which vertex, and with which others; None if it is valid."""
    adjacency, kings, gardens = labeling.adjacency, labeling.kings, labeling.gardens
    for v in members(labeling.internal_kings & ~labeling.isolated):
        if intruders := adjacency[v] & ~labeling.wilderness:
            return Flaw.CROWDED_CASTLE, v, intruders
    undecided = labeling.undecided
    for v in members(kings | gardens):
        partners = adjacency[v] & (gardens if kings >> v & 1 else kings)
        if partners.bit_count() > 1:
            return Flaw.TWO_PARTNERS, v, partners
        if not partners and not adjacency[v] & undecided:
            return Flaw.NO_PARTNER, v, adjacency[v]
    return None


def first_breach(labeling: Labeling, start: Start) -> tuple[Flaw, int, VertexSet] | None:
    """Derived restrictions follow from validity, so the algorithm tests none. Those of a start do not."""
    for v, label in start:
        if (labeling.gardens if label == "not-g" else labeling.kings if label == "not-k" else 0) >> v & 1:
            return Flaw.AGAINST_START, v, 0
    return None


def _cannot_join(labeling: Labeling, side: VertexSet, other_side: VertexSet) -> VertexSet:
    """The undecided vertices that cannot join `side` (the kings, or the gardens) in a valid labeling."""
    adjacency, undecided = labeling.adjacency, labeling.undecided
    barred = seen_twice(adjacency, other_side) | neighbourhood(adjacency, other_side & labeling.paired)
    for v in members(side & ~labeling.paired):
        last_hope = adjacency[v] & undecided
        if last_hope.bit_count() == 1:
            barred |= last_hope
    # A vertex among nothing but wilderness has no partner either, but it is about to become an internal king.
    for v in members(neighbourhood(adjacency, side) & undecided & ~barred):
        if not adjacency[v] & (other_side | undecided):
            barred |= 1 << v
    return barred & undecided


def new_restrictions(labeling: Labeling) -> Marks:
    """The marks that bring Not-G and Not-K up to date in a valid labeling. Neither set loses an undecided vertex."""
    not_g = labeling.not_g | _cannot_join(labeling, labeling.gardens, labeling.kings)
    not_k = labeling.not_k | _cannot_join(labeling, labeling.kings, labeling.gardens)
    new = (not_g & ~labeling.not_g) | (not_k & ~labeling.not_k)
    return marks_of((NOT_G, new & ~not_k), (NOT_K, new & ~not_g), (NEITHER, new & not_g & not_k))
