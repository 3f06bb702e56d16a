"""Exercises for the browser. It gets a question and nothing else; hints, marks and solutions come on request.

A ticket names a question: {kind, level, seed} in free practice, or {index, student} in an assignment.
"""

from typing import Any

from irrviz.classroom.assignment import LONGEST_NAME, read_assignment, student_key
from irrviz.classroom.exercises.catalogue import KINDS, LEVELS, pose
from irrviz.classroom.exercises.exercise import Exercise, Slide
from irrviz.classroom.result import MOST_ATTEMPTS, result_from_json
from irrviz.errors import InputError
from irrviz.graphs.model import one_line
from irrviz.service.desk import Desk
from irrviz.service.requests import Service, request
from irrviz.stored import documents
from irrviz.stored.documents import Json
from irrviz.view.board import board_data
from irrviz.view.emphasis import Emphasis
from irrviz.view.pictures import picture


class PracticeService(Service):
    module = "practice/practice.js"

    def __init__(self, desk: Desk) -> None:
        self.desk, self.assignment = desk, desk.assignment

    def props(self) -> Json:
        assignment = self.assignment
        return {
            "kinds": [(kind, exercise.title) for kind, exercise in KINDS.items()],
            "levels": LEVELS,
            "mostAttempts": MOST_ATTEMPTS,
            "assignment": assignment
            and {
                "id": assignment.id,
                "title": assignment.title,
                "count": assignment.count,
                "varied": assignment.varied,
            },
        }

    def _exercise(self, ticket: Json) -> Exercise:
        if self.assignment and "index" in ticket:
            return self.assignment.exercise(ticket["index"] % self.assignment.count, ticket["student"])
        return pose(ticket["kind"], ticket["level"], str(ticket["seed"]))

    @request
    def enrol(self, name: str) -> Json:
        if not (student := one_line(name, LONGEST_NAME).strip()):
            raise InputError("Type your name first.")
        return {"student": student, "key": student_key(student)}

    @request
    def question(self, ticket: Json, moves: Any = None) -> Json:
        exercise = self._exercise(ticket).after(moves)
        return {
            "title": exercise.title,
            "prompt": exercise.prompt,
            "fields": [field._asdict() for field in exercise.fields],
            "reference": exercise.reference,
            "vector": exercise.vector,
            "board": board_data(exercise.graph),
            "picture": picture(exercise.graph, exercise.labeling, Emphasis()),
        }

    @request
    def check(self, ticket: Json, answer: Json) -> Json:
        exercise = self._exercise(ticket)
        status, slide, moves = exercise.grade(answer)
        return {"status": status, "moves": moves, **_shown(exercise, slide)}

    @request
    def hint(self, ticket: Json, number: int, moves: Any = None) -> Json:
        hints = self._exercise(ticket).after(moves).hints()
        return {"hints": hints[:number], "more": number < len(hints)}

    @request
    def solution(self, ticket: Json, moves: Any = None) -> list[Json]:
        exercise = self._exercise(ticket).after(moves)
        return [_shown(exercise, slide) for slide in exercise.solution()]

    @request
    def result(self, student: str, work: list[Json]) -> str:
        identity = self.assignment.id if self.assignment else ""
        return documents.dump(result_from_json({"assignment": identity, "student": student, "work": work}).to_json())

    @request
    def open_assignment(self, text: str) -> None:
        self.desk.assignment, self.desk.changed = read_assignment(text), True

    @request
    def leave(self) -> None:
        self.desk.assignment, self.desk.changed = None, True


def _shown(exercise: Exercise, slide: Slide) -> Json:
    return {"text": slide.text, "picture": picture(exercise.graph, slide.labeling, slide.emphasis, slide.alarm)}
