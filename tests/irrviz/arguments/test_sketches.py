"""The arguments on their own sketches. If the solver changes, these fail before a picture can lie."""

import json
import re
from math import comb

import networkx as nx
import pytest

from irrviz.arguments import cases, simple_cases
from irrviz.arguments.argument import Growth
from irrviz.arguments.catalogue import ARGUMENTS, argument
from irrviz.arguments.rules import sketched_firings
from irrviz.arguments.shown import shown
from irrviz.arguments.situation import sketch
from irrviz.narration.words import plain
from solver import decide
from solver.analysis import simple
from solver.analysis.cases import CASES
from solver.bitsets import members
from solver.question import RULES, Question
from solver.rules import first_applicable
from solver.simple.branchings import BRANCHINGS
from solver.simple.validity import first_flaw
from solver.tailored.paths import has_only_paths_and_cycles
from tests.brute_force import irredundance_numbers, irredundant_sets, maximal_irredundant_sets
from tests.irrviz.arguments.checks import amount, check, kings_in


def text_of(name):
    return plain(" ".join(step.text for step in argument(name).steps))


def cells_of(name, step):
    return [list(map(plain, row.cells)) for row in argument(name).steps[step].figure.rows]


@pytest.mark.parametrize("name", ARGUMENTS)
def test_every_argument_is_short_and_agrees_with_its_pictures(name):
    told = argument(name)
    measure = Question(0, algorithm="simple" if name.startswith("simple") else "tailored").measure
    ledgers, exchanges = check(told, measure)
    assert bool(ledgers) == ("case-" in name)
    assert bool(exchanges) == (name in ("rule-9", "rule-11", "no-wilderness", "crown"))
    assert 3 <= len(told.steps) <= 10
    assert max(len(plain(step.text)) for step in told.steps) < 300
    assert json.dumps(shown(told), allow_nan=False)


@pytest.mark.parametrize("algorithm", RULES)
def test_each_rule_is_the_one_that_fires_on_its_sketch(algorithm):
    for rule in RULES[algorithm]:
        for s, firing in sketched_firings(algorithm, rule.number):
            assert first_applicable(RULES[algorithm], s.labeling) == (
                rule,
                [firing, *list(rule.places(s.labeling))[1:]],
            )


PUBLISHED = {
    **{"1a": "3.0686", "1b": "2.6056", "1c": "2.5199", "2a": "2.5339", "2b": "2.5060", "2c": "3.0686"},
    **{"3": "3.0301", "4a": "3.0635", "4b": "3.0611"},
}


@pytest.mark.parametrize("case", CASES)
def test_algorithm_2_branches_on_each_sketch_as_told(case):
    labeling = sketch(case).labeling
    fan = cases.branching_at(labeling, 0)
    assert (first_applicable(RULES["tailored"], labeling), fan.case, fan.candidates & 1) == (None, case, 1)
    assert not has_only_paths_and_cycles(labeling, labeling.active)
    assert text_of(f"case-{case}").endswith(f"The branching number is {PUBLISHED[case]}.")
    assert all(float(real) >= float(least) for _, real, least in cells_of(f"case-{case}", -1))
    for step in argument(f"case-{case}").steps:
        if promise := re.search(r"at least ([^.]*)\.$", step.text):
            due = [row for row in step.figure.rows if not row.tone]
            assert sum(amount(row.cells[-1]) for row in due) == pytest.approx(amount(promise[1]))


@pytest.mark.parametrize("case", simple.CASES)
def test_algorithm_1_branches_on_each_sketch_within_the_papers_share(case):
    labeling = sketch(f"simple-{case}").labeling
    assert (first_applicable(RULES["simple"], labeling), first_flaw(labeling)) == (None, None)
    assert simple_cases.case_of(labeling, 0) == case
    chosen = next(found for rule in BRANCHINGS if (found := rule.candidates(labeling, labeling.vertices)))
    assert bool(chosen & 1) == (case != "2b")
    alive = [child for child in simple_cases.children_at(labeling, 0) if child.is_alive]
    share = sum(simple_cases.term_of(labeling, child).at(3.841) for child in alive)
    assert share <= simple.share(case, 3.841, labeling.degree(0)) + 1e-12


def test_the_lemmas_name_the_rules_that_the_paper_does():
    named = {
        name: re.findall(r"Rule (\d+)", text_of(f"lemma-{name}")) for name in ("restricted", "unpaired", "unlabeled")
    }
    assert named == {"restricted": ["6", "12", "11"], "unpaired": ["5", "11", "11"], "unlabeled": ["4", "9"]}


def test_the_trees_to_grow_and_their_counts():
    plain_tree, tight = (step.figure for step in argument("recurrence").steps if isinstance(step.figure, Growth))
    assert [sum(twig.is_leaf for twig in tree.twigs) for tree in (plain_tree, tight)] == [8, 8]
    for tree in plain_tree, tight:
        assert all(twig.is_leaf == twig.text.startswith("−") == (twig.y > tree.zero) for twig in tree.twigs)
    assert "T(3) = T(2) + T(1) = 5 + 3" in text_of("recurrence")
    assert cells_of("branching-number", 0)[-1] == ["10", "233", "1.618"]


