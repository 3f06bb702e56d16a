"""Sentences for the question, the leaves and the verdict."""

from irrviz.narration import rules
from irrviz.narration.words import Moment, Told, agree, counted, listed, number, vertices
from solver.events import Flaw, Rejection, Verdict
from solver.question import Problem
from solver.witness import kings_of

QUESTIONS: dict[Problem, str] = {"upper": "IR ≥ n − k", "lower": "ir ≤ n − k", "lower-exact": "ir = n − k"}

FLAW_CAPTIONS = {
    Flaw.TWO_PARTNERS: "invalid",
    Flaw.NO_PARTNER: "invalid",
    Flaw.CROWDED_CASTLE: "invalid",
    Flaw.OVER_BUDGET: "φ < 0",
    Flaw.OVER_ALLOWANCE: "no gain",
    Flaw.NO_COMPLETION: "stuck",
    Flaw.REDUNDANT: "redundant",
    Flaw.WRONG_SIZE: "size",
    Flaw.NOT_MAXIMAL: "not max.",
    Flaw.LARGE_MATCHING: "matching",
}

FLAW_TEXTS = {
    Flaw.TWO_PARTNERS: "A king or garden has two partners",
    Flaw.NO_PARTNER: "A king or garden has no partner left",
    Flaw.CROWDED_CASTLE: "An internal king sees a king or garden",
    Flaw.OVER_BUDGET: "φ < 0",
    Flaw.OVER_ALLOWANCE: "No cheaper than the component's best",
    Flaw.NO_COMPLETION: "The dynamic program finds no labeling",
    Flaw.REDUNDANT: "A king has no private neighbour",
    Flaw.WRONG_SIZE: "The set has the wrong size",
    Flaw.NOT_MAXIMAL: "The set is not maximal",
    Flaw.LARGE_MATCHING: "A matching has more than k edges",
}


def claim(problem: Problem, target: int, holds: bool = True) -> str:
    """Such as "IR ≥ 5", or its negation."""
    relations = {"upper": ("IR <", "IR ≥"), "lower": ("ir >", "ir ≤"), "lower-exact": ("ir ≠", "ir =")}
    return f"{relations[problem][holds]} {number(target)}"


def start(m: Moment) -> Told:
    n, k, problem = len(m.names), m.question.k, m.question.problem
    if k > n:
        outcome = "every set of kings is large enough" if problem == "upper" else "no set of kings is small enough"
        return Told(f"Is {claim(problem, m.target)}?", f"k = {number(k)} is more than all {vertices(n)}, so {outcome}.")
    size = f"n − k = {n} − {number(k)} = {number(m.target)}"
    asked = {
        "upper": f"Can at least {size} vertices be kings, each with a garden: a neighbour, or itself, that no other "
        "king sees?",
        "lower": f"Can {size} kings or fewer each have a garden that no other king sees, with no room for one "
        "more king?",
        "lower-exact": f"Is {size} the least number of kings that each have a private garden and leave no room for "
        "one more king?",
    }[problem]
    return Told(
        f"Is {claim(problem, m.target)}?", f"{asked} The measure φ counts how many vertices may still be left out."
    )


def rejection(m: Moment, rejected: Rejection) -> Told:
    return Told("Dead end", _rejection_text(m, rejected))


