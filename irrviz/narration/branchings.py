"""Sentences for the steps that shape the tree: branchings, choices, components and returns."""

from collections.abc import Sequence

from irrviz.narration.words import Moment, Told, agree, counted, fenced, listed, number, vertices
from solver.bitsets import first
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


def branching(m: Moment, fan: Branching) -> Told:
    labeling, neighbours = m.before, m.before.adjacency[m.event.vertex]
    role, partner = m.roles
    ways = counted(len(fan.children), "way")
    if m.is_in(labeling.not_g | labeling.not_k):
        text = f"{m.v} cannot be a {partner}, so it ends as a {role} or as wilderness. Both are tried."
    elif m.is_in(labeling.unpaired):
        hopes = m.all(neighbours & labeling.unlabeled, "or")
        text = f"{role.title()} {m.v} still needs a {partner}, which can only be {hopes}. Each is tried."
    elif fan.case.startswith("2"):
        text = (
            f"{m.v} lies between king {m.all(neighbours & labeling.kings)} and garden "
            f"{m.all(neighbours & labeling.gardens)}, both unpaired, so it is tried as the partner of each. "
            "As wilderness it would do no better."
        )
    else:
        text = (
            f"{m.v} {_why_this_vertex(m, fan)}. It can be wilderness, an internal king, or half of a pair with a "
            f"neighbour: {ways} to try."
        )
    opening = "You steered this branching." if fan.order else "No rule applies, so the search must guess."
    return Told(f"Branch · case {fan.case}" if fan.case else "Branch", f"{opening} {text}")


def _why_this_vertex(m: Moment, fan: Branching) -> str:
    if m.question.algorithm == "simple":
        if fan.degree == 1:
            return "has degree 1, which is preferred"
        if m.before.adjacency[m.event.vertex] & (m.before.kings | m.before.gardens):
            return f"has the highest degree ({fan.degree}) beside a king or garden"
    return f"has the highest degree ({fan.degree})" + ", and a neighbour of degree 2" * (fan.case == "4a")


def entry(m: Moment, entered: Entry) -> Told:
    if m.event.marks:
        return Told("Choice", f"Suppose {choice(m.names, m.event.vertex, m.event.marks)}{_consequence(m)}")
    if m.event.line:
        return Told(
            "Component",
            f"The component of {m.all(entered.scope)} is solved next; the others wait. "
            f"It may lower φ by {number(m.event.phi - entered.floor)} at most.",
        )
    return Told(
        f"k′ = {entered.k}",
        f"With k′ = {entered.k}, the search looks for a maximal irredundant set of exactly {vertices(m.target)}.",
    )


def _consequence(m: Moment) -> str:
    if m.marked(INTERNAL_KING):
        wild = m.marked(WILDERNESS)
        return ": its own garden" + (f", so {m.all(wild)} must be wilderness." if wild else ", seen by no other king.")
    if m.marked(WILDERNESS):
        return ": neither king nor garden, so it is one of the vertices left out of the set."
    if m.marked(PAIRED_GARDEN):
        return f". Together they cost 1, because {m.all(m.marked(PAIRED_GARDEN))} is left out of the set."
    return f", whose {'garden' if m.marked(ACTIVE_KING) else 'king'} is still to be found among its neighbours."


def split(m: Moment, parts: Split) -> Told:
    sizes = listed((str(part.bit_count()) for part in parts.components), limit=6)
    starts = listed((m.name(first(part)) for part in parts.components), limit=6)
    return Told(
        "Components",
        f"What is left falls into {len(parts.components)} components, around {starts}, with {sizes} vertices. "
        "They share only the budget, so they are solved one by one, each but the last as cheaply as possible.",
    )


def sizes(m: Moment, budgets: Sizes) -> Told:
    exact = m.question.problem == "lower-exact"
    need = f"One of size {m.target} must exist, and no smaller one." if exact else "Any one of them answers YES."
    return Told(
        "Sizes",
        "Algorithm 1 finds a maximal irredundant set of one exact size n − k′. So it runs once for each k′ from "
        f"{budgets.budgets[0]} to {budgets.budgets[-1]}. {need}",
    )


def comeback(m: Moment, back: Return) -> Told:
    if m.event.vertex >= 0:
        return Told("Backtrack", _back_at_branching(m, back))
    if not m.event.line:
        found = "was a" if back.succeeded else "is no"
        rest = "Smaller sizes come next." if back.remaining else "No other size needs to be tried."
        return Told(
            "Backtrack", f"There {found} maximal irredundant set of {vertices(len(m.names) - m.before.k)}. {rest}"
        )
    if not back.succeeded:
        return Told("Backtrack", "That component cannot be finished within the budget, so this whole node fails.")
    rest = f"{counted(back.remaining, 'component')} to go." if back.remaining else "That was the last one."
    return Told(
        "Component solved",
        f"No labeling of that component is cheaper than this one, so it is kept, and φ = {number(m.event.phi)} is "
        f"left. {rest}",
    )


def _back_at_branching(m: Moment, back: Return) -> str:
    if back.succeeded and back.remaining:
        outcome = "That choice worked, but a cheaper labeling may exist, so the search goes back to"
    elif back.succeeded:
        return f"That choice worked, and no other choice for {m.v} can be cheaper, so this branching is finished."
    else:
        outcome = "That choice led nowhere, so it is undone and the search is back at"
    if back.remaining:
        return f"{outcome} the branching on {m.v}, with {counted(back.remaining, 'choice')} left to try."
    return f"{outcome} the branching on {m.v}. No choice is left for {m.v}, so this branching is finished."


def dynamic_program(m: Moment) -> Told:
    kings, out = m.marked(INTERNAL_KING, PAIRED_KING), m.marked(WILDERNESS, PAIRED_GARDEN)
    crowned = f"makes {m.all(kings, limit=6)} {agree(kings, 'a king', 'kings')}" if kings else "has no king"
    return Told(
        "Dynamic program",
        f"The {vertices((kings | out).bit_count())} still open form only paths and cycles, so one walk along them "
        f"finds the best labeling without guessing. It {crowned} and leaves out {m.all(out, limit=6) or 'nothing'}.",
    )
