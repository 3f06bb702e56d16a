import math
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest

from solver.chain import INVARIANTS, Bounds, domination_chain
from solver.chain.compute import Chain
from solver.chain.referee import check
from solver.chain.tasks import WAITING
from tests.solver.chain.examples import atlas, hopeless, random_graphs


def values(graph, **options):
    return {invariant: bounds.value for invariant, bounds in domination_chain(graph, **options).items()}


@pytest.mark.parametrize("examples", [atlas, random_graphs])
def test_agrees_with_brute_force(examples):
    for graph, chain in examples():
        assert values(graph) == chain, graph.edges


def test_each_invariant_can_be_asked_alone():
    for graph, chain in random_graphs():
        for invariant in INVARIANTS:
            assert values(graph, only=[invariant]) == {invariant: chain[invariant]}, graph.edges


def test_the_bounds_hold_at_every_pause():
    for graph, chain in random_graphs():
        computation = Chain(graph)
        for _ in computation.work():
            assert all(b.lower <= chain[name] <= b.upper for name, b in computation.bounds().items()), graph.edges


@pytest.mark.parametrize(
    ("graph", "expected"),
    [
        (nx.strong_product(nx.path_graph(4), nx.path_graph(4)), {"ir": 3, "gamma": 4}),
        (nx.cartesian_product(nx.complete_graph(5), nx.complete_graph(5)), {"Gamma": 5, "IR": 6}),
        (nx.karate_club_graph(), {"ir": 4, "IR": 20}),
        (nx.les_miserables_graph(), {"ir": 10, "IR": 35}),
        (nx.disjoint_union_all([nx.petersen_graph()] * 100), {"ir": 300, "alpha": 400, "IR": 500}),
        (nx.path_graph(1000), {"ir": 334, "IR": 500}),
    ],
)
def test_larger_graphs(graph, expected):
    assert values(graph, only=expected) == expected


def test_vertices_may_be_anything_and_the_graph_is_left_alone():
    graph = nx.MultiDiGraph([("a", (1, 2)), ("a", (1, 2)), ("a", "a"), (frozenset(), (1, 2))])
    before = list(graph), list(graph.edges)
    assert domination_chain(graph, only=["IR", "ir"]) == {
        "ir": Bounds(1, 1, ((1, 2),)),
        "IR": Bounds(2, 2, ("a", frozenset())),
    }
    assert (list(graph), list(graph.edges)) == before


def test_the_empty_graph():
    assert domination_chain(nx.Graph()) == dict.fromkeys(INVARIANTS, Bounds(0, 0, ()))


@pytest.mark.parametrize("options", [{"only": ["Ir"]}, {"time_limit": -1}, {"time_limit": math.nan}])
def test_nonsense_is_refused(options):
    with pytest.raises(ValueError, match=r"no invariant|time limit"):
        domination_chain(nx.path_graph(2), **options)


@pytest.mark.parametrize("limit", [0, 0.5])
def test_out_of_time_at_the_largest_size_the_bounds_form_a_chain(limit):
    chain = domination_chain(nx.gnm_random_graph(1000, 20000, seed=1), time_limit=limit)
    assert all(bounds.value is None and bounds.witness for bounds in chain.values())
    assert all(a.lower <= b.lower and a.upper <= b.upper for a, b in pairwise(chain.values()))


def test_hopeless_work_starves_neither_other_invariants_nor_other_components():
    dense = nx.gnp_random_graph(100, 0.5, seed=1)
    rook = nx.cartesian_product(nx.complete_graph(4), nx.complete_graph(5))
    chain, spent = Chain(nx.disjoint_union(dense, rook)), 0
    with closing(chain.work()) as task:
        while spent < 1_000_000:
            spent += next(task)
    bounds = chain.bounds()
    assert [name for name in INVARIANTS if bounds[name].value is None] == ["Gamma", "IR"]
    assert bounds["IR"].upper <= len(dense) // 2 + 5


def test_threads_get_the_same_witnesses():
    graph = nx.les_miserables_graph()
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(domination_chain, [graph] * 2)) == [domination_chain(graph)] * 2


def test_giving_up_in_the_middle_of_a_sat_call_leaves_no_thread():
    before = set(threading.enumerate())
    with closing(Chain(hopeless(), ["gamma"]).work()) as task:
        while next(task) != WAITING:
            pass
    assert set(threading.enumerate()) <= before


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_during_a_sat_call_is_a_keyboard_interrupt():
    script = """
import os, signal
from solver.chain import domination_chain, sat
from tests.solver.chain.examples import hopeless

class Interrupted(sat.Oracle):
    def _run(self, *arguments):
        self._solver.prop_budget(-1)
        os.kill(os.getpid(), signal.SIGINT)
        super()._run(*arguments)

signal.signal(signal.SIGINT, signal.default_int_handler)
sat.Oracle = Interrupted
try:
    domination_chain(hopeless(), only=["gamma"])
except KeyboardInterrupt:
    print("interrupted")
"""
    root = Path(__file__).parents[3]
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=root, timeout=60)
    assert (run.returncode, run.stdout, run.stderr) == (0, "interrupted\n", "")


@pytest.mark.parametrize(
    ("invariant", "bounds"),
    [
        ("ir", Bounds(1, 1, (0,))),
        ("gamma", Bounds(1, 1, (1,))),
        ("i", Bounds(2, 2, (1, 2))),
        ("Gamma", Bounds(3, 3, (0, 1, 3))),
        ("IR", Bounds(2, 2, (0, 1))),
        ("IR", Bounds(3, 3, (0, 3))),
        ("IR", Bounds(2, 1, (0, 3))),
    ],
)
def test_a_wrong_result_is_never_reported(invariant, bounds):
    with pytest.raises(RuntimeError, match="bug"):
        check(nx.path_graph(4), invariant, bounds)
