"""The searches and kernels for programs: networkx graphs in, the graph's own vertices out."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

import networkx as nx

from solver import run
from solver.bitsets import adjacency_of, members
from solver.events import Branching, Entry, Event, Verdict
from solver.kernels import Kernelization
from solver.labeling import Labeling
from solver.question import Algorithm, Problem, Question, algorithms_for
from solver.replay import replay
from solver.search import Search


@dataclass(frozen=True)
class Decision:
    """With a YES, `gardens` maps each king to its garden (an internal king to itself); with a NO it is None."""

    answer: bool
    gardens: dict[Hashable, Hashable] | None
    nodes: int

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


def question_for(k: int, problem: Problem, algorithm: Algorithm | None, kernel: bool) -> Question:
    return Question(k, problem, algorithm or algorithms_for(problem)[0], kernel)


def decision_of(verdict: Verdict, vertices: Sequence[Hashable]) -> Decision:
    if not verdict.answer or verdict.gardens is None:
        return Decision(False, None, verdict.nodes)
    return Decision(True, {vertices[king]: vertices[garden] for king, garden in verdict.gardens}, verdict.nodes)


def decide(
    graph: nx.Graph, k: int, *, problem: Problem = "upper", algorithm: Algorithm | None = None, kernel: bool = False
) -> Decision:
    """Is IR ≥ n − k ("upper"), ir ≤ n − k ("lower") or ir = n − k ("lower-exact")?

    >>> decide(nx.path_graph("abc"), 1).gardens
    {'a': 'a', 'c': 'c'}
    >>> decide(nx.petersen_graph(), 4).answer
    False
    """
    question = question_for(k, problem, algorithm, kernel)
    vertices, adjacency = adjacency_of(graph)
    return decision_of(run.verdict(adjacency, question), vertices)


def steps(
    graph: nx.Graph, k: int, *, problem: Problem = "upper", algorithm: Algorithm | None = None, kernel: bool = False
) -> Iterator[Step]:
    """The search behind `decide`, one step at a time. Nothing is computed much before it is asked for.

    >>> [step.rule for step in steps(nx.path_graph(2), 1) if step.rule]
    [9, 10, 7]
    """
    question = question_for(k, problem, algorithm, kernel)
    vertices, adjacency = adjacency_of(graph)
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
    question = question_for(k, problem, None, kernel=True)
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
