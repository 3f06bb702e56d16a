"""Be the algorithm: a whole small run of Algorithm 2, move by move. The run follows the student's ties."""

from __future__ import annotations

from typing import Any, ClassVar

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
from solver import run
from solver.events import Event, Kind
from solver.question import Question
from solver.tailored.by_hand import GIVE_UP, HandRun

MOST_MOVES = 500

_OPTIONS = (*rule_options("tailored"), "Give up: φ < 0", "Answer YES", "Branch")
_GIVE_UP, _YES, _BRANCH = range(len(_OPTIONS) - 3, len(_OPTIONS))
_LENGTHS = ((6, 11), (10, 17), (18, 32))
_VARIED = {  # by level and answer, the least and the most: moves, vertices, and percent of the spare edges
    (1, True): ((5, 14), (7, 9), (0, 45)),
    (1, False): ((5, 14), (7, 9), (0, 45)),
    (2, True): ((9, 18), (6, 9), (30, 80)),
    (2, False): ((9, 18), (7, 9), (15, 55)),
    (3, True): ((15, 30), (9, 10), (70, 100)),
    (3, False): ((19, 32), (7, 9), (20, 65)),
}
_MOST_DEAD_ENDS = (1, 8, 11)
_GRAPHS_TO_TRY = 400


def _option(move: Event) -> int:
    return move.rule - 1 if move.rule else {Kind.REJECT: _GIVE_UP, Kind.ACCEPT: _YES, Kind.BRANCH: _BRANCH}[move.kind]


def _spelled(move: Event) -> Json:
    return {"move": _option(move), "vertex": move.vertex if move.vertex >= 0 else None}


