import networkx as nx
import pytest

import solver
from irrviz.narration import checks
from irrviz.stored.rules import shelves
from irrviz.work import finished
from solver.bitsets import edges_of
from solver.own import check
from solver.own.check import Check
from solver.own.damage import damage
from solver.own.document import rule_from_json, rule_to_json
from solver.own.rule import FIRST_OWN_RULE
from solver.own.small_graphs import all_graphs
from tests.brute_force import irredundance_numbers
from tests.completions import complete_labelings, keeps
from tests.own_rules import BREAKS_TIP, TIP, shelved


def as_networkx(adjacency):
    graph = nx.empty_graph(len(adjacency))
    graph.add_edges_from(edges_of(adjacency))
    return graph


def checked(rule, until):
    trying = Check(rule_from_json(rule))
    any(until(trying) for _ in trying.work())
    return trying


def assert_wrong(rule, graph, k):
    truth = irredundance_numbers(graph)[1] >= len(graph) - k
    decision = solver.decide(graph, k, rules=[rule])
    assert (decision.answer, decision.standing) == (not truth, "wrong")


def test_every_graph_is_listed_once():
    """OEIS A000088. No two listed graphs are isomorphic, so with these counts none is missing."""
    assert [sum(1 for _ in all_graphs(n)) for n in range(9)] == [1, 1, 2, 4, 11, 34, 156, 1044, 12346]
    assert sorted(len(edges_of(graph)) for graph in all_graphs(7)) == [
        graph.number_of_edges() for graph in nx.graph_atlas_g() if len(graph) == 7
    ]


def test_each_of_the_papers_rules_is_drawn_fires_and_passes():
    graphs = [*nx.graph_atlas_g()[:209], *(nx.gnp_random_graph(9, 0.4, seed=seed) for seed in range(30))]
    assert {rule.before for rule, _ in shelves()["paper"]} == set(range(1, 14))
    for rule, _ in shelves()["paper"]:
        result = solver.check_rule(rule_to_json(rule), graphs=graphs)
        assert (result.counterexample, result.graphs) == (None, len(graphs)) and result.firings, rule.name


@pytest.mark.parametrize(
    ("name", "smallest"), [("Middle of a path", 6), ("Busy vertex", 6), ("Give up on Not-G", 6), ("Needless chord", 4)]
)
def test_a_counterexample_is_true_and_its_damage_is_where_it_is_said_to_be(name, smallest):
    trying = checked(rule := shelved(name), until=lambda _: False)
    found = trying.counterexample
    graph, target = as_networkx(found.graph), len(found.graph) - found.k
    assert (len(graph), trying.complete_up_to, found.upper) == (smallest, smallest - 1, irredundance_numbers(graph)[1])
    assert_wrong(rule, graph, found.k)
    assert f"IR = {found.upper}" in checks.outcome(trying).text

    harm, steps = finished(damage(trying.rule, found)), list(solver.steps(graph, found.k, rules=[rule]))
    assert steps[harm.step].rule == FIRST_OWN_RULE
    if found.claimed > found.upper:
        assert len(harm.before) < target <= len(harm.after)
        return
    labelings = complete_labelings(graph)
    starts = (
        {v: label for v, label in steps[i].labels.items() if label != "unlabeled"} for i in (harm.step - 1, harm.step)
    )
    before, after = (
        max((size for labels, size, _ in labelings if keeps(labels, start)), default=0) for start in starts
    )
    assert after < target <= before == len(harm.before) and solver.is_irredundant(graph, dict(harm.before))


def test_graphs_built_around_the_tip_of_a_triangle_break_it(monkeypatch):
    monkeypatch.setattr(check, "all_graphs", lambda n: [])  # the benchmark goes through them
    found = checked(TIP, until=lambda trying: trying.graphs > 20_000).counterexample
    assert len(found.graph) == 9
    assert_wrong(TIP, as_networkx(found.graph), found.k)


def test_one_graph_will_do_and_text_is_refused():
    assert solver.check_rule(TIP, graphs=nx.complete_graph(3)).graphs == 1
    with pytest.raises(solver.QuestionError, match="networkx graphs, not str"):
        solver.check_rule(TIP, graphs=[BREAKS_TIP])


def test_given_graphs_are_tried_until_one_fails():
    graphs = [nx.petersen_graph(), nx.from_graph6_bytes(BREAKS_TIP.encode()), nx.path_graph(3)]
    result = solver.check_rule(TIP, graphs=graphs)
    assert (result.graphs, result.complete_up_to, result.counterexample[1]) == (2, 0, 5)
    assert_wrong(TIP, *result.counterexample)


def test_without_a_counterexample_the_check_says_just_what_it_tried():
    title, text = checks.outcome(trying := checked(TIP, until=lambda trying: trying.graphs == 60))
    firing = [graph for n in range(1, 7) for graph in all_graphs(n)][:60]
    firing = [g for g in firing if solver.check_rule(TIP, graphs=[as_networkx(g)]).firings]
    assert title == "No counterexample found" and trying.fired_on == len(firing) > 0
    assert text.startswith("Tried 60 graphs: every graph of up to 5 vertices, and some of 6.") and "no proof" in text

    late = checked(shelved("Pendant king") | {"before": None}, until=lambda trying: trying.complete_up_to == 5)
    assert checks.outcome(late).title == "The rule never fired"


def test_a_graph_that_takes_too_long_is_not_counted():
    result = solver.check_rule(TIP, graphs=[nx.gnp_random_graph(150, 0.1, seed=1)], time_limit=0.05)
    assert (result.counterexample, result.graphs) == (None, 0)
