"""Judging a set of kings, and building a best one."""

from __future__ import annotations

from functools import cached_property
from typing import cast

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import graph_for
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import agree, counted
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from irrviz.view.pictures import kingdom
from solver.bitsets import Adjacency, VertexSet, first, members, set_of
from solver.chain import domination_chain
from solver.labeling import PAIRED_KING
from solver.witness import first_addable, first_redundant, private_neighbours, sight

REDUNDANT, EXTENSIBLE, MAXIMAL = range(3)


def grown(adjacency: Adjacency, order: list[int]) -> list[int]:
    """Make each vertex in turn a king if the set stays irredundant. The result is maximal."""
    kings: list[int] = []
    for v in order:
        if first_redundant(adjacency, set_of((*kings, v))) is None:
            kings.append(v)
    return kings


class _AboutSets(Exercise):
    def gardens_of(self, kings: VertexSet, king: int) -> str:
        gardens = private_neighbours(self.adjacency, kings)[king]
        return f"{self.name(king)} has the private {agree(gardens, 'neighbour', 'neighbours')} {self.all(gardens)}"

    def gardenless(self, kings: VertexSet, king: int, opening: str = "") -> Feedback:
        seen = self.adjacency[king] | 1 << king
        text = f"{opening}{self.name(king)} has no private neighbour: another king sees each of {self.all(seen)}."
        return self.wrong(text, 1 << king, seen, kingdom(self.adjacency, kings))

    def has_room(self, kings: VertexSet, v: int) -> Feedback:
        larger = kings | 1 << v
        text = f"{self.name(v)} could join: then {self.gardens_of(larger, v)}, and every other king keeps one."
        if self.adjacency[v] & kings:
            text += " That a king stands beside it is no obstacle."
        return self.wrong(text, 1 << v, on=kingdom(self.adjacency, larger))

    def tour(self, kings: VertexSet) -> list[Slide]:
        """Each king's private neighbours in turn."""
        shown = kingdom(self.adjacency, kings)
        return [
            Slide(f"{self.gardens_of(kings, king)}.", shown, Emphasis(1 << king, gardens & ~(1 << king)))
            if gardens
            else self.gardenless(kings, king).slide
            for king, gardens in private_neighbours(self.adjacency, kings).items()
        ]


