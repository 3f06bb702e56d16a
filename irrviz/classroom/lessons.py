"""Lessons: Markdown files with a TOML head, which names a graph and the student's task."""

import re
import tomllib
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from irrviz.classroom.facts import Facts
from irrviz.classroom.playground import PROPERTIES, Goal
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
TOLERANCE = 0.0051

_PARTS = re.compile(r"\s*\+\+\+\s*\n(.*?)\n\+\+\+\s*\n(.*)", re.DOTALL)
_FACT = re.compile(r"\{\{\s*([^{}\s]+)\s*\}\}")


class Task(NamedTuple):
    question: str
    answer: float
    hint: str
    explanation: str


class Lesson(NamedTuple):
    """It has `goals` for the playground, or else a stage and a `task`."""

    title: str
    text: str
    workspace: Workspace
    goals: tuple[Goal, ...]
    task: Task | None
    adjustable: bool  # may the student change k?


def lesson_files() -> dict[str, Path]:
    """By name, in the order of the course."""
    return {path.stem: path for path in sorted(FOLDER.glob("*.md"))}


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
    task = None
    if not goals:
        given = field(head, "task", dict)
        question, hint, explanation = (
            filled(field(given, key, str, "")) for key in ("question", "hint", "explanation")
        )
        task = Task(question, facts.value(field(given, "answer", str)), hint, explanation)
    if "start" in head:
        workspace = workspace.at_step(max(0, int(facts.value(f"step@{field(head, 'start', str)}")) - 1))
    return Lesson(
        field(head, "title", str), filled(parts[2]), workspace, goals, task, field(head, "adjustable", bool, False)
    )


def _workspace(head: dict[str, Any]) -> Workspace:
    graph = field(head, "graph", str)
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
