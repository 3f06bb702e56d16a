"""Both algorithms, every question, against brute force."""

import random
from fractions import Fraction
from itertools import islice

import networkx as nx
import pytest

import solver
from solver import run
from solver.bitsets import adjacency_of
from solver.events import BRANCH, ENTER, REJECT, SPLIT, VERDICT, Flaw
from solver.measure import Weights
from solver.question import SWITCHES, Choice, Question
from tests.brute_force import atlas, expected_answer, random_graph, random_graphs
from tests.labelings import watch

PAIRINGS = [("upper", "tailored"), ("upper", "simple"), ("lower", "simple"), ("lower-exact", "simple")]


def check(graph, numbers, k, problem, algorithm, kernel):
    decision = solver.decide(graph, k, problem=problem, algorithm=algorithm, kernel=kernel)
    assert decision.answer == expected_answer(problem, numbers, len(graph), k), (graph.edges, k)
    if not decision.answer:
        assert decision.kings is None
        return
    kings = set(decision.kings)
    for king, garden in decision.gardens.items():
        assert {garden, *graph[garden]} & kings == {king}
    assert expected_answer(problem, (len(kings), len(kings)), len(graph), k)
    assert problem == "upper" or solver.is_maximal_irredundant(graph, kings)


@pytest.mark.parametrize("kernel", [False, True])
@pytest.mark.parametrize(("problem", "algorithm"), PAIRINGS)
def test_every_k_on_every_graph_of_up_to_seven_vertices(problem, algorithm, kernel):
    """For ir, each k searches all larger ones too. So on seven vertices it is asked on both sides of the answer."""
    for graph, numbers in atlas():
        border = len(graph) - numbers[0]
        for k in range(len(graph) + 2) if problem == "upper" or len(graph) < 7 else (border, border + 1):
            check(graph, numbers, k, problem, algorithm, kernel)


@pytest.mark.parametrize("kernel", [False, True])
@pytest.mark.parametrize(("problem", "algorithm"), PAIRINGS)
def test_every_k_on_random_graphs(problem, algorithm, kernel):
    for graph, numbers in random_graphs()[: 60 if problem == "upper" else 9]:
        for k in range(len(graph) + 1):
            check(graph, numbers, k, problem, algorithm, kernel)


def answers_at_the_border(graph, numbers, problem="upper", **settings):
    """The answers for the last NO and the first YES."""
    adjacency = adjacency_of(graph)[1]
    yes = len(graph) - numbers[problem == "upper"]
    no = yes - 1 if problem == "upper" else yes + 1
    return [run.verdict(adjacency, Question(k, problem, **settings)).answer for k in (no, yes) if k >= 0]


@pytest.mark.parametrize(("problem", "algorithm"), PAIRINGS[:3])
def test_switches_keep_the_answer_alone_and_combined(problem, algorithm):
    rng, switches = random.Random(3), SWITCHES[algorithm]
    graphs = atlas()[200::40] + [
        case for case in random_graphs() if len(case[0]) <= (10 if algorithm == "tailored" else 8)
    ]
    for graph, numbers in graphs:
        combinations = [rng.sample(switches, rng.randint(2, len(switches))) for _ in range(3 * (len(graph) < 10))]
        for off in [*([switch] for switch in switches), *combinations]:
            answers = answers_at_the_border(graph, numbers, problem, algorithm=algorithm, switched_off=frozenset(off))
            assert answers == [False, True], (graph.edges, off)


@pytest.mark.parametrize("weights", [("1/2", "0"), ("1", "0"), ("1/2", "1/2"), ("2/3", "1/3"), ("0.7", "0.1")])
def test_any_allowed_weights_keep_the_answer(weights):
    for graph, numbers in random_graphs():
        assert answers_at_the_border(graph, numbers, weights=Weights(*map(Fraction, weights))) == [False, True]


@pytest.mark.parametrize("algorithm", ["tailored", "simple"])
def test_steering_keeps_the_answer(algorithm):
    rng, steered = random.Random(8), 0
    for graph, numbers in random_graphs():
        choices = tuple(Choice(node, rng.randrange(len(graph)), tuple(rng.sample(range(9), 3))) for node in range(200))
        assert answers_at_the_border(graph, numbers, algorithm=algorithm, choices=choices) == [False, True]
        events = watch(graph, len(graph) - numbers[1], algorithm=algorithm, choices=choices)
        steered += sum(bool(event.detail.order) for event, _, _ in events if event.kind is BRANCH)
    assert steered > 10


@pytest.mark.parametrize("algorithm", ["tailored", "simple"])
def test_phi_is_the_papers_and_never_rises_along_a_path(algorithm):
    ell, omega_n = (0.7455, 0.2455) if algorithm == "tailored" else (0.5, 0)
    for seed in range(40):
        graph = random_graph(seed)
        k, latest = len(graph) // 2 - seed % 2, {0: len(graph)}
        for event, _, after in watch(graph, k, algorithm=algorithm, kernel=seed % 4 == 0):
            _, king, _, _, garden, paired, wild, *restricted = (vertices.bit_count() for vertices in after.classes())
            assert event.phi == pytest.approx(k - wild - paired - ell * (king + garden) - omega_n * sum(restricted))
            assert event.phi <= latest[event.detail.parent if event.kind is ENTER else event.node]
            latest[event.node] = event.phi


def test_components_share_one_budget():
    triangles = nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(3))
    assert [solver.decide(triangles, k).answer for k in (3, 4)] == [False, True]
    assert any(event.kind is SPLIT for event, _, _ in watch(triangles, 3))


def test_a_component_gets_its_least_cost_not_its_first_solution():
    prism = nx.circular_ladder_graph(3)  # wilderness is tried first and costs 4; the best labeling costs 3
    prisms = nx.disjoint_union_all([prism] * 3)
    assert [solver.decide(prisms, k).answer for k in (8, 9)] == [False, True]
    assert any(event.kind is REJECT and event.detail.flaw is Flaw.OVER_ALLOWANCE for event, _, _ in watch(prisms, 9))


def test_unions_of_random_graphs_add_up():
    cases = random_graphs()[:36]
    for trio in zip(cases[::3], cases[1::3], cases[2::3], strict=True):
        union = nx.disjoint_union_all([graph for graph, _ in trio])
        assert answers_at_the_border(union, (0, sum(numbers[1] for _, numbers in trio))) == [False, True]


@pytest.mark.parametrize("algorithm", ["tailored", "simple"])
def test_depth_is_not_limited_by_the_stack(algorithm):
    assert solver.decide(nx.path_graph(1000), 999, algorithm=algorithm).answer


def test_a_leaf_that_is_not_maximal_names_a_vertex_and_its_garden():
    graph, found = nx.petersen_graph(), 0
    for event, _, after in watch(graph, 8, problem="lower", algorithm="simple"):
        if event.kind is REJECT and event.detail.flaw is Flaw.NOT_MAXIMAL:
            kings = [v for v in graph if not (after.wilderness | after.gardens) >> v & 1] + [event.vertex]
            private = solver.private_neighbours(graph, kings)
            assert all(private.values()) and event.detail.garden in private[event.vertex]
            found += 1
    assert found


def test_runs_are_lazy_and_deterministic():
    adjacency = adjacency_of(nx.gnp_random_graph(200, 0.2, seed=1))[1]
    one, other = (list(islice(run.events(adjacency, Question(150)), 3000)) for _ in range(2))
    assert one == other and one[-1].kind is not VERDICT
