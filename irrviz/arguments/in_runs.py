"""The argument behind a step of a run, on the run's own vertices where it can be."""

from contextlib import suppress

from irrviz.arguments import cases, exchanges, kernels, rules, simple_cases
from irrviz.arguments.argument import Argument, NoExampleError
from irrviz.arguments.catalogue import argument
from irrviz.arguments.ledgers import Prices
from irrviz.arguments.situation import Situation
from irrviz.view.doubts import doubt_of
from solver.events import Branching, Event, KernelMove, Kind, Move
from solver.question import Question

MOST_VERTICES, MOST_EDGES = 150, 1_500
"""An argument sends whole pictures, one for each child."""


def argument_at(s: Situation, question: Question, event: Event) -> tuple[Argument, bool] | None:
    """For the event that follows the situation. The flag tells whether it is told on these vertices."""
    if not (doubt := doubt_of(event, question)):
        return None
    # The arguments count on a labeling that the paper's own rules and choices have made.
    if s.graph.n <= MOST_VERTICES and s.graph.m <= MOST_EDGES and not _departs_from_the_paper(question):
        with suppress(NoExampleError):
            return _own(s, question, event), True
    return argument(doubt.argument), False


def _departs_from_the_paper(question: Question) -> bool:
    return bool(question.switched_off - {"measure", "components"} or question.start or question.rules)


def _own(s: Situation, question: Question, event: Event) -> Argument:
    v = event.vertex
    match event.detail:
        case Branching() if question.algorithm == "simple":
            return simple_cases.case_argument(simple_cases.case_of(s.labeling, v), (s, v))
        case Branching() as fan:
            told = cases.case_argument(s, v, fan, Prices("tailored", question.weights))
            if fan.case.startswith("2"):
                with suppress(NoExampleError):
                    skipped = exchanges.no_wilderness_between(s, v)[1:]
                    return told._replace(steps=[told.steps[0], *skipped, *told.steps[1:]])
            return told
        case KernelMove(move=Move.CROWN | Move.REMOVAL, crown=crown):
            return kernels.crown_rule((s, crown))
        case KernelMove(move=Move.MAXIMAL_MATCHING, matching=matching):
            return kernels.matching_bound((s, matching))
    if event.rule and event.kind in (Kind.REDUCE, Kind.REJECT):
        return rules.rule_argument(question.algorithm, event.rule, (s, (v, event.cause, event.marks)))
    raise NoExampleError
