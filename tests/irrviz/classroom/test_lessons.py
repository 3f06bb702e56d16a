import re

import networkx as nx
import pytest

from irrviz.arguments.catalogue import ARGUMENTS, argument
from irrviz.classroom import lessons
from irrviz.classroom.exercises.catalogue import KINDS
from irrviz.classroom.facts import Facts
from irrviz.classroom.lessons import RUN, lesson_files, read_lesson
from irrviz.errors import InputError
from irrviz.graphs import gallery
from irrviz.narration.words import plain
from irrviz.view.frames import Walk
from tests.brute_force import irredundance_numbers
from tests.irrviz.calls import call
from tests.irrviz.runs import recorded

LESSONS = {name: read_lesson(path) for name, path in lesson_files().items()}
RELEASED = (
    *("01-kings-and-gardens", "02-maximal-and-maximum", "03-the-domination-chain", "04-the-parameter", "05-labels"),
    *("06-reduction-rules", "07-branching", "08-the-measure", "09-kernels", "10-breaking-the-barrier"),
)


def told(name):
    workspace = LESSONS[name].workspace
    recording = recorded(workspace.graph, workspace.question)
    return [frame.told for frame in Walk(recording, workspace.graph.names, workspace.step).frames(len(recording))]


def words_of(name):
    lesson = LESSONS[name]
    steps = (step for shown in lesson.shows if shown != RUN for step in argument(shown).steps)
    texts = [lesson.text, *(goal.text for goal in lesson.goals), *map(repr, lesson.tasks)]
    return " ".join([*texts, *(f"{step.heading} {step.text}" for step in steps)])


@pytest.mark.parametrize("name", LESSONS)
def test_each_lesson_asks_for_something_that_can_be_done(name):
    lesson = LESSONS[name]
    graph = lesson.workspace.graph
    assert "{{" not in repr(lesson)
    assert bool(lesson.goals) != bool(lesson.tasks)
    for goal in lesson.goals:
        assert (
            0 < sum(goal.is_met(graph.adjacency(), kings) for kings in range(1 << graph.n)) < 1 << graph.n - 1
            or not dict(goal.wanted)["irredundant"]
        )
    for place, task in enumerate(lesson.tasks):
        tries = task.options or [f"{task.answer:.2f}", f"{task.answer + 0.02:.2f}", "many"]
        replies = [call("answer_task", name=name, task=place, answer=answer) for answer in tries]
        assert sum(reply["isRight"] for reply in replies) == 1
        assert len({repr(reply) for reply in replies}) == len(tries)


def test_the_course_has_every_argument_and_keeps_its_old_addresses():
    assert {shown for lesson in LESSONS.values() for shown in lesson.shows} == {RUN, *ARGUMENTS}
    assert {*RELEASED, *(kind.lesson for kind in KINDS.values())} <= set(LESSONS)
    assert "More lessons" not in lessons.chapters()
    runs = {(one.workspace.question.algorithm, one.workspace.question.problem) for one in LESSONS.values() if one.tasks}
    assert {("simple", "upper"), ("simple", "lower")} <= runs


def test_the_right_option_is_not_always_in_the_same_place():
    tasks = [task for lesson in LESSONS.values() for task in lesson.tasks if task.options]
    assert len({task.options.index(task.answer) for task in tasks}) >= 3


@pytest.mark.parametrize(
    ("term", "taught_in"),
    [
        (r"φ|\bk\b|internal king|[Ww]ilderness", "counting-the-rest"),
        (r"Not-[GK]|unpaired|Rule \d", "05-labels"),
        (r"[Dd]egree|reduced", "06-reduction-rules"),
        (r"[Pp]endant|exchange", "exchanges"),
        (r"ω|0\.[27]455", "08-the-measure"),
        (r"\b[1-4][abc]\b|[Cc]ase \d|\bchild|\bleaf|[Bb]ranching", "07-branching"),
        (r"\bDP\b|[Cc]omponent", "04-the-parameter"),
        (r"\b[Dd]rops?\b|recurrence|branching number", "drops"),
        (r"Algorithm 1|\bR[1-4]\b", "two-algorithms"),
        (r"[Kk]ernel|[Mm]atching", "matchings"),
    ],
)
def test_nothing_is_used_before_it_is_taught(term, taught_in):
    assert next(name for name in LESSONS if re.search(term, words_of(name))) == taught_in


