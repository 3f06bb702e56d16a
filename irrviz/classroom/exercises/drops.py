"""Deriving the drops of a branching: who pays in two of its children, and how much."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide, UnsuitableError
from irrviz.classroom.exercises.forks import Branch, Fork, amount, fair_branches, fork_in
from irrviz.classroom.exercises.lattice import lattice_graph
from irrviz.classroom.exercises.situations import rule_reference
from irrviz.classroom.exercises.slips import slip_sentence
from irrviz.classroom.exercises.terms import NOTHING, Term, terms_of
from irrviz.graphs.model import NamedGraph
from irrviz.narration.branchings import choice
from irrviz.narration.words import listed, number
from irrviz.stored.documents import Json
from irrviz.view.emphasis import Emphasis
from solver.analysis.cases import Drop
from solver.bitsets import VertexSet, first, members
from solver.ledger import charge, total

_CASES = (("1a", "4a", "4b"), ("1b", "1c", "3"), ("2a", "2b", "2c"))
_MOST_RELABELED = (6, 5, 7)
_TRIES, _TRIES_ON_A_GIVEN_GRAPH = 400, 10
_WEIGHTS = (
    "Wilderness 1, a pair 1, an unpaired king or garden ω_ℓ, Not-G or Not-K ω_n. Unlabeled vertices and internal "
    "kings are free."
)


def _less(drop: Drop, other: Drop) -> Drop:
    return Drop(*(one - two for one, two in zip(drop, other, strict=True)))


def _paying(branch: Branch) -> list[Term]:
    return [term for term in terms_of(branch.child) if term.amount != NOTHING]


def _is_telling(fork: Fork, branches: Sequence[Branch]) -> bool:
    """Little of the graph is spent, one child shows where the promise comes from, and ω_n plays a part."""
    is_tidy = not fork.labeling.internal_kings and fork.labeling.wilderness.bit_count() <= 1
    is_tight = any(one.child.drop == one.promised for one in branches)
    # In case 2b, small graphs hardly ever give no more than the promise.
    return is_tidy and (is_tight or fork.branching.case == "2b") and any(one.child.drop.n for one in branches)


def _tags(terms: Sequence[Term]) -> tuple[tuple[int, str], ...]:
    """A tag is plain text, so it has no subscripts. A pair's stands at its garden."""
    return tuple((term.payments[-1].vertex, str(term.amount).replace("_", "")) for term in terms)


