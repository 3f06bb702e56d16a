from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

from irrviz.graphs import gallery
from solver.analysis.branching import branching_number
from solver.analysis.cases import CASES, THREE_REGULAR
from solver.events import BRANCH
from solver.measure import PAPER_WEIGHTS, Weights
from solver.question import Question
from solver.search import Search
from solver.tailored.promises import promised_drops
from solver.tailored.reduction import reduce
from tests.labelings import watch


def runs():
    for name, k in gallery.demonstrations("tailored").values():
        yield gallery.exhibit(name).graph.to_networkx(), k
    for seed in range(60):
        n = 10 + seed % 7
        yield nx.gnm_random_graph(n, n + 3 + seed % 13, seed=seed), n // 2 - 1


@pytest.mark.parametrize("weights", [PAPER_WEIGHTS, Weights(Fraction(3, 5), Fraction(1, 5))])
def test_each_child_drops_as_far_as_the_paper_promises(weights):
    seen = Counter()
    for graph, k in runs():
        for event, _, labeling in watch(graph, k, weights=weights):
            if event.kind is not BRANCH:
                continue
            fan, search = event.detail, Search(labeling.adjacency, Question(k, weights=weights))
            promised = [drop.at(*weights) for drop in promised_drops(labeling, event.vertex, fan)]
            parent = search.root(labeling)
            for marks, least in zip(fan.children, promised, strict=True):
                child = search.enter(parent, 0, 0, event.vertex, marks)
                if reduce(search, child):
                    assert Fraction(parent.units - child.units, search.measure.unit) >= least, (graph.edges, fan)
            exception = (fan.case, fan.degree) == THREE_REGULAR
            if exception:
                component = nx.node_connected_component(
                    nx.Graph((v, u) for v, u in graph.edges if labeling.adjacency[v] >> u & 1), event.vertex
                )
                assert {labeling.degree(v) for v in component} == {3}
            if weights == PAPER_WEIGHTS:
                assert (branching_number([float(drop) for drop in promised]) > 3.069) == exception
            seen[fan.case, exception] += 1
    assert set(seen) == {*((case, False) for case in CASES), ("4b", True)}
