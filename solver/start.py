"""A start: labels that the user gives before the search. The question is then about their completions."""

from solver.bitsets import VertexSet, members, set_of
from solver.events import Flaw
from solver.labeling import INTERNAL_KING, NOT_G, NOT_K, WILDERNESS, Label, Labeling, Marks, marks_of
from solver.witness import Gardens

Start = tuple[tuple[int, str], ...]
"""Vertices in increasing order, each with the public name of its label."""

START_LABELS = ("king", "internal-king", "garden", "wilderness", "not-g", "not-k")
MAY_END_AS = {"not-g": ("king", "wilderness"), "not-k": ("garden", "wilderness")}


def given_as(start: Start, *names: str) -> VertexSet:
    return set_of(v for v, name in start if name in names)


def marks_for(labeling: Labeling, labels: Start) -> Marks:
    """Public names know no pairs, so a king and a garden that are adjacent are paired here."""
    plain = (INTERNAL_KING, WILDERNESS, NOT_G, NOT_K)
    return marks_of(
        *labeling.as_kings_and_gardens(given_as(labels, "king"), given_as(labels, "garden")),
        *((label, given_as(labels, label.public_name)) for label in plain),
    )


def start_of(labeling: Labeling) -> Start:
    """A step's labeling as a start. What can be neither king nor garden is wilderness."""
    labels = (WILDERNESS if label is Label.NEITHER else label for label in labeling.labels())
    return tuple((v, label.public_name) for v, label in enumerate(labels) if label)


def clashes(labeling: Labeling) -> list[tuple[Flaw, int, VertexSet]]:
    """Each vertex whose label its neighbours' labels rule out at sight, with those neighbours."""
    adjacency, kings, gardens = labeling.adjacency, labeling.kings, labeling.gardens
    found = []
    for v in members(labeling.internal_kings):
        if intruders := adjacency[v] & (kings | gardens | labeling.internal_kings):
            found.append((Flaw.CROWDED_CASTLE, v, intruders))
    for v in members(kings | gardens):
        partners, fit = (gardens, labeling.not_k) if kings >> v & 1 else (kings, labeling.not_g)
        if (adjacency[v] & partners).bit_count() > 1:
            found.append((Flaw.TWO_PARTNERS, v, adjacency[v] & partners))
        elif not adjacency[v] & (partners | fit | labeling.unlabeled):
            found.append((Flaw.NO_PARTNER, v, adjacency[v]))
    return found


def is_kept(start: Start, gardens: Gardens) -> bool:
    """Does the complete labeling with these kings and gardens keep every label of the start?"""
    roles = {garden: "garden" for _, garden in gardens}
    roles |= {king: "internal-king" if king == garden else "king" for king, garden in gardens}
    return all(roles.get(v, "wilderness") in MAY_END_AS.get(name, (name,)) for v, name in start)
