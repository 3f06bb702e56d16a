import re

import pytest

from irrviz.classroom.facts import Facts
from irrviz.classroom.lessons import lesson_files, read_lesson
from irrviz.errors import InputError
from irrviz.graphs import gallery
from irrviz.narration.words import plain
from irrviz.view.frames import Walk
from tests.irrviz.runs import recorded

LESSONS = {name[3:]: read_lesson(path) for name, path in lesson_files().items()}


@pytest.mark.parametrize("name", LESSONS)
def test_each_lesson_asks_for_something_that_can_be_done(name):
    lesson = LESSONS[name]
    graph = lesson.workspace.graph
    assert "{{" not in repr(lesson)
    assert bool(lesson.goals) != bool(lesson.task)
    for goal in lesson.goals:
        assert (
            0 < sum(goal.is_met(graph.adjacency(), kings) for kings in range(1 << graph.n)) < 1 << graph.n - 1
            or not dict(goal.wanted)["irredundant"]
        )


def test_the_answers():
    answers = {name: lesson.task.answer for name, lesson in LESSONS.items() if lesson.task}
    assert answers == {
        **{"the-parameter": 3, "labels": 3, "reduction-rules": 4, "branching": 10, "the-measure": 2.018},
        **{
            "kernels": 3,
            "breaking-the-barrier": recorded(
                gallery.exhibit("petersen").graph, LESSONS["breaking-the-barrier"].workspace.question
            ).verdict.nodes,
        },
    }


def test_the_steps_and_rules_that_lessons_name_in_words():
    def told(name):
        workspace = LESSONS[name].workspace
        recording = recorded(workspace.graph, workspace.question)
        return [frame.told for frame in Walk(recording, workspace.graph.names, workspace.step).frames(len(recording))]

    assert plain(told("labels")[0].text).startswith("Suppose a is a king with garden b")
    assert told("the-measure")[1].title.startswith("Rule 13")
    assert told("branching")[1].title.startswith("Branch")
    assert told("the-parameter")[-1].title.startswith("NO")
    assert {step.title.split(" ·")[0] for step in told("reduction-rules")[1:-2]} == {"Rule 7", "Rule 9", "Rule 10"}
    assert "Kernel · done" in [step.title for step in told("kernels")]
    assert f"{LESSONS['breaking-the-barrier'].task.answer} nodes" in told("breaking-the-barrier")[-1].text


def test_the_papers_figures_are_computed():
    assert re.findall(r"\d\.\d+", LESSONS["breaking-the-barrier"].text) == ["3.069", "0.4", "1.96", "3.841", "1.99914"]
    exhibit = gallery.exhibit("petersen")
    assert [Facts(exhibit.graph, exhibit.question).value(fact) for fact in ("alpha", "least_k", "degree@branch")] == [
        4,
        5,
        3,
    ]


def test_a_teacher_can_add_a_lesson_and_is_told_what_is_wrong_with_one(tmp_path):
    path = tmp_path / "mine.md"
    source = '+++\ntitle = "Mine"\ngraph = "a-b, b-c"\nk = 1\n[task]\nquestion = "IR?"\nanswer = "IR"\n+++\nn is {{n}}.'
    path.write_text(source.replace("\n", "\r\n"), "utf-8-sig")
    assert (read_lesson(path).text, read_lesson(path).task.answer) == ("n is 3.", 2)
    for old, new, cause in (
        ("{{n}}", "{{phi@rule-1}}", "not a fact"),
        ("k = 1", "k = -1", "k must"),
        ("k = 1", "k =", "line 3"),
        ("+++\nt", "t", "must start"),
    ):
        path.write_text(source.replace(old, new))
        with pytest.raises(InputError, match=f"mine.md cannot be shown.*{cause}"):
            read_lesson(path)