def test_early_runs_hide_what_is_not_taught_yet():
    names = list(LESSONS)
    for part, taught_in in ("measure", "08-the-measure"), ("tree", "07-branching"):
        early = [LESSONS[name] for name in names[: names.index(taught_in)]]
        assert all(part in lesson.hides for lesson in early if lesson.tasks and RUN in lesson.shows)


def test_crown_means_one_thing():
    assert not [name for name in LESSONS if re.search(r"[Cc]rown(ed|ing| (them|all|\d|two))", words_of(name))]


def test_the_numeric_answers():
    answers = {
        name: numbers
        for name, lesson in LESSONS.items()
        if (numbers := [round(task.answer, 4) for task in lesson.tasks if not task.options])
    }
    assert answers == {
        "05-labels": [3],
        "exchanges": [irredundance_numbers(nx.path_graph(10))[1]],
        "08-the-measure": [2.018],
        "07-branching": [10],
        "04-the-parameter": [3],
        "drops": [round(1 - 0.7455 - 0.2455 + 6 * 0.2455, 4)],
        "every-case": [round(1 - 0.7455 + 6 * 0.2455, 4)],
        "recurrences": [9, 3],
        "two-algorithms": [4],
        "searching-for-ir": [5],
        "10-breaking-the-barrier": [1.5],
    }


def test_the_steps_and_rules_that_lessons_name_in_words():
    assert plain(told("05-labels")[0].text).startswith("Suppose a is a king with garden b")
    assert told("08-the-measure")[1].title.startswith("Rule 13")
    assert " a has the highest degree" in plain(told("07-branching")[1].text)
    assert told("04-the-parameter")[-1].title.startswith("NO")
    assert {step.title.split(" ·")[0] for step in told("exchanges")[1:-2]} == {"Rule 7", "Rule 9", "Rule 10"}
    assert "degree 1" in told("two-algorithms")[1].text
    assert LESSONS["searching-for-ir"].workspace.graph == list(LESSONS.values())[2].workspace.graph


def test_the_papers_figures_are_computed():
    assert re.findall(r"\d\.\d+", LESSONS["10-breaking-the-barrier"].text) == ["1.96", "1.99914"]
    assert (LESSONS["the-bound"].title, LESSONS["the-simple-bound"].title) == ("Why 3.069ᵏ", "Why 3.841ᵏ")
    exhibit = gallery.exhibit("petersen")
    facts = Facts(exhibit.graph, exhibit.question)
    assert [facts.value(fact) for fact in ("alpha", "least_k", "degree@branch")] == [4, 5, 3]


def test_a_teacher_can_add_a_lesson_and_is_told_what_is_wrong_with_one(tmp_path):
    path = tmp_path / "mine.md"
    source = '+++\ntitle = "Mine"\ngraph = "a-b, b-c"\nk = 1\n[task]\nquestion = "IR?"\nanswer = "IR"\n+++\nn is {{n}}.'
    path.write_text(source.replace("\n", "\r\n"), "utf-8-sig")
    assert (read_lesson(path).text, read_lesson(path).tasks[0].answer) == ("n is 3.", 2)
    for old, new, cause in (
        ("{{n}}", "{{phi@rule-1}}", "not a fact"),
        ("{{n}}", "{{leaves:0:1}}", "not a fact"),
        ("k = 1", 'shows = ["rule-14"]', "cannot have “rule-14”"),
        ('answer = "IR"', 'right = "2"\nwrong = [["3"]]', "must list the other options"),
        ("k = 1", "k = -1", "k must"),
        ("k = 1", "k =", "line 3"),
        ("+++\nt", "t", "must start"),
    ):
        path.write_text(source.replace(old, new))
        with pytest.raises(InputError, match=f"mine.md cannot be shown.*{cause}"):
            read_lesson(path)


def test_a_lesson_that_no_chapter_lists_comes_last(tmp_path, monkeypatch):
    for name in "00-mine", "05-labels":
        (tmp_path / f"{name}.md").touch()
    monkeypatch.setattr(lessons, "FOLDER", tmp_path)
    assert lessons.chapters() == {"Labels and rules": ["05-labels"], "More lessons": ["00-mine"]}
