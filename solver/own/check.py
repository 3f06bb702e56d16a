"""Is a rule sound? Look for a graph and a k on which Algorithm 2 with it answers wrongly."""

from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice
from random import Random
from typing import NamedTuple

from solver.bitsets import edges_of
from solver.own.rule import OwnRule
from solver.own.small_graphs import LARGEST, Graph, all_graphs, reordered, without_edge, without_vertex
from solver.own.surroundings import around
from solver.question import Question
from solver.run import Attempt

SECONDS = 60
LARGEST_BUILT = 14
SECOND_LOOK, ORDERS = 2_000, 20
"""After a counterexample, so many more graphs with fewer vertices are tried; a small one in at most so many orders."""


class Counterexample(NamedTuple):
    graph: Graph
    upper: int  # its IR
    claimed: int  # the most kings that the search with the rule accepts; −1 if it accepts nothing

    @property
    def k(self) -> int:
        """The least at which the answer is wrong."""
        return len(self.graph) - max(self.upper, self.claimed)


class Trial(NamedTuple):
    firings: int
    counterexample: Counterexample | None


def _finished(attempt: Attempt) -> Generator[None, None, Attempt]:
    for _ in attempt.work():
        yield
    return attempt


def trial(rule: OwnRule, graph: Graph) -> Generator[None, None, Trial]:
    """One search for the cheapest labeling stands for every k: k only cuts off branches, and changes no firing."""
    n = len(graph)
    ruled = yield from _finished(Attempt(graph, Question(n, rules=(rule,)), cheapest=True))
    if not ruled.own_firings:
        return Trial(0, None)
    claimed = -1 if ruled.size is None else ruled.size
    if ruled.gardens is not None:  # the set is real, so only a larger one could show the rule up
        is_best = claimed == n or (yield from _finished(Attempt(graph, Question(n - claimed - 1)))).size is None
        if is_best:
            return Trial(ruled.own_firings, None)
    upper = (yield from _finished(Attempt(graph, Question(n), cheapest=True))).size or 0
    return Trial(ruled.own_firings, None if upper == claimed else Counterexample(graph, upper, claimed))


class Check:
    """`work` yields often and may be left at any time. The attributes always say what has been done."""

    def __init__(self, rule: OwnRule, given: Iterable[Graph] | None = None) -> None:
        self.rule, self._given, self._dice = rule, given, Random(0)
        self.counterexample: Counterexample | None = None
        self.complete_up_to = 0  # every graph of at most so many vertices has passed, in one order of them
        self.graphs = self.firings = 0
        self.fired_on = 0  # graphs
        self.built = 0  # graphs around the pattern
        self.largest = 0  # vertices
        self.is_given = given is not None
        self.is_exhausted = False

    def work(self) -> Iterator[None]:
        if self._given is not None:
            yield from self._try_each(self._given)
        else:
            for n in range(1, LARGEST + 1):
                if (yield from self._try_each(all_graphs(n))):
                    break
                self.complete_up_to = n
            else:
                yield from self._try_each(self._built(LARGEST_BUILT))
            while self.counterexample and (
                yield from self._try_each(self._smaller(len(self.counterexample.graph) - 1))
            ):
                pass
        self.is_exhausted = True

    def _try_each(self, graphs: Iterable[Graph]) -> Generator[None, None, bool]:
        """True at the first counterexample."""
        for graph in graphs:
            firings, found = yield from trial(self.rule, graph)
            self.graphs, self.largest = self.graphs + 1, max(self.largest, len(graph))
            self.built += self.complete_up_to == LARGEST
            self.firings, self.fired_on = self.firings + firings, self.fired_on + bool(firings)
            if found:
                yield from self._shrink(found)
                return True
        return False

    def _built(self, most: int) -> Iterator[Graph]:
        while True:
            yield around(self.rule, min(self._dice.randint(LARGEST + 1, most) for _ in range(2)), self._dice)

    def _smaller(self, most: int) -> Iterator[Graph]:
        """The search breaks ties by the order of the vertices, so a graph that has passed may fail in another."""
        if most > LARGEST:
            return islice(self._built(most), SECOND_LOOK)
        graphs = list(all_graphs(most)) * ORDERS if most > 2 else []
        drawn = self._dice.sample(graphs, min(len(graphs), SECOND_LOOK))
        return (reordered(graph, self._dice.sample(range(most), most)) for graph in drawn)

    def _shrink(self, found: Counterexample | None) -> Iterator[None]:
        """Take away vertices and edges while the answer stays wrong."""
        while found:
            self.counterexample, graph = found, found.graph
            self.complete_up_to = min(self.complete_up_to, len(graph) - 1)
            fewer_vertices = (without_vertex(graph, v) for v in range(len(graph)))
            for smaller in chain(fewer_vertices, (without_edge(graph, *edge) for edge in edges_of(graph))):
                if found := (yield from trial(self.rule, smaller)).counterexample:
                    break
