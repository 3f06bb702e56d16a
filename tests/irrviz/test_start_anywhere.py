"""What the browser is told about a start: its clashes, a step's labels, and the words around the run."""

import random
from dataclasses import replace

import networkx as nx
import pytest

from irrviz.narration.words import names_in, plain
from irrviz.stored.workspace import Workspace, workspace_from_json
from solver.labeling import Label
from solver.own.document import rule_from_json
from solver.start import START_LABELS
from tests.completions import complete_labelings, expected_with_start
from tests.irrviz.calls import call, replies

FIRST = Workspace.from_gallery()
RULE = rule_from_json(
    {"format": "irrviz-rule", "version": 1, "name": "Lone", "vertices": {"v": "not-k"}, "then": {"v": "wilderness"}}
)


def tried(**labels):
    return call("try_start", run=FIRST, start=[[FIRST.graph.names.index(v), label] for v, label in labels.items()])


def changed(workspace=FIRST, **changes):
    return workspace.asking(workspace.question.changed(**changes))


@pytest.mark.parametrize(
    ("labels", "sentence"),
    [
        (
            {"a": "king", "b": "garden", "d": "garden"},
            "King a sees the gardens b and d, but a king may see no garden but",
        ),
        ({"a": "garden", "b": "king", "d": "king"}, "Garden a is seen by the kings b and d, so it is private to none"),
        (
            {"e": "internal-king", "d": "king", "h": "garden"},
            "only wilderness, but it sees the king d and the garden h.",
        ),
        (
            {"b": "king", "a": "not-g", "g": "wilderness"},
            "King b needs a garden beside it, but the labels of the neighbours",
        ),
    ],
)
def test_a_clash_is_shown_at_its_vertex_and_names_its_cause(labels, sentence):
    draft = tried(**labels)
    (clash,) = draft["clashes"]
    vertex, *causes = map(FIRST.graph.names.index, labels)
    assert sentence in plain(clash["text"])
    assert names_in(clash["text"]) == list(labels)
    assert (draft["picture"]["changed"], draft["picture"]["cause"]) == ([clash["vertex"]], causes)
    assert {FIRST.graph.edges[edge] for edge in draft["picture"]["lit"]} == {tuple(sorted((vertex, u))) for u in causes}


def test_a_no_is_foretold_only_where_brute_force_finds_no_completion():
    rng, labelings, foretold = random.Random(1), complete_labelings(nx.Graph(FIRST.graph.edges)), set()
    for _ in range(300):
        start = {v: rng.choice(START_LABELS) for v in rng.sample(range(8), rng.randint(1, 6))}
        run = changed(k=(k := rng.randint(2, 6)), algorithm=rng.choice(["simple", "tailored"]))
        draft = call("try_start", run=run, start=list(start.items()))
        if "will say NO" in draft["text"]:
            foretold.add(bool(draft["clashes"]))
            assert not expected_with_start(labelings, start, "upper", 0 if draft["clashes"] else 8 - k)
    assert foretold == {True, False}


@pytest.mark.parametrize("start", [[[8, "king"]], [[-1, "king"]], [[0, "queen"]], [[0, "king"], [0, "garden"]], "a"])
def test_a_start_that_does_not_fit_is_refused(start):
    (reply,) = replies("try_start", run=FIRST, start=start)
    assert "bug" not in reply["error"]


def test_a_step_gives_its_labels_and_says_what_a_start_cannot_carry():
    def remarks(name, steps):
        run = Workspace.from_gallery(name)
        return " ".join(text for step in steps for text in call("start_at", run=run, step=step)["remarks"])

    labels = call("try_start", run=FIRST, start=call("start_at", run=FIRST, step=23)["start"])["picture"]["labels"]
    assert (labels.count(Label.NOT_G), labels[:2]) == (3, [Label.PAIRED_KING, Label.PAIRED_GARDEN])
    assert remarks("crown", [0]) == ""
    assert "the kernel has labeled" in remarks("crown", range(6))
    assert "inside one component" in remarks("two-triangles", range(5))
    steps = call("record", run=Workspace.from_gallery("small-ir-twin"))["recorded"]
    assert "under k′ = 6; the new search begins at k = 5" in remarks("small-ir-twin", range(0, steps, 7))


def test_neither_the_controls_nor_the_card_speak_of_ir_where_the_run_is_about_completions():
    run = changed(start=((0, "king"),), rules=(RULE,), kernel=True)
    controls = call("stage", workspace=run)["controls"]
    summary = call("shelves", recent=[run])["Recent"][0]["summary"]
    assert not any("ir " in text.lower() for text in (summary, *dict(controls["problems"]).values()))
    assert summary.endswith("a start of 1 label · 1 own rule")
    assert (controls["optionsSet"], "left out" in controls["noKernel"]) == (0, True)


@pytest.mark.parametrize(
    ("changes", "is_told"),
    [({"algorithm": "simple"}, True), ({"problem": "lower"}, True), ({"k": 3}, False), ({"rules": []}, False)],
)
def test_own_rules_are_not_dropped_in_silence(changes, is_told):
    asked = call("ask", workspace=changed(start=((0, "king"),), rules=(RULE,)), changes=changes, earlier=[])
    assert ("without “Lone”" in asked.get("notice", "")) == is_told
    assert asked["workspace"]["question"]["start"] == [[0, "king"]]


def test_the_rival_of_a_run_with_own_rules_is_the_same_without_them():
    run = changed(start=((0, "king"),), rules=(RULE,))
    _, rival = map(workspace_from_json, call("rivals", workspace=run))
    assert rival.question == replace(run.question, rules=())
