"""The searches and kernels for programs: networkx graphs in, the graph's own vertices out."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypedDict, Unpack

import networkx as nx

from solver import run
from solver.bitsets import adjacency_of, members
from solver.events import Branching, Entry, Event, Standing, Verdict
from solver.kernels import Kernelization
from solver.labeling import Labeling
from solver.measure import PAPER_WEIGHTS, Weights
from solver.own.document import rule_from_json
from solver.question import Algorithm, Problem, Question, QuestionError, algorithms_for
from solver.replay import replay
from solver.search import Search
from solver.start import Start


@dataclass(frozen=True)
class Decision:
    """With a YES, `gardens` maps each king to its garden (an internal king to itself); with a NO it is None.

    `standing` is None unless an own rule fired. Then it says whether the answer is "confirmed", "wrong" or
    "unchecked", and `gardens` is None too if the set behind a YES is no solution.
    """

    answer: bool
    gardens: dict[Hashable, Hashable] | None
    nodes: int
    standing: Standing | None = None

    @property
    def kings(self) -> list[Hashable] | None:
        return None if self.gardens is None else list(self.gardens)


@dataclass(frozen=True)
class Step:
    """One step of a search. The fields mean what the keys of the same name mean in a trace."""

    step: int
    node: int
    kind: str
    line: int | None
    rule: int | None
    case: str | None
    parent: int | None
    vertex: Hashable | None
    labels: dict[Hashable, str]
    deleted: list[tuple[Hashable, Hashable]]
    measure: float
    decision: Decision | None


@dataclass(frozen=True)
class Kernel:
    """An equivalent smaller instance. `answer` is None unless the kernelization settles the question itself."""

    answer: bool | None
    k: int
    graph: nx.Graph


Weight = float | Fraction | str


class Options(TypedDict, total=False):
    """The keywords of `decide`."""

    problem: Problem
    algorithm: Algorithm | None
    kernel: bool
    off: Iterable[str]
    weights: tuple[Weight, Weight] | None
    start: Mapping[Any, str] | None
    rules: Iterable[Mapping[str, Any]]


def question_for(vertices: Sequence[Hashable], k: int, **options: Unpack[Options]) -> Question:
    if unknown := sorted(options.keys() - Options.__optional_keys__):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    problem, off, rules = options.get("problem", "upper"), options.get("off", ()), options.get("rules", ())
    algorithm, weights = options.get("algorithm") or algorithms_for(problem)[0], options.get("weights")
    if weights is not None and algorithm == "simple":
        raise QuestionError("Only the tailored algorithm has weights.")
    return Question(
        k,
        problem,
        algorithm,
        options.get("kernel", False),
        PAPER_WEIGHTS if weights is None else _weights(weights),
        frozenset([off] if isinstance(off, str) else map(str, off)),
        start=_start(vertices, options.get("start") or {}),
        rules=tuple(map(rule_from_json, [rules] if isinstance(rules, Mapping) else rules)),
    )


def _weights(weights: tuple[Weight, Weight]) -> Weights:
    try:
        ell, n = (Fraction(weight if "/" in str(weight) else float(weight)) for weight in weights)
    except (TypeError, ValueError, ArithmeticError):
        raise QuestionError("The weights must be two numbers, ω_ℓ and ω_n, such as 0.75 and 1/4.") from None
    return Weights(ell.limit_denominator(10**9), n.limit_denominator(10**9))  # so that 0.7 + 0.3 is 1


def _start(vertices: Sequence[Hashable], labels: Mapping[Any, str]) -> Start:
    if not isinstance(labels, Mapping):
        raise QuestionError("The start must map vertices to labels, as in {'a': 'king'}.")
    numbers = {vertex: v for v, vertex in enumerate(vertices)}
    for vertex in labels:
        if vertex not in numbers:
            raise QuestionError(f"The start labels {vertex!r}, which is not a vertex of the graph.")
    return tuple(sorted((numbers[vertex], label) for vertex, label in labels.items() if label != "unlabeled"))


def decision_of(verdict: Verdict, vertices: Sequence[Hashable]) -> Decision:
    gardens = None
    if verdict.answer and verdict.gardens is not None:
        gardens = {vertices[king]: vertices[garden] for king, garden in verdict.gardens}
    return Decision(verdict.answer, gardens, verdict.nodes, verdict.standing)


def decide(
    graph: nx.Graph,
    k: int,
    *,
    problem: Problem = "upper",
    algorithm: Algorithm | None = None,
    kernel: bool = False,
    off: Iterable[str] = (),
    weights: tuple[Weight, Weight] | None = None,
    start: Mapping[Any, str] | None = None,
    rules: Iterable[Mapping[str, Any]] = (),
) -> Decision:
    """Is IR ≥ n − k ("upper"), ir ≤ n − k ("lower") or ir = n − k ("lower-exact")?

    `off` names switches such as "rule-9", `weights` is (ω_ℓ, ω_n), and `rules` are documents of the format
    "irrviz-rule". With a `start`, only sets that keep those labels count.

    >>> decide(nx.path_graph("abc"), 1).gardens
    {'a': 'a', 'c': 'c'}
    >>> decide(nx.path_graph("abc"), 1, start={"b": "king"}).answer
    False
    """
    vertices, adjacency = adjacency_of(graph)
    question = question_for(
        vertices,
        k,
        problem=problem,
        algorithm=algorithm,
        kernel=kernel,
        off=off,
        weights=weights,
        start=start,
        rules=rules,
    )
    return decision_of(run.verdict(adjacency, question), vertices)


def steps(
    graph: nx.Graph,
    k: int,
    *,
    problem: Problem = "upper",
    algorithm: Algorithm | None = None,
    kernel: bool = False,
    off: Iterable[str] = (),
    weights: tuple[Weight, Weight] | None = None,
    start: Mapping[Any, str] | None = None,
    rules: Iterable[Mapping[str, Any]] = (),
) -> Iterator[Step]:
    """The search behind `decide`, with its keywords, one step at a time. Little is computed before it is asked for.

    >>> [step.rule for step in steps(nx.path_graph(2), 1) if step.rule]
    [9, 10, 7]
    """
    vertices, adjacency = adjacency_of(graph)
    question = question_for(
        vertices,
        k,
        problem=problem,
        algorithm=algorithm,
        kernel=kernel,
        off=off,
        weights=weights,
        start=start,
        rules=rules,
    )
    replayed = replay(adjacency, k, run.events(adjacency, question))
    return (step_of(number, event, labeling, vertices) for number, (event, labeling) in enumerate(replayed))


def step_of(number: int, event: Event, labeling: Labeling, vertices: Sequence[Hashable]) -> Step:
    return Step(
        step=number,
        node=event.node,
        kind=event.kind.public_name,
        line=event.line or None,
        rule=event.rule or None,
        case=event.detail.case or None if isinstance(event.detail, Branching) else None,
        parent=event.detail.parent if isinstance(event.detail, Entry) else None,
        vertex=vertices[event.vertex] if event.vertex >= 0 else None,
        labels={vertex: label.public_name for vertex, label in zip(vertices, labeling.labels(), strict=True)},
        deleted=[(vertices[v], vertices[u]) for v, ends in event.cuts for u in members(ends)],
        measure=event.phi,
        decision=decision_of(event.detail, vertices) if isinstance(event.detail, Verdict) else None,
    )


def kernelize(graph: nx.Graph, k: int, *, problem: Problem = "upper") -> Kernel:
    """Shrink the instance to at most 3k vertices for IR, or 2k − 1 for ir ≤ n − k.

    >>> len(kernelize(nx.star_graph(9), 1).graph)
    0
    """
    question = question_for((), k, problem=problem, kernel=True)
    vertices, adjacency = adjacency_of(graph)
    labeling = Labeling(adjacency, k)
    search = Search(adjacency, question)
    kernel = Kernelization(search, search.root(labeling))
    for _ in kernel.moves():
        pass
    left = nx.Graph()
    left.add_nodes_from(vertices[v] for v in members(kernel.left))
    left.add_edges_from((vertices[v], vertices[u]) for v, ends in labeling.edges_at(kernel.left) for u in members(ends))
    return Kernel(kernel.answer, kernel.k, left)