def test_the_figures_of_the_analysis():
    assert all(words in text_of("bound") for words in ("x = 3.069", "cases 1a, 2c and 3 come closest", "gives 3.0878"))
    assert all(words in text_of("simple-bound") for words in ("Case 6 at degree 4", "below 3.8402", "has 7 such live"))
    assert all(words in text_of("threshold") for words in ("t = 0.485 and 1.99914ⁿ", "t = 0.400 and 1.96ⁿ", "below 2."))
    assert cells_of("small-sets", 3)[0] == ["100", f"1 in {2**100 / sum(comb(100, i) for i in range(41)):.0f}"]
    assert cells_of("afterwards", -1)[1][1:] == ["1.99914ⁿ", "1.96ⁿ"]


def test_the_best_weights_lie_where_the_curves_cross():
    for step in argument("charging-early").steps[-2:]:
        (one, other), (dot,) = step.figure.curves, step.figure.dots
        gaps = [(x, y - y2) for (x, y), (_, y2) in zip(one.points, other.points, strict=True)]
        assert len({(x < dot.x) == (gap < 0) for x, gap in gaps}) == 1
        assert min(max(y, y2) for (_, y), (_, y2) in zip(one.points, other.points, strict=True)) > dot.y - 1e-3


def test_what_the_words_say_of_the_sketches():
    first = argument("labels").steps[0].picture
    a, f = 0, first.graph.names.index("f")
    assert [(first.labeling.adjacency[v] & first.labeling.gardens).bit_count() for v in (a, f)] == [2, 0]
    assert "φ = −0.2365" in text_of("below-zero")
    done = argument("below-zero").steps[-1].picture
    assert f"2 − {done.graph.n - len(kings_in(done))} = " in text_of("below-zero")
    assert "Here 4 + 2 = 6, exactly 3k" in text_of("three-k")
    assert cells_of("matching", 2) == [["a–b", "½ + ½"], ["c–d", "½ + ½"], ["e–f", "1 + 0"]]
    assert all(int(two) < int(one) for _, one, two in cells_of("two-algorithms", 3))


def test_the_small_sets_for_ir():
    small, large = (kings_in(step.picture) for step in argument("only-the-first").steps[:2])
    assert (len(small), len(large)) == irredundance_numbers(nx.path_graph(3))
    assert cells_of("only-the-first", -1) == [
        [f"{7 - size}", f"{size}", "found" if size in map(len, maximal_irredundant_sets(nx.path_graph(7))) else "none"]
        for size in (5, 4, 3, 2, 1)
    ]
    steps = argument("half").steps
    graph = steps[0].picture.graph.to_networkx()
    assert all(
        nx.is_dominating_set(graph, members(steps[0].picture.emphasis.changed | step.picture.emphasis.changed))
        for step in steps[1:3]
    )
    assert kings_in(steps[-1].picture) in maximal_irredundant_sets(graph)


def best_sizes(name):
    """The sizes of the sets that the argument shows, and all the irredundant sets of its graph."""
    pictures = [step.picture for step in argument(name).steps]
    sizes = [len(kings) for picture in pictures if (kings := kings_in(picture)) is not None]
    return sizes, pictures[0].graph, irredundant_sets(pictures[0].graph.to_networkx())


def test_rule_9_loses_a_largest_set_of_its_branch_and_the_tempting_rule_all_of_them():
    sizes, graph, sets = best_sizes("rule-9-catch")
    s, steps = sketch("pendant-at-a-king"), argument("rule-9-catch").steps
    assert set(sizes) == {max(map(len, sets))}
    assert first_applicable(RULES["tailored"], s.labeling)[0].number == 9
    assert not s.labeling.adjacency[graph.names.index("x")] & ~steps[2].picture.labeling.wilderness
    before, after = (steps[at].picture.labeling for at in (1, 3))
    assert (before.kings & ~after.kings, after.wilderness & s["x"]) == (s["x"], s["x"])

    sizes, graph, sets = best_sizes("unsafe-rule")
    assert nx.is_isomorphic(graph.to_networkx(), nx.from_graph6_bytes(b"H~`HW~?"))
    assert sizes == [4, 3, 3]
    assert (max(map(len, sets)), max(len(kings) for kings in sets if graph.names.index("u") in kings)) == (4, 3)


def test_the_shortcuts_and_the_live_ends():
    sizes, _, sets = best_sizes("components")
    assert sizes == [3, 2, 3, 3] and max(map(len, sets)) == 3
    assert "leave out 1 and 2. With k = 2" in text_of("components")
    assert f"leaves out {8 - len(kings_in(argument('paths').steps[-1].picture))}." in text_of("paths")
    counts = {name: int(count) for name, count in cells_of("bound", -1)}
    assert 0 < counts["Live ends"] <= counts["3.069^(4)"] == 89
    assert counts["Live ends"] < counts["Live nodes"] < counts["All nodes"] == decide(nx.petersen_graph(), 4).nodes