def _rejection_text(m: Moment, rejected: Rejection) -> str:
    kings = kings_of(m.after)
    match rejected.flaw:
        case Flaw.TWO_PARTNERS:
            return rules.two_partners(m)
        case Flaw.NO_PARTNER:
            return rules.no_partner(m)
        case Flaw.CROWDED_CASTLE:
            return f"Internal king {m.v} may see only wilderness, but it sees {m.causes}. This branch fails."
        case Flaw.OVER_BUDGET:
            return _over_budget(m)
        case Flaw.OVER_ALLOWANCE:
            return (
                f"With φ down to {number(m.event.phi)}, this branch cannot be cheaper than the best labeling already "
                "found for its component, so it is given up."
            )
        case Flaw.NO_COMPLETION:
            waiting = m.all(m.event.cause & m.after.unpaired)
            return (
                f"Only paths and cycles are left, and no labeling of them finds partners for all of {waiting}. This "
                "branch fails."
            )
        case Flaw.REDUNDANT:
            return (
                f"The budget allows no more guesses, so {m.all(kings, limit=6)} would all have to be kings. "
                f"But then {m.v} has no private neighbour. This branch fails."
            )
        case Flaw.WRONG_SIZE if not m.event.line:
            return f"A maximal irredundant set of this graph cannot have as few as n − k = {vertices(m.target)}."
        case Flaw.WRONG_SIZE:
            return (
                f"The set {m.braced(kings)} is irredundant, but it has {vertices(kings.bit_count())} where "
                f"{number(m.target)} are wanted. This branch fails."
            )
        case Flaw.NOT_MAXIMAL:
            garden = "itself" if rejected.garden == m.event.vertex else m.name(rejected.garden)
            return (
                f"The set {m.braced(kings)} is irredundant but not maximal: {m.v} could join it with {garden} "
                "as its garden, and every other king would still have one. This branch fails."
            )
        case Flaw.LARGE_MATCHING:
            return (
                f"Whatever the labels, each matched edge costs at least 1. There are {m.event.cause.bit_count() // 2} "
                f"of them, more than the {number(m.event.phi)} that may be spent, so no search is needed."
            )


def _over_budget(m: Moment) -> str:
    lost = m.after.wilderness | m.after.gardens
    causes = [f"{m.all(lost, limit=6)} left out"] if lost else []
    causes += ["what the other labels must still cost"] if lost.bit_count() <= m.after.k else []
    return (
        f"φ = {number(m.event.phi)} is below zero. With {', and '.join(causes)}, more vertices are lost than "
        f"k = {m.after.k} allows. This branch fails."
    )


def acceptance(m: Moment) -> Told:
    kings = kings_of(m.after)
    if m.question.algorithm == "tailored" and m.after.active:
        return Told(
            "Component labeled",
            f"Every vertex of this component is settled with φ = {number(m.event.phi)} to spare, so this labeling of "
            "it works.",
        )
    if m.question.problem != "upper":
        return Told(
            "Found", f"The set {m.braced(kings)} is irredundant in the original graph, and no vertex can join it."
        )
    if not kings:
        return Told("Found", "Nothing is left to label, and the budget holds even without a king.")
    return Told(
        "Found",
        f"{agree(kings, 'King', 'The kings')} {m.all(kings)} {agree(kings, 'has', 'each have')} a garden. That leaves "
        f"out {vertices(len(m.names) - kings.bit_count())}, within the budget k = {m.after.k}.",
    )


def verdict(m: Moment, ruling: Verdict) -> Told:
    problem, target = m.question.problem, len(m.names) - m.question.k
    title = f"{'YES' if ruling.answer else 'NO'} · {claim(problem, target, ruling.answer)}"
    if ruling.gardens is None:
        wanted = {"upper": "irredundant set has", "lower": "maximal irredundant set has at most"}.get(
            problem, "maximal irredundant set has exactly"
        )
        searched = counted(ruling.nodes, "node")
        return Told(
            title,
            f"The answer is NO. Every possibility is ruled out, after {searched}, so no {wanted} {vertices(target)}.",
        )
    kind = "an irredundant set" if problem == "upper" else "a maximal irredundant set"
    found = f"{kind} of {vertices(len(ruling.gardens))}"
    pairs = (
        f"{m.name(king)} (its own garden)" if king == garden else f"{m.name(king)} (garden {m.name(garden)})"
        for king, garden in ruling.gardens
    )
    witness = f": {listed(pairs, limit=6)}" if ruling.gardens else ""
    if not ruling.answer:
        return Told(title, f"The answer is NO, because ir is smaller. Here is {found}{witness}.")
    least = " No smaller one exists." if problem == "lower-exact" else ""
    return Told(title, f"The answer is YES. Checked on the original graph, here is {found}{witness}.{least}")
