"""The answer to "could this still have worked?"."""

from collections.abc import Sequence
from typing import NamedTuple

from irrviz.narration.words import fenced, listed, number, vertices
from solver.bitsets import VertexSet
from solver.events import Event, Kind, Return
from solver.labeling import Labeling
from solver.question import Question
from solver.simple.validity import first_flaw
from solver.witness import Gardens


class Place(NamedTuple):
    """Where in a run the question is put."""

    event: Event
    labeling: Labeling
    scope: VertexSet  # the component being solved, or all vertices
    size: int | None  # the one size that a search for k′ accepts; without it, the whole question is meant


def completion_text(names: Sequence[str], question: Question, place: Place, gardens: Gardens | None) -> str:
    if gardens is None:
        kind = "irredundant" if question.problem == "upper" else "maximal irredundant"
        works, text = False, f"These labels cannot be completed to any {kind} set, whatever k is."
    elif place.size is None:
        works, text = _for_the_question(names, question, gardens)
    else:
        works, text = _for_one_size(names, question, gardens, place.size)
    if works:
        return f"Yes. {text}{_reason_to_leave(question, place)}"
    return f"No. {text}{_reason_to_hope(question, place)}"


def _shown(names: Sequence[str], gardens: Gardens) -> str:
    return f"{vertices(len(gardens))} ({listed(fenced(names[king]) for king, _ in gardens) or 'no king'})"


def _for_the_question(names: Sequence[str], question: Question, gardens: Gardens) -> tuple[bool, str]:
    size, target = len(gardens), len(names) - question.k
    best, wanted, works = {
        "upper": ("largest", "at least", size >= target),
        "lower": ("smallest maximal", "at most", size <= target),
        "lower-exact": ("smallest maximal", "exactly", size == target),
    }[question.problem]
    return works, (
        f"The {best} set that keeps these labels has {_shown(names, gardens)}, and the question asks for {wanted} "
        f"{number(target)}."
    )


def _for_one_size(names: Sequence[str], question: Question, gardens: Gardens, size: int) -> tuple[bool, str]:
    if len(gardens) != size:
        return False, (
            f"This search wants a maximal set of exactly {vertices(size)}, and none keeps these labels. The smallest "
            f"that does has {_shown(names, gardens)}."
        )
    text = f"A maximal set of {_shown(names, gardens)} keeps these labels, and this search wants just that size."
    if question.problem == "lower-exact":
        target = len(names) - question.k
        verdict = "also needs that no smaller one exists" if size == target else "is then false"
        text += f" ir = {number(target)} {verdict}."
    return True, text


def _reason_to_leave(question: Question, place: Place) -> str:
    labeling = place.labeling
    if question.algorithm != "tailored":
        return ""
    if labeling.active & ~place.scope:
        return " The search may still leave this branch for a labeling of its component that is at least as cheap."
    if labeling.unpaired and labeling.unlabeled and "rule-9" not in question.switched_off:
        return " The search may still leave this branch: Rule 9 can give it up for an equally good one elsewhere."
    return ""


def _reason_to_hope(question: Question, place: Place) -> str:
    event, labeling = place.event, place.labeling
    is_guess = event.node and labeling.kings | labeling.gardens | labeling.wilderness
    is_over = event.kind is Kind.REJECT or (isinstance(event.detail, Return) and not event.detail.remaining)
    is_alive = labeling.undecided and event.phi >= 0 and not is_over and not first_flaw(labeling)
    if not (question.algorithm == "simple" and is_guess and is_alive) or question.start:
        return ""
    return " Line 6 tests only the set, though, so it may accept one that has other gardens than these labels allow."
