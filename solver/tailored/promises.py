"""What the analysis promises for a real branching: each child's drop in φ, and the branching number."""

from functools import lru_cache
from typing import NamedTuple

from solver.analysis.cases import THREE_REGULAR, Drop, drops
from solver.bitsets import first
from solver.events import Branching
from solver.labeling import Labeling
from solver.measure import Weights
from solver.question import Question
from solver.real_drops import number_of


class Promise(NamedTuple):
    number: float
    three_regular: bool  # the one case that the paper's bound leaves out


def has_promises(question: Question) -> bool:
    """The cases are Algorithm 2's, and their analysis counts on every rule and shortcut, in the paper's order."""
    is_preempted = any(rule.before for rule in question.rules)
    return question.algorithm == "tailored" and not question.switched_off and not is_preempted


def promise_for(question: Question, case: str, degree: int) -> Promise | None:
    return _promise(case, degree, question.weights) if has_promises(question) else None


@lru_cache(maxsize=256)
def _promise(case: str, degree: int, weights: Weights) -> Promise:
    amounts = (amount_of(drop, weights) for drop in drops(case, degree))
    return Promise(number_of(amounts), (case, degree) == THREE_REGULAR)


def amount_of(drop: Drop, weights: Weights) -> float:
    return round(drop.at(float(weights.ell), float(weights.n)), 9)


def promised_drops(labeling: Labeling, v: int, branching: Branching) -> tuple[Drop, ...]:
    """In the order of the children, and counting their reductions. It holds only while every rule is switched on."""
    promised = drops(branching.case, branching.degree)
    if branching.case.startswith("1"):  # the table has wilderness first, line 8 has it last
        return promised[::-1]
    if branching.case == "2c":  # the larger drop comes when the neighbour of degree two is left with one option
        garden = first(labeling.adjacency[v] & labeling.gardens)
        return promised[::-1] if labeling.degree(garden) == 2 else promised
    return promised