class DeriveDrops(Exercise):
    title = "Derive the drops"
    lesson = "drops"
    reference = (("Weights", _WEIGHTS), *rule_reference("tailored"))

    def __init__(self, graph: NamedGraph, fork: Fork, branches: Sequence[Branch]) -> None:
        super().__init__(graph)
        self.labeling, self.vertex, self.case, self.branches = fork.labeling, fork.vertex, fork.branching.case, branches
        self.given = Emphasis(cause=1 << fork.vertex)
        self.guesses = [choice(graph.names, fork.vertex, branch.child.marks) for branch in branches]
        count = len(fork.branching.children)
        self.prompt = (
            f"Algorithm 2 branches on {self.name(fork.vertex)}: case {self.case}. For "
            f"{'each child' if count == 2 else f'two of its {count} children'}, make the guess and fire the rules "
            "until none fits. Who pays for a new label, and how far does φ drop? For a pair, mark either end or both."
        )
        self.fields = [
            field
            for i, guess in enumerate(self.guesses, 1)
            for field in (
                Field(f"payers{i}", "vertices", f"Child {i}: {guess}. Who pays?", tag="pays", alone=True),
                Field(f"drop{i}", "drop", f"The drop in child {i}"),
            )
        ]

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> DeriveDrops:
        # The case comes first, or the common ones would crowd out the others.
        case = dice.pick(_CASES[level - 1])
        for _ in range(_TRIES_ON_A_GIVEN_GRAPH if graph else _TRIES):
            tried = graph or lattice_graph(dice, dice.between(8, 11), dice.between(45, 85), crossings=5)
            try:
                fork = fork_in(dice, tried.adjacency(), case)
            except UnsuitableError:
                continue
            branches = fair_branches(fork, _MOST_RELABELED[level - 1])
            if case.startswith("4"):  # one child without a pair and one with, for they pay in different ways
                groups = [[one for one in branches if len(one.child.marks) == size] for size in (1, 2)]
                branches = [dice.pick(group) for group in groups if group]
            while len(branches) > 2:
                branches.pop(dice.below(len(branches)))
            # Where only the guess pays, case 1a would have the same answer every time.
            is_worthwhile = len(branches) == 2 and any(term.rule for one in branches for term in _paying(one))
            if is_worthwhile and (graph or _is_telling(fork, branches)):
                return cls(tried, fork, branches)
        raise UnsuitableError

    def judge(self, answer: Answer) -> Feedback:
        given = [(answer.vertices(self.fields[2 * i]), answer.drop(self.fields[2 * i + 1])) for i in range(2)]
        for i, (payers, drop) in enumerate(given):
            if fault := self._wrong_payers(i, payers) or self._wrong_drop(i, drop):
                opening = "Child 1 is right. " * i + f"Child {i + 1}: "
                return fault._replace(slide=fault.slide._replace(text=opening + fault.slide.text))
        text = " ".join(self._sum(i).text for i in range(2))
        return Feedback("right", Slide(text, self.labeling, self.given))

    def _wrong_payers(self, i: int, payers: VertexSet) -> Feedback | None:
        child, paying, names = self.branches[i].child, _paying(self.branches[i]), self.graph.names
        if missed := [term for term in paying if not term.vertices & payers]:
            has_stopped = missed == [term for term in paying if term.rule]
            lead = "the reductions count too" if has_stopped else "a payer is missing"
            return self.wrong(f"{lead}. {missed[0].change(names)}.", missed[0].vertices, on=child.reduced)
        if extra := payers & ~sum(term.vertices for term in paying):
            v = first(extra)
            reason = (
                "becomes an internal king, which is free"
                if (child.reduced.internal_kings & ~self.labeling.internal_kings) >> v & 1
                else "keeps its label, so it pays nothing here"
            )
            return self.wrong(f"{self.name(v)} {reason}.", 1 << v, on=child.reduced)
        return None

    def _wrong_drop(self, i: int, drop: Drop) -> Feedback | None:
        branch = self.branches[i]
        if drop == branch.child.drop:
            return None
        slip = slip_sentence(words for result, words in self._slips(i) if result == drop)
        advice = "For each lit vertex or pair, take its new weight, less what it weighed before."
        lit = sum(term.vertices for term in _paying(branch))
        return self.wrong(
            f"the payers are right, but the drop is not {drop}. {slip or advice}", lit, on=branch.child.reduced
        )

    def _slips(self, i: int) -> Iterator[tuple[Drop, str]]:
        (child, promised), paying = self.branches[i], _paying(self.branches[i])
        drop, refunds = child.drop, [refund for term in paying for refund in term.refunds]
        for v, paid in refunds:
            yield total((drop, paid)), f"forget to refund the {paid} that {self.name(v)} has already paid"
        if len(refunds) > 1:
            yield total((drop, *(paid for _, paid in refunds))), "forget to refund what was already paid"
        labels = zip(self.labeling.labels(), child.guessed.labels(), strict=True)
        yield total(charge("tailored", *change) for change in labels), "count the guess but not the reductions"
        yield Drop(drop.constant, drop.n, drop.ell), "swap ω_ℓ and ω_n"
        yield promised, "take what the analysis promises, which is only the least that this case can give"
        yield total((drop, *(Drop(1) for term in paying if term.is_pair))), "charge 2 for a pair, which weighs 1"
        for term in paying:
            yield _less(drop, term.amount), f"leave out what {self.all(term.vertices)} must pay"

    def _sum(self, i: int) -> Slide:
        (child, promised), paying = self.branches[i], _paying(self.branches[i])
        parts = " + ".join(f"({term.amount})" if " " in str(term.amount) else str(term.amount) for term in paying)
        drop = f"{parts} = {child.drop}" if len(paying) > 1 else child.drop
        promise = (
            f"That is just what case {self.case} promises."
            if child.drop == promised
            else f"Case {self.case} promises at least {promised}. At the paper's weights, that is "
            f"{number(amount(child.drop))} here against {number(amount(promised))} promised."
        )
        lit = sum(term.vertices for term in paying)
        return Slide(
            f"In child {i + 1}, φ drops by {drop}. {promise}", child.reduced, Emphasis(lit, tags=_tags(paying))
        )

    def _ledger(self, i: int) -> Iterator[Slide]:
        """Each term on the labeling of the moment at which it falls due."""
        child, labeling = self.branches[i].child, self.labeling.copy()
        terms = terms_of(child)
        paid: list[Term] = []
        for step in child.steps:
            labeling.apply(step.marks, step.cuts)
            for term in (term for term in terms if term.payments[-1].cause is step):
                opening = "" if paid else f"Child {i + 1}: {self.guesses[i]}. "
                paid.append(term)
                emphasis = Emphasis(term.vertices, tags=_tags(paid))
                yield Slide(opening + term.told(self.graph.names), labeling.copy(), emphasis)
        yield self._sum(i)

    def hints(self) -> list[str]:
        rules = (dict.fromkeys(term.rule for term in _paying(branch)) for branch in self.branches)
        sources = (listed(f"Rule {rule}" if rule else "the guess" for rule in found) for found in rules)
        payers = (self.all(sum(term.vertices for term in _paying(branch))) for branch in self.branches)
        return [
            f"A vertex pays its new weight, less what it weighed before. {_WEIGHTS}",
            "The labels that cost something come from {} in child 1, and from {} in child 2.".format(*sources),
            "The payers are {} in child 1, and {} in child 2.".format(*payers),
        ]

    def solution(self) -> list[Slide]:
        return [*self._ledger(0), *self._ledger(1)]

    def model_answer(self) -> Json:
        answer: Json = {}
        for i, branch in enumerate(self.branches, 1):
            answer[f"payers{i}"] = list(members(sum(term.vertices for term in _paying(branch))))
            answer[f"drop{i}"] = list(branch.child.drop)
        return answer
