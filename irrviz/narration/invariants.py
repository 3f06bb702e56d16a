"""The domination chain in words, and what it says about a question."""

from solver.chain import Bounds
from solver.question import Problem

SYMBOLS = {"ir": "ir", "gamma": "γ", "i": "i", "alpha": "α", "Gamma": "Γ", "IR": "IR"}

SETS = {
    "ir": ("smallest", "maximal irredundant set"),
    "gamma": ("smallest", "dominating set"),
    "i": ("smallest", "maximal independent set"),
    "alpha": ("largest", "independent set"),
    "Gamma": ("largest", "minimal dominating set"),
    "IR": ("largest", "irredundant set"),
}


def shown(bounds: Bounds) -> str:
    return f"{bounds.lower}–{bounds.upper}" if bounds.value is None else str(bounds.value)


def proven_answer(chain: dict[str, Bounds], problem: Problem, target: int) -> bool | None:
    """None if the bounds leave it open. `target` is n − k."""
    bounds = chain["IR" if problem == "upper" else "ir"]
    answers = {
        {"upper": value >= target, "lower": value <= target, "lower-exact": value == target}[problem]
        for value in range(bounds.lower, bounds.upper + 1)
    }
    return answers.pop() if len(answers) == 1 else None


def dissent(proven: bool, has_own_rules: bool) -> dict[str, str]:
    """For a verdict that differs from what the chain proves. Only a bug of ours is worth an alarm."""
    said, truth = ("NO", "YES") if proven else ("YES", "NO")
    if has_own_rules:
        return {"remark": f"The domination chain proves {truth}, so an own rule is unsound."}
    return {
        "alarm": f"BUG: the search says {said}, but the domination chain proves {truth}. Trust neither, and please "
        "report this with a share link."
    }


def advice(chain: dict[str, Bounds], problem: Problem, n: int) -> list[str | int]:
    """Which k is the last NO, and which the first YES. A number among the words stands for "k = that"."""
    bounds = chain["IR" if problem == "upper" else "ir"]
    least, most = n - bounds.upper, n - bounds.lower
    if problem == "upper":
        return ["NO up to ", least - 1, ", YES from ", most, "."] if least else ["YES from ", most, "."]
    if problem == "lower":
        return ["YES up to ", least, ", NO from ", most + 1, "."]
    return ["YES only for ", least, "."] if least == most else ["YES for one k, from ", least, " to ", most, "."]
