"""Picking Algorithm 2's branching vertex, and listing its children."""

from __future__ import annotations

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import graph_for
from irrviz.classroom.exercises.situations import branching_reference, changes_in
from irrviz.classroom.exercises.slips import with_all_edges
from irrviz.graphs.model import NamedGraph
from irrviz.narration.branchings import choice
from irrviz.narration.words import counted
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, first, members
from solver.branchings import of_maximum_degree
from solver.events import Branching
from solver.labeling import ACTIVE_GARDEN, ACTIVE_KING, INTERNAL_KING, PAIRED_KING, WILDERNESS, Labeling, Marks, pair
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
    labeling, name = exercise.labeling, exercise.name(v)
    text = f"Here line {line} chooses. It wants {_WANTS[line]}, and {name}, of degree {labeling.degree(v)}, is not one."
    allowing = {rule.choosing_line: rule.candidates(labeling, labeling.vertices) >> v & 1 for rule in BRANCHINGS}
    rule = next(rule for rule in BRANCHINGS if rule.choosing_line == line)
    if later := [other for other, allows in allowing.items() if allows]:
        text += f" It would do for line {later[0]}, but line {line} comes first."
    elif line == 15 and of_maximum_degree(labeling, labeling.unlabeled) >> v & 1:
        text += " Its degree is the highest, but it has no neighbour of degree 2, and another such vertex has."
    elif rule.candidates(with_all_edges(labeling, exercise.adjacency), labeling.vertices) >> v & 1:
        text += " It would be one if the dashed edges counted, but they are deleted."
    return exercise.wrong(text, 1 << v, labeling.adjacency[v])


class Branch(Exercise):
    title = "Branch"
    lesson = "07-branching"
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
                    f"{self.name(v)} is a right choice, but line {line} makes no child in which {words}."
                    + self._why_not(v, marks),
                    marked,
                    marked,
                )
        for marks in children:
            if marks not in given:
                words, child, marked = self._child(v, marks)
                return self.wrong(
                    f"{self.name(v)} is a right choice, but a child is missing: the one in which {words}."
                    + " Each neighbour is tried twice, as its garden and as its king."
                    * (line == 16 and len(marks) == 2),
                    marked,
                    on=child,
                )
        return Feedback("right", self._summary(v))

    def _why_not(self, v: int, marks: Marks) -> str:
        labeling, name, label = self.labeling, self.name(v), marks[0][0]
        other = sum({vertices for _, vertices in marks}) & ~(1 << v)
        as_king = label is ACTIVE_KING or (label is PAIRED_KING and marks[0][1] == 1 << v)
        as_garden = label is ACTIVE_GARDEN or (label is PAIRED_KING and not as_king)
        if labeling.not_g >> v & 1 and as_garden:
            return f" {name} is Not-G, so a garden is what it cannot be; you may have swapped Not-G and Not-K."
        if labeling.not_k >> v & 1 and as_king:
            return f" {name} is Not-K, so a king is what it cannot be; you may have swapped Not-G and Not-K."
        if labeling.unpaired >> v & 1 and not (as_king if labeling.kings >> v & 1 else as_garden):
            return f" {name} is a {'king' if labeling.kings >> v & 1 else 'garden'} already, and only needs a partner."
        if other & self.adjacency[v] & ~labeling.adjacency[v]:
            return f" Its edge to {self.name(first(other))} is dashed, so it is deleted."
        if self.line == 9 and label is WILDERNESS:
            return " An exchange shows that it does no better as wilderness, so that child is left out."
        if self.line == 7 and label is PAIRED_KING and other & labeling.undecided:
            return " This line only gives it a role; an undecided neighbour becomes its partner later, if at all."
        if self.line == 15 and label in (ACTIVE_KING, ACTIVE_GARDEN):
            return " This line names the partner at once, with one child for each neighbour."
        return ""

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
