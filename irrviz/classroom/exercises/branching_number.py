"""Finding the branching number of a vector."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.slips import slip_sentence
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import listed, number
from irrviz.stored.documents import Json
from solver.analysis.branching import branching_number
from solver.analysis.cases import drops

TOLERANCE = 0.0101

_CASES = (("1a", 0), ("1b", 0), ("1c", 0), ("2a", 0), ("2b", 0), ("2c", 0), ("3", 3), ("3", 4))


class BranchingNumber(Exercise):
    title = "Branching number"
    lesson = "recurrences"
    fields = (Field("number", "number", "The branching number, to two decimals"),)

    def __init__(
        self, amounts: list[float], vector: list[str], setting: str = "", swapped: Sequence[float] = ()
    ) -> None:
        """`swapped` has the amounts with ω_ℓ and ω_n in each other's place."""
        super().__init__(NamedGraph((), (), ()))
        self.amounts, self.vector, self.truth = amounts, vector, branching_number(amounts)
        self.swapped = swapped
        self.equation = " + ".join(f"x^(−{number(amount)})" for amount in amounts) + " = 1"
        drops = listed(vector) if len(set(vector)) > 1 else f"{vector[0]} each"
        self.prompt = (
            f"{setting}The {len(vector)} children of a node lower φ by {drops}. If all nodes branched so, the tree "
            "would grow like x^(φ). Find x."
        )

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> BranchingNumber:
        if level < 3:
            whole = sorted(dice.between(1, 6) for _ in range(level + 1))
            if len(set(whole)) == 1:
                raise UnsuitableError
            return cls(list(map(float, whole)), list(map(str, whole)))
        (case, degree), n = dice.pick(_CASES), dice.between(2, 6)
        ell, forms = dice.between(13, 20 - n) / 20, drops(case, degree)
        setting = f"This is case {case}, with ω_ℓ = {number(ell)} and ω_n = {number(n / 20)}. "
        amounts, swapped = (
            [round(form.at(*weights), 9) for form in forms] for weights in ((ell, n / 20), (n / 20, ell))
        )
        return cls(amounts, list(map(str, forms)), setting, swapped)

    def _sum(self, x: float) -> float:
        return float(sum(x**-amount for amount in self.amounts))

    def judge(self, answer: Answer) -> Feedback:
        x = answer.number(self.fields[0])
        if abs(x - self.truth) <= TOLERANCE:
            return Feedback("right", self.solution()[-1])
        slip = slip_sentence(words for result, words in self._slips() if abs(result - x) <= TOLERANCE)
        if x <= 1:
            return self.wrong(f"{slip} A tree that branches at all grows, so x is more than 1.".lstrip())
        side = "more than 1, so x is larger" if x < self.truth else "less than 1, so x is smaller"
        return self.wrong(
            f"{slip} With x = {number(x)}, the children's shares add up to {number(self._sum(x))}: {side}.".lstrip()
        )

    def _slips(self) -> Iterator[tuple[float, str]]:
        amounts, count = self.amounts, len(self.amounts)
        yield 1 / self.truth, "solve with x^(d) in place of x^(−d), which gives 1/x"
        yield count, "just count the children, as if each lowered φ by 1"
        if self.swapped and min(self.swapped) > 0:
            yield branching_number(self.swapped), "swap ω_ℓ and ω_n"
        for name, drop in ("smallest", min(amounts)), ("average", sum(amounts) / count), ("largest", max(amounts)):
            yield count ** (1 / drop), f"give every child the {name} drop"
        if count > 2:
            for i in range(count):
                yield branching_number(amounts[:i] + amounts[i + 1 :]), "leave out one of the children"

    def hints(self) -> list[str]:
        low = int(self.truth * 2) / 2
        return [
            "A child whose φ is lower by d has the share x^(−d) of its parent's leaves. The shares add up to 1.",
            f"Solve {self.equation}. Try a value, and halve the interval.",
            f"x lies between {number(low)} and {number(low + 0.5)}.",
        ]

    def solution(self) -> list[Slide]:
        low = int(self.truth * 10) / 10
        texts = [
            f"The children's shares must add up to 1: {self.equation}.",
            f"At x = {number(low)} the sum is {number(self._sum(low))}, and at {number(low + 0.1)} it is "
            f"{number(self._sum(low + 0.1))}.",
            f"x = {self.truth:.3f} solves {self.equation}.",
        ]
        return [Slide(text, self.labeling) for text in texts]

    def model_answer(self) -> Json:
        return {"number": f"{self.truth:.2f}"}
