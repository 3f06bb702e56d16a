"""Branchings of Algorithm 2 whose children a person can reduce in their head, for a wanted case of the analysis."""

from typing import NamedTuple

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import UnsuitableError
from solver.analysis.cases import CASES, Drop
from solver.bitsets import Adjacency, members
from solver.events import Branching
from solver.labeling import Label, Labeling, Marks, pair
from solver.ledger import Child, child_of
from solver.measure import PAPER_WEIGHTS
from solver.rules import Firing, first_applicable
from solver.tailored.branchings import BRANCHINGS
from solver.tailored.promises import promised_drops
from solver.tailored.rules import RULES


class Fork(NamedTuple):
    labeling: Labeling  # reduced
    vertex: int
    branching: Branching


class Branch(NamedTuple):
    child: Child
    promised: Drop


def amount(drop: Drop) -> float:
    """At the paper's weights."""
    return round(drop.at(*map(float, PAPER_WEIGHTS)), 9)


def fork_in(dice: Dice, adjacency: Adjacency, case: str) -> Fork:
    """Plant the labels that the case needs, reduce, and see whether the algorithm now branches so."""
    labeling = _reduced(Labeling(adjacency, 0))
    if case.startswith("1"):  # only a pair's neighbours are restricted from the start
        v = _one_of(dice, labeling.unlabeled)
        labeling = _reduced(labeling, pair(1 << v, 1 << _one_of(dice, labeling.adjacency[v])))
    if case.startswith("2"):
        v = _one_of(dice, sum(1 << v for v in members(labeling.unlabeled) if labeling.degree(v) == 2))
        king, garden = dice.shuffled(members(labeling.adjacency[v]))
        labeling.relabel(labeling.as_king(king))
        labeling = _reduced(labeling, labeling.as_garden(garden))
    elif case in ("1b", "1c", "3"):
        v = _one_of(dice, labeling.unlabeled)
        labeling = _reduced(labeling, labeling.as_king(v) if dice.below(2) else labeling.as_garden(v))
    for rule in BRANCHINGS:
        if candidates := rule.candidates(labeling, labeling.vertices):
            v = _one_of(dice, sum(1 << v for v in members(candidates) if rule.case(labeling, v) == case))
            if labeling.degree(v) >= CASES[case].least_degree:
                return Fork(labeling, v, rule.at(labeling, v, candidates))
            break
    raise UnsuitableError


def fair_branches(fork: Fork, most_relabeled: int) -> list[Branch]:
    """The children that live, keep the promise, and get the same labels however the ties between places are broken."""
    children = (child_of(fork.labeling, marks) for marks in fork.branching.children)
    return [
        Branch(child, promised)
        for child, promised in zip(children, promised_drops(*fork), strict=True)
        if child.is_alive and len(child.payments) <= most_relabeled and amount(child.drop) >= amount(promised)
        if len(_outcomes(child.guessed)) == 1
    ]


def _one_of(dice: Dice, vertices: int) -> int:
    if not vertices:
        raise UnsuitableError
    return dice.pick(members(vertices))


def _fired(labeling: Labeling, place: Firing) -> Labeling:
    (v, cause, marks), after = place, labeling.copy()
    after.apply(marks, () if marks else ((v, cause),))
    return after


def _reduced(labeling: Labeling, marks: Marks = ()) -> Labeling:
    labeling = labeling.copy()
    labeling.relabel(marks)
    while applicable := first_applicable(RULES, labeling):
        rule, places = applicable
        if rule.rejects:
            raise UnsuitableError
        labeling = _fired(labeling, places[0])
    return labeling


def _outcomes(start: Labeling) -> set[tuple[Label, ...]]:
    """The labels in which the reductions can end, () for a conflict. It stops at the second."""
    outcomes: set[tuple[Label, ...]] = set()
    stack, seen = [start], set()
    while stack and len(outcomes) < 2:
        labeling = stack.pop()
        if (state := (labeling.classes(), *labeling.adjacency)) in seen:
            continue
        seen.add(state)
        if not (applicable := first_applicable(RULES, labeling)):
            outcomes.add(tuple(labeling.labels()))
        elif applicable[0].rejects:
            outcomes.add(())
        else:
            stack += [_fired(labeling, place) for place in applicable[1]]
    return outcomes
