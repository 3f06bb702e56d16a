"""The numbers that a lesson may cite. Each is computed from the lesson's graph and run, so none can go stale."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from itertools import islice

from irrviz.arguments.ledgers import Prices
from irrviz.arguments.recurrences import leaves
from irrviz.errors import InputError
from irrviz.graphs.generators import generate
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import number
from solver import run
from solver.analysis import simple, weights, winwin
from solver.analysis.branching import branching_number
from solver.analysis.cases import Drop, drops
from solver.chain import INVARIANTS, domination_chain
from solver.events import Branching, Event, KernelMove, Verdict, topics_of
from solver.labeling import Label
from solver.question import Question
from solver.replay import replay

MOST_STEPS = 20_000
CHAIN_SECONDS = 5


def _tailored_base() -> float:
    return weights.optimize().rounded_bound


_ANALYSIS: dict[str, Callable[[], float]] = {
    "simple_base": simple.rounded_alpha,
    "tailored_base": _tailored_base,
    "simple_win_win": lambda: winwin.quoted(winwin.balance(simple.rounded_alpha()).base),
    "tailored_win_win": lambda: winwin.quoted(winwin.balance(_tailored_base()).base),
    "tailored_threshold": lambda: round(winwin.balance(_tailored_base()).threshold, 2),
}


def _worked_out(fact: str) -> float | None:
    """A fact that has nothing to do with the lesson's graph."""

    def numbers(text: str) -> tuple[float, ...]:
        return tuple(map(float, text.split(",")))

    with suppress(ValueError, TypeError, RecursionError):
        match fact.split(":"):
            case ["leaves", vector, phi]:
                return leaves(numbers(vector), float(phi))
            case ["branching", vector]:
                return branching_number(numbers(vector))
            case ["drop", factors]:
                return Prices().value(Drop(*map(int, factors.split(","))))
            case ["promise", case, degree]:
                return Prices().value(drops(case, int(degree))[-1])
            case ["search", base, threshold]:
                return winwin.search_base(float(base), float(threshold))
            case [invariant, family, parameters] if invariant in INVARIANTS:
                return Facts(generate(family, list(map(int, parameters.split(",")))), Question(0)).value(invariant)
    return None


class Facts:
    """A fact is "NAME", "NAME@TOPIC" for the first step on that topic, or "NAME:…". docs/extending.md lists them."""

    def __init__(self, graph: NamedGraph, question: Question) -> None:
        self.graph, self.question = graph, question

    @cached_property
    def _steps(self) -> list[tuple[Event, list[Label]]]:
        adjacency = self.graph.adjacency()
        replayed = replay(adjacency, self.question.k, islice(run.events(adjacency, self.question), MOST_STEPS))
        return [(event, labeling.labels()) for event, labeling in replayed]

    def value(self, fact: str) -> float:
        name, _, topic = fact.partition("@")
        found = self._at_step(name, topic) if topic else _worked_out(fact) if ":" in fact else self._overall(name)
        if found is None:
            raise InputError(f"“{fact}” is not a fact about this graph and its first {MOST_STEPS:,} steps.")
        return found

    def text(self, fact: str) -> str:
        value = self.value(fact)
        return str(value) if fact in _ANALYSIS else number(value)

    def _overall(self, name: str) -> float | None:
        graph, question = self.graph, self.question
        if name in _ANALYSIS:
            return _ANALYSIS[name]()
        if name in INVARIANTS:
            return domination_chain(graph.to_networkx(), only=[name], time_limit=CHAIN_SECONDS)[name].value
        if name == "least_k":
            return graph.n - self.value("IR")
        if name == "most_k":
            return graph.n - self.value("ir")
        if name == "nodes":
            return verdict.nodes if isinstance(verdict := self._steps[-1][0].detail, Verdict) else None
        if name.startswith("rule-"):
            return sum(name in topics_of(event) for event, _ in self._steps)
        known = {"n": graph.n, "k": question.k, "target": graph.n - question.k, "subsets": 2**graph.n}
        return (known | {"weight_ell": float(question.weights.ell), "weight_n": float(question.weights.n)}).get(name)

    def _at_step(self, name: str, topic: str) -> float | None:
        for step, (event, labels) in enumerate(self._steps):
            if topic in topics_of(event):
                known = {"step": step, "phi": event.phi}
                known |= {
                    label.public_name: sum(label.public_name == other.public_name for other in labels)
                    for label in Label
                }
                if isinstance(event.detail, Branching):
                    known |= {"children": len(event.detail.children), "degree": event.detail.degree}
                if isinstance(event.detail, KernelMove):
                    known |= {"k": event.detail.k, "left": event.detail.left.bit_count()}
                return known.get(name)
        return None
