"""Every sentence about a step, held against the state and against the brute force."""

import re
from collections import defaultdict
from contextlib import suppress
from itertools import chain

import pytest

from irrviz.narration.words import fenced, plain
from solver.events import Kind, topics_of
from tests.irrviz.claims import branchings, completion, endings, kernels, rules, starts
from tests.irrviz.claims.scenes import RARE_RUNS, Run, from_graph6, gallery_runs, rare_runs, small_runs, started_runs
from tests.irrviz.claims.table import Table

STEPS = Table(rules.TABLE, branchings.TABLE, endings.TABLE, kernels.TABLE, starts.TABLE)

GENERAL = "Algorithm 1 looks for", "No rule", "This branch fails", "Each external king needs"
"""These hold at every step of their kind, so only a step of another kind can refute them."""


def told(scene):
    """Only these two titles are claims."""
    return [scene.told.text, scene.told.title] if scene.kind in (Kind.START, Kind.VERDICT) else [scene.told.text]


def hold(table, scenes, texts_of):
    """Every sentence is true, every pattern is met, and every check fails for some step of the same kind."""
    examples, others = {}, defaultdict(dict)
    for scene in scenes:
        for text in texts_of(scene):
            examples |= {row: (sentence, scene.kind) for row, sentence in table.check(scene, text).items()}
        others[scene.kind][topics_of(scene.event), scene.question.problem, scene.n, scene.step % 4] = scene
    assert [row.pattern for row in table.rows if row not in examples] == []

    def can_fail(sentence, kind):
        kinds = others if sentence.startswith(GENERAL) else [kind]
        for scene in chain.from_iterable(others[kind].values() for kind in kinds):
            with suppress(AttributeError, IndexError, KeyError, StopIteration):  # it makes no sense there
                if table.refutes(scene, sentence):
                    return True
        return False

    assert [plain(sentence) for sentence, kind in examples.values() if not can_fail(sentence, kind)] == []


def test_what_is_said_of_each_step():
    runs = chain(small_runs(120), gallery_runs(300), rare_runs(), started_runs(40))
    hold(STEPS, (scene for run in runs for scene in run.scenes), told)


def test_whether_a_step_could_still_work():
    drawn = (scene for run in small_runs(150, seed=1) for scene in run.scenes[::-19])
    rare = (scene for run in rare_runs() for scene in run.scenes if scene.n <= 10 and scene.after.unpaired)
    hold(completion.TABLE, chain(drawn, rare), lambda scene: [completion.answer_at(scene)])


def scene_at(graph6, step):
    return Run(from_graph6(graph6), dict(RARE_RUNS)[graph6], step + 1).scenes[step]


@pytest.mark.parametrize(
    ("graph6", "step", "falsehood"),
    [
        ("Cl", 54, "King v3 needs a garden, and v2 is the only neighbour left."),
        (
            "NZfIG?@?G?_@?@??_GG",
            52,
            "The search found no labeling of that component that fits the budget, so this whole node fails.",
        ),
        ("CF", 5, "v0 has no neighbours, so it is a king in every maximal irredundant set and can be set aside."),
        (
            "D]w",
            39,
            "Gardens and wilderness add up to k = 2, so guessing stops and all the rest is tested as the set.",
        ),
        ("D@{", 68, "The two are paired."),
        (
            "EJaG",
            3,
            "What is left to settle, 3 vertices, forms only paths and cycles, so a walk along them finds the best "
            "labeling without guessing.",
        ),
        ("A_", 2, "The first matching covers 2, at most 2k."),
        ("@", 2, "k = 0 is at most half of the 0 vertices with neighbours."),
        ("Bg", 0, "Yes."),
    ],
)
def test_a_plausible_falsehood_is_caught(graph6, step, falsehood):
    sentence = re.sub(r"\bv\d", lambda name: fenced(name[0]), falsehood)
    assert Table(STEPS, completion.TABLE).refutes(scene_at(graph6, step), sentence)


def test_a_sentence_without_a_check_fails():
    with pytest.raises(AssertionError, match="0 patterns fit"):
        STEPS.check(scene_at("A_", 0), "This is new.")
