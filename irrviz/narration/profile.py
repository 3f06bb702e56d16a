"""The profile's words, the same in the debugger and for `irrviz profile`."""

from math import inf

from solver.question import Question
from solver.tailored.promises import has_promises

COUNTING = (
    "A child's real drop is φ at the branching less its φ after its reductions. A child that is rejected for its φ, "
    "or by the final test, counts with that drop. One that ends in a conflict, or goes to the dynamic program, is "
    "left out. With fewer than two children left, the number is 1."
)
INCOMPLETE = "≥ marks a branching with untried children, which could only raise its number."
THREE_REGULAR = "The 3-regular exception: the bound leaves this case out, since a path meets it at most once."


def no_promise(question: Question) -> str | None:
    """Why no number is promised, if none is."""
    if has_promises(question):
        return None
    if question.algorithm == "simple":
        return "Algorithm 1's analysis promises no number for a single branching."
    if question.switched_off:
        return "No number is promised: the analysis counts on every rule and shortcut, and not all are on."
    return "No number is promised: an own rule goes before the paper's, on which the analysis counts."


def rounded(branching_number: float) -> str:
    return "∞" if branching_number == inf else f"{branching_number:.3{'f' if branching_number < 1e4 else 'g'}}"
