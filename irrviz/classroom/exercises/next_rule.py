"""Which rule fires next, where, and what it changes. The order fixes the rule; any of its places is right."""

from __future__ import annotations

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import graph_for
from irrviz.classroom.exercises.situations import changes_in, rule_options, rule_reference, slide_of
from irrviz.classroom.exercises.slips import with_all_edges
from irrviz.graphs.model import NamedGraph
from irrviz.narration.pseudocode import ALGORITHM_NAMES
from irrviz.narration.rules import RULE_TEXTS, rule_name
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, members
from solver.labeling import Label, Labeling
from solver.question import RULES, Algorithm, Question
from solver.rules import Firing, detach_wilderness, first_applicable
from solver.tailored.by_hand import Change

_EFFECTS = (
    "Fails the branch",
    "Deletes edges",
    "Makes an internal king",
    "Makes wilderness",
    "Makes a pair",
    "Marks Not-G or Not-K",
)
_FAILS, _DELETES = 0, 1
_GRAPHS_TO_TRY = 10
_TAUGHT_IN_LESSONS = (4, 7, 9, 10, 13)
_EFFECT_OF = {
    Label.INTERNAL_KING: 2,
    Label.WILDERNESS: 3,
    Label.PAIRED_KING: 4,
    Label.PAIRED_GARDEN: 4,
    Label.NOT_G: 5,
    Label.NOT_K: 5,
}


def involved(firing: Firing) -> VertexSet:
    """Any of these may be named as the place of a firing."""
    v, cause, marks = firing
    return 1 << v | sum(vertices for _, vertices in marks) | (cause if cause.bit_count() == 1 or not marks else 0)


def not_its_turn(exercise: Exercise, algorithm: Algorithm, number: int) -> Feedback:
    rule, name = RULES[algorithm][number - 1], rule_name(algorithm, number)
    if place := next(rule.places(exercise.labeling), None):
        return exercise.wrong(
            f"{name} does fit at {exercise.name(place[0])}, but an earlier rule fits too and goes first.",
            1 << place[0],
            place[1],
        )
    text = f"{name} fits nowhere here. It says: {RULE_TEXTS[algorithm][number].summary}"
    if place := next(rule.places(with_all_edges(exercise.labeling, exercise.adjacency)), None):
        slip = f"It would fit at {exercise.name(place[0])} if the dashed edges counted, but they are deleted."
        return exercise.wrong(f"{text} {slip}", 1 << place[0])
    return exercise.wrong(text)


