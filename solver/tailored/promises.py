"""The drop in φ that the analysis promises for each child of a real branching."""

from solver.analysis.cases import Drop, drops
from solver.bitsets import first
from solver.events import Branching
from solver.labeling import Labeling


def promised_drops(labeling: Labeling, v: int, branching: Branching) -> tuple[Drop, ...]:
    """In the order of the children, and counting their reductions. It holds only while every rule is switched on."""
    promised = drops(branching.case, branching.degree)
    if branching.case.startswith("1"):  # the table has wilderness first, line 8 has it last
        return promised[::-1]
    if branching.case == "2c":  # the larger drop comes when the neighbour of degree two is left with one option
        garden = first(labeling.adjacency[v] & labeling.gardens)
        return promised[::-1] if labeling.degree(garden) == 2 else promised
    return promised
