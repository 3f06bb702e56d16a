"""Carrying out an exchange: from a set that disobeys a rule to one that obeys it, and is no smaller."""

from __future__ import annotations

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises import demands
from irrviz.classroom.exercises.demands import ROLES, Demand, Demands
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.classroom.exercises.sets import grown
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import agree, counted, listed, vertices
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, first, members, set_of
from solver.exchange import labeling_of
from solver.labeling import INTERNAL_KING, PAIRED_GARDEN, PAIRED_KING, WILDERNESS, Labeling, marks_of
from solver.witness import Gardens, kings_of, private_neighbours

_DEMANDS: tuple[tuple[Demands, ...], ...] = (
    (demands.pendant_kings,),
    (demands.pendant_partners, demands.no_wilderness_between),
    (demands.crowns,),
)
_TRIES, _TRIES_ON_A_GIVEN_GRAPH = 400, 10
_PARTS = (
    ("internal", "Internal kings", INTERNAL_KING),
    ("kings", "External kings", PAIRED_KING),
    ("gardens", "Their gardens", PAIRED_GARDEN),
)


def _some_set(dice: Dice, graph: NamedGraph) -> Gardens:
    """Maximal, so that adding a king is never the whole answer."""
    adjacency = graph.adjacency()
    private = private_neighbours(adjacency, set_of(grown(adjacency, dice.shuffled(range(graph.n)))))
    return tuple((king, dice.pick(members(gardens))) for king, gardens in private.items())


def _homes(gardens: Gardens) -> VertexSet:
    return set_of(v for one in gardens for v in one)


