"""Finding a crown: an independent set whose neighbours, the head, can be matched into it."""

from __future__ import annotations

from itertools import combinations

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import Adjacency, VertexSet, first, members, neighbourhood, set_of
from solver.enumeration import independent
from solver.kernels import matching_into

_LARGEST = 4


def _smallest_crown(adjacency: Adjacency) -> VertexSet:
    """An independent set with no more neighbours than members holds a crown, and a smallest such set is one."""
    light = [v for v, neighbours in enumerate(adjacency) if 0 < neighbours.bit_count() <= _LARGEST]
    sets = (set_of(chosen) for size in range(1, _LARGEST + 1) for chosen in combinations(light, size))
    return next(
        (c for c in sets if neighbourhood(adjacency, c).bit_count() <= c.bit_count() and independent(adjacency, c)), 0
    )


class FindCrown(Exercise):
    title = "Find a crown"
    lesson = "09-kernels"
    prompt = (
        "Find a crown and its head. No edge joins two crown vertices, all their neighbours lie in the head, "
        "and each head vertex can be matched to a crown vertex of its own."
    )
    fields = (Field("crown", "vertices", "The crown", tag="crown"), Field("head", "vertices", "Its head", tag="head"))

    def __init__(self, graph: NamedGraph) -> None:
        super().__init__(graph)
        self.crown = _smallest_crown(self.adjacency)

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> FindCrown:
        exercise = cls(graph or lattice_graph(dice, 5 + 2 * level + dice.below(2), density=50, crossings=8))
        if exercise.crown.bit_count() < (1 if graph else (2, 2, 3)[level - 1]):
            raise UnsuitableError
        return exercise

    def judge(self, answer: Answer) -> Feedback:
        crown, head = map(answer.vertices, self.fields)
        if not crown:
            raise InputError("Pick at least one vertex for the crown.")
        if not (fault := self._fault(crown, head)):
            return Feedback("right", self._matched(crown))
        if head and not self._fault(head, crown):
            slip = "You have swapped the crown and its head."
            return fault._replace(slide=fault.slide._replace(text=f"{slip} {fault.slide.text}"))
        return fault

    def _fault(self, crown: VertexSet, head: VertexSet) -> Feedback | None:
        adjacency = self.adjacency
        if both := crown & head:
            return self.wrong(f"{self.all(both)} cannot be in the crown and in the head.", both)
        for v in members(crown):
            if inside := adjacency[v] & crown:
                return self.wrong(
                    f"An edge joins {self.name(v)} and {self.name(first(inside))}, both in your crown.",
                    1 << v,
                    inside & -inside,
                )
            if outside := adjacency[v] & ~head:
                return self.wrong(
                    f"Crown vertex {self.name(v)} is next to {self.all(outside)}, outside your head.", 1 << v, outside
                )
        matched = set_of(u for _, u in matching_into(adjacency, crown))
        if matched != head:
            text = (
                f"At most {matched.bit_count()} of your {head.bit_count()} head vertices get a crown vertex of "
                "their own."
            )
            text += f" One best try leaves out {self.all(head & ~matched)}."
            if matched.bit_count() == crown.bit_count():
                text += " Each crown vertex does get a head vertex, but it is the head that must be matched in full."
            return self.wrong(text, head & ~matched, crown)
        return None

    def _matched(self, crown: VertexSet) -> Slide:
        matching, head = matching_into(self.adjacency, crown), neighbourhood(self.adjacency, crown)
        tags = (*((v, "crown") for v in members(crown)), *((v, "head") for v in members(head)))
        edges = ", ".join(f"{self.name(u)}–{self.name(v)}" for v, u in matching) or "nothing"
        text = f"The crown {self.all(crown)} has the head {self.all(head) or 'that is empty'}, matched by {edges}."
        return Slide(
            text, self.labeling, Emphasis(crown, head, tuple((min(edge), max(edge)) for edge in matching), tags)
        )

    def hints(self) -> list[str]:
        return [
            "Look for vertices of low degree that share their neighbours.",
            f"There is a crown of {self.crown.bit_count()}, with a head of the same size.",
            f"{self.name(first(self.crown))} is in it.",
        ]

    def solution(self) -> list[Slide]:
        head = neighbourhood(self.adjacency, self.crown)
        return [
            Slide(f"Take {self.all(self.crown)}: no edge lies inside this set.", self.labeling, Emphasis(self.crown)),
            Slide(f"Its only neighbours are {self.all(head)}.", self.labeling, Emphasis(self.crown, head)),
            self._matched(self.crown),
        ]

    def model_answer(self) -> Json:
        return {"crown": list(members(self.crown)), "head": list(members(neighbourhood(self.adjacency, self.crown)))}
