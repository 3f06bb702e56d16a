"""Marking a pile of results afresh from their answers."""

import csv
import io
from typing import NamedTuple

from irrviz.classroom.assignment import Assignment, student_key
from irrviz.classroom.exercises.catalogue import KINDS
from irrviz.classroom.result import Result, Work, read_result, version_for
from irrviz.errors import InputError
from irrviz.graphs.model import one_line
from irrviz.stored.documents import Json

MOST_MISSED = 5


class Mark(NamedTuple):
    solved: bool
    at_first_try: bool


class Row(NamedTuple):
    student: str
    file: str
    marks: list[Mark]
    work: list[Work]


def as_text(cell: str) -> str:
    """A spreadsheet takes =1+1 for a formula, 007 for a number and TRUE for a truth value, unless ' leads."""
    is_safe = cell[:1].isalpha() and cell.upper() not in ("TRUE", "FALSE") and not cell[-1].isdigit()
    return cell if is_safe else f"'{cell}"


class Gradebook:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.rows: list[Row] = []
        self.problems: list[str] = []

    def add(self, file: str, data: bytes) -> None:
        """A file that cannot be marked is named in `problems`."""
        file = one_line(file, 300)
        try:
            result = read_result(data)
            if result.assignment != self.assignment.id or len(result.work) != self.assignment.count:
                raise InputError("It is the result of another assignment.")
        except InputError as error:
            self.problems.append(f"{file} was skipped. {error}")
            return
        marks = []
        for index, work in enumerate(result.work):
            verdicts = [self._is_right(result, index, attempt) for attempt in work.attempts]
            marks.append(Mark(any(verdicts), verdicts[:1] == [True]))
        if twin := next((row for row in self.rows if student_key(row.student) == student_key(result.student)), None):
            self.problems.append(f"{twin.file} and {file} are both from {result.student}; each has its row.")
        self.rows.append(Row(result.student, file, marks, result.work))

    def _is_right(self, result: Result, index: int, attempt: Json) -> bool:
        """By the rules of the result's version, so that a result keeps its marks."""
        try:
            is_right = self.assignment.exercise(index, result.student).grade(attempt).status == "right"
        except InputError:
            return False
        return is_right and version_for(self.assignment, index, result.student, attempt) <= result.version

    def table(self) -> list[list[object]]:
        """With its header. A question scores 1 if any attempt at it is right."""
        count = self.assignment.count
        header: list[object] = ["student", "score", "out of", "at first try", "hints", "solutions seen"]
        return [
            [*header, *(f"Q{index + 1}" for index in range(count)), "file"],
            *(
                [
                    *(
                        row.student,
                        sum(mark.solved for mark in row.marks),
                        count,
                        sum(mark.at_first_try for mark in row.marks),
                    ),
                    *(sum(max(0, work.hints) for work in row.work), sum(work.revealed for work in row.work)),
                    *(int(mark.solved) for mark in row.marks),
                    row.file,
                ]
                for row in sorted(self.rows, key=lambda row: student_key(row.student))
            ),
        ]

    def csv(self) -> str:
        header, *rows = self.table()
        file = io.StringIO()
        csv.writer(file).writerow(header)
        # Quotes keep a name with a semicolon in one cell where that is the separator.
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(
            [as_text(c) if isinstance(c, str) else c for c in row] for row in rows
        )
        return "\ufeff" + file.getvalue()  # without the mark, Excel does not read UTF-8

    def most_missed(self) -> list[tuple[str, int, int]]:
        """A question, how many did not get it at the first try, and how many never did."""
        missed = []
        for index in range(self.assignment.count):
            (kind, level), marks = self.assignment.topic(index), [row.marks[index] for row in self.rows]
            name = f"Q{index + 1}: {KINDS[kind].title} (level {level})"
            missed.append((name, sum(not mark.at_first_try for mark in marks), sum(not mark.solved for mark in marks)))
        return sorted((entry for entry in missed if entry[1]), key=lambda entry: (-entry[1], -entry[2]))[:MOST_MISSED]
