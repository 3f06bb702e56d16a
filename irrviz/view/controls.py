"""The controls that set a question: the problem, k, the algorithm and its options."""

from typing import Any

from irrviz.narration.pseudocode import ALGORITHM_NAMES, switch_name
from irrviz.narration.starts import KERNEL_LEFT_OUT, ON_COMPLETIONS
from irrviz.narration.verdicts import QUESTIONS
from solver.measure import PAPER_WEIGHTS
from solver.question import MAX_K, PROBLEMS, SWITCHES, Question, algorithms_for


def controls_of(question: Question) -> dict[str, Any]:
    algorithm = question.algorithm
    weights = {name: float(weight) for name, weight in question.weights._asdict().items()}
    is_reweighted = algorithm == "tailored" and question.weights != PAPER_WEIGHTS
    asked = {p: f"{ON_COMPLETIONS[p]}?" if question.start else f"Is {QUESTIONS[p]}?" for p in PROBLEMS}
    return {
        "problems": [(problem, asked[problem]) for problem in PROBLEMS],
        "algorithms": [(name, ALGORITHM_NAMES[name]) for name in algorithms_for(question.problem)],
        "switches": [(switch, switch_name(algorithm, switch)) for switch in SWITCHES[algorithm]],
        "weights": weights if algorithm == "tailored" else None,
        "largestK": MAX_K,
        "noKernel": KERNEL_LEFT_OUT if question.start else "",
        "optionsSet": question.uses_kernel + is_reweighted + len(question.switched_off),
    }
