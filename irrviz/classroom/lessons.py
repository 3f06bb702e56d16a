"""Lessons: Markdown files with a TOML head, which names what to show and the student's tasks."""

import re
import tomllib
from collections.abc import Collection
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from irrviz.arguments.catalogue import ARGUMENTS
from irrviz.classroom.facts import Facts
from irrviz.classroom.playground import PROPERTIES, Goal
from irrviz.classroom.tasks import Task, task_from
from irrviz.errors import InputError
from irrviz.formats.decoding import decode
from irrviz.formats.reader import read_graphs
from irrviz.graphs import gallery
from irrviz.graphs.layouts import drawn
from irrviz.resources import ASSETS
from irrviz.stored.documents import field, items
from irrviz.stored.workspace import Workspace
from solver.question import Question, QuestionError

FOLDER = ASSETS / "lessons"
RUN = "run"
HIDEABLE = ("tree", "measure")

_PARTS = re.compile(r"\s*\+\+\+\s*\n(.*?)\n\+\+\+\s*\n(.*)", re.DOTALL)
_FACT = re.compile(r"\{\{\s*([^{}\s]+)\s*\}\}")


class Lesson(NamedTuple):
    """It has `goals` for the playground, or else `tasks`."""

    title: str
    text: str
    workspace: Workspace
    goals: tuple[Goal, ...]
    tasks: tuple[Task, ...]
    shows: tuple[str, ...]  # arguments by name, and the run
    hides: tuple[str, ...]  # parts of the run's stage that are not taught yet
    adjustable: bool  # may the student change k?


def chapters() -> dict[str, list[str]]:
    """The names of their lessons. Those that course.toml does not list come last."""
    listed: dict[str, list[str]] = tomllib.loads((ASSETS / "course.toml").read_text("utf-8"))
    present = sorted(path.stem for path in FOLDER.glob("*.md"))
    listed["More lessons"] = [name for name in present if not any(name in names for names in listed.values())]
    return {title: kept for title, names in listed.items() if (kept := [name for name in names if name in present])}


def lesson_files() -> dict[str, Path]:
    """By name, in the order of the course."""
    return {name: FOLDER / f"{name}.md" for names in chapters().values() for name in names}


def lesson_title(name: str) -> str | None:
    """None if a teacher has removed that lesson, or broken it."""
    try:
        return read_lesson(FOLDER / f"{name}.md").title
    except InputError:
        return None


def read_lesson(path: Path) -> Lesson:
    try:
        return _lesson(decode(path.read_bytes())[0])
    except (InputError, QuestionError, tomllib.TOMLDecodeError, OSError) as error:
        raise InputError(f"The lesson {path.name} cannot be shown. {error}") from None


@lru_cache(maxsize=64)
def _lesson(source: str) -> Lesson:
    if not (parts := _PARTS.fullmatch(source)):
        raise InputError("It must start with its settings between two lines of +++.")
    head = tomllib.loads(parts[1])
    workspace = _workspace(head)
    facts = Facts(workspace.graph, workspace.question)

    def filled(text: str) -> str:
        return _FACT.sub(lambda found: facts.text(found[1]), text)

    goals = tuple(_goal(goal, facts, filled(field(goal, "text", str))) for goal in items(head, "goals", dict, 10))
    given = [] if goals else items(head, "tasks", dict, 10) or [field(head, "task", dict)]
    tasks = tuple(task_from(task, facts, filled) for task in given)
    shows, hides = _names(head, "shows", [RUN, *ARGUMENTS]) or (RUN,), _names(head, "hides", HIDEABLE)
    if "start" in head:
        workspace = workspace.at_step(max(0, int(facts.value(f"step@{field(head, 'start', str)}")) - 1))
    title, adjustable = filled(field(head, "title", str)), field(head, "adjustable", bool, False)
    return Lesson(title, filled(parts[2]), workspace, goals, tasks, shows, hides, adjustable)


def _names(head: dict[str, Any], key: str, known: Collection[str]) -> tuple[str, ...]:
    names = tuple(items(head, key, str, 20))
    if strange := [name for name in names if name not in known]:
        raise InputError(f"“{key}” cannot have “{strange[0]}”. Choose from {', '.join(known)}.")
    return names


def _workspace(head: dict[str, Any]) -> Workspace:
    graph = field(head, "graph", str, gallery.OPENING)
    if graph in gallery.catalogue() or len(graph.split()) == 1:
        workspace = Workspace.from_gallery(graph)
    else:
        own = drawn(next(read_graphs(graph)).graph)
        workspace = Workspace(own, Question(own.n // 2))
    kinds: dict[str, type] = {"k": int, "problem": str, "algorithm": str, "kernel": bool}
    return workspace.asking(
        workspace.question.changed(**{key: field(head, key, kinds[key]) for key in kinds if key in head})
    )


def _goal(goal: dict[str, Any], facts: Facts, text: str) -> Goal:
    size = int(facts.value(field(goal, "size", str))) if "size" in goal else None
    return Goal(text, tuple((name, field(goal, name, bool)) for name in PROPERTIES if name in goal), size)
