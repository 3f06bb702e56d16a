import random
from collections import Counter
from itertools import permutations

import networkx as nx
import pytest

import solver
from solver import run
from solver.bitsets import adjacency_of
from solver.own.document import rule_from_json, rule_to_json
from solver.own.matching import Matcher
from solver.own.rule import FIRST_OWN_RULE
from solver.question import Question
from tests.brute_force import irredundance_numbers, random_graph
from tests.labelings import watch
from tests.own_rules import BREAKS_TIP, TIP, random_rule, shelved


def accepted_rules(count, seed=0):
    dice = random.Random(seed)
    while count:
        try:
            yield rule_from_json(random_rule(dice))
            count -= 1
        except solver.QuestionError:
            pass


def fits(rule, labeling, match):
    labels = labeling.labels()

    def joined(v, u):
        return labeling.adjacency[match[v]] >> match[u] & 1

    return (
        all(label in ("any", labels[v].public_name) for v, label in zip(match, rule.labels, strict=True))
        and all(joined(*edge) for edge in rule.edges)
        and not any(joined(*edge) for edge in rule.non_edges)
        and all(labeling.degree(match[v]) == sum(v in edge for edge in rule.edges) for v in rule.closed)
    )


def test_a_match_is_found_exactly_when_there_is_one():
    labelings = [after.copy() for seed in range(4) for *_, after in watch(random_graph(seed, 6, 6), 2)][::7]
    outcomes = Counter()
    for rule in accepted_rules(60):
        for labeling in labelings:
            match = Matcher().first_match(rule, labeling)
            every = [one for one in permutations(range(6), len(rule.names)) if fits(rule, labeling, one)]
            assert match in every if match else not every
            outcomes[bool(match)] += 1
    assert min(outcomes.values()) > 50


def test_any_accepted_rule_ends_never_raises_phi_and_is_judged_rightly():
    standings = Counter()
    for seed, rule in enumerate(accepted_rules(250)):
        assert rule_from_json(rule_to_json(rule)) == rule
        graph = random_graph(seed, 5, 8)
        n, upper = len(graph), irredundance_numbers(graph)[1]
        for k in range(max(n - upper - 1, 0), n - upper + 1):
            steps = list(solver.steps(graph, k, rules=[rule_to_json(rule)]))
            firings = [i for i, step in enumerate(steps) if step.rule == FIRST_OWN_RULE]
            assert all(steps[i].measure <= steps[i - 1].measure for i in firings)
            decision = steps[-1].decision
            is_right = decision.answer == (upper >= n - k)
            assert decision.standing == (("confirmed" if is_right else "wrong") if firings else None)
            assert is_right or firings
            assert decision.gardens is None or solver.is_irredundant(graph, decision.kings)
            standings[decision.standing, decision.answer] += 1
    assert len(standings) == 6


def test_the_tip_of_a_triangle_loses_a_king():
    graph = nx.from_graph6_bytes(BREAKS_TIP.encode())
    assert irredundance_numbers(graph)[1] == 4
    runs = [solver.decide(graph, k, rules=[TIP]) for k in (4, 5, 6)]
    assert [(run.answer, run.standing) for run in runs] == [(False, "confirmed"), (False, "wrong"), (True, "confirmed")]


def test_own_rules_come_last_unless_they_ask_for_a_turn():
    def fired(rule):
        return [step.rule for step in solver.steps(nx.path_graph(2), 1, rules=[rule]) if step.rule]

    assert fired(shelved("Pendant king")) == [FIRST_OWN_RULE, 10, 7]
    assert fired(shelved("Pendant king") | {"before": None}) == [9, 10, 7]


def test_a_referee_that_would_take_long_leaves_the_answer_unchecked(monkeypatch):
    monkeypatch.setattr(run, "REFEREE_NODES", 3)
    decision = solver.decide(nx.dodecahedral_graph(), 9, rules=[shelved("Middle of a path")])
    assert (decision.answer, decision.standing) == (False, "unchecked")


def test_matching_is_given_up_and_counted():
    """A long odd cycle is nowhere in a bipartite graph, but every path must be walked to see that."""
    ring = "abcdefg"
    cycle = TIP | {"vertices": dict.fromkeys(ring, "unlabeled"), "closed": [], "then": {"a": "wilderness"}}
    cycle["edges"] = [[ring[i - 1], ring[i]] for i in range(7)]
    adjacency = adjacency_of(nx.complete_bipartite_graph(30, 30))[1]
    verdict = run.verdict(adjacency, Question(0, rules=(rule_from_json(cycle),)))
    assert verdict.unmatched > 0 and not verdict.answer and verdict.standing is None


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"format": "other"}, "not an irrviz rule"),
        ({"version": 2}, "Update irrviz"),
        ({"non-edges": []}, "Did you mean “non_edges”"),
        ({"name": "two\nlines"}, "one line"),
        ({"vertices": dict.fromkeys("vabcdefgh", "unlabeled")}, "1 to 8 vertices, and this has 9"),
        ({"vertices": {"v": "kign"}}, "Did you mean “king”"),
        ({"edges": [["v", "z"]]}, "“z”, which is not among"),
        ({"edges": [["v", "v"]]}, "two different vertices"),
        ({"edges": [["v", "a"]]}, "must be connected"),
        ({"non_edges": [["b", "a"]]}, "both an edge and a non-edge"),
        ({"paired": ["v"]}, "Only a king or a garden"),
        ({"then": {"v": "unlabeled"}}, "changes nothing"),
        ({"reject": True}, "cannot also"),
        ({"before": 14}, "from 1 to 13"),
        ({"vertices": TIP["vertices"] | {"v": "any"}}, "could loop"),
        ({"vertices": TIP["vertices"] | {"v": "wilderness"}}, "raises φ"),
        ({"vertices": TIP["vertices"] | {"v": "not-g"}}, "raises φ"),
        ({"vertices": TIP["vertices"] | {"v": "not-g"}, "then": {"v": "not-k"}}, "could loop"),
        ({"then": {"v": "king", "a": "garden"}, "delete": [["v", "a"]]}, "holds a king and its garden"),
        ({"edges": TIP["edges"][:2], "delete": [["a", "b"]]}, "no edge between"),
        ({"positions": {"v": [0, float("nan")]}}, "x and y"),
    ],
)
def test_a_rule_is_refused_with_the_reason(changes, cause):
    with pytest.raises(solver.QuestionError, match=cause):
        rule_from_json(TIP | changes)


def test_no_value_in_any_key_gives_another_error():
    for key in (*TIP, "non_edges", "paired", "delete", "reject", "before", "positions"):
        for value in 1.5, "", [[]], [[[], {}]], [{}], {"v": []}, {"v": {}}, {1: "king"}:
            with pytest.raises(solver.QuestionError):
                rule_from_json(TIP | {key: value})
