"""Marking Not-G and Not-K, as Algorithm 1 derives them."""

from __future__ import annotations

from math import inf

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import roles_of
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, first, members, set_of
from solver.completion import Completion
from solver.events import Flaw
from solver.labeling import NEITHER, NOT_G, NOT_K, Labeling, marks_of, pair
from solver.simple.validity import first_flaw, new_restrictions

_ROLES = ("garden", "king")


def _can_be_finished(labeling: Labeling) -> bool:
    if first_flaw(labeling):
        return False
    completion = Completion(labeling.adjacency, labeling, "upper")
    completion.advance(inf)
    return completion.gardens is not None


def _with_role(labeling: Labeling, v: int, role: str) -> Labeling:
    tried = labeling.copy()
    tried.relabel(tried.as_garden(v) if role == "garden" else tried.as_king(v))
    return tried


def _pairings(labeling: Labeling, v: int) -> dict[int, Labeling]:
    """The labeling with each neighbour in turn as the partner of v."""
    hopes = members(labeling.adjacency[v] & labeling.unlabeled)
    return {u: _with_role(labeling, u, roles_of(labeling, v)[1]) for u in hopes}


class MarkRestrictions(Exercise):
    title = "Not-G and Not-K"
    lesson = "05-labels"
    prompt = (
        "Each king needs exactly one garden beside it, and each garden exactly one king. Try each unlabeled vertex as "
        "a garden: if someone then has two partners, or no neighbour left to be one, mark it Not-G. "
        "Try it as a king for Not-K. A vertex may be both."
    )
    fields = (
        Field("not_g", "vertices", "Not-G: cannot be a garden", glyph=NOT_G, tag="Not-G"),
        Field("not_k", "vertices", "Not-K: cannot be a king", glyph=NOT_K, tag="Not-K"),
    )

    def __init__(self, graph: NamedGraph, labeling: Labeling) -> None:
        super().__init__(graph)
        self.labeling, self.derived = labeling, labeling.copy()
        self.derived.relabel(new_restrictions(labeling))
        self.truth = self.derived.not_g, self.derived.not_k

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> MarkRestrictions:
        graph = graph or lattice_graph(dice, 6 + 2 * level)
        labeling = Labeling(graph.adjacency(), 0)
        if not graph.edges or labeling.isolated:
            raise UnsuitableError
        labeling.relabel(pair(*(1 << v for v in dice.shuffled(dice.pick(graph.edges)))))
        for v in dice.shuffled(members(labeling.unlabeled))[: (0, 2, 3)[level - 1]]:
            labeling.relabel(labeling.as_king(v) if dice.below(2) else labeling.as_garden(v))
        if not _can_be_finished(labeling):
            raise UnsuitableError
        exercise = cls(graph, labeling)
        restricted = exercise.truth[0] | exercise.truth[1]
        beside_pair = sum({1 << u for v in members(labeling.paired) for u in members(labeling.adjacency[v])})
        if not (all(exercise.truth) and exercise.derived.unlabeled and (level == 1 or restricted & ~beside_pair)):
            raise UnsuitableError
        return exercise

    def _trial(self, v: int, role: str) -> tuple[Labeling, str, VertexSet]:
        """The labeling with v in that role, what goes wrong in it, and at which vertices."""
        tried = _with_role(self.labeling, v, role)
        return tried, *self._conflict(tried)

    def _conflict(self, tried: Labeling) -> tuple[str, VertexSet]:
        if not (found := first_flaw(tried)):
            return "nobody has two partners, or none left", 0
        flaw, at, others = found
        own, partner = roles_of(tried, at)
        if flaw is Flaw.TWO_PARTNERS:
            return f"{own} {self.name(at)} has the {partner}s {self.all(others)} beside it", 1 << at | others
        return f"{own} {self.name(at)} has no neighbour left to be its {partner}", 1 << at

    def judge(self, answer: Answer) -> Feedback:
        not_g, not_k = map(answer.vertices, self.fields)
        if not (fault := self._fault(not_g, not_k)):
            return Feedback("right", self._accepted(not_g, not_k))
        if not self._fault(not_k, not_g):
            slip = "You have swapped Not-G and Not-K: each is named for what a vertex can no longer be."
            return fault._replace(slide=fault.slide._replace(text=f"{slip} {fault.slide.text}"))
        return fault

    def _fault(self, *marks: VertexSet) -> Feedback | None:
        for side, (field, role, truth, marked) in enumerate(zip(self.fields, _ROLES, self.truth, marks, strict=True)):
            if labeled := marked & ~self.labeling.unlabeled:
                return self.wrong(f"{self.name(first(labeled))} already has its label.", labeled & -labeled)
            # Looking further ahead than the definition does is no mistake, as long as the mark is true.
            foreseen = set_of(v for v in members(marked & ~truth) if not _can_be_finished(self._trial(v, role)[0]))
            if mistakes := marked ^ truth ^ foreseen:
                v = first(mistakes)
                tried, reason, culprits = self._trial(v, role)
                verdict = "is missing from" if truth >> v & 1 else "does not belong in"
                text = f"{self.name(v)} {verdict} {field.tag}: with it as a {role}, {reason}."
                if (marked & self.truth[1 - side] & ~marks[1 - side]) >> v & 1:
                    text += f" It cannot be a {_ROLES[1 - side]}, so you may have meant {self.fields[1 - side].tag}."
                elif (truth & self.truth[1 - side] & marks[1 - side]) >> v & 1:
                    text += f" It is {self.fields[1 - side].tag} as well: a vertex may be both."
                return self.wrong(text, 1 << v, culprits, tried)
        return None

    def _accepted(self, not_g: VertexSet, not_k: VertexSet) -> Slide:
        """The student's own marks, with a reason for each that goes beyond the definition."""
        shown, extras = self.labeling.copy(), (not_g & ~self.truth[0], not_k & ~self.truth[1])
        shown.relabel(marks_of((NOT_G, not_g & ~not_k), (NOT_K, not_k & ~not_g), (NEITHER, not_g & not_k)))
        texts = [f"Not-G: {self.all(not_g)}. Not-K: {self.all(not_k)}."]
        for field, role, extra in zip(self.fields, _ROLES, extras, strict=True):
            texts += [
                f"With {self.name(v)} as {field.tag} you looked further ahead than the definition does: as a {role} it "
                f"breaks nothing at once, but {self._dead_end(self._trial(v, role)[0])}"
                for v in members(extra)
            ]
        return Slide(" ".join(texts), shown, Emphasis(extras[0] | extras[1]))

    def _dead_end(self, tried: Labeling) -> str:
        """Why a valid labeling cannot be finished, told of the king or garden whose choices fail soonest."""
        v = min(members(tried.unpaired), key=lambda v: sum(not first_flaw(one) for one in _pairings(tried, v).values()))
        (own, partner), pairings = roles_of(tried, v), _pairings(tried, v)
        reasons = " ".join(
            f"If it takes {self.name(u)}, then {self._failure(paired)}." for u, paired in pairings.items()
        )
        return f"{own} {self.name(v)} then needs {self.all(set_of(pairings), 'or')} as its {partner}. {reasons}"

    def _failure(self, labeling: Labeling) -> str:
        if first_flaw(labeling):
            return self._conflict(labeling)[0]
        for v in members(labeling.unpaired):
            if all(map(first_flaw, _pairings(labeling, v).values())):
                return "{} {name} has no {} left that fits".format(*roles_of(labeling, v), name=self.name(v))
        return f"{self.all(labeling.unpaired)} cannot all find partners"

    def hints(self) -> list[str]:
        return [
            "Try each unlabeled vertex as a garden, then as a king, and see whether some pair breaks.",
            "Look beside the finished pairs, between two kings or two gardens, and at anyone's last free neighbour.",
            f"{self.truth[0].bit_count()} are Not-G, and {self.truth[1].bit_count()} Not-K.",
        ]

    def solution(self) -> list[Slide]:
        slides = []
        for field, role, truth in zip(self.fields, _ROLES, self.truth, strict=True):
            for v in members(truth):
                tried, reason, culprits = self._trial(v, role)
                text = f"{self.name(v)} is {field.tag}: with it as a {role}, {reason}."
                slides.append(Slide(text, tried, Emphasis(1 << v, culprits & ~(1 << v))))
        return [*slides, Slide(f"Not-G: {self.all(self.truth[0])}. Not-K: {self.all(self.truth[1])}.", self.derived)]

    def model_answer(self) -> Json:
        return {field.key: list(members(truth)) for field, truth in zip(self.fields, self.truth, strict=True)}
