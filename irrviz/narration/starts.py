"""Sentences for making a start, and for what a run takes as given: its start and its own rules."""

from collections.abc import Sequence

from irrviz.narration.own_rules import having
from irrviz.narration.words import agree, counted, fenced, listed, number, roles_of
from solver.bitsets import VertexSet, members
from solver.events import Flaw
from solver.labeling import Labeling
from solver.question import Problem, Question

ON_COMPLETIONS: dict[Problem, str] = {
    "upper": "Completion ≥ n − k",
    "lower": "Maximal completion ≤ n − k",
    "lower-exact": "Least maximal one = n − k",
}

MEANINGS = {
    "king": "In the set, with a neighbour as its garden. It is dashed until it has one.",
    "internal-king": "In the set, and its own garden: no other king may see it.",
    "garden": "The chosen private neighbour of one king. It is dashed until it has that king.",
    "wilderness": "Neither king nor garden.",
    "not-g": "No garden: it ends as a king with a garden beside it, or as wilderness.",
    "not-k": "No king: it ends as a garden or as wilderness.",
}

KERNEL_LEFT_OUT = "The kernel is left out while the run has a start, since it need not keep the given labels."

_MOST_NAMED = 4


def given(names: Sequence[str], question: Question) -> str:
    if len(question.start) > _MOST_NAMED:
        return f"{len(question.start)} of the {len(names)} vertices are labeled"
    return "; ".join(having([(fenced(names[v]), label) for v, label in question.start]))


def premises(question: Question) -> list[str]:
    """Such as "a start of 3 labels" and "1 own rule"."""
    start, rules = f"a start of {counted(len(question.start), 'label')}", counted(len(question.rules), "own rule")
    return [start] * bool(question.start) + [rules] * bool(question.rules)


def rules_dropped(before: Question, after: Question) -> str:
    if not before.rules or after.algorithm == before.algorithm:
        return ""
    names = listed((f"“{rule.name}”" for rule in before.rules), limit=3)
    reason = "Own rules join only Algorithm 2" + ", which cannot decide ir" * (after.problem != "upper")
    return f"{reason}, so this run is without {names}. Back returns to the run before."


def clash(names: Sequence[str], labeling: Labeling, flaw: Flaw, v: int, cause: VertexSet) -> str:
    def those(vertices: VertexSet, kind: str) -> str:
        return f"the {agree(vertices, kind, kind + 's')} {listed(fenced(names[u]) for u in members(vertices))}"

    name, (role, partner) = fenced(names[v]), roles_of(labeling, v)
    if flaw is Flaw.CROWDED_CASTLE:
        kinds = (labeling.kings, "king"), (labeling.internal_kings, "internal king"), (labeling.gardens, "garden")
        seen = listed(those(cause & vertices, kind) for vertices, kind in kinds if cause & vertices)
        return f"Internal king {name} may see only wilderness, but it sees {seen}."
    if flaw is Flaw.TWO_PARTNERS and role == "king":
        return f"King {name} sees {those(cause, 'garden')}, but a king may see no garden but its own."
    if flaw is Flaw.TWO_PARTNERS:
        return f"Garden {name} is seen by {those(cause, 'king')}, so it is private to none of them."
    if not cause:
        return f"{role.title()} {name} needs a {partner} beside it, but it has no neighbour."
    labels = f"{agree(cause, 'label', 'labels')} of {those(cause, 'neighbour')} {agree(cause, 'rules', 'rule')}"
    return f"{role.title()} {name} needs a {partner} beside it, but the {labels} that out."


def outlook(question: Question, labeling: Labeling, clashes: int) -> tuple[str, str]:
    """What can be said before the search: a heading and a sentence."""
    if clashes:
        return counted(clashes, "clash", "clashes"), "These labels have no completion, so the search will say NO."
    if not question.start:
        return "No labels", "Choose a label, then click a vertex. Without any, the search is the ordinary one."
    heading = f"{counted(len(question.start), 'label')}, no clash"
    phi, k = question.measure.of(labeling), number(question.k)
    if question.problem == "upper" and phi < 0:
        return heading, f"But φ = {number(phi)}: they already cost more than k = {k}, so the search will say NO."
    if not labeling.undecided:
        return heading, "Every vertex is settled, so the search only checks them. Erase some to leave it a choice."
    budget = f"φ begins at {number(phi)}, from k = {k}. " * (question.problem == "upper")
    return heading, f"{budget}The answer will be about the irredundant sets that keep these labels."


def on_taking(question: Question, labeling: Labeling, is_component: bool, edges_deleted: int) -> list[str]:
    """How a start with a step's labels differs from that step."""
    remarks = {
        f"That step is under k′ = {number(labeling.k)}; the new search begins at k = {number(question.k)}.": (
            labeling.k != question.k
        ),
        "That step is inside one component; the new search is on the whole graph.": is_component,
        "The new search has no kernel, and what the kernel has labeled counts as given.": (
            question.uses_kernel and labeling.unlabeled != labeling.vertices
        ),
        "What was both Not-G and Not-K is wilderness here.": labeling.not_g & labeling.not_k,
        f"A start has only labels, so the {counted(edges_deleted, 'deleted edge')} "
        f"{'is' if edges_deleted == 1 else 'are'} back.": edges_deleted,
    }
    return [remark for remark, applies in remarks.items() if applies]
