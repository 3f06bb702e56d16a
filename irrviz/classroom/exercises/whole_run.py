"""Be the algorithm: a whole small run of Algorithm 2, move by move. The run follows the student's ties."""

from __future__ import annotations

from typing import Any

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.branch import wrong_vertex
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.classroom.exercises.next_rule import involved, not_its_turn
from irrviz.classroom.exercises.situations import branching_reference, rule_options, rule_reference, slide_of
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import number
from irrviz.stored.documents import Json
from solver.events import Event, Kind
from solver.tailored.by_hand import HandRun

MOST_MOVES = 500

_OPTIONS = (*rule_options("tailored"), "Give up: φ < 0", "Answer YES", "Branch")
_GIVE_UP, _YES, _BRANCH = range(len(_OPTIONS) - 3, len(_OPTIONS))
_LENGTHS = ((6, 11), (10, 17), (18, 32))


def _option(move: Event) -> int:
    return move.rule - 1 if move.rule else {Kind.REJECT: _GIVE_UP, Kind.ACCEPT: _YES, Kind.BRANCH: _BRANCH}[move.kind]


def _spelled(move: Event) -> Json:
    return {"move": _option(move), "vertex": move.vertex if move.vertex >= 0 else None}


class WholeRun(Exercise):
    title = "Be the algorithm"
    reference = (*rule_reference("tailored"), *branching_reference())
    fields = (
        Field("move", "choice", "Your move", _OPTIONS),
        Field("vertex", "vertex", "Its vertex, for a rule or a branching", tag="here"),
    )

    def __init__(self, graph: NamedGraph, k: int) -> None:
        super().__init__(graph)
        self.k, self.run = k, HandRun(self.adjacency, k)
        self.made: list[Json] = []
        self._show()

    def _show(self) -> None:
        self.labeling = self.run.labeling
        phi = number(self.run.question.measure.of(self.labeling))
        self.prompt = (
            f"{self.on_paper()} After a branching or a dead end, the next child opens by itself. Move "
            f"{len(self.made) + 1}, with φ = {phi}."
        )

    def on_paper(self) -> str:
        return f"Carry out Algorithm 2 with k = {self.k}, without its shortcuts for components and paths."

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> WholeRun:
        graph = graph or lattice_graph(dice, (6, 7, 5)[level - 1] + dice.below(3), density=(25, 55, 60)[level - 1])
        exercise = cls(graph, graph.n // 2 + dice.between(-1, 1) * (graph.n > 1))
        least, most = _LENGTHS[level - 1]
        options = [_option(move) for move in exercise._own_moves(most + 1)]
        dead_ends = sum(option in (0, 1, _GIVE_UP) for option in options)
        if not least <= len(options) <= most or (_BRANCH in options) != (level > 1) or (level == 3 and not dead_ends):
            raise UnsuitableError
        return exercise

    def _own_moves(self, most: int = MOST_MOVES) -> list[Event]:
        """The algorithm's own way from here."""
        rest = self.after(self.made)
        moves: list[Event] = []
        while rest.run.answer is None and len(moves) < most:
            moves.append(rest.run.moves()[0])
            rest.run.play(moves[-1])
        return moves

    def after(self, moves: Any) -> WholeRun:
        later, moves = WholeRun(self.graph, self.k), moves or []
        if not isinstance(moves, list) or len(moves) > MOST_MOVES or not all(isinstance(move, dict) for move in moves):
            raise InputError("The answer does not fit the question.")
        for move in moves:
            found = later._find(Answer(move, self.graph.n))
            if isinstance(found, Feedback):
                raise InputError("The answer holds an earlier move that is not allowed.")
            later.run.play(found)
            later.made.append(move)
            if later.run.answer is not None:
                raise InputError("The answer goes on after the end of the run.")
        later._show()
        return later

    def _find(self, answer: Answer) -> Event | Feedback:
        allowed, option = self.run.moves(), answer.choice(self.fields[0])
        self.labeling = self.run.labeling
        v = answer.vertex(self.fields[1]) if option not in (_GIVE_UP, _YES) else -1
        if option != _option(allowed[0]):
            return self._objection(option, allowed[0])
        exact = [move for move in allowed if move.vertex == v]
        near = [move for move in allowed if move.rule and involved((move.vertex, move.cause, move.marks)) >> v & 1]
        if exact or near:
            return (exact or near)[0]
        if option == _BRANCH:
            return wrong_vertex(self, allowed[0].line, v)
        return self.wrong(f"{_OPTIONS[option]} is due, but it does not fit at {self.name(v)}.", 1 << v)

    def _objection(self, option: int, due: Event) -> Feedback:
        if option < _GIVE_UP:
            return not_its_turn(self, "tailored", option + 1)
        if due.rule:
            return self.wrong(
                f"The rules come first, and one still fits near {self.name(due.vertex)}.", 1 << due.vertex
            )
        if due.kind is Kind.REJECT or option == _GIVE_UP:
            return self.wrong(
                f"No rule fits, so φ decides, and it is {'' if due.kind is Kind.REJECT else 'not '}below zero."
            )
        if due.kind is Kind.ACCEPT:
            return self.wrong("Every vertex is settled, so there is nothing to branch on.")
        return self.wrong(f"{self.all(self.labeling.active)} must still be settled.", self.labeling.active)

    def _played(self, move: Event) -> list[Slide]:
        slides = [slide_of(self.graph, self.run.question, change) for change in self.run.play(move)]
        if self.run.answer is not None:
            slides[-1] = slides[-1]._replace(
                text=f"{slides[-1].text} The answer is {'YES' if self.run.answer else 'NO'}."
            )
        return slides

    def judge(self, answer: Answer) -> Feedback:
        found = self._find(answer)
        if isinstance(found, Feedback):
            return found
        slides = self._played(found)
        shown = slides[-1]._replace(text=" ".join(slide.text for slide in slides))
        spelled = {"move": _option(found), "vertex": answer.vertex(self.fields[1]) if found.vertex >= 0 else None}
        return Feedback("onward" if self.run.answer is None else "right", shown, [*self.made, spelled])

    def hints(self) -> list[str]:
        due = self.run.moves()[0]
        return [
            "First the rules, in order. If none fits: give up if φ < 0, answer YES if all is settled, or else branch.",
            f"Look at {self.name(due.vertex)}." if due.vertex >= 0 else "No rule fits.",
            f"The move is “{_OPTIONS[_option(due)]}”.",
        ]

    def solution(self) -> list[Slide]:
        rest = self.after(self.made)
        return [slide for move in self._own_moves() for slide in rest._played(move)]

    def model_answer(self) -> Json:
        *earlier, last = map(_spelled, self._own_moves())
        return {"moves": [*self.made, *earlier], **last}
