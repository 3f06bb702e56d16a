"""Computing φ, and seeing whether it cuts the branch off."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import ceil

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.lattice import graph_for
from irrviz.classroom.exercises.situations import changes_in
from irrviz.classroom.exercises.slips import slip_sentence
from irrviz.graphs.model import NamedGraph
from irrviz.narration.pseudocode import ALGORITHM_NAMES
from irrviz.narration.words import number
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from irrviz.view.stage import measure_terms
from solver.bitsets import VertexSet
from solver.events import Kind
from solver.labeling import Labeling
from solver.measure import Weights
from solver.question import Question

TOLERANCE = 0.0051
_ROUND = Question(0, weights=Weights(Fraction(3, 4), Fraction(1, 4)))
_QUESTIONS = ((_ROUND,), (Question(0),), (Question(0), Question(0, algorithm="simple")))
_FORMULAS = {
    "simple": "k − wilderness − ½ · kings, paired or not, but not internal − ½ · gardens, paired or not",
    "tailored": "k − wilderness − pairs − ω_ℓ · unpaired kings and gardens − ω_n · Not-G and Not-K vertices",
}


class ComputeMeasure(Exercise):
    title = "Compute φ"
    lesson = "08-the-measure"
    fields = (
        Field("phi", "number", "φ, to two decimals"),
        Field("cut", "choice", "Is this branch cut off?", ("Yes, it is given up", "No, the search goes on")),
    )

    def __init__(self, graph: NamedGraph, question: Question, labeling: Labeling) -> None:
        super().__init__(graph)
        self.question, self.labeling, self.phi = question, labeling, question.measure.of(labeling)
        self.reference = [("φ =", _FORMULAS[question.algorithm])]
        classes = labeling.classes()
        self.terms = [
            (term["name"], term["weight"], sum(classes[label] for label in term["labels"]))
            for term in measure_terms(question)
        ]
        weights = f", ω_ℓ = {number(float(question.weights.ell))} and ω_n = {number(float(question.weights.n))}"
        self.prompt = (
            f"{ALGORITHM_NAMES[question.algorithm]} has reached this labeling with k = {labeling.k}"
            f"{weights if question.algorithm == 'tailored' else ''}. Compute the measure."
        )

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> ComputeMeasure:
        graph = graph_for(dice, level + 1, graph)
        question = replace(dice.pick(_QUESTIONS[level - 1]), k=graph.n // 2 + dice.between(-1, 1))
        labelings = [change.after for change in changes_in(graph, question) if change.event.kind is Kind.REDUCE]
        rich = [
            one
            for one in labelings
            if one.wilderness and one.paired and (one.unpaired or (level < 3 and one.not_g | one.not_k))
        ]
        if not rich:
            raise UnsuitableError
        labeling = dice.pick(rich)
        labeling.k = ceil(labeling.k - question.measure.of(labeling)) + dice.pick((-1, -1, 0, 1))
        return cls(graph, question, labeling)

    def judge(self, answer: Answer) -> Feedback:
        value, is_cut = answer.number(self.fields[0]), answer.choice(self.fields[1]) == 0
        if abs(value - self.phi) > TOLERANCE:
            return self._diagnosis(value)
        if is_cut != (self.phi < 0):
            return self.wrong(
                f"φ = {number(self.phi)} is right. A branch is cut off just when φ is below zero; zero itself is "
                "enough to go on."
            )
        return Feedback("right", self.solution()[-1])

    def _diagnosis(self, value: float) -> Feedback:
        fitting = [(words, lit) for result, words, lit in self._slips() if abs(result - value) <= TOLERANCE]
        if fitting:
            return self.wrong(slip_sentence(words for words, _ in fitting), fitting[0][1])
        return self.wrong(
            f"That is too {'large' if value > self.phi else 'small'}. Only the lit vertices cost something.",
            sum(vertices for _, _, vertices in self.terms),
        )

    def _weighed(self, ell: float, n: float) -> float:
        """Both algorithms charge 1 for wilderness and for a pair; Algorithm 1 has ω_ℓ = ½ and ω_n = 0."""
        labeling = self.labeling
        whole = labeling.wilderness | labeling.gardens & labeling.paired
        restricted = labeling.not_g | labeling.not_k
        return labeling.k - whole.bit_count() - ell * labeling.unpaired.bit_count() - n * restricted.bit_count()

    def _slips(self) -> Iterator[tuple[float, str, VertexSet]]:
        """The value that each gives, and the vertices that it is about."""
        labeling, phi, (ell, n) = self.labeling, self.phi, map(float, self.question.weights)
        restricted = labeling.not_g | labeling.not_k
        partial = labeling.unpaired | restricted
        if self.question.algorithm == "simple":
            own = "where Algorithm 1 charges ½ for each external king or garden and nothing for Not-G and Not-K"
            for result in self._weighed(ell, n), self._weighed(ell, 0), self._weighed(0.5, n):
                yield result, f"use Algorithm 2's weights, {own}", partial
        else:
            yield self._weighed(0.5, 0), "use Algorithm 1's weights, ½ and 0, in place of ω_ℓ and ω_n", partial
            yield self._weighed(n, ell), "swap ω_ℓ and ω_n", partial
            yield self._weighed(0.75, 0.25), "round the weights to 0.75 and 0.25", partial
        for name, weight, vertices in self.terms:
            yield phi + weight * vertices.bit_count(), f"leave out the term “{name}”", vertices
        yield phi - labeling.paired.bit_count() / 2, "charge 2 for a pair, which costs 1", labeling.paired
        internal = labeling.internal_kings
        yield phi - internal.bit_count(), "charge for internal kings, which are free", internal
        yield labeling.k - phi, "add up the costs, but do not take them from k", 0
        for name, weight, vertices in self.terms:
            for sign, count in (1, "few"), (-1, "many"):
                if vertices:
                    yield phi + sign * weight, f"count one too {count} in the term “{name}”", vertices

    def hints(self) -> list[str]:
        return [
            "Start from k and subtract a weight for each label. Unlabeled vertices and internal kings are free.",
            "The weights are: " + "; ".join(f"{name} {number(weight)}" for name, weight, _ in self.terms) + ".",
            "The counts are: " + "; ".join(f"{name} {vertices.bit_count()}" for name, _, vertices in self.terms) + ".",
        ]

    def solution(self) -> list[Slide]:
        slides = [
            Slide(
                f"{name[0].upper()}{name[1:]}{', by their gardens' * (name == 'pairs')}: {self.all(vertices)}. "
                f"That costs {number(weight)}·{vertices.bit_count()}.",
                self.labeling,
                Emphasis(vertices),
            )
            for name, weight, vertices in self.terms
            if vertices
        ]
        costs = "".join(f" − {number(weight * vertices.bit_count())}" for _, weight, vertices in self.terms if vertices)
        fate = "below zero, so the branch is cut off" if self.phi < 0 else "not below zero, so the search goes on"
        return [*slides, Slide(f"φ = {self.labeling.k}{costs} = {number(self.phi)}. That is {fate}.", self.labeling)]

    def model_answer(self) -> Json:
        return {"phi": f"{self.phi:.2f}", "cut": int(self.phi >= 0)}
