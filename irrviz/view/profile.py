"""A run's profile as the debugger shows it."""

from math import inf
from typing import Any

from irrviz.narration import profile as words
from irrviz.narration.endings import FLAW_TEXTS
from solver.profiler import Fork, Profiler
from solver.question import Question
from solver.tailored.promises import promise_for

Json = dict[str, Any]

RANKED = 100
"""So many branchings are listed, of the run or of one case. A long run's worst are often all alike."""


def figure(branching_number: float) -> Json:
    """JSON has no infinity, so that `value` is None."""
    return {"value": None if branching_number == inf else branching_number, "text": words.rounded(branching_number)}


def profile_data(profiler: Profiler, question: Question) -> Json:
    return {
        "steps": profiler.steps,
        "nodes": profiler.nodes,
        "isWhole": profiler.is_finished,
        "branchings": profiler.cases.total(),
        "cases": dict(profiler.cases),
        "rules": dict(profiler.rules),
        "depths": list(profiler.depths),
        "deaths": [(FLAW_TEXTS[flaw], count) for flaw, count in profiler.deaths.most_common()],
        "worst": [_row(fork, question) for fork in profiler.worst()],
        "ranked": RANKED,
        "notes": {
            "counting": words.COUNTING,
            "incomplete": words.INCOMPLETE,
            "exception": words.THREE_REGULAR,
            "noPromise": words.no_promise(question),
        },
    }


def _row(fork: Fork, question: Question) -> Json:
    promise = promise_for(question, fork.case, fork.degree)
    return {
        **{key: getattr(fork, key) for key in ("step", "vertex", "case", "children", "tried")},
        "real": figure(fork.real),
        "promised": promise and figure(promise.number),
        "exception": bool(promise and promise.three_regular),
    }
