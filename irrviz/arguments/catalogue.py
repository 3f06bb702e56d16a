"""Every argument by its name."""

from collections.abc import Callable
from functools import cache, partial

from irrviz.arguments import (
    barrier,
    bound,
    budget,
    cases,
    comparison,
    exchanges,
    kernels,
    lemmas,
    pitfalls,
    recurrences,
    rules,
    shortcuts,
    simple_cases,
)
from irrviz.arguments.argument import Argument
from irrviz.arguments.situation import sketch
from irrviz.errors import InputError
from solver.analysis import simple
from solver.analysis.cases import CASES


def _no_wilderness() -> Argument:
    steps = exchanges.no_wilderness_between(sketch("2a"), 0)
    return Argument("No wilderness between", "Section 4, the lemma before Table 2", steps)


ARGUMENTS: dict[str, Callable[[], Argument]] = {
    "labels": budget.labels,
    "parameter": budget.parameter,
    "below-zero": budget.below_zero,
    **{f"rule-{rule}": partial(rules.rule_argument, "tailored", rule) for rule in rules.TELLERS["tailored"]},
    "rule-9-catch": pitfalls.the_catch,
    "unsafe-rule": pitfalls.an_unsafe_rule,
    "components": shortcuts.components,
    "paths": shortcuts.paths,
    "no-wilderness": _no_wilderness,
    "lemma-restricted": lemmas.restricted,
    "lemma-unpaired": lemmas.unpaired,
    "lemma-unlabeled": lemmas.unlabeled,
    **{f"case-{case}": partial(cases.sketched_case, case) for case in CASES},
    "recurrence": recurrences.recurrence,
    "branching-number": recurrences.branching,
    "bound": bound.running_time,
    "charging-early": bound.charging_early,
    "two-algorithms": comparison.differences,
    "only-the-first": comparison.only_the_first,
    **{f"simple-rule-{rule}": partial(rules.rule_argument, "simple", rule) for rule in rules.TELLERS["simple"]},
    "simple-bound": simple_cases.bound_argument,
    **{f"simple-case-{case}": partial(simple_cases.case_argument, case) for case in simple.CASES},
    "matching": kernels.matching_bound,
    "crown": kernels.crown_rule,
    "three-k": kernels.three_k,
    "half": kernels.half,
    "small-sets": barrier.small_sets,
    "threshold": barrier.threshold,
    "afterwards": barrier.afterwards,
}


@cache
def argument(name: str) -> Argument:
    if name not in ARGUMENTS:
        raise InputError(f"There is no argument called “{name}”.")
    return ARGUMENTS[name]()
