"""Sentences for the steps that shape the tree: branchings, choices, components and returns."""

from collections.abc import Sequence

from irrviz.narration.words import Moment, Told, agree, counted, fenced, listed, number, vertices
from solver.bitsets import VertexSet, first, members
from solver.events import Branching, Entry, Return, Sizes, Split
from solver.labeling import (
    ACTIVE_GARDEN,
    ACTIVE_KING,
    INTERNAL_KING,
    PAIRED_GARDEN,
    PAIRED_KING,
    WILDERNESS,
    Marks,
)
from solver.own.matching import Matcher
from solver.tailored.rules import crown_pendant

_SINGLE_ROLES = {
    WILDERNESS: "wilderness",
    INTERNAL_KING: "an internal king",
    ACTIVE_KING: "a king",
    ACTIVE_GARDEN: "a garden",
}


def choice(names: Sequence[str], v: int, marks: Marks) -> str:
    """A child of the branching on v, such as "a is a king with garden b"."""
    label, marked = marks[0]
    if label is not PAIRED_KING:
        return f"{fenced(names[v])} is {_SINGLE_ROLES[label]}"
    king, garden = fenced(names[first(marked)]), fenced(names[first(marks[1][1])])
    return f"{king} is a king with garden {garden}" if marked >> v & 1 else f"{garden} is the garden of king {king}"


def here(m: Moment, scope: VertexSet) -> str:
    """To follow a word on what is left, if other components still wait."""
    return " in this component" * bool(m.before.active & ~scope)


def branching(m: Moment, fan: Branching) -> Told:
    labeling, neighbours = m.before, m.before.adjacency[m.event.vertex]
    role, partner = m.roles
    ways = f"{counted(len(fan.children), 'way')} to try"
    if m.is_in(labeling.not_g & labeling.not_k):
        text = (
            f"{m.v} can be neither king nor garden, but without R4 it is treated as Not-G. That gives {ways}: king or "
            "wilderness."
        )
    elif m.is_in(labeling.not_g | labeling.not_k):
        text = f"{m.v} cannot be a {partner}, so it ends as a {role} or as wilderness: {ways}."
    elif m.is_in(labeling.unpaired):
        hopes = m.all(neighbours & labeling.unlabeled, "or")
        text = f"{role.title()} {m.v} still needs a {partner}, which can only be {hopes}: {ways}."
    elif fan.case.startswith("2"):
        text = (
            f"{m.v} lies between king {m.all(neighbours & labeling.kings)} and garden "
            f"{m.all(neighbours & labeling.gardens)}, both unpaired, and may be the partner of either: {ways}. "
            "As wilderness it would do no better."
        )
    else:
        text = f"{_why_this_vertex(m, fan)} That gives {ways}: {_roles_to_try(m, fan)}"
    opening = "You steered this branching." if fan.order else _why_guess(m)
    return Told(f"Branch · case {fan.case}" if fan.case else "Branch", f"{opening} {text}")


def _why_guess(m: Moment) -> str:
    question, matcher = m.question, Matcher()
    which = "that is on " * any(switch.startswith("rule-") for switch in question.switched_off)
    if any(matcher.first_match(rule, m.before) for rule in question.rules) or matcher.tries < 0:
        which = f"of the paper {which}"  # matching was given up
    has_rule_9 = question.algorithm == "tailored" and "rule-9" not in question.switched_off
    if question.start and has_rule_9 and any(crown_pendant(m.before)):
        return (
            "Rule 9 holds back beside a king or garden of the start. "
            f"No other rule {which}applies, so the search must guess."
        )
    return f"No rule {which}applies, so the search must guess."


def _why_this_vertex(m: Moment, fan: Branching) -> str:
    labeling, among = m.before, ""
    if m.question.algorithm == "simple":
        if fan.degree == 1:
            return f"{m.v} has degree 1, which is preferred."
        if labeling.adjacency[m.event.vertex] & (labeling.kings | labeling.gardens):
            among = " beside a king or garden"
    elif any(labeling.degree(u) > fan.degree for u in members(labeling.unlabeled)):
        among = " in this component"
    bonus = ", and a neighbour of degree 2" * (fan.case == "4a")
    return f"Of the unlabeled vertices{among}, {m.v} has the highest degree ({fan.degree}){bonus}."


def _roles_to_try(m: Moment, fan: Branching) -> str:
    """Algorithm 1 also tries what cannot work, and a switch can leave a vertex with fewer roles."""
    labels = {marks[0][0] for marks in fan.children}
    roles = {WILDERNESS: "wilderness", INTERNAL_KING: "internal king", PAIRED_KING: "half of a pair"}
    text = listed((role for label, role in roles.items() if label in labels), "or") + "."
    beside = m.before.adjacency[m.event.vertex] & (m.before.kings | m.before.gardens)
    if beside and INTERNAL_KING in labels:
        text += f" Beside {m.all(beside, limit=2)}, an internal king is bound to fail."
    return text


