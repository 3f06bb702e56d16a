"""Each grader is held against the definitions, over all answers of some shape, not just against our own solution."""

import json
import re
from collections import Counter
from itertools import product

import networkx as nx
import pytest

from irrviz.classroom import lessons
from irrviz.classroom.exercises.catalogue import FREE_KINDS, KINDS, LEVELS, pose
from irrviz.formats.reader import read_graphs
from irrviz.graphs import gallery
from irrviz.narration.words import names_in, plain
from solver import is_valid_labeling
from solver.bitsets import members
from tests.brute_force import irredundant_sets, maximal_irredundant_sets
from tests.irrviz.calls import call
from tests.irrviz.classroom.posing import can_be_finished, exercises, passes, subsets


@pytest.mark.parametrize("kind", KINDS | FREE_KINDS)
def test_every_exercise_is_solvable_explained_and_not_solved_by_a_blank(kind):
    for exercise in exercises(kind, 25):
        assert passes(exercise, **exercise.model_answer())
        assert not passes(exercise)
        assert len(set(exercise.hints())) == 3
        assert all(slide.text.endswith(".") for slide in exercise.solution())


@pytest.mark.parametrize("kind", KINDS)
def test_no_one_answer_keeps_winning(kind):
    for level in LEVELS:
        posed = exercises(kind, 25, [level])
        assert max(sum(passes(other, **one.model_answer()) for other in posed) for one in posed) <= 12


@pytest.mark.parametrize(
    ("kind", "key", "options"), [("judge-set", "verdict", 3), ("measure", "cut", 2), ("next-rule", "rule", 10)]
)
def test_the_right_choice_is_not_always_in_the_same_place(kind, key, options):
    places = Counter(exercise.model_answer()[key] for exercise in exercises(kind, 25))
    assert len(places) >= options
    assert max(places.values()) < 0.7 * places.total()


def test_judging_a_set_accepts_every_true_reason_and_no_other():
    for exercise in exercises("judge-set", 6):
        graph, kings = exercise.graph.to_networkx(), frozenset(members(exercise.kings))
        good = irredundant_sets(graph)
        assert passes(exercise, verdict=2) == (kings in maximal_irredundant_sets(graph))
        for v in graph:
            others_see = {u for king in kings - {v} for u in (king, *graph[king])}
            assert passes(exercise, verdict=0, reason=v) == (v in kings and {v, *graph[v]} <= others_see)
            assert passes(exercise, verdict=1, reason=v) == (v not in kings and kings | {v} in good)


def test_building_a_set_accepts_exactly_the_best_sets():
    for exercise in exercises("build-set", 5, [1, 2]):
        graph = exercise.graph.to_networkx()
        maximal = maximal_irredundant_sets(graph)
        sizes = set(map(len, maximal))
        assert len(sizes) > 1
        accepted = {frozenset(kings) for kings in subsets(graph) if passes(exercise, kings=kings)}
        assert accepted == {kings for kings in maximal if len(kings) == (max if exercise.largest else min)(sizes)}


def test_not_g_and_not_k_follow_the_definition_and_only_false_marks_fail():
    extras = 0
    for exercise in exercises("restrictions"):
        graph, labeling, model = exercise.graph.to_networkx(), exercise.labeling, exercise.model_answer()
        kings, gardens = members(labeling.kings), members(labeling.gardens)
        labeled = {"kings": kings, "gardens": gardens}
        assert can_be_finished(graph, **labeled)
        for v in members(labeling.unlabeled):
            assert (v in model["not_g"]) != is_valid_labeling(graph, kings=kings, gardens=[*gardens, v])
            assert (v in model["not_k"]) != is_valid_labeling(graph, kings=[*kings, v], gardens=gardens)
            for key, role in ("not_g", "gardens"), ("not_k", "kings"):
                feedback = exercise.grade(model | {key: sorted(set(model[key]) ^ {v})})
                if v in model[key] or can_be_finished(graph, **labeled | {role: [*labeled[role], v]}):
                    assert (feedback.status, feedback.slide.emphasis.changed) == ("wrong", 1 << v)
                else:
                    assert feedback.status == "right"
                    assert getattr(feedback.slide.labeling, key) >> v & 1
                    assert feedback.slide.emphasis.changed == 1 << v
                    assert_the_reason_holds(exercise, plain(feedback.slide.text), labeled | {role: [*labeled[role], v]})
                    extras += 1
    assert extras > 3


