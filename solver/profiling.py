"""The profile for programs: where the search behind `decide` spends its nodes."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Unpack

import networkx as nx

from solver import run
from solver.api import Options, question_for
from solver.bitsets import Adjacency, adjacency_of
from solver.profiler import Fork, Profiler
from solver.question import Question, QuestionError
from solver.tailored.promises import promise_for

WORST = 20


@dataclass(frozen=True)
class RankedBranching:
    """`real` is only a lower bound unless `complete`. `promised` is None where the analysis promises nothing."""

    node: int
    step: int
    vertex: Hashable
    case: str | None
    real: float
    promised: float | None
    complete: bool
    children: int
    tried: int
    drops: list[float]  # of the tried children that count
    three_regular: bool


@dataclass(frozen=True)
class Profile:
    """What does not occur has no key. `depths` has the number of nodes at each depth."""

    nodes: int
    steps: int
    finished: bool
    branchings: int
    depths: list[int]
    cases: dict[str, int]
    deaths: dict[str, int]
    rules: dict[int, int]
    worst: list[RankedBranching]


def profile(
    graph: nx.Graph, k: int, *, max_steps: int | None = None, worst: int = WORST, **options: Unpack[Options]
) -> Profile:
    """Counts of the search's first `max_steps` steps, or of all, and its `worst` branchings. The rest is as `decide`.

    >>> found = profile(nx.petersen_graph(), 4)
    >>> found.cases["4b"], found.finished
    (1, True)
    """
    for name, count in ("max_steps", 0 if max_steps is None else max_steps), ("worst", worst):
        if type(count) is not int or count < 0:
            raise QuestionError(f"{name} must be a whole number, 0 or more, not {count!r}.")
    vertices, adjacency = adjacency_of(graph)
    return profile_of(vertices, adjacency, question_for(vertices, k, **options), max_steps, worst)


def profile_of(
    vertices: Sequence[Hashable],
    adjacency: Adjacency,
    question: Question,
    max_steps: int | None,
    worst: int,
    watch: Callable[[int], None] = lambda steps: None,
) -> Profile:
    """`watch` is told now and then how many steps have been made."""
    profiler = Profiler(worst)
    for batch in run.batches(adjacency, question):
        profiler.take(batch if max_steps is None else batch[: max_steps - profiler.steps])
        watch(profiler.steps)
        if profiler.steps == max_steps:
            break
    return Profile(
        nodes=profiler.nodes,
        steps=profiler.steps,
        finished=profiler.is_finished,
        branchings=profiler.cases.total(),
        depths=profiler.depths,
        cases={case: count for case, count in sorted(profiler.cases.items()) if case},
        deaths={flaw.public_name: count for flaw, count in profiler.deaths.most_common()},
        rules=dict(sorted(profiler.rules.items())),
        worst=[_ranked(fork, vertices, question) for fork in profiler.worst()[:worst]],
    )


def _ranked(fork: Fork, vertices: Sequence[Hashable], question: Question) -> RankedBranching:
    promise = promise_for(question, fork.case, fork.degree)
    return RankedBranching(
        node=fork.node,
        step=fork.step,
        vertex=vertices[fork.vertex],
        case=fork.case or None,
        real=fork.real,
        promised=promise.number if promise else None,
        complete=fork.is_complete,
        children=fork.children,
        tried=fork.tried,
        drops=fork.drops,
        three_regular=bool(promise and promise.three_regular),
    )
