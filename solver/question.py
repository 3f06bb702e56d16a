"""Everything that decides a run, apart from the graph."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, get_args

from solver.measure import PAPER_WEIGHTS, SIMPLE_MEASURE, Measure, Weights, tailored_measure

Problem = Literal["upper", "lower", "lower-exact"]
Algorithm = Literal["simple", "tailored"]

PROBLEMS: tuple[Problem, ...] = get_args(Problem)
ALGORITHMS: tuple[Algorithm, ...] = get_args(Algorithm)
MAX_K = 1_000_000_000

SWITCHES: dict[Algorithm, tuple[str, ...]] = {
    # R3 is missing because line 5 stops early, which is only right once every forced partner is placed.
    "simple": ("rule-1", "rule-2", "rule-4", "measure"),
    # Rules 1 and 10 are missing because nothing else would notice the conflicts that they handle.
    "tailored": (
        *(f"rule-{number}" for number in (2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13)),
        *("measure", "components", "dynamic-program", "line-9"),
    ),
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
            raise QuestionError(f"The {self.algorithm} algorithm has no switch {unknown[0]!r}.")

    def changed(self, **changes: Any) -> Question:
        """Another run. The algorithm follows the problem; choices and switches stay behind with their run."""
        if "problem" in changes and algorithms_for(changes["problem"]) != algorithms_for(self.problem):
            changes.setdefault("algorithm", algorithms_for(changes["problem"])[0])
        if changes.get("algorithm", self.algorithm) != self.algorithm:
            changes.setdefault("switched_off", frozenset())
        return replace(self, choices=(), **changes)

    @property
    def measure(self) -> Measure:
        return SIMPLE_MEASURE if self.algorithm == "simple" else tailored_measure(self.weights)
