import hashlib
import random

import networkx as nx
import pytest

from solver import decide, kernelize
from solver.bitsets import adjacency_of, set_of
from solver.kernels import matching_into


def bipartite_graphs(count):
    """The sides are mixed, and the outsiders often few, so that their order in a set is not their own."""
    for seed in range(count):
        draw = random.Random(seed).random
        vertices = sorted(range(4 + int(draw() * 150)), key=lambda _: draw())
        size = 1 + int(draw() * len(vertices) / 2)
        outsiders, heads, degree = vertices[:size], vertices[size : 2 * size], 1 + 3 * draw()
        graph = nx.empty_graph(len(vertices))
        graph.add_edges_from((v, u) for v in outsiders for u in heads if draw() < degree / size)
        yield graph, outsiders


def test_the_matching_is_maximum():
    for graph, outsiders in bipartite_graphs(200):
        matching = matching_into(adjacency_of(graph)[1], set_of(outsiders))
        assert nx.is_matching(graph, set(matching))
        assert 2 * len(matching) == len(nx.bipartite.maximum_matching(graph, outsiders))


def test_the_matching_is_the_one_that_stored_runs_replay():
    matchings = [matching_into(adjacency_of(graph)[1], set_of(side)) for graph, side in bipartite_graphs(500)]
    assert hashlib.sha256(repr(matchings).encode()).hexdigest()[:16] == "e144835a29a5a246"


def with_one_long_path(heads):
    """Each outsider takes the first of its two heads. The last one has only head 0, and moves all the others."""
    graph = nx.empty_graph(2 * heads)
    graph.add_edges_from((head, head + 1) for head in range(0, heads, 2))
    graph.add_edges_from((heads + v, head) for v in range(heads - 1) for head in (v, v + 1))
    graph.add_edge(2 * heads - 1, 0)
    return graph


def test_a_long_augmenting_path_needs_no_stack():
    graph = with_one_long_path(2_000)
    assert kernelize(graph, 1_999).answer is False
    assert not decide(graph, 1_999, kernel=True).answer
    assert len(kernelize(graph, 2_000).graph) == 4_000


@pytest.mark.parametrize("problem", ["upper", "lower"])
@pytest.mark.parametrize("shape", [nx.path_graph, nx.cycle_graph, nx.ladder_graph])
def test_long_graphs_need_no_stack(shape, problem):
    graph = shape(3_000)
    assert len(kernelize(graph, len(graph), problem=problem).graph) == len(graph)
