import random
from itertools import product

import networkx as nx
import pytest

from solver import is_valid_labeling
from solver.bitsets import adjacency_of, members
from solver.labeling import Label, Labeling
from solver.tailored.paths import cheapest_completion

FINAL = "kings", "gardens", "internal_kings", "wilderness"
MAY_BECOME = {
    Label.UNLABELED: FINAL,
    Label.ACTIVE_KING: ("kings",),
    Label.ACTIVE_GARDEN: ("gardens",),
    Label.NOT_G: ("kings", "wilderness"),
    Label.NOT_K: ("gardens", "wilderness"),
}


def least_cost(graph, labels):
    costs = [
        roles.count("gardens") + roles.count("wilderness")
        for roles in product(*(MAY_BECOME[label] for label in labels))
        if roles.count("gardens") == roles.count("kings")
        and is_valid_labeling(graph, **{name: [v for v in graph if roles[v] == name] for name in FINAL})
    ]
    return min(costs, default=None)


@pytest.mark.parametrize("shape", [nx.path_graph, nx.cycle_graph])
def test_matches_trying_every_labeling(shape):
    rng, outcomes = random.Random(5), set()
    for _ in range(150):
        graph = shape(rng.randint(3, 7))
        labels = rng.choices(list(MAY_BECOME), weights=[3, 1, 1, 2, 2], k=len(graph))
        labeling = Labeling(adjacency_of(graph)[1], 9)
        labeling.relabel(tuple((label, 1 << v) for v, label in enumerate(labels) if label))
        marks, expected = cheapest_completion(labeling, labeling.vertices), least_cost(graph, labels)
        outcomes.add(expected is None)
        if expected is None:
            assert marks is None
            continue
        done = Labeling(labeling.adjacency, 9)
        done.relabel(marks)
        classes = {name: members(getattr(done, name)) for name in FINAL}
        assert not done.active and is_valid_labeling(graph, **classes)
        assert all(any(v in classes[name] for name in MAY_BECOME[labels[v]]) for v in graph)
        assert len(classes["gardens"]) + len(classes["wilderness"]) == expected
    assert outcomes == {True, False}


def test_a_long_cycle():
    labeling = Labeling(adjacency_of(nx.cycle_graph(999))[1], 0)
    labeling.relabel(cheapest_completion(labeling, labeling.vertices))
    assert (labeling.kings | labeling.internal_kings).bit_count() == 499