def entry(m: Moment, entered: Entry) -> Told:
    if m.event.marks:
        return Told("Choice", f"Suppose {choice(m.names, m.event.vertex, m.event.marks)}{_consequence(m)}")
    if m.event.line:
        return Told("Component", _next_component(m, entered))
    return Told(
        f"k′ = {entered.k}",
        f"With k′ = {entered.k}, the search looks for a maximal irredundant set of exactly {vertices(m.target)}.",
    )


def _next_component(m: Moment, entered: Entry) -> str:
    text = f"The component of {m.all(entered.scope)} is solved next."
    allowance = m.event.phi - entered.floor
    if allowance < 0:
        return f"{text} φ is already too low, but the early test of φ is switched off."
    goal = "To beat the best labeling so far" if entered.floor else "To stay within the budget"
    return f"{text} {goal}, it may lower φ by {number(allowance)} at most."


def _consequence(m: Moment) -> str:
    if m.marked(INTERNAL_KING):
        wild = m.marked(WILDERNESS)
        return ": its own garden" + (
            f", so {m.all(wild)} must be wilderness." if wild else ", which no other king may see."
        )
    if m.marked(WILDERNESS):
        return ": neither king nor garden, so it is one of the vertices left out of the set."
    if m.marked(PAIRED_GARDEN):
        return f". Together they cost 1, because {m.all(m.marked(PAIRED_GARDEN))} is left out of the set."
    return f", whose {'garden' if m.marked(ACTIVE_KING) else 'king'} is still to be found among its neighbours."


def split(m: Moment, parts: Split) -> Told:
    inside = here(m, sum(parts.components))
    each = listed((f"{m.name(first(part))} ({vertices(part.bit_count())})" for part in parts.components), limit=4)
    return Told(
        "Components",
        f"What is left to settle{inside} falls into {len(parts.components)} components, around {each}. They share only "
        f"the budget, so they are solved one by one, {'each' if inside else 'each but the last'} as cheaply as the "
        "search can.",
    )


def sizes(m: Moment, budgets: Sizes) -> Told:
    least, most = budgets.budgets[0], budgets.budgets[-1]
    plan = f"So k′ runs from {least} to {most}, until the answer is clear."
    if least == most:
        plan = f"Only k′ = {least} is tried, since no maximal set has fewer than n − k′ vertices."
    need = "Any set that is found answers YES."
    if m.question.problem == "lower-exact":
        need = f"YES needs a set of size {m.target}, and no smaller one."
    return Told("Sizes", f"Algorithm 1 looks for a maximal irredundant set of one exact size, n − k′. {plan} {need}")


def comeback(m: Moment, back: Return) -> Told:
    if m.event.vertex >= 0:
        return Told("Backtrack", _back_at_branching(m, back))
    if not m.event.line:
        size = vertices(len(m.names) - m.before.k) + " that keeps the start" * bool(m.question.start)
        rest = "The next smaller size follows." if back.remaining else "No other size needs to be tried."
        return Told(
            "Backtrack", f"There is {'a' if back.succeeded else 'no'} maximal irredundant set of {size}. {rest}"
        )
    # These speak of what was found, not of what exists: Rule 9 may have left a better labeling to another branch.
    if not back.succeeded:
        goal = "could help to beat the best so far" if back.floor else "fits the budget"
        return Told(
            "Backtrack", f"The search found no labeling of that component that {goal}, so this whole node fails."
        )
    rest = f"{counted(back.remaining, 'component')} to go." if back.remaining else "That was the last one."
    return Told(
        "Component solved",
        f"The cheapest labeling found for that component is kept, and φ = {number(m.event.phi)} is left. {rest}",
    )


def _back_at_branching(m: Moment, back: Return) -> str:
    if back.succeeded and m.event.phi < back.floor:
        return f"That choice worked, and no other choice for {m.v} can be cheaper, so this branching is finished."
    if back.succeeded and not back.remaining:
        return f"That choice worked, and it was the last one for {m.v}, so this branching is finished."
    if back.succeeded:
        outcome = "That choice worked, but a cheaper labeling may exist, so the search goes back to"
    else:
        result = "did not beat the best labeling so far" if back.floor else "led nowhere"
        outcome = f"That choice {result}, so it is undone and the search is back at"
    if back.remaining:
        return f"{outcome} the branching on {m.v}, with {counted(back.remaining, 'choice')} left to try."
    return f"{outcome} the branching on {m.v}. No choice is left for {m.v}, so this branching is finished."


def dynamic_program(m: Moment) -> Told:
    kings, out = m.marked(INTERNAL_KING, PAIRED_KING), m.marked(WILDERNESS, PAIRED_GARDEN)
    taken = f"has {m.all(kings, limit=6)} as {agree(kings, 'its king', 'kings')}" if kings else "has no king"
    return Told(
        "Dynamic program",
        f"What is left to settle{here(m, kings | out)}, {vertices((kings | out).bit_count())}, forms only paths and "
        f"cycles, so a walk along them finds the best labeling without guessing. It {taken} and leaves out "
        f"{m.all(out, limit=6) or 'nothing'}.",
    )
