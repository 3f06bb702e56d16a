"""What a student may doubt about a step, and the argument that answers it."""

from typing import NamedTuple

from solver.events import Branching, Event, Flaw, KernelMove, Kind, Move, Rejection, Sizes, Split
from solver.question import Question

_SAFE = "Why is this safe?"


class Doubt(NamedTuple):
    question: str
    argument: str


def doubt_of(event: Event, question: Question) -> Doubt | None:
    is_simple = question.algorithm == "simple"
    if event.rule in question.own_rules:
        return None
    if event.rule:
        return Doubt(_SAFE, f"{'simple-' * is_simple}rule-{event.rule}")
    match event.detail:
        case Branching(case=case):
            return Doubt("Who pays for this?", "simple-bound" if is_simple else f"case-{case}")
        case Rejection(flaw=Flaw.OVER_BUDGET) if not is_simple:
            return Doubt("Why give up?", "below-zero")
        case Rejection(flaw=Flaw.LARGE_MATCHING) | KernelMove(move=Move.MAXIMAL_MATCHING):
            return Doubt("Why 1 for each edge?", "matching")
        case KernelMove(move=Move.CROWN | Move.REMOVAL):
            return Doubt(_SAFE, "crown")
        case KernelMove(move=Move.MAXIMUM_MATCHING | Move.BOUND) if question.problem == "upper":
            return Doubt("Why 3k?", "three-k")
        case KernelMove(move=Move.HALF | Move.BOUND) if question.problem == "lower":
            return Doubt("Why half?", "half")
        case Split() | Rejection(flaw=Flaw.OVER_ALLOWANCE):
            return Doubt(_SAFE, "components")
        case Sizes():
            return Doubt("Why each size?", "only-the-first")
    return Doubt("How is that done?", "paths") if event.kind is Kind.DYNAMIC_PROGRAM else None
