"""What happens next? A question about the coming step of a recorded run."""

from typing import NamedTuple

from irrviz.classroom.dice import Dice
from irrviz.narration.rules import rule_rows
from irrviz.recording.recording import Recording
from solver.events import Event, Flaw, Kind, Rejection
from solver.question import Algorithm

OPTIONS = 4

_BRANCH, _CUT_OFF, _INVALID = "The search branches", "Dead end: φ < 0", "Dead end: invalid"
_SUCCESS = "This leaf succeeds"  # not "says YES": it may settle only one component, or one size


class Quiz(NamedTuple):
    options: list[str]
    right: int


def _outcome(event: Event, algorithm: Algorithm, rules: dict[int, str]) -> str | None:
    if event.rule:
        return rules[event.rule]
    if isinstance(event.detail, Rejection):
        return (
            _CUT_OFF
            if event.detail.flaw is Flaw.OVER_BUDGET
            else _INVALID
            if event.line == 3 and algorithm == "simple"
            else None
        )
    return {Kind.BRANCH: _BRANCH, Kind.ACCEPT: _SUCCESS}.get(event.kind)


def quiz_after(recording: Recording, step: int) -> Quiz | None:
    """None where the next step only does the book-keeping. The order of the rules leaves one right option."""
    algorithm = recording.question.algorithm
    rules = {number: f"{row.label} · {row.name}" for number, row in rule_rows(recording.question).items()}
    if step + 1 >= len(recording) or not (right := _outcome(recording.events[step + 1], algorithm, rules)):
        return None
    dice = Dice("quiz", step, recording.adjacency[:8])
    others = [*rules.values(), _BRANCH, _CUT_OFF, _SUCCESS]
    options = dice.shuffled([right, *dice.shuffled(other for other in others if other != right)[: OPTIONS - 1]])
    return Quiz(options, options.index(right))
