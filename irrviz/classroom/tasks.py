"""A lesson's task: a number to work out, or a choice in which each wrong option has its own reply."""

from collections.abc import Callable
from typing import Any, NamedTuple

from irrviz.classroom.dice import Dice
from irrviz.classroom.facts import Facts
from irrviz.errors import InputError
from irrviz.formats.lines import number_in
from irrviz.stored.documents import field, items

TOLERANCE = 0.0051


class Task(NamedTuple):
    question: str
    answer: float | str
    explanation: str
    hint: str = ""
    wrong: tuple[tuple[str, str], ...] = ()  # each option with its reply

    @property
    def options(self) -> list[str]:
        if not isinstance(self.answer, str):
            return []
        return Dice(self.question).shuffled([self.answer, *dict(self.wrong)])

    @property
    def praise(self) -> str:
        return f"**Right.** {self.explanation}"

    def judge(self, given: str) -> tuple[bool, str]:
        """With a reply in Markdown."""
        if isinstance(self.answer, str):
            is_right, hint = given == self.answer, dict(self.wrong).get(given, self.hint)
        elif (typed := number_in(given.strip())) is None:
            is_right, hint = False, "Type a number, such as 1.25."
        else:
            is_right, hint = abs(typed - self.answer) <= TOLERANCE, self.hint
        return is_right, self.praise if is_right else f"**Not yet.** {hint}"


def task_from(given: dict[str, Any], facts: Facts, filled: Callable[[str], str]) -> Task:
    question, explanation, hint = (filled(field(given, key, str, "")) for key in ("question", "explanation", "hint"))
    if "right" not in given:
        return Task(question, facts.value(field(given, "answer", str)), explanation, hint)
    wrong = items(given, "wrong", list, 10)
    if not wrong or not all(len(both) == 2 and all(isinstance(text, str) for text in both) for both in wrong):
        raise InputError('“wrong” must list the other options, each as ["the option", "the reply"].')
    replies = tuple((filled(option), filled(reply)) for option, reply in wrong)
    return Task(question, filled(field(given, "right", str)), explanation, hint, replies)
