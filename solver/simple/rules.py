"""The reduction rules R1 to R4 of Section 3."""

from solver.bitsets import members
from solver.labeling import WILDERNESS, Labeling, pair
from solver.rules import Firings, Rule, crown_isolated, detach_wilderness


def pair_with_last_hope(labeling: Labeling) -> Firings:
    """An unpaired king or garden with one undecided neighbour must pair with it."""
    for v in members(labeling.unpaired):
        hopes = labeling.adjacency[v] & labeling.undecided
        if hopes.bit_count() == 1:
            yield v, hopes, pair(1 << v, hopes) if labeling.kings >> v & 1 else pair(hopes, 1 << v)


def abandon_neither(labeling: Labeling) -> Firings:
    """A vertex that can be neither a king nor a garden is wilderness."""
    for v in members(labeling.not_g & labeling.not_k):
        yield v, labeling.adjacency[v] & (labeling.kings | labeling.gardens), ((WILDERNESS, 1 << v),)


RULES = (
    Rule(1, detach_wilderness),
    Rule(2, crown_isolated),
    # Line 5 stops early, which is only right once every forced partner is placed.
    Rule(3, pair_with_last_hope, is_needed=True),
    Rule(4, abandon_neither),
)