class CarryOutExchange(Exercise):
    title = "Carry out an exchange"
    lesson = "exchanges"
    reference = (
        ("Internal king", "It is its own garden, so only wilderness lies beside it."),
        ("External king", "Exactly one garden lies beside it, and no other king is beside that garden."),
    )

    def __init__(self, graph: NamedGraph, demand: Demand) -> None:
        super().__init__(graph)
        self.demand, self.size = demand, len(demand.exchange.before)
        self.labeling, self.mended = (
            labeling_of(self.adjacency, one) for one in (demand.exchange.before, demand.exchange.after)
        )
        self.given = Emphasis(cause=set_of(demand.wanted))
        self.prompt = (
            f"{demand.wish} This irredundant set of {counted(self.size, 'king')} disobeys. Turn it into one that obeys "
            "and is no smaller; a change nearby is enough. What you do not mark is wilderness."
        )
        classes = self.labeling.classes()
        self.fields = [
            Field(key, "vertices", label, glyph=glyph, start=members(classes[glyph])) for key, label, glyph in _PARTS
        ]

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> CarryOutExchange:
        disobeyed = dice.pick(_DEMANDS[level - 1])
        for _ in range(_TRIES_ON_A_GIVEN_GRAPH if graph else _TRIES):
            tried = graph or lattice_graph(dice, 6 + level + dice.below(3), density=45, crossings=4 * level)
            # Some pair must give way, and the exchange gains no king: then every step of it is needed.
            found = [
                demand
                for demand in disobeyed(tried, _some_set(dice, tried))
                for kept, dropped, added in [demand.exchange]
                if kept and len(dropped) == len(added) and any(king != garden for king, garden in dropped)
                if level < 3 or len(set(added) - set(dropped)) > 1
            ]
            if found:
                return cls(tried, dice.pick(found))
        raise UnsuitableError

    def judge(self, answer: Answer) -> Feedback:
        internal, kings, gardens = parts = [answer.vertices(field) for field in self.fields]
        if twice := internal & kings | (internal | kings) & gardens:
            return self.wrong(f"{self.name(first(twice))} can have only one label.", twice & -twice)
        built = Labeling(self.adjacency, 0)
        marks = ((glyph, part) for (_, _, glyph), part in zip(_PARTS, parts, strict=True))
        built.relabel(marks_of(*marks, (WILDERNESS, built.vertices & ~sum(parts))))
        if fault := self._disobedience(built) or self._flaw(built):
            return fault
        size, changed, needed = kings_of(built).bit_count(), self._changed(built), self._changed(self.mended)
        if size < self.size:
            text = f"This set obeys and is irredundant, but it has {counted(size, 'king')} where the given one has"
            return self.wrong(f"{text} {self.size}. Each king that makes way needs a new one.", changed, on=built)
        text = f"This set obeys, and has {counted(size, 'king')} for the {self.size} before. {self._moral()}"
        if changed.bit_count() > needed.bit_count():
            text += f" You relabeled {vertices(changed.bit_count())}; it can be done with {needed.bit_count()}."
        return Feedback("right", Slide(text, built, Emphasis(changed)))

    def _changed(self, other: Labeling) -> VertexSet:
        return set_of(v for v, label in enumerate(other.labels()) if label is not self.labeling.label_of(v))

    def _moral(self) -> str:
        return f"So {self.demand.source} loses nothing by passing over the given set."

    def _disobedience(self, built: Labeling) -> Feedback | None:
        for v, label in self.demand.fixed.items():
            if built.label_of(v) is not label:
                text = f"{self.name(v)} must stay {ROLES[label]}, or the new set does not lie in this branch."
                return self.wrong(text, 1 << v, on=built)
        for v, labels in self.demand.wanted.items():
            if (label := built.label_of(v)) not in labels:
                wanted = listed((ROLES[one] for one in labels), "or")
                opening = "" if self._changed(built) else "This is still the given set. "
                text = f"{opening}{self.name(v)} is {ROLES[label]}, but {self.demand.source} wants it to be {wanted}."
                return self.wrong(text, 1 << v, on=built)
        return None

    def _flaw(self, built: Labeling) -> Feedback | None:
        for v in members(built.internal_kings):
            if intruders := self.adjacency[v] & ~built.wilderness:
                text = f"Internal king {self.name(v)} may see only wilderness, so {self.all(intruders)} must make way."
                return self.wrong(text, 1 << v, intruders, built)
        for v in members(built.kings | built.gardens):
            is_king = built.kings >> v & 1
            partners, name = self.adjacency[v] & (built.gardens if is_king else built.kings), self.name(v)
            if partners.bit_count() == 1:
                continue
            if partners and is_king:
                text = f"King {name} sees the gardens {self.all(partners)}, but it may keep only one."
            elif partners:
                text = f"Garden {name} is seen by the kings {self.all(partners)}, so it is private to none of them."
            elif not is_king:
                text = f"Garden {name} has no king beside it. A garden that has lost its king becomes wilderness."
            elif self.adjacency[v] & built.kings:
                text = f"King {name} has no garden beside it. It needs one, or it must leave the set."
            else:
                text = f"King {name} has no garden beside it. If it is to be its own, mark it as an internal king."
            return self.wrong(text, 1 << v, partners, built)
        return None

    def _kings(self, gardens: Gardens) -> str:
        return listed(
            f"internal king {self.name(king)}"
            if king == garden
            else f"king {self.name(king)} with garden {self.name(garden)}"
            for king, garden in gardens
        )

    def hints(self) -> list[str]:
        _, dropped, _ = self.demand.exchange
        changed = self._changed(self.mended)
        return [
            f"First relabel {self.all(self.given.cause)} as wanted. Then see which kings and gardens must make way.",
            f"It is enough to relabel {vertices(changed.bit_count())}.",
            f"Look at {self._kings(dropped)}.",
        ]

    def solution(self) -> list[Slide]:
        kept, dropped, added = self.demand.exchange
        leaving = set_of(king for king, _ in dropped)
        return [
            Slide(
                f"{self.demand.reach} Here: {self._kings(dropped)}.",
                self.labeling,
                Emphasis(_homes(dropped)),
            ),
            Slide(
                f"Take {agree(leaving, 'that king and its garden', 'those kings and their gardens')} away. Every other "
                "king keeps its garden.",
                labeling_of(self.adjacency, kept),
                Emphasis(_homes(dropped)),
            ),
            Slide(f"Put in {self._kings(added)}. {self.demand.safety}", self.mended, Emphasis(_homes(added))),
            Slide(
                f"With {counted(len(dropped), 'king')} out and {len(added)} in, the set is no smaller. {self._moral()}",
                self.mended,
                Emphasis(self._changed(self.mended)),
            ),
        ]

    def model_answer(self) -> Json:
        return {key: list(members(self.mended.classes()[glyph])) for key, _, glyph in _PARTS}
