import random

import networkx as nx

from solver import is_valid_labeling
from solver.bitsets import adjacency_of, members
from solver.events import BRANCH, ENTER, Flaw
from solver.labeling import ACTIVE_GARDEN, ACTIVE_KING, INTERNAL_KING, WILDERNESS, Labeling
from solver.simple.rules import RULES
from solver.simple.validity import first_flaw
from tests.brute_force import random_graph
from tests.labelings import labeled, places, watch

RULE = {rule.number: rule for rule in RULES}


def test_r1_deletes_the_edges_at_wilderness():
    assert places(RULE[1], labeled("ab bc", wilderness="b")) == [("b", "ac", {})]


def test_r2_crowns_an_isolated_vertex():
    assert places(RULE[2], labeled("a bc")) == [("a", "", {"internal_king": "a"})]


def test_r3_pairs_with_the_only_undecided_neighbour():
    labeling = labeled("ab ac cd de df", active_king="ab", active_garden="d")
    assert places(RULE[3], labeling) == [("a", "c", {"paired_king": "a", "paired_garden": "c"})]
    assert places(RULE[3], labeled("ab", active_garden="a")) == [("a", "b", {"paired_king": "b", "paired_garden": "a"})]


def test_r4_gives_up_a_vertex_with_no_role_left():
    labeling = labeled("ab ac bc ad", paired_king="a", paired_garden="b", neither="c", not_g="d")
    assert places(RULE[4], labeling) == [("c", "ab", {"wilderness": "c"})]


def classes_of(labeling):
    return {
        name: set(members(getattr(labeling, name))) for name in ("kings", "gardens", "internal_kings", "wilderness")
    }


def test_validity_and_the_derived_sets_follow_the_definition():
    restricted = 0
    for seed in range(25):
        graph = nx.convert_node_labels_to_integers(random_graph(seed, 6, 8))
        for event, _, labeling in watch(graph, len(graph) // 2 - 1, algorithm="simple"):
            classes = classes_of(labeling)
            if event.kind is ENTER:
                assert (first_flaw(labeling) is None) == is_valid_labeling(graph, **classes)
            elif event.kind is BRANCH:
                for v in members(labeling.undecided):
                    for name, barred in (("gardens", labeling.not_g), ("kings", labeling.not_k)):
                        valid = is_valid_labeling(graph, **(classes | {name: classes[name] | {v}}))
                        assert valid != bool(barred >> v & 1)
                        restricted += not valid
    assert restricted


def test_every_flaw_is_found_in_arbitrary_labelings():
    flaws = set()
    for seed in range(400):
        rng, graph = random.Random(seed), nx.convert_node_labels_to_integers(random_graph(seed, 5, 7))
        labeling = Labeling(adjacency_of(graph)[1], 0)
        for v in rng.sample(range(len(graph)), 4):
            labeling.relabel(
                ((rng.choice([ACTIVE_KING, ACTIVE_GARDEN, WILDERNESS, WILDERNESS, INTERNAL_KING]), 1 << v),)
            )
        flaw = first_flaw(labeling)
        assert (flaw is None) == is_valid_labeling(graph, **classes_of(labeling))
        flaws.add(flaw and flaw[0])
    assert flaws == {None, Flaw.CROWDED_CASTLE, Flaw.TWO_PARTNERS, Flaw.NO_PARTNER}
