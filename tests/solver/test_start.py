import random
from collections import Counter

import networkx as nx
import pytest

import solver
from solver.question import SWITCHES
from solver.start import START_LABELS
from tests.brute_force import random_graph
from tests.completions import complete_labelings, expected_with_start, keeps

SEEDS = 60


def random_start(graph, labelings, dice):
    """Labels from nowhere mostly clash, so every other start is a loosened part of a complete labeling."""
    some = dice.sample(list(graph), dice.randint(1, 4))
    if dice.random() < 0.5:
        return {v: dice.choice(START_LABELS) for v in some}
    labels = dice.choice(labelings)[0]
    looser = {"king": ["not-g"], "garden": ["not-k"], "wilderness": ["not-g", "not-k"], "internal-king": []}
    return {v: dice.choice([labels[v], labels[v], *looser[labels[v]]]) for v in some}


@pytest.mark.parametrize(
    ("problem", "algorithm"),
    [("upper", "tailored"), ("upper", "simple"), ("lower", "simple"), ("lower-exact", "simple")],
)
def test_searches_from_random_starts_agree_with_brute_force(problem, algorithm):
    answers = Counter()
    for seed in range(SEEDS * (3 if algorithm == "tailored" else 1)):
        graph, dice = random_graph(seed, 4, 9 if algorithm == "tailored" else 7), random.Random(seed)
        labelings = complete_labelings(graph)
        for _ in range(4):
            start = random_start(graph, labelings, dice)
            off = [switch for switch in SWITCHES[algorithm] if seed % 4 == 0 and dice.random() < 0.25]
            options = {"problem": problem, "algorithm": algorithm, "off": off, "kernel": seed % 5 == 0}
            for k in range(len(graph) + 1):
                decision = solver.decide(graph, k, start=start, **options)
                assert decision.answer == expected_with_start(labelings, start, problem, len(graph) - k), (
                    seed,
                    start,
                    k,
                )
                answers[decision.answer] += 1
                if decision.answer:
                    labels = dict.fromkeys(graph, "wilderness") | dict.fromkeys(decision.gardens.values(), "garden")
                    labels |= {v: "internal-king" if v == u else "king" for v, u in decision.gardens.items()}
                    assert keeps(labels, start)
    assert min(answers[True], answers[False]) > SEEDS


def test_rule_9_does_not_take_the_last_garden_of_a_given_king():
    assert solver.decide(nx.path_graph("avu"), 2, start={"a": "king"}).gardens == {"a": "v"}


@pytest.mark.parametrize("algorithm", ["simple", "tailored"])
@pytest.mark.parametrize(
    ("start", "vertex"),
    [
        ({"a": "garden", "b": "king", "c": "garden"}, "b"),
        ({"c": "internal-king", "d": "king"}, "c"),
        ({"a": "king", "b": "not-g"}, "a"),
    ],
)
def test_a_clash_is_a_dead_end_at_its_vertex(algorithm, start, vertex):
    first, clash, verdict = solver.steps(nx.path_graph("abcde"), 5, start=start, algorithm=algorithm)
    assert start.items() <= first.labels.items()
    assert (clash.kind, clash.vertex, verdict.decision.answer) == ("reject", vertex, False)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"start": {"z": "king"}}, "'z', which is not a vertex"),
        ({"start": {"a": "queen"}}, "Unknown label 'queen'"),
        ({"start": ["a"]}, "must map vertices to labels"),
        ({"off": ["rule-1"]}, "no switch 'rule-1'"),
        ({"weights": (0.9, 0.4)}, "must satisfy"),
        ({"weights": (float("nan"), 0)}, "two numbers"),
        ({"weights": (0.7, 0.3), "algorithm": "simple"}, "Only the tailored"),
    ],
)
def test_bad_options_are_refused_with_their_cause(options, cause):
    with pytest.raises(solver.QuestionError, match=cause):
        solver.decide(nx.path_graph("abc"), 1, **options)


def test_switches_and_weights_change_the_tree_and_not_the_answer():
    graph = nx.dodecahedral_graph()
    runs = [solver.decide(graph, 9, **options) for options in ({}, {"off": ["rule-9"]}, {"weights": (0.5, 0)})]
    assert [run.answer for run in runs] == [False] * 3
    assert runs[0].nodes < min(runs[1].nodes, runs[2].nodes)
