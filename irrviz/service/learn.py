"""The course: its lessons, the answers to their tasks, and the playground."""

from irrviz.classroom.lessons import TOLERANCE, Lesson, lesson_files, read_lesson
from irrviz.classroom.playground import properties_of
from irrviz.errors import InputError
from irrviz.formats.lines import number_in
from irrviz.service.requests import MISMATCH, request
from irrviz.stored.documents import Json
from irrviz.view.board import board_data
from irrviz.view.emphasis import Emphasis
from irrviz.view.markdown import elements_of
from irrviz.view.pictures import kingdom, picture
from irrviz.work import Work
from solver.bitsets import members, set_of
from solver.witness import private_neighbours


def _lesson(name: str) -> Lesson:
    if name not in (files := lesson_files()):
        raise InputError(MISMATCH)
    return read_lesson(files[name])


@request
def course() -> Work[list[tuple[str, str]]]:
    """Names and titles. A lesson that cannot be read is listed under its name, and says why when it is opened."""
    titles = []
    for name, path in lesson_files().items():
        yield None
        try:
            titles.append((name, read_lesson(path).title))
        except InputError:
            titles.append((name, name))
    return titles


@request
def lesson(name: str) -> Json:
    """It has a `task` beside its workspace, or a `playground`."""
    found = _lesson(name)
    shown = {"title": found.title, "text": elements_of(found.text), "workspace": found.workspace.to_json()}
    if found.task is None:
        goals, board = [goal.text for goal in found.goals], board_data(found.workspace.graph)
        return shown | {"playground": {"name": name, "board": board, "goals": goals, "blank": crown(name, [])}}
    words = {
        "question": elements_of(f"**Your turn.** {found.task.question}"),
        "right": elements_of(f"**Right.** {found.task.explanation}"),
        "wrong": elements_of(f"**Not yet.** {found.task.hint}"),
    }
    return shown | {"task": words | {"adjustable": found.adjustable}}


@request
def is_right(name: str, answer: str) -> bool:
    task, typed = _lesson(name).task, number_in(answer.strip())
    return task is not None and typed is not None and abs(typed - task.answer) <= TOLERANCE


@request
def crown(name: str, kings: list[int]) -> Json:
    """What is this set of kings, and which of the lesson's goals does it meet?"""
    found = _lesson(name)
    graph = found.workspace.graph
    adjacency, chosen = graph.adjacency(), set_of(v for v in kings if 0 <= v < graph.n)
    private = private_neighbours(adjacency, chosen)
    lost = [king for king, gardens in private.items() if not gardens]
    emphasis = Emphasis(set_of(lost), tags=tuple((king, "no garden") for king in lost))
    return {
        "picture": picture(graph, kingdom(adjacency, chosen), emphasis, alarm=True),
        "gardens": [(king, members(gardens)) for king, gardens in private.items()],
        "properties": properties_of(adjacency, chosen),
        "met": [index for index, goal in enumerate(found.goals) if goal.is_met(adjacency, chosen)],
    }
