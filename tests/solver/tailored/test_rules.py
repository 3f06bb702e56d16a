import pytest

from irrviz.graphs import gallery
from solver.events import ACCEPT, BRANCH, DYNAMIC_PROGRAM, SPLIT, Kind
from solver.question import SWITCHES
from solver.rules import switched_on
from solver.tailored.rules import RULES
from tests.brute_force import random_graph
from tests.labelings import labeled, places, watch

RULE = {rule.number: rule for rule in RULES}


def test_rule_1_rejects_two_partners_on_either_side():
    assert places(RULE[1], labeled("ab bc", paired_king="b", paired_garden="a", active_garden="c")) == [("b", "ac", {})]
    assert places(RULE[1], labeled("ab bc", paired_garden="b", paired_king="a", active_king="c")) == [("b", "ac", {})]
    assert places(RULE[1], labeled("ab bc", paired_king="b", paired_garden="a", active_king="c")) == []
    assert RULE[1].rejects


def test_rule_2_rejects_an_isolated_king_or_garden():
    labeling = labeled("a b cd e", active_king="ac", active_garden="b", internal_king="e")
    assert places(RULE[2], labeling) == [("a", "", {}), ("b", "", {})]
    assert RULE[2].rejects


def test_rule_3_turns_isolated_restricted_vertices_into_wilderness():
    labeling = labeled("a b cd e", not_g="ac", not_k="b")
    assert places(RULE[3], labeling) == [("a", "", {"wilderness": "a"}), ("b", "", {"wilderness": "b"})]


def test_rule_4_crowns_isolated_unlabeled_vertices():
    assert places(RULE[4], labeled("a b cd", not_g="b")) == [("a", "", {"internal_king": "a"})]


def test_rule_5_deletes_edges_between_equals_but_not_within_a_pair():
    labeling = labeled("ab ac cd", paired_king="a", paired_garden="c", active_king="b", active_garden="d")
    assert places(RULE[5], labeling) == [("a", "b", {}), ("b", "a", {}), ("c", "d", {}), ("d", "c", {})]


def test_rule_6_deletes_edges_to_vertices_that_cannot_be_the_partner():
    labeling = labeled("ab ac db dc", active_king="a", active_garden="d", not_g="b", not_k="c")
    assert places(RULE[6], labeling) == [("a", "b", {}), ("d", "c", {})]


def test_rule_7_deletes_all_edges_at_wilderness_together():
    assert places(RULE[7], labeled("ab ac bc d", wilderness="ad")) == [("a", "bc", {})]


def test_rule_8_deletes_edges_between_vertices_barred_alike():
    labeling = labeled("ab bc cd", not_g="ab", not_k="cd")
    assert places(RULE[8], labeling) == [("a", "b", {}), ("b", "a", {}), ("c", "d", {}), ("d", "c", {})]


def test_rule_9_needs_both_ends_unlabeled():
    assert places(RULE[9], labeled("ab bc cd", not_g="c")) == [("a", "b", {"internal_king": "a"})]


def test_rule_10_clears_the_neighbours_of_an_internal_king():
    assert places(RULE[10], labeled("ab ac cd", internal_king="a")) == [("a", "", {"wilderness": "bc"})]


def test_rule_11_pairs_along_an_edge_with_an_end_of_degree_one():
    forced = labeled("ab bc", active_garden="a", not_g="b")
    assert places(RULE[11], forced) == [("a", "b", {"paired_king": "b", "paired_garden": "a"})]
    exchange = labeled("ab ac bd", active_king="a")
    assert places(RULE[11], exchange) == [("a", "c", {"paired_king": "a", "paired_garden": "c"})]
    assert places(RULE[11], labeled("ab ac bc", active_king="a")) == []


def test_rule_12_restricts_a_vertex_between_two_of_a_kind():
    edges = "ac bc ad bd ae be"
    assert places(RULE[12], labeled(edges, active_garden="ab", not_g="d", not_k="e")) == [
        ("c", "ab", {"not_k": "c"}),
        ("d", "ab", {"wilderness": "d"}),
    ]
    assert places(RULE[12], labeled(edges, active_king="ab", not_g="d", not_k="e")) == [
        ("c", "ab", {"not_g": "c"}),
        ("e", "ab", {"wilderness": "e"}),
    ]


def test_rule_13_restricts_both_neighbourhoods_of_a_pair():
    labeling = labeled("ab ac ad bd be af bg", paired_king="a", paired_garden="b", not_k="f", not_g="g")
    assert places(RULE[13], labeling) == [("a", "b", {"not_g": "c", "not_k": "e", "wilderness": "dfg"})]


@pytest.mark.parametrize("switched_off", [(), *[(switch,) for switch in SWITCHES["tailored"] if "rule" in switch]])
def test_sleeping_rules_fire_exactly_like_a_scan_from_rule_1(switched_off):
    rules, fired = switched_on(RULES, frozenset(switched_off)), set()
    for graph in [gallery.exhibit("rings").graph.to_networkx(), *map(random_graph, range(30 if switched_off else 300))]:
        for event, before, _ in watch(graph, len(graph) // 2 - 1, switched_off=frozenset(switched_off)):
            scanned = next(((rule.number, *place) for rule in rules for place in rule.places(before)), None)
            if event.rule:
                assert (event.rule, event.vertex, event.cause, event.marks) == scanned
                fired.add(event.rule)
            elif event.kind in (BRANCH, SPLIT, DYNAMIC_PROGRAM, ACCEPT, Kind.REJECT):
                assert scanned is None
    assert switched_off or fired == set(RULE)
