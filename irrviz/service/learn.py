"""The course: its lessons, the answers to their tasks, and the playground."""

from irrviz.arguments.catalogue import argument
from irrviz.classroom.lessons import RUN, Lesson, chapters, lesson_files, lesson_title, read_lesson
from irrviz.classroom.playground import properties_of
from irrviz.errors import InputError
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
def course() -> Work[list[Json]]:
    """A lesson that cannot be read is listed under its name, and says why when it is opened."""
    listed: list[Json] = []
    for chapter, names in chapters().items():
        for name in names:
            yield None
            listed.append({"name": name, "title": lesson_title(name) or name, "chapter": chapter})
    return listed


def _tab(name: str, is_crowded: bool) -> tuple[str, str]:
    title = "A run" if name == RUN else argument(name).title
    return name, title.partition(" · ")[0].removesuffix(" of Algorithm 1") if is_crowded else title


@request
def lesson(name: str) -> Json:
    """It has `tasks` beside what it shows, or a `playground`."""
    found = _lesson(name)
    shown = {"title": found.title, "text": elements_of(found.text), "workspace": found.workspace.to_json()}
    if found.goals:
        goals, board = [goal.text for goal in found.goals], board_data(found.workspace.graph)
        return shown | {"playground": {"name": name, "board": board, "goals": goals, "blank": place_kings(name, [])}}
    tasks = [
        {"question": elements_of(task.question), "options": task.options, "right": elements_of(task.praise)}
        for task in found.tasks
    ]
    tabs = [_tab(one, len(found.shows) > 5) for one in found.shows]
    return shown | {"tasks": tasks, "tabs": tabs, "hides": found.hides, "adjustable": found.adjustable}


@request
def answer_task(name: str, task: int, answer: str) -> Json:
    if not 0 <= task < len(tasks := _lesson(name).tasks):
        raise InputError(MISMATCH)
    is_right, words = tasks[task].judge(answer)
    return {"isRight": is_right, "words": elements_of(words)}


@request
def place_kings(name: str, kings: list[int]) -> Json:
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
