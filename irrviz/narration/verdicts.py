"""Sentences for the question and its verdict. With a start they speak of completions, and never of IR or ir."""

from irrviz.narration.own_rules import having
from irrviz.narration.words import Moment, Told, counted, listed, number, vertices
from solver.events import Verdict
from solver.question import Problem, Question

QUESTIONS: dict[Problem, str] = {"upper": "IR ≥ n − k", "lower": "ir ≤ n − k", "lower-exact": "ir = n − k"}

_MOST_GIVEN = 6


def claim(problem: Problem, target: int, holds: bool = True) -> str:
    """Such as "IR ≥ 5", or its negation."""
    relations = {"upper": ("IR <", "IR ≥"), "lower": ("ir >", "ir ≤"), "lower-exact": ("ir ≠", "ir =")}
    return f"{relations[problem][holds]} {number(target)}"


def _claim_on_completions(problem: Problem, target: int, holds: bool) -> str:
    some, kings = "a" if holds else "no", counted(target, "king")
    return {
        "upper": f"{some} completion has at least {kings}",
        "lower": f"{some} maximal completion has at most {kings}",
        "lower-exact": f"{some} smallest maximal completion has exactly {kings}",
    }[problem]


def start(m: Moment) -> Told:
    n, k, problem = len(m.names), m.question.k, m.question.problem
    if m.question.start:
        return Told("Can these labels be completed?", _given_start(m))
    if k > n:
        outcome = "every set of kings is large enough" if problem == "upper" else "no set of kings is small enough"
        return Told(f"Is {claim(problem, m.target)}?", f"k = {number(k)} is more than all {vertices(n)}, so {outcome}.")
    size = f"n − k = {n} − {number(k)} = {counted(m.target, 'king')}"
    asked = {
        "upper": f"Is there a set of at least {size} in which each has a garden: a neighbour, or itself, that no other "
        "king sees?",
        "lower": f"Is there a set of at most {size} in which each has a garden that no other king sees, with no room "
        "for one more king?",
        "lower-exact": f"Take the sets in which each king has a garden that no other king sees, with no room for one "
        f"more king. Does the smallest have exactly {size}?",
    }[problem]
    measure = "how many vertices may still be left out" if problem == "upper" else "down as vertices are left out"
    return Told(f"Is {claim(problem, m.target)}?", f"{asked} The measure φ counts {measure}.")


def _given_start(m: Moment) -> str:
    labels = m.question.start
    given = f"{len(labels)} vertices are labeled"
    if len(labels) <= _MOST_GIVEN:
        given = "; ".join(having([(m.name(v), label) for v, label in labels]))
    size = f"n − k = {counted(m.target, 'king')}"
    asked = {
        "upper": f"Does one have at least {size}?",
        "lower": f"Does a maximal one have at most {size}?",
        "lower-exact": f"Does the smallest maximal one have exactly {size}?",
    }[m.question.problem]
    no_kernel = " The kernel is left out, since it need not keep them." * m.question.kernel
    return f"At the start, {given}. A completion is an irredundant set that keeps these labels.{no_kernel} {asked}"


def headline(question: Question, n: int, ruling: Verdict) -> tuple[str, str]:
    """YES or NO, and what that means. What own rules say is not given out as a fact until it is confirmed."""
    word = "YES" if ruling.answer else "NO"
    if ruling.standing == "wrong":
        word = f"Wrong {word}"
    holds = ruling.answer != (ruling.standing == "wrong")
    meaning = (_claim_on_completions if question.start else claim)(question.problem, n - question.k, holds)
    forms = {"wrong": f"in truth {meaning}", "unchecked": f"{meaning}, if the own rules are sound"}
    return word, forms.get(ruling.standing or "", meaning)


def on_own_rules(question: Question, ruling: Verdict) -> str:
    """What part they had in the verdict. Empty for a run without any."""
    if not question.rules:
        return ""
    rules, truth = "own rules" if question.rules[1:] else "an own rule", "NO" if ruling.answer else "YES"
    them = "them" if question.rules[1:] else "it"
    check = {
        None: "No own rule fired.",
        "confirmed": f"This answer rests on {rules}. The search without {them} agrees.",
        "wrong": f"This answer rests on {rules}, and it is wrong: the search without {them} says {truth}.",
        "unchecked": f"This answer rests on {rules}, and the search without {them} is too long to check it.",
    }[ruling.standing]
    if ruling.standing and ruling.gardens is not None:
        check = f"The search used {rules}, but the set proves the answer without {them}."
    if ruling.answer and ruling.gardens is None:
        check = f"The set that was found is no {'completion' if question.start else 'irredundant set'}. {check}"
    gave_up = f" In {counted(ruling.unmatched, 'node')}, matching took too much work and was given up."
    return check + gave_up * bool(ruling.unmatched)


def verdict(m: Moment, ruling: Verdict) -> Told:
    word = "YES" if ruling.answer else "NO"
    is_fact = ruling.standing is None or ruling.gardens is not None
    text = _grounds(m, ruling) if is_fact else f"The search says {word}, after {counted(ruling.nodes, 'node')}."
    title = " · ".join(headline(m.question, len(m.names), ruling))
    return Told(title, f"{text} {on_own_rules(m.question, ruling)}".rstrip())


def _grounds(m: Moment, ruling: Verdict) -> str:
    problem, target = m.question.problem, len(m.names) - m.question.k
    keeping = " that keeps the start" * bool(m.question.start)
    if ruling.gardens is None:
        wanted = {
            "upper": f"irredundant set{keeping} has{' at least' * bool(keeping)}",
            "lower": f"maximal irredundant set{keeping} has at most",
            "lower-exact": f"maximal irredundant set{keeping} has exactly",
        }[problem]
        searched = counted(ruling.nodes, "node")
        return f"The answer is NO. Every possibility is ruled out, after {searched}, so no {wanted} {vertices(target)}."
    kind = "an irredundant set" if problem == "upper" else "a maximal irredundant set"
    found = f"{kind} of {vertices(len(ruling.gardens))}{keeping}"
    pairs = (
        f"{m.name(king)} (its own garden)" if king == garden else f"{m.name(king)} (garden {m.name(garden)})"
        for king, garden in ruling.gardens
    )
    witness = f": {listed(pairs, limit=6)}" if ruling.gardens else ""
    if not ruling.answer:
        smaller = "a smaller one exists" if keeping else "ir is smaller"
        return f"The answer is NO, because {smaller}. Here is {found}{witness}."
    least = " No smaller one exists." * (problem == "lower-exact")
    return f"The answer is YES. Checked on the original graph, here is {found}{witness}.{least}"