class WholeRun(Exercise):
    title = "Be the algorithm"
    lesson = "07-branching"
    reference = (*rule_reference("tailored"), *branching_reference())
    fields = (
        Field("move", "choice", "Your move", _OPTIONS),
        Field("vertex", "vertex", "Its vertex, for a rule or a branching", tag="here"),
    )
    is_hasty: ClassVar[bool] = False
    """Does the solution give up as soon as φ < 0?"""

    def __init__(self, graph: NamedGraph, k: int) -> None:
        super().__init__(graph)
        self.k, self.run = k, HandRun(self.adjacency, k)
        self.made: list[Json] = []
        self.was_early = False
        self._show()

    def _show(self) -> None:
        self.labeling = self.run.labeling
        phi = number(self.run.question.measure.of(self.labeling))
        self.prompt = (
            f"{self.on_paper()} After a branching or a dead end, the next child opens by itself. Move "
            f"{len(self.made) + 1}, with φ = {phi}."
        )

    def opening(self) -> Slide:
        return super().opening()._replace(events=tuple(self.run.events))

    def on_paper(self) -> str:
        return (
            f"Carry out Algorithm 2 with k = {self.k}, without its shortcuts for components and paths. You may give "
            "up a branch as soon as φ < 0."
        )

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
            moves.append(GIVE_UP if self.is_hasty and rest.run.is_over_budget else rest.run.moves()[0])
            rest.run.play(moves[-1])
        return moves

    def after(self, moves: Any) -> WholeRun:
        later, moves = type(self)(self.graph, self.k), moves or []
        if not isinstance(moves, list) or len(moves) > MOST_MOVES or not all(isinstance(move, dict) for move in moves):
            raise InputError("The answer does not fit the question.")
        for move in moves:
            found = later._find(Answer(move, self.graph.n))
            if isinstance(found, Feedback):
                raise InputError("The answer holds an earlier move that is not allowed.")
            later.was_early |= later._is_early(found)
            later.run.play(found)
            later.made.append(move)
            if later.run.answer is not None:
                raise InputError("The answer goes on after the end of the run.")
        later._show()
        return later

    def _is_early(self, move: Event) -> bool:
        return move is GIVE_UP and self.run.moves()[0] is not GIVE_UP

    def gives_up_early(self, answer: Json) -> bool:
        """Does the answer give up a branch, rightly, while a rule still fits?"""
        try:
            now = self.after(answer.get("moves"))
            last = now._find(Answer(answer, self.graph.n))
        except InputError:
            return False
        return now.was_early or (isinstance(last, Event) and now._is_early(last))

    def _find(self, answer: Answer) -> Event | Feedback:
        allowed, option = self.run.moves(), answer.choice(self.fields[0])
        self.labeling = self.run.labeling
        v = answer.vertex(self.fields[1]) if option not in (_GIVE_UP, _YES) else -1
        if option == _GIVE_UP and self.run.is_over_budget:
            return GIVE_UP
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
        phi = number(self.run.question.measure.of(self.labeling))
        if option == _GIVE_UP:
            reason = "and zero is enough to go on" if phi == "0" else "which is not below zero"
            conflict = " This branch does fail, but by a rule." * (due.kind is Kind.REJECT)
            return self.wrong(f"φ = {phi}, {reason}.{conflict}")
        if due.rule:
            return self.wrong(
                f"The rules come first, and one still fits near {self.name(due.vertex)}.", 1 << due.vertex
            )
        if due is GIVE_UP:
            settled = "Every vertex is settled, but" if not self.labeling.active else "No rule fits, and"
            return self.wrong(f"{settled} φ = {phi} is below zero: this branch cannot stay within k = {self.k}.")
        if due.kind is Kind.ACCEPT:
            return self.wrong("Every vertex is settled, so there is nothing to branch on.")
        return self.wrong(f"{self.all(self.labeling.active)} must still be settled.", self.labeling.active)

    def _played(self, move: Event) -> list[Slide]:
        is_early, steps = self._is_early(move), len(self.run.events)
        slides = [slide_of(self.graph, self.run.question, change) for change in self.run.play(move)]
        text = slides[0].text + " A rule still fits, but no rule raises φ, so there is no need to wait." * is_early
        slides[0] = slides[0]._replace(text=text, events=self.run.events[: steps + 1])
        answer = "" if self.run.answer is None else f" The answer is {'YES' if self.run.answer else 'NO'}."
        slides[-1] = slides[-1]._replace(text=slides[-1].text + answer, events=tuple(self.run.events))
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
        due = GIVE_UP if self.run.is_over_budget else self.run.moves()[0]
        nowhere = "Look at φ." if due is GIVE_UP else "No rule fits."
        return [
            "Give up if φ < 0. Or else the rules, in order. If none fits, answer YES if all is settled, or branch.",
            f"Look at {self.name(due.vertex)}." if due.vertex >= 0 else nowhere,
            f"The move is “{_OPTIONS[_option(due)]}”.",
        ]

    def solution(self) -> list[Slide]:
        rest = self.after(self.made)
        return [slide for move in self._own_moves() for slide in rest._played(move)]

    def model_answer(self) -> Json:
        *earlier, last = map(_spelled, self._own_moves())
        return {"moves": [*self.made, *earlier], **last}


class VariedRun(WholeRun):
    """Half of the runs end in YES. Level 1 needs no branching, level 2 one, and level 3 more, or a long refutation.

    A YES after a dead end is not asked for: on graphs this small the first child hardly ever fails.
    """

    is_hasty = True

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> VariedRun:
        # The answer and the size come first, or those that are easiest to find would crowd out the others.
        wants_yes = bool(dice.below(2))
        (least, most), sizes, densities = _VARIED[level, wants_yes]
        n = dice.between(*sizes)
        for _ in range(1 if graph else _GRAPHS_TO_TRY):
            tried = graph or lattice_graph(dice, n, dice.between(*densities), crossings=7 * level)
            least_k = next(k for k in range(tried.n + 1) if run.verdict(tried.adjacency(), Question(k)).answer)
            exercise = cls(tried, least_k if wants_yes else max(1, least_k - dice.between(1, level + 1)))
            kinds = [move.kind for move in exercise._own_moves(most + 1)]
            forks = min(kinds.count(Kind.BRANCH), 2)
            fits = forks == level - 1 or (level == 3 and forks > 0 and not wants_yes)
            fits = fits and kinds.count(Kind.REJECT) <= _MOST_DEAD_ENDS[level - 1]
            if fits and least <= len(kinds) <= most and (Kind.ACCEPT in kinds) == wants_yes:
                return exercise
        raise UnsuitableError
