"""What a student hands in: every answer they tried, and no score."""

from typing import NamedTuple

from irrviz.classroom.assignment import LONGEST_NAME, MOST_QUESTIONS
from irrviz.errors import InputError
from irrviz.graphs.model import one_line
from irrviz.stored import documents
from irrviz.stored.documents import Json, field, items

VERSION = 1
MOST_ATTEMPTS = 20


class Work(NamedTuple):
    """On one question. Attempts made after seeing the solution are not recorded."""

    attempts: list[Json]
    hints: int
    revealed: bool


class Result(NamedTuple):
    assignment: str  # its id
    student: str
    work: list[Work]

    def to_json(self) -> Json:
        return {
            "format": "irrviz-result",
            "version": VERSION,
            **self._asdict(),
            "work": [work._asdict() for work in self.work],
        }


def result_from_json(document: Json) -> Result:
    work = [
        Work(
            items(entry, "attempts", dict, MOST_ATTEMPTS),
            field(entry, "hints", int, 0),
            field(entry, "revealed", bool, False),
        )
        for entry in items(document, "work", dict, MOST_QUESTIONS)
    ]
    if not (student := one_line(field(document, "student", str), LONGEST_NAME).strip()):
        raise InputError("The result has no student's name.")
    return Result(field(document, "assignment", str), student, work)


def read_result(data: bytes | str) -> Result:
    return result_from_json(documents.load(data, "result", VERSION))