class NextRule(Exercise):
    title = "Which rule is next?"
    lesson = "06-reduction-rules"

    def __init__(self, graph: NamedGraph, question: Question, change: Change) -> None:
        super().__init__(graph)
        self.question, self.change, self.labeling = question, change, change.before
        applicable = first_applicable(RULES[question.algorithm], self.labeling)
        assert applicable
        self.rule, self.places = applicable
        self.prompt = (
            f"{ALGORITHM_NAMES[question.algorithm]} has reached this labeling. Which rule fires next, where, and "
            "what does it change?"
        )
        self.reference = rule_reference(question.algorithm)
        self.fields = (
            Field("rule", "choice", "Which rule?", rule_options(question.algorithm)),
            Field("where", "vertex", "At which vertex?", tag="here"),
            Field("effect", "choice", "What does it do?", _EFFECTS),
            Field(
                "changed",
                "vertices",
                "The vertices with a new label, or the other ends of the deleted edges",
                tag="changes",
            ),
        )

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> NextRule:
        algorithm: Algorithm = "simple" if level == 3 and not dice.below(4) else "tailored"
        # The rule comes first, or the common ones would crowd out the others.
        wanted = dice.pick(_TAUGHT_IN_LESSONS) if level == 1 else dice.pick(RULES[algorithm]).number
        for _ in range(1 if graph else _GRAPHS_TO_TRY):
            tried = graph_for(dice, level, graph)
            question = Question(tried.n // 2 - dice.below(2), algorithm=algorithm)
            changes = [
                change for change in changes_in(tried, question) if change.event.rule == wanted and change.event.node
            ]
            if changes := [change for change in changes if _rivals(change.before, question) >= level - 1]:
                return cls(tried, question, dice.pick(changes))
        raise UnsuitableError

    def judge(self, answer: Answer) -> Feedback:
        algorithm, number, v = self.question.algorithm, answer.choice(self.fields[0]) + 1, answer.vertex(self.fields[1])
        effect, changed = answer.choice(self.fields[2]), answer.vertices(self.fields[3])
        if number != self.rule.number:
            return not_its_turn(self, algorithm, number)
        name, summary = rule_name(algorithm, number), RULE_TEXTS[algorithm][number].summary
        places = [place for place in self.places if involved(place) >> v & 1]
        if self.rule.places is detach_wilderness:
            places = [place for place in places if place[0] == v or place[1] == 1 << v]
        if not places:
            return self.wrong(f"{name} is right, but it does not fit at {self.name(v)}. It says: {summary}", 1 << v)
        places = [place for place in places if effect in self._effects(place)]
        if not places:
            return self.wrong(
                f"{name} at {self.name(v)} is right, but that is not what it does there. It says: {summary}", 1 << v
            )
        if not (place := next((place for place in places if self._changes(place, v, changed)), None)):
            what = "ends of the edges that it deletes" if effect == _DELETES else "vertices whose label it changes"
            text = f"{name} at {self.name(v)} is right, but you have not marked exactly the {what}."
            return self.wrong(text + self._slip(places, v, changed), changed, 1 << v)
        return Feedback("right", self._fired(place))

    def _slip(self, places: list[Firing], v: int, changed: VertexSet) -> str:
        dashed = changed & self.adjacency[v] & ~self.labeling.adjacency[v]
        if dashed and any(self._changes(place, v, changed & ~dashed) for place in places):
            return f" Leave out {self.all(dashed)}: a dashed edge is already deleted."
        marked = [sum(vertices for _, vertices in marks) for _, _, marks in places if marks]
        if changed and any(not changed & ~vertices for vertices in marked):
            return " Those that you marked do change, but the same firing changes more."
        if marked and (staying := changed & ~sum({1 << u for vertices in marked for u in members(vertices)})):
            return f" It does not relabel {self.all(staying, 'or')}."
        return ""

    def _effects(self, place: Firing) -> set[int]:
        return {_EFFECT_OF[label] for label, _ in place[2]} or {_FAILS if self.rule.rejects else _DELETES}

    def _changes(self, place: Firing, v: int, changed: VertexSet) -> bool:
        at, cause, marks = place
        if marked := sum(vertices for _, vertices in marks):
            return changed in (marked, marked & self.labeling.undecided)
        if self.rule.rejects:
            return not changed & ~(cause | 1 << at)
        named = {frozenset((v, u)) for u in members(changed) if u != v}
        if self.rule.places is detach_wilderness:
            return named == {frozenset((at, u)) for u in members(cause)}
        # The other deleting rules speak of one edge, so any of theirs will do.
        return bool(named) and named <= {frozenset((one, u)) for one, ends, _ in self.places for u in members(ends)}

    def _fired(self, place: Firing) -> Slide:
        (v, cause, marks), after = place, self.labeling.copy()
        event = self.change.event._replace(
            vertex=v, cause=cause, marks=marks, cuts=((v, cause),) if self.change.event.cuts else ()
        )
        after.apply(event.marks, event.cuts)
        return slide_of(self.graph, self.question, Change(event, self.labeling, after))

    def hints(self) -> list[str]:
        return [
            "Go through the rules in order and stop at the first that fits anywhere. Dashed edges are gone.",
            f"Look at {self.name(self.places[0][0])} and its neighbours.",
            f"It is {rule_name(self.question.algorithm, self.rule.number)}.",
        ]

    def solution(self) -> list[Slide]:
        (v, cause, _), name = self.places[0], rule_name(self.question.algorithm, self.rule.number)
        spots = self.all(sum({1 << place[0] for place in self.places}), "or")
        return [
            Slide(f"The first rule that fits is {name}, at {spots}.", self.labeling, Emphasis(1 << v, cause)),
            self._fired(self.places[0]),
        ]

    def model_answer(self) -> Json:
        v, cause, marks = place = self.places[0]
        changed = sum(vertices for _, vertices in marks) or (0 if self.rule.rejects else cause)
        return {
            "rule": self.rule.number - 1,
            "where": v,
            "effect": min(self._effects(place)),
            "changed": list(members(changed)),
        }


def _rivals(labeling: Labeling, question: Question) -> int:
    """How many different rules fit."""
    return sum(next(rule.places(labeling), None) is not None for rule in RULES[question.algorithm])