class JudgeSet(_AboutSets):
    title = "Is it irredundant?"
    lesson = "01-kings-and-gardens"
    fields = (
        Field(
            "verdict",
            "choice",
            "What is this set?",
            ("Not irredundant", "Irredundant, but not maximal", "Maximal irredundant"),
        ),
        Field(
            "reason",
            "vertex",
            "The reason, unless it is maximal: a king without a private neighbour, or a vertex that could join.",
            tag="reason",
        ),
    )

    def __init__(self, graph: NamedGraph, kings: VertexSet) -> None:
        super().__init__(graph)
        self.kings = kings
        self.labeling.relabel(((PAIRED_KING, kings),))
        self.prompt = f"The kings are {self.all(kings)}. Is this set irredundant, and is it maximal?"
        redundant, addable = first_redundant(self.adjacency, kings), first_addable(self.adjacency, kings)
        self.truth = REDUNDANT if redundant is not None else EXTENSIBLE if addable else MAXIMAL
        self.witness = redundant if redundant is not None else addable[0] if addable else None

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> JudgeSet:
        graph, wanted = graph_for(dice, level, graph), dice.below(3)
        for _ in range(40):
            kings = set_of(dice.shuffled(range(graph.n))[: dice.between(2, max(2, graph.n // 2))])
            exercise = cls(graph, kings)
            has_neighbouring_kings = any(exercise.adjacency[v] & kings for v in members(kings))
            if exercise.truth == wanted and 2 <= kings.bit_count() < graph.n and (level == 1 or has_neighbouring_kings):
                return exercise
        raise UnsuitableError

    def judge(self, answer: Answer) -> Feedback:
        kings, verdict = self.kings, answer.choice(self.fields[0])
        if verdict == MAXIMAL:
            return self._fault() or Feedback("right", self.solution()[-1])
        v = answer.vertex(self.fields[1])
        if (verdict == REDUNDANT) != bool(kings >> v & 1):
            return self.wrong(
                f"{self.name(v)} is {'not' if verdict == REDUNDANT else 'already'} a king, so it cannot be "
                "that reason.",
                1 << v,
            )
        if verdict == REDUNDANT:
            if gardens := private_neighbours(self.adjacency, kings)[v]:
                text = f"{self.gardens_of(kings, v)}."
                if gardens == 1 << v:
                    text += " A king that no other king sees is its own private neighbour."
                elif self.adjacency[v] & kings:
                    text += " A king beside another king is not its own private neighbour, but it may have others."
                return self.wrong(text, 1 << v, gardens)
            return Feedback("right", self.gardenless(kings, v).slide._replace(alarm=False))
        if self.truth == REDUNDANT and (fault := self._fault()):
            return fault
        if (victim := first_redundant(self.adjacency, kings | 1 << v)) is not None:
            opening = f"If {self.name(v)} joins, "
            if not sight(self.adjacency, kings)[0] >> v & 1:
                opening = f"No king sees {self.name(v)}, but the old kings need private neighbours too. If it joins, "
            return self.gardenless(kings | 1 << v, victim, opening)
        return Feedback("right", self.has_room(kings, v).slide._replace(alarm=False))

    def _fault(self) -> Feedback | None:
        if self.witness is None:
            return None
        return (self.gardenless if self.truth == REDUNDANT else self.has_room)(self.kings, self.witness)

    def hints(self) -> list[str]:
        return [
            "For each king, look for a vertex that it alone sees. A king sees itself and its neighbours.",
            "Some king has no such vertex."
            if self.truth == REDUNDANT
            else "Every king has one. Now try each other vertex as one more king.",
            "Start with the kings that have a king beside them."
            if self.truth == REDUNDANT
            else "A new king needs a vertex that no king sees yet, and must leave every king a private neighbour.",
        ]

    def solution(self) -> list[Slide]:
        if fault := self._fault():
            verdict = self.fields[0].options[self.truth]
            return [*self.tour(self.kings), fault.slide._replace(text=f"{verdict}. {fault.slide.text}")]
        text = "Maximal irredundant: any new king would have no private neighbour, or take the last one from another."
        return [*self.tour(self.kings), Slide(text, kingdom(self.adjacency, self.kings))]

    def model_answer(self) -> Json:
        return {"verdict": self.truth, "reason": self.witness}


class BuildSet(_AboutSets):
    title = "Build a best set"
    lesson = "02-maximal-and-maximum"
    fields = (Field("kings", "vertices", "Your kings", glyph=PAIRED_KING),)

    def __init__(self, graph: NamedGraph, largest: bool) -> None:
        super().__init__(graph)
        self.largest = largest
        self.goal = "a largest irredundant set" if largest else "a smallest maximal irredundant set"
        self.prompt = f"Choose kings that form {self.goal}."

    @cached_property
    def best(self) -> VertexSet:
        name = "IR" if self.largest else "ir"
        return set_of(cast(tuple[int, ...], domination_chain(self.graph.to_networkx(), only=[name])[name].witness))

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> BuildSet:
        exercise = cls(graph_for(dice, level, graph), largest=bool(dice.below(2)))
        size, naive = exercise.best.bit_count(), grown(exercise.adjacency, list(range(exercise.graph.n)))
        if size < 2 or len(naive) == size:
            raise UnsuitableError
        return exercise

    def judge(self, answer: Answer) -> Feedback:
        kings = answer.vertices(self.fields[0])
        if (king := first_redundant(self.adjacency, kings)) is not None:
            return self.gardenless(kings, king)
        if addable := first_addable(self.adjacency, kings):
            return self.has_room(kings, addable[0])
        shown, size = kingdom(self.adjacency, kings), counted(kings.bit_count(), "king")
        if kings.bit_count() != self.best.bit_count():
            other = "more" if self.largest else "fewer"
            slip = "Maximal only means that no vertex can join" + (
                "; a largest set may need quite other kings."
                if self.largest
                else ", and the fewest such kings are wanted."
            )
            text = f"This set of {size} is maximal irredundant, but another such set has {other}. {slip}"
            return self.wrong(text, on=shown)
        return Feedback("right", Slide(f"With {size}, this is {self.goal}.", shown))

    def hints(self) -> list[str]:
        return [
            "Vertices of low degree get in few kings' way."
            if self.largest
            else "Vertices of high degree leave little room for others.",
            f"The best set has {counted(self.best.bit_count(), 'king')}.",
            f"One such set contains {self.name(first(self.best))}.",
        ]

    def solution(self) -> list[Slide]:
        text = f"{self.all(self.best)} form {self.goal}."
        return [*self.tour(self.best), Slide(text, kingdom(self.adjacency, self.best))]

    def model_answer(self) -> Json:
        return {"kings": list(members(self.best))}
