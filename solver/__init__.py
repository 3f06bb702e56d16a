"""The algorithms of "Breaking the 2^n-Barrier for Irredundance" (arXiv 0909.4224), on networkx graphs.

The names in `__all__` are the stable interface; the modules behind them may change.
"""

from solver.api import Decision, Kernel, Step, decide, kernelize, steps
from solver.chain import Bounds
from solver.definitions import is_irredundant, is_maximal_irredundant, is_valid_labeling, private_neighbours
from solver.methods import solve
from solver.own.api import RuleCheck, check_rule
from solver.profiling import Profile, RankedBranching, profile
from solver.question import QuestionError

__all__ = [
    "Bounds",
    "Decision",
    "Kernel",
    "Profile",
    "QuestionError",
    "RankedBranching",
    "RuleCheck",
    "Step",
    "check_rule",
    "decide",
    "is_irredundant",
    "is_maximal_irredundant",
    "is_valid_labeling",
    "kernelize",
    "private_neighbours",
    "profile",
    "solve",
    "steps",
]
