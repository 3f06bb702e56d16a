from itertools import count

import networkx as nx
import pytest

import solver
from solver import methods
from tests.brute_force import atlas, random_graphs


@pytest.mark.parametrize("method", ["simple", "tailored", "win-win", "brute-force"])
def test_every_method_agrees_with_brute_force(method):
    for graph, (ir, upper) in atlas() + random_graphs()[:15]:
        results = solver.solve(graph, method=method, only=["IR"] if method == "tailored" else ["ir", "IR"])
        for name, bounds in results.items():
            assert bounds.value == len(bounds.witness) == {"ir": ir, "IR": upper}[name]
            assert solver.is_maximal_irredundant(graph, bounds.witness)


def test_brute_force_computes_the_whole_chain():
    chain = solver.solve(nx.petersen_graph(), method="brute-force")
    assert [bounds.value for bounds in chain.values()] == [3, 3, 3, 4, 5, 5]


def test_win_win_splits_at_the_papers_thresholds():
    dense = solver.solve(nx.complete_graph(20), method="win-win")
    assert [(b.threshold, b.side, b.nodes) for b in dense.values()] == [(9, "enumeration", 0), (7, "enumeration", 0)]
    sparse = solver.solve(nx.Graph([(2 * v, 2 * v + 1) for v in range(5)]), method="win-win")
    assert [(b.threshold, b.side, b.value) for b in sparse.values()] == [(4, "search", 5), (3, "search", 5)]
    assert sparse["ir"].subsets == 10 + 45 + 120 + 210 and sparse["ir"].nodes > 0


@pytest.mark.parametrize("method", ["simple", "win-win", "brute-force"])
def test_out_of_time_the_bounds_are_still_true(method, monkeypatch):
    ticks = count()
    monkeypatch.setattr(methods.time, "monotonic", lambda: next(ticks))
    results = solver.solve(nx.cycle_graph(30), method=method, only=["ir", "IR"], time_limit=40)
    for bounds, published in zip(results.values(), (10, 15), strict=True):
        assert bounds.value is None and bounds.lower <= published <= bounds.upper


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"method": "tailored", "only": ["ir"]}, "cannot decide ir"),
        ({"method": "win-win", "only": ["alpha"]}, "only ir and IR"),
        ({"only": ["beta"]}, "Unknown invariant"),
        ({"method": "magic"}, "Unknown method"),
        ({"time_limit": float("nan")}, "positive"),
    ],
)
def test_what_a_method_cannot_do_is_refused(arguments, cause):
    with pytest.raises(solver.QuestionError, match=cause):
        solver.solve(nx.path_graph(3), **arguments)
