import copy
import subprocess
import sys

import networkx as nx
import pytest

import solver
from tests.brute_force import atlas, irredundant_sets, maximal_irredundant_sets, random_graphs


def test_the_public_names():
    assert sorted(solver.__all__) == [
        *("Bounds", "Decision", "Kernel", "Profile", "QuestionError", "RankedBranching", "RuleCheck", "Step"),
        *("check_rule", "decide", "is_irredundant", "is_maximal_irredundant", "is_valid_labeling", "kernelize"),
        *("private_neighbours", "profile", "solve", "steps"),
    ]


def test_importing_the_solver_loads_no_user_interface():
    code = "import solver, sys; print([m for m in ('streamlit', 'pyvis', 'irrviz', 'scipy') if m in sys.modules])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"


def test_any_hashable_vertices_and_the_graph_stays_as_it_is():
    graph = nx.MultiDiGraph([((0, 1), "b"), ("b", frozenset()), ("b", frozenset()), (2.5, 2.5)], name="mixed")
    before = copy.deepcopy(graph)
    assert solver.decide(graph, 1).gardens == {(0, 1): (0, 1), frozenset(): frozenset(), 2.5: 2.5}
    assert list(solver.steps(graph, 1))[-1].labels["b"] == "wilderness"
    assert nx.utils.graphs_equal(graph, before)


def test_steps_end_in_the_decision():
    steps = list(solver.steps(nx.petersen_graph(), 5))
    assert [step.step for step in steps] == list(range(len(steps)))
    assert (steps[0].kind, steps[1].kind, steps[1].case, steps[2].parent) == ("start", "branch", "4b", 0)
    assert steps[3].deleted == [(0, 1), (0, 4), (0, 5)]
    assert steps[-1].decision == solver.decide(nx.petersen_graph(), 5)
    assert steps[-1].decision.nodes == 1 + sum(step.kind == "enter" for step in steps)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"k": -1}, "k must be"),
        ({"k": 1.5}, "k must be"),
        ({"k": True}, "k must be"),
        ({"k": 1, "problem": "lower", "algorithm": "tailored"}, "maximum irredundant set only"),
        ({"k": 1, "problem": "middle"}, "Unknown problem"),
        ({"k": 1, "algorithm": "fast"}, "Unknown algorithm"),
    ],
)
def test_bad_questions_are_refused_at_once(arguments, cause):
    for function in (solver.decide, solver.steps):
        with pytest.raises(solver.QuestionError, match=cause):
            function(nx.path_graph(3), **arguments)


def test_the_checkers_agree_with_brute_force():
    for graph, _ in atlas()[::25]:
        irredundant, maximal = irredundant_sets(graph), maximal_irredundant_sets(graph)
        for mask in range(1 << len(graph)):
            kings = frozenset(v for v in graph if mask >> v & 1)
            assert solver.is_irredundant(graph, kings) == (kings in irredundant)
            assert solver.is_maximal_irredundant(graph, kings) == (kings in maximal)


@pytest.mark.parametrize(
    ("classes", "valid"),
    [
        ({"kings": [1], "gardens": [0]}, True),
        ({"kings": [1]}, True),
        ({"kings": [0], "wilderness": [1]}, False),
        ({"gardens": [1], "kings": [0, 2]}, False),
        ({"internal_kings": [0]}, False),
        ({"internal_kings": [0], "wilderness": [1]}, True),
        ({"kings": [1], "wilderness": [1]}, False),
    ],
)
def test_valid_labelings(classes, valid):
    assert solver.is_valid_labeling(nx.path_graph(3), **classes) == valid


@pytest.mark.parametrize("problem", ["upper", "lower"])
def test_kernels_keep_the_answer_and_meet_their_bound(problem):
    shrunk = 0
    for graph, (ir, upper) in atlas()[::3] + random_graphs():
        for k in range(len(graph) + 1):
            kernel = solver.kernelize(graph, k, problem=problem)
            expected = upper >= len(graph) - k if problem == "upper" else ir <= len(graph) - k
            if kernel.answer is not None:
                assert kernel.answer == expected
                continue
            assert len(kernel.graph) <= (3 * kernel.k if problem == "upper" else 2 * kernel.k - 1)
            assert nx.utils.edges_equal(kernel.graph.edges, graph.subgraph(kernel.graph).edges)
            if len(kernel.graph) < len(graph):
                shrunk += 1
                assert solver.decide(kernel.graph, kernel.k, problem=problem).answer == expected
    assert shrunk > 100
