"""What every exercise has: a picture, a question, fields to answer in, a grader, hints and a worked solution."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar, Literal, NamedTuple

from irrviz.classroom.dice import Dice
from irrviz.errors import InputError
from irrviz.formats.lines import number_in
from irrviz.graphs.model import MAX_VERTICES, NamedGraph
from irrviz.narration.words import fenced, listed
from irrviz.stored.documents import Json, items
from irrviz.stored.graphs import graph_from_json
from irrviz.view.emphasis import Emphasis
from solver.analysis.cases import Drop
from solver.bitsets import VertexSet, members, set_of
from solver.events import Event
from solver.labeling import Label, Labeling
from solver.own.rule import OwnRule


class UnsuitableError(Exception):
    """These dice and this graph give no exercise worth doing. The catalogue tries again."""


class Field(NamedTuple):
    """The answer has an option's index, a list of them, a vertex, a list of vertices, a number as typed, a drop
    as its three factors, or a graph."""

    key: str
    kind: Literal["choice", "choices", "vertex", "vertices", "number", "drop", "graph"]
    label: str
    options: Sequence[str] = ()
    glyph: Label | None = None  # how a picked vertex is drawn
    tag: str = ""  # or the word that it gets
    alone: bool = False  # its vertices are shown only while it takes the clicks
    start: Sequence[int] | None = None
    """Fields with a start relabel a complete labeling: a vertex is in one of them, or else it is wilderness."""
    most: int = 0  # vertices of a graph


class Slide(NamedTuple):
    text: str
    labeling: Labeling
    emphasis: Emphasis = Emphasis()
    alarm: bool = False
    events: Sequence[Event] = ()  # of a run by hand so far, if its tree is to change
    graph: NamedGraph | None = None  # if it is not the exercise's


class Feedback(NamedTuple):
    status: Literal["right", "wrong", "onward"]
    slide: Slide
    moves: Sequence[Json] = ()
    """With "onward": what the next answer must carry as its own `moves`."""


class Answer:
    """A student's JSON, checked as it is read. An answer that is merely incomplete raises InputError."""

    def __init__(self, data: Json, n: int) -> None:
        self._data, self._n = data, n

    def _indices(self, key: str, bound: int) -> list[int]:
        value = self._data.get(key)
        values = [] if value is None else value if isinstance(value, list) else [value]
        if not all(type(index) is int and 0 <= index < bound for index in values):
            raise InputError("The answer does not fit the question.")
        return values

    def choices(self, field: Field) -> list[int]:
        return self._indices(field.key, len(field.options))

    def choice(self, field: Field) -> int:
        if len(chosen := self.choices(field)) != 1:
            raise InputError(f"Still to answer: {field.label}")
        return chosen[0]

    def vertices(self, field: Field) -> VertexSet:
        return set_of(self._indices(field.key, self._n))

    def vertex(self, field: Field) -> int:
        if len(picked := self._indices(field.key, self._n)) != 1:
            raise InputError(f"Still to answer: {field.label}")
        return picked[0]

    def number(self, field: Field) -> float:
        if (value := number_in(str(self._data.get(field.key)).strip())) is None:
            raise InputError("Type a number, such as 1.25.")
        return value

    def drop(self, field: Field) -> Drop:
        if (factors := self._data.get(field.key)) in (None, [0, 0, 0]):
            raise InputError(f"Still to answer: {field.label}")
        if not (
            isinstance(factors, list) and len(factors) == 3 and all(type(f) is int and abs(f) < 100 for f in factors)
        ):
            raise InputError("The answer does not fit the question.")
        return Drop(*factors)

    def graph(self, field: Field) -> NamedGraph:
        drawing = self._data.get(field.key)
        if not isinstance(drawing, dict) or not (names := items(drawing, "vertices", str, MAX_VERTICES)):
            raise InputError("Draw a graph first, or type its edges.")
        if len(names) > field.most:
            raise InputError(f"Your graph has {len(names):,} vertices, and it may have {field.most}.")
        return graph_from_json(drawing)


class Exercise(ABC):
    title: ClassVar[str]
    lesson: ClassVar[str]
    """The name of the lesson that teaches it."""
    prompt: str
    fields: Sequence[Field]
    given: Emphasis = Emphasis()
    """The vertices that the prompt names."""
    reference: Sequence[tuple[str, str]] = ()
    """Rules or lines to look up, each with its name."""
    vector: Sequence[str] = ()
    """For an exercise without a graph: the drops of a branching, to be drawn as a tree."""
    own_rule: OwnRule | None = None
    """For an exercise about a rule that is not the paper's: it is shown in a picture and in words."""

    def __init__(self, graph: NamedGraph) -> None:
        self.graph, self.adjacency = graph, graph.adjacency()
        self.labeling = Labeling(self.adjacency, 0)

    @classmethod
    @abstractmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> Exercise:
        """On the teacher's graph, or on one of its own. May raise UnsuitableError."""

    @abstractmethod
    def judge(self, answer: Answer) -> Feedback: ...

    @abstractmethod
    def hints(self) -> list[str]:
        """From a nudge to nearly the answer."""

    @abstractmethod
    def solution(self) -> list[Slide]: ...

    @abstractmethod
    def model_answer(self) -> Json: ...

    def after(self, moves: Any) -> Exercise:
        """For an exercise of several moves: what is left of it after those."""
        return self

    def opening(self) -> Slide:
        return Slide(self.prompt, self.labeling, self.given)

    def on_paper(self) -> str:
        return self.prompt

    def grade(self, answer: Json) -> Feedback:
        return self.after(answer.get("moves")).judge(Answer(answer, self.graph.n))

    def name(self, v: int) -> str:
        return fenced(self.graph.names[v])

    def all(self, vertices: VertexSet, conjunction: str = "and") -> str:
        return listed(map(self.name, members(vertices)), conjunction, limit=12)

    def wrong(self, text: str, at: VertexSet = 0, because: VertexSet = 0, on: Labeling | None = None) -> Feedback:
        """The reason, with the vertices that it is about lit, and the edges to those that cause it."""
        edges = self.graph.edges_between(at, because)
        return Feedback("wrong", Slide(text, on or self.labeling, Emphasis(at, because & ~at, edges), alarm=True))