def assert_the_reason_holds(exercise, text, labeled):
    graph, names = exercise.graph.to_networkx(), exercise.graph.names
    assert "breaks nothing at once" in text
    assert is_valid_labeling(graph, **labeled)
    needy, listed, partner = re.search(r"(\w) then needs (.*?) as its (king|garden)", text).groups()
    hopes, role = re.split(", | or ", listed), partner + "s"
    assert set(map(names.index, hopes)) == set(graph[names.index(needy)]) - {*labeled["kings"], *labeled["gardens"]}
    for hope in hopes:
        reason, paired = (
            re.search(rf"If it takes {hope}, then (.*?)\.", text)[1],
            labeled | {role: [*labeled[role], names.index(hope)]},
        )
        assert not can_be_finished(graph, **paired)
        assert is_valid_labeling(graph, **paired) == reason.endswith(("that fits", "find partners"))


def test_the_next_rule_may_fire_at_any_of_its_places_but_no_other_rule_or_change_passes():
    ties = 0
    for exercise in exercises("next-rule", 15):
        model = exercise.model_answer()
        for v, cause, marks in exercise.places:
            changed = members(sum(vertices for _, vertices in marks) or cause)
            assert any(
                passes(exercise, rule=model["rule"], where=v, effect=effect, changed=list(changed))
                for effect in range(6)
            )
        ties += len(exercise.places) > 1
        assert [
            rule for rule in range(len(exercise.fields[0].options)) if passes(exercise, **model | {"rule": rule})
        ] == [model["rule"]]
        assert not passes(exercise, **model | {"changed": list(range(exercise.graph.n))})
        assert sum(passes(exercise, **model | {"effect": effect}) for effect in range(6)) <= 2
    assert ties > 5


def test_the_measure_is_the_papers_formula_and_slips_are_named():
    for level in LEVELS:
        for exercise in exercises("measure", 10, [level]):
            weights = re.findall(r"ω_. = ([0-9.]*[0-9])", exercise.prompt)
            active, restricted = map(float, weights) if weights else (0.5, 0)
            count = Counter(label.name for label in exercise.labeling.labels())
            phi = exercise.labeling.k - count["WILDERNESS"] - count["PAIRED_GARDEN"]
            phi -= active * (count["ACTIVE_KING"] + count["ACTIVE_GARDEN"]) + restricted * (
                count["NOT_G"] + count["NOT_K"]
            )
            cut = int(phi > -1e-9)
            assert passes(exercise, phi=f"{phi:.2f}".replace(".", ","), cut=cut)
            assert not passes(exercise, phi=f"{phi:.4f}", cut=1 - cut)
            assert not passes(exercise, phi=f"{phi + 0.02:.4f}", cut=cut)
            assert "wilderness" in exercise.grade({"phi": f"{phi + count['WILDERNESS']:.4f}", "cut": cut}).slide.text


def test_every_allowed_branching_vertex_passes_with_its_own_children_only():
    ties = 0
    for exercise in exercises("branch", 10, [1]):
        labeling = exercise.labeling
        degrees = {v: labeling.degree(v) for v in members(labeling.unlabeled)}
        busiest = [v for v in degrees if degrees[v] == max(degrees.values())]
        allowed = [
            v for v in busiest if any(labeling.degree(u) == 2 for u in members(labeling.adjacency[v]))
        ] or busiest
        ties += len(allowed) > 1
        for v in degrees:
            others = list(members(labeling.adjacency[v]))
            assert passes(exercise, vertex=v, roles=[0, 1], gardens=others, kings=others) == (v in allowed)
            assert not passes(exercise, vertex=v, roles=[0, 1], gardens=others[1:], kings=others)
            assert not passes(exercise, vertex=v, roles=[0, 1, 2], gardens=others, kings=others)
    assert ties


