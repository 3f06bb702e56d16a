from itertools import product

import networkx as nx
import pytest

import solver
from irrviz.graphs import gallery
from solver.bitsets import adjacency_of, members
from solver.completion import Completion
from solver.labeling import Label, Labeling
from tests.labelings import labeled, watch

MAY_BECOME = {
    Label.UNLABELED: "kgiw",
    Label.NOT_G: "kw",
    Label.NOT_K: "gw",
    Label.NEITHER: "w",
    Label.WILDERNESS: "w",
    Label.INTERNAL_KING: "i",
    **dict.fromkeys((Label.ACTIVE_KING, Label.PAIRED_KING), "k"),
    **dict.fromkeys((Label.ACTIVE_GARDEN, Label.PAIRED_GARDEN), "g"),
}
CLASSES = {"k": "kings", "g": "gardens", "i": "internal_kings", "w": "wilderness"}


def best_completion(*arguments):
    completion = Completion(*arguments)
    assert completion.advance(float("inf"))
    return completion.gardens


def completions(graph, labeling):
    for roles in product(*(MAY_BECOME[label] for label in labeling.labels())):
        if roles.count("k") == roles.count("g"):
            classes = {name: [v for v in graph if roles[v] == role] for role, name in CLASSES.items()}
            if solver.is_valid_labeling(graph, **classes):
                yield classes["kings"] + classes["internal_kings"]


@pytest.mark.parametrize(("problem", "algorithm"), [("upper", "tailored"), ("upper", "simple"), ("lower", "simple")])
def test_the_best_completion_matches_brute_force(problem, algorithm):
    outcomes = set()
    graphs = [nx.gnp_random_graph(7, 0.45, seed=seed) for seed in range(12)]
    for graph in [*graphs, *(gallery.exhibit(name).graph.to_networkx() for name in ("rings", "triangles-and-square"))]:
        adjacency = adjacency_of(graph)[1]
        steps = [
            after.copy()
            for _, _, after in watch(
                graph, 3 if problem == "upper" else len(graph) - 1, problem=problem, algorithm=algorithm
            )
        ]
        for labeling in [after for after in steps if len(members(after.unlabeled)) < 5][:150:3]:
            found, sets = best_completion(adjacency, labeling, problem), list(completions(graph, labeling))
            if problem == "upper":
                expected = max(map(len, sets), default=None)
            else:
                expected = min((len(s) for s in sets if solver.is_maximal_irredundant(graph, s)), default=None)
            assert (None if found is None else len(found)) == expected
            outcomes.add(found is None)
    assert outcomes == {True, False}


def test_rule_9_does_not_hide_a_completion():
    labeling = labeled("ab bc", active_king="a")
    assert best_completion(labeling.adjacency, labeling, "upper") is not None


def test_a_hopeless_completion_hands_control_back():
    adjacency = adjacency_of(nx.gnp_random_graph(60, 0.2, seed=1))[1]
    assert not Completion(adjacency, Labeling(adjacency, 0), "upper").advance(0)
