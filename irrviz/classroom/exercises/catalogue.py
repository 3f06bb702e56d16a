"""The kinds of exercise, and posing one from a seed."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.branch import Branch
from irrviz.classroom.exercises.branching_number import BranchingNumber
from irrviz.classroom.exercises.break_rule import BreakRule
from irrviz.classroom.exercises.crown import FindCrown
from irrviz.classroom.exercises.drops import DeriveDrops
from irrviz.classroom.exercises.exchange import CarryOutExchange
from irrviz.classroom.exercises.exercise import Exercise, UnsuitableError
from irrviz.classroom.exercises.measure import ComputeMeasure
from irrviz.classroom.exercises.next_rule import NextRule
from irrviz.classroom.exercises.restrictions import MarkRestrictions
from irrviz.classroom.exercises.sets import BuildSet, JudgeSet
from irrviz.classroom.exercises.whole_run import VariedRun, WholeRun
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph

KINDS: dict[str, type[Exercise]] = {
    "judge-set": JudgeSet,
    "build-set": BuildSet,
    "restrictions": MarkRestrictions,
    "next-rule": NextRule,
    "measure": ComputeMeasure,
    "branch": Branch,
    "whole-run": WholeRun,
    "crown": FindCrown,
    "branching-number": BranchingNumber,
    "drops": DeriveDrops,
    "exchange": CarryOutExchange,
    "break-rule": BreakRule,
}
SUCCESSORS = {"whole-run": "varied-run"}
_ALL = KINDS | {"varied-run": VariedRun}
FREE_KINDS = {free: _ALL[free] for free in (SUCCESSORS.get(kind, kind) for kind in KINDS)}
"""What free practice offers. Assignments cannot have a better generator, since they keep their questions."""
LEVELS = (1, 2, 3)

_TRIES, _TRIES_ON_GIVEN_GRAPHS = 10_000, 12


@lru_cache(maxsize=512)
def pose(kind: str, level: int, seed: str, graphs: Sequence[NamedGraph] = ()) -> Exercise:
    """On one of the graphs if any of them suits this kind and level; otherwise on a generated one."""
    if not (exercise := _ALL.get(kind)) or level not in LEVELS:
        raise InputError(f"There is no exercise “{kind}” at level {level}.")
    dice = Dice(kind, level, seed)
    for attempt in range(_TRIES):
        with suppress(UnsuitableError):
            graph = dice.pick(graphs) if graphs and attempt < _TRIES_ON_GIVEN_GRAPHS else None
            return exercise.generate(dice, level, graph)
    raise AssertionError(f"no {kind} exercise at level {level} in {_TRIES} tries")
