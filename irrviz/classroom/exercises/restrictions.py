"""Marking Not-G and Not-K, as Algorithm 1 derives them."""

from __future__ import annotations

from math import inf

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.graphs.model import NamedGraph
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, first, members, set_of
from solver.completion import Completion
from solver.events import Flaw
from solver.labeling import NOT_G, NOT_K, Labeling, pair
from solver.simple.validity import first_flaw, new_restrictions

_ROLES = ("garden", "king")


def _can_be_finished(labeling: Labeling) -> bool:
    if first_flaw(labeling):
        return False
    completion = Completion(labeling.adjacency, labeling, "upper")
    completion.advance(inf)
    return completion.gardens is not None


class MarkRestrictions(Exercise):
    title = "Not-G and Not-K"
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
        tried = self.labeling.copy()
        tried.relabel(tried.as_garden(v) if role == "garden" else tried.as_king(v))
        if not (found := first_flaw(tried)):
            return tried, "nobody has two partners, or none left", 0
        flaw, at, others = found
        own, partner = ("king", "garden") if tried.kings >> at & 1 else ("garden", "king")
        if flaw is Flaw.TWO_PARTNERS:
            return tried, f"{own} {self.name(at)} has two {partner}s beside it, {self.all(others)}", 1 << at | others
        return tried, f"{own} {self.name(at)} has no neighbour left to be its {partner}", 1 << at

    def judge(self, answer: Answer) -> Feedback:
        for field, role, truth in zip(self.fields, _ROLES, self.truth, strict=True):
            marked = answer.vertices(field)
            if labeled := marked & ~self.labeling.unlabeled:
                return self.wrong(f"{self.name(first(labeled))} already has its label.", labeled & -labeled)
            # Looking further ahead than the definition does is no mistake, as long as the mark is true.
            foreseen = set_of(v for v in members(marked & ~truth) if not _can_be_finished(self._trial(v, role)[0]))
            if mistakes := marked ^ truth ^ foreseen:
                v = first(mistakes)
                tried, reason, culprits = self._trial(v, role)
                verdict = "is missing from" if truth >> v & 1 else "does not belong in"
                return self.wrong(
                    f"{self.name(v)} {verdict} {field.tag}: with it as a {role}, {reason}.", 1 << v, culprits, tried
                )
        return Feedback("right", self.solution()[-1])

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