def test_exactly_the_crowns_pass():
    for exercise in exercises("crown", 4, [1, 2]):
        graph = exercise.graph.to_networkx()
        assert min(degree for _, degree in graph.degree) > 1
        for crown in filter(None, subsets(graph)):
            head = sorted({u for v in crown for u in graph[v]})
            is_crown = not set(head) & set(crown) and all(
                len({v for u in some for v in graph[u]} & set(crown)) >= len(some) for some in subsets(head)
            )  # Hall's condition
            assert passes(exercise, crown=crown, head=head) == is_crown
            assert not passes(exercise, crown=crown, head=head[1:])


def test_a_branching_number_must_solve_its_equation():
    for exercise, error in product(exercises("branching-number"), [-0.03, 0, 0.03]):
        x = float(exercise.model_answer()["number"])
        below, above = (sum(y**-drop for drop in exercise.amounts) for y in (x - 0.0051, x + 0.0051))
        assert below > 1 > above
        assert passes(exercise, number=f"{x + error:.2f}") == (error == 0)


def test_a_teachers_graph_is_used_where_it_suits():
    graph = gallery.exhibit("first-steps").graph
    used = [kind for kind in KINDS if pose(kind, 2, "1", (graph,)).graph == graph]
    assert {"judge-set", "restrictions", "measure", "drops"} <= set(used)
    tree = next(read_graphs("a-b, b-c, c-d, d-e, e-f, f-g")).graph
    assert pose("exchange", 1, "1", (tree,)).graph == tree
    odd = tuple(gallery.exhibit(name).graph for name in ("two-triangles", "king", "wheel"))
    assert all(
        passes(exercise := pose(kind, level, "1", odd), **exercise.model_answer()) for kind in KINDS for level in LEVELS
    )


@pytest.mark.parametrize("kind", KINDS)
def test_the_page_is_sent_nothing_of_the_answer(kind):
    sent = call("question", ticket={"kind": kind, "level": 2, "seed": 3})
    exercise, text = pose(kind, 2, "3"), json.dumps(sent, ensure_ascii=False)
    assert set(sent) == {"title", "lesson", "text", "fields", "reference", "vector", "rule", "board", "picture", "tree"}
    assert not any(sent["picture"][key] for key in ("changed", "lit", "tags"))
    marked = {exercise.graph.names[v] for v in sent["picture"]["cause"]}
    assert marked <= set(names_in(exercise.prompt) if kind in ("drops", "exchange") else ())
    assert (sent["tree"] and len(sent["tree"]["entries"])) == (1 if kind == "whole-run" else None)
    assert not any(
        json.dumps(secret, ensure_ascii=False)[1:-1] in text
        for secret in (*exercise.hints(), exercise.solution()[-1].text)
    )
    if exercise.graph.n:
        assert nx.is_connected(exercise.graph.to_networkx())
    else:
        assert sent["board"]["nodes"] == []
        assert not exercise.vector or exercise.model_answer()["number"] not in text


def test_a_question_links_to_its_lesson_unless_that_is_gone(monkeypatch, tmp_path):
    ticket, name = {"kind": "judge-set", "level": 1, "seed": 1}, KINDS["judge-set"].lesson
    title = lessons.read_lesson(lessons.lesson_files()[name]).title
    assert call("question", ticket=ticket)["lesson"] == {"name": name, "title": title}
    monkeypatch.setattr(lessons, "FOLDER", tmp_path)
    assert call("question", ticket=ticket)["lesson"] is None
    (tmp_path / f"{name}.md").write_text("No settings.")
    assert call("question", ticket=ticket)["lesson"] is None
