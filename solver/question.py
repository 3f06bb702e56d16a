"""Everything that decides a run, apart from the graph."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, get_args

from solver.measure import PAPER_WEIGHTS, SIMPLE_MEASURE, Measure, Weights, tailored_measure
from solver.own.rule import FIRST_OWN_RULE, MOST_OWN_RULES, OwnRule
from solver.simple.rules import RULES as SIMPLE_RULES
from solver.start import START_LABELS, Start
from solver.tailored.rules import RULES as TAILORED_RULES

Problem = Literal["upper", "lower", "lower-exact"]
Algorithm = Literal["simple", "tailored"]

PROBLEMS: tuple[Problem, ...] = get_args(Problem)
ALGORITHMS: tuple[Algorithm, ...] = get_args(Algorithm)
MAX_K = 1_000_000_000

RULES = {"simple": SIMPLE_RULES, "tailored": TAILORED_RULES}
_SHORTCUTS = {"simple": ("measure",), "tailored": ("measure", "components", "dynamic-program", "line-9")}

SWITCHES: dict[Algorithm, tuple[str, ...]] = {
    algorithm: (*(f"rule-{rule.number}" for rule in RULES[algorithm] if not rule.is_needed), *_SHORTCUTS[algorithm])
    for algorithm in ALGORITHMS
}
"""What only saves work, and may be switched off."""


class QuestionError(ValueError):
    """The question makes no sense, or the algorithm cannot answer it."""


class Choice(NamedTuple):
    """The user's say at one branching: the vertex, and the children to try before the others."""

    node: int
    vertex: int
    first: tuple[int, ...] = ()


def algorithms_for(problem: Problem) -> tuple[Algorithm, ...]:
    """The algorithms that are sound for the problem, the best one first."""
    return ("tailored", "simple") if problem == "upper" else ("simple",)


@dataclass(frozen=True)
class Question:
    k: int
    problem: Problem = "upper"
    algorithm: Algorithm = "tailored"
    kernel: bool = False
    weights: Weights = PAPER_WEIGHTS
    switched_off: frozenset[str] = frozenset()
    choices: tuple[Choice, ...] = ()
    start: Start = ()
    rules: tuple[OwnRule, ...] = ()

    def __post_init__(self) -> None:
        if isinstance(self.k, bool) or not isinstance(self.k, int) or not 0 <= self.k <= MAX_K:
            raise QuestionError(f"k must be a whole number from 0 to {MAX_K:,}, not {self.k!r}.")
        if self.problem not in PROBLEMS:
            raise QuestionError(f"Unknown problem {self.problem!r}; choose from {', '.join(PROBLEMS)}.")
        if self.algorithm not in ALGORITHMS:
            raise QuestionError(f"Unknown algorithm {self.algorithm!r}; choose from {', '.join(ALGORITHMS)}.")
        if self.algorithm not in algorithms_for(self.problem):
            raise QuestionError(
                "The tailored algorithm cannot decide ir: its rules keep a maximum irredundant set only "
                "(on a path of three vertices they take both ends, yet ir = 1). Use the simple algorithm."
            )
        if not self.weights.allowed:
            raise QuestionError("The weights must satisfy 0 ≤ ω_n ≤ 0.5 ≤ ω_ℓ ≤ 1 and ω_ℓ + ω_n ≤ 1.")
        if unknown := sorted(self.switched_off.difference(SWITCHES[self.algorithm])):
            known = ", ".join(SWITCHES[self.algorithm])
            raise QuestionError(f"The {self.algorithm} algorithm has no switch {unknown[0]!r}; choose from {known}.")
        for _, label in self.start:
            if label not in START_LABELS:
                raise QuestionError(f"Unknown label {label!r}; choose from {', '.join(START_LABELS)}.")
        if self.rules and self.algorithm != "tailored":
            raise QuestionError("Own rules join the tailored algorithm, which decides IR only.")
        if len(self.rules) > MOST_OWN_RULES:
            raise QuestionError(f"A run takes {MOST_OWN_RULES} own rules at most, and these are {len(self.rules)}.")

    def changed(self, **changes: Any) -> Question:
        """Another run. The algorithm follows the problem. Choices stay behind, and so does what suits one algorithm."""
        if "problem" in changes and algorithms_for(changes["problem"]) != algorithms_for(self.problem):
            changes.setdefault("algorithm", algorithms_for(changes["problem"])[0])
        if changes.get("algorithm", self.algorithm) != self.algorithm:
            changes.setdefault("switched_off", frozenset())
            changes.setdefault("rules", ())
        return replace(self, choices=(), **changes)

    @property
    def own_rules(self) -> dict[int, OwnRule]:
        """By the numbers that their firings have."""
        return dict(enumerate(self.rules, FIRST_OWN_RULE))

    @property
    def uses_kernel(self) -> bool:
        """A kernel keeps the answer for the whole graph, but not that for the completions of a start."""
        return self.kernel and not self.start

    @property
    def measure(self) -> Measure:
        return SIMPLE_MEASURE if self.algorithm == "simple" else tailored_measure(self.weights)
