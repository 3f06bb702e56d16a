"""Picking Algorithm 2's branching vertex, and listing its children."""

from __future__ import annotations

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import graph_for
from irrviz.classroom.exercises.situations import branching_reference, changes_in
from irrviz.graphs.model import NamedGraph
from irrviz.narration.branchings import choice
from irrviz.narration.words import counted
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, members
from solver.events import Branching
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling, Marks, pair
from solver.question import Question
from solver.tailored.branchings import BRANCHINGS

_WANTS = {
    7: "a Not-G or Not-K vertex",
    9: "an unlabeled vertex whose only neighbours are an unpaired king and an unpaired garden",
    12: "an unpaired king or garden of highest degree",
    15: "an unlabeled vertex of highest degree, if possible one beside a vertex of degree 2",
}
_LINES = ((15,), (7, 15), (7, 9, 12))


def wrong_vertex(exercise: Exercise, line: int, v: int) -> Feedback:
    degree = exercise.labeling.degree(v)
    text = f"Here line {line} chooses. It wants {_WANTS[line]}, and {exercise.name(v)}, of degree {degree}, is not one."
    return exercise.wrong(text, 1 << v, exercise.labeling.adjacency[v])


class Branch(Exercise):
    title = "Branch"
    prompt = "No rule of Algorithm 2 applies. Pick a vertex v that it may branch on, and give all the children."
    reference = branching_reference()
    fields = (
        Field("vertex", "vertex", "The vertex v", tag="v"),
        Field(
            "roles",
            "choices",
            "Children without a partner: v is tried as",
            ("wilderness", "internal king", "king", "garden"),
        ),
        Field("gardens", "vertices", "Children with v as a king: mark each garden that is tried", tag="garden"),
        Field("kings", "vertices", "Children with v as a garden: mark each king that is tried", tag="king"),
    )

    def __init__(self, graph: NamedGraph, labeling: Labeling, line: int) -> None:
        super().__init__(graph)
        self.labeling, self.line = labeling, line
        self.rule = next(rule for rule in BRANCHINGS if rule.choosing_line == line)
        self.candidates = self.rule.candidates(labeling, labeling.vertices)

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> Branch:
        graph = graph_for(dice, level + (level > 1), graph)
        by_line: dict[int, list[Labeling]] = {}
        for event, labeling, _ in changes_in(
            graph, Question(graph.n // 2 + dice.between(-1, 1), switched_off=frozenset({"components"}))
        ):
            fits = event.line in _LINES[level - 1] and (level == 1 or event.node > 0)
            if fits and isinstance(event.detail, Branching) and event.detail.candidates != labeling.active:
                by_line.setdefault(event.line, []).append(labeling)
        if not by_line or (level == 3 and list(by_line) == [7] and dice.below(4)):
            raise UnsuitableError
        line = dice.pick(sorted(by_line))
        return cls(graph, dice.pick(by_line[line]), line)

    def _roles(self, v: int) -> list[Marks]:
        return [
            ((WILDERNESS, 1 << v),),
            ((INTERNAL_KING, 1 << v),),
            self.labeling.as_king(v),
            self.labeling.as_garden(v),
        ]

    def _child(self, v: int, marks: Marks) -> tuple[str, Labeling, VertexSet]:
        child = self.labeling.copy()
        child.relabel(marks)
        return choice(self.graph.names, v, marks), child, sum({vertices for _, vertices in marks})

    def judge(self, answer: Answer) -> Feedback:
        v = answer.vertex(self.fields[0])
        if not self.candidates >> v & 1:
            return wrong_vertex(self, self.line, v)
        given = [self._roles(v)[role] for role in answer.choices(self.fields[1])]
        given += [pair(1 << v, 1 << u) for u in members(answer.vertices(self.fields[2]))]
        given += [pair(1 << u, 1 << v) for u in members(answer.vertices(self.fields[3]))]
        children, line = self.rule.children(self.labeling, v), self.rule.calling_line
        for marks in given:
            if marks not in children:
                words, _, marked = self._child(v, marks)
                return self.wrong(
                    f"{self.name(v)} is a right choice, but line {line} makes no child in which {words}.",
                    marked,
                    marked,
                )
        for marks in children:
            if marks not in given:
                words, child, marked = self._child(v, marks)
                return self.wrong(
                    f"{self.name(v)} is a right choice, but a child is missing: the one in which {words}.",
                    marked,
                    on=child,
                )
        return Feedback("right", self._summary(v))

    def _summary(self, v: int) -> Slide:
        children = counted(len(self.rule.children(self.labeling, v)), "child", "children")
        text = (
            f"Line {self.line} wants {_WANTS[self.line]}: {self.all(self.candidates, 'or')}. Branching on "
            f"{self.name(v)} makes {children}."
        )
        return Slide(text, self.labeling, Emphasis(1 << v))

    def hints(self) -> list[str]:
        return [
            "Lines 6, 9, 11 and 15 are tried in that order. Degrees count only the edges that are left.",
            f"Line {self.line} chooses: {_WANTS[self.line]}.",
            f"{self.name(members(self.candidates)[0])} will do; line {self.rule.calling_line} lists its children.",
        ]

    def solution(self) -> list[Slide]:
        v = members(self.candidates)[0]
        children = [self._child(v, marks) for marks in self.rule.children(self.labeling, v)]
        return [
            self._summary(v),
            *(
                Slide(f"Child {i}: {words}.", child, Emphasis(marked))
                for i, (words, child, marked) in enumerate(children, 1)
            ),
        ]

    def model_answer(self) -> Json:
        v = members(self.candidates)[0]
        children, others = self.rule.children(self.labeling, v), range(self.graph.n)
        return {
            "vertex": v,
            "roles": [role for role, marks in enumerate(self._roles(v)) if marks in children and len(marks) == 1],
            "gardens": [u for u in others if pair(1 << v, 1 << u) in children],
            "kings": [u for u in others if pair(1 << u, 1 << v) in children],
        }
