"""The answer to "could this still have worked?"."""

from collections.abc import Sequence

from irrviz.narration.words import fenced, listed, number, vertices
from solver.question import Question
from solver.witness import Gardens


def completion_text(names: Sequence[str], question: Question, k: int, gardens: Gardens | None) -> str:
    upper = question.problem == "upper"
    if gardens is None:
        return (
            f"No. These labels cannot be completed to any {'' if upper else 'maximal '}irredundant set, whatever k is."
        )
    size, target = len(gardens), len(names) - k
    kings = listed(fenced(names[king]) for king, _ in gardens) or "no king"
    best = (
        f"The {'largest' if upper else 'smallest maximal'} set that keeps these labels has {vertices(size)} ({kings})"
    )
    if size < target if upper else size > target:
        return f"No. {best}, and {number(target)} are asked for."
    text = f"Yes. {best}, and {number(target)} are asked for."
    if upper and question.algorithm == "tailored" and "rule-9" not in question.switched_off:
        text += " The search may still leave this branch: Rule 9 can give it up for an equally good one elsewhere."
    return text
