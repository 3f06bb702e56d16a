"""Be the algorithm: the run by hand, its tree, giving up early, and the variety of free practice."""

import json

import networkx as nx
import pytest

from irrviz.classroom.exercises.catalogue import LEVELS
from irrviz.recording.recording import Recording
from irrviz.view.hand_tree import hand_tree
from irrviz.view.tree.entries import name_widths
from irrviz.view.tree.outline import USUAL_ROOM
from irrviz.view.tree.sheets import Sheets
from solver import run
from solver.events import Kind
from solver.rules import first_applicable
from solver.tailored.by_hand import HandRun
from solver.tailored.rules import RULES
from tests.brute_force import irredundant_sets
from tests.irrviz.calls import call
from tests.irrviz.classroom.posing import exercises, passes
from tests.irrviz.runs import varied_runs

GIVE_UP, YES = 13, 14


def test_by_hand_the_first_move_is_always_the_algorithms_own():
    for graph, question in varied_runs(25):
        hand, made = HandRun(graph.adjacency(), min(question.k, 4)), []
        while hand.answer is None:
            made += [change.event for change in hand.play(hand.moves()[0])]
        *events, verdict = (
            event
            for event in run.events(graph.adjacency(), hand.question)
            if event.kind not in (Kind.START, Kind.RETURN)
        )
        assert [(e.kind, e.rule, e.vertex, e.marks, e.cuts, e.phi) for e in made] == [
            (e.kind, e.rule, e.vertex, e.marks, e.cuts, e.phi) for e in events
        ]
        assert hand.answer == verdict.detail.answer


def test_a_whole_run_follows_the_students_ties_and_stops_wrong_moves():
    strayed = 0
    for exercise in exercises("whole-run", 4):
        moves, status = [], "onward"
        while status == "onward":
            now = exercise.after(moves)
            due, v = now.model_answer(), now.run.moves()[-1].vertex
            own = (due["moves"] + [due])[len(moves)]
            strayed += v >= 0 and v != own["vertex"]
            if first_applicable(RULES, now.labeling):
                assert exercise.grade({"moves": moves, "move": 15, "vertex": 0}).status == "wrong"
            status, _, moves = exercise.grade({"moves": moves, "move": own["move"], "vertex": v if v >= 0 else None})
        assert status == "right"
        assert not passes(exercise, moves=moves[:-1][1:], **moves[-1])
    assert strayed > 5


def test_the_tree_of_the_algorithms_own_moves_is_that_of_explore():
    for exercise in exercises("whole-run", 3):
        hand = HandRun(exercise.adjacency, exercise.k)
        while hand.answer is None:
            hand.play(hand.moves()[0])
        recording = Recording(exercise.adjacency, hand.question)
        recording.extend()
        sheets = Sheets(recording, name_widths(exercise.graph.names), USUAL_ROOM, len(recording))
        expected = sheets.unfolded(len(recording) - 1, ())
        assert expected.items() <= hand_tree(exercise.graph, exercise.k, hand.events, USUAL_ROOM).items()


def test_the_tree_grows_with_the_solution():
    slides = call("solution", ticket={"kind": "whole-run", "level": 3, "seed": 1})
    entered = [json.dumps(slide["tree"]["entries"]).count("Being reduced") for slide in slides]
    assert entered == sorted(entered)
    assert set(entered) == set(range(1, entered[-1] + 1)) != {1}


def test_giving_up_is_right_just_when_phi_is_negative_and_keeps_the_answer():
    early = 0
    for exercise in exercises("whole-run", 4, [3]) + exercises("varied-run", 4):
        moves, status = [], "onward"
        while status == "onward":
            now = exercise.after(moves)
            status, slide, later = exercise.grade({"moves": moves, "move": GIVE_UP})
            assert (status != "wrong") == (now.run.question.measure.of(now.labeling) < 0)
            is_early = status != "wrong" and bool(first_applicable(RULES, now.labeling))
            assert ("A rule still fits" in slide.text) == is_early
            early += is_early
            if status == "wrong":
                due = now.run.moves()[0]
                move = due.rule - 1 if due.rule else YES + (due.kind is Kind.BRANCH)
                status, slide, later = exercise.grade({"moves": moves, "move": move, "vertex": max(due.vertex, 0)})
            moves = later
        largest = max(map(len, irredundant_sets(exercise.graph.to_networkx())))
        assert slide.text.endswith("YES." if largest >= exercise.graph.n - exercise.k else "NO.")
    assert early > 10


@pytest.mark.parametrize("level", LEVELS)
def test_free_practice_has_varied_runs_with_either_answer(level):
    posed = exercises("varied-run", 25, [level])
    graphs = [one.graph.to_networkx() for one in posed]
    assert sum(not any(nx.is_isomorphic(one, other) for other in graphs[:i]) for i, one in enumerate(graphs)) >= 20
    assert 7 <= sum(one.model_answer()["move"] == YES for one in posed) <= 18
