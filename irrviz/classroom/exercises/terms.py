"""A child's ledger as the terms of its drop. The two ends of a new pair share one term, since they share one weight."""

from collections.abc import Sequence
from typing import NamedTuple

from irrviz.narration.words import fenced, listed
from solver.analysis.cases import Drop
from solver.bitsets import VertexSet, set_of
from solver.labeling import Label
from solver.ledger import Child, Payment, charge, total

NOTHING = Drop(0)

_NAMES = {
    Label.ACTIVE_KING: "an unpaired king",
    Label.ACTIVE_GARDEN: "an unpaired garden",
    Label.INTERNAL_KING: "an internal king",
    Label.WILDERNESS: "wilderness",
    Label.NOT_G: "Not-G",
    Label.NOT_K: "Not-K",
}
_PAIRED = (Label.PAIRED_KING, Label.PAIRED_GARDEN)


def weight(label: Label) -> Drop:
    return charge("tailored", Label.UNLABELED, label)


class Term(NamedTuple):
    payments: tuple[Payment, ...]  # of one vertex, or of a king and its garden

    @property
    def vertices(self) -> VertexSet:
        return set_of(payment.vertex for payment in self.payments)

    @property
    def rule(self) -> int:
        """That gave the last label; 0 for the guess."""
        return self.payments[-1].cause.rule

    @property
    def amount(self) -> Drop:
        return total(payment.amount for payment in self.payments)

    @property
    def refunds(self) -> list[tuple[int, Drop]]:
        return [(payment.vertex, weight(payment.before)) for payment in self.payments if payment.before]

    @property
    def is_pair(self) -> bool:
        return len(self.payments) == 2

    def change(self, names: Sequence[str]) -> str:
        """Such as "Rule 13 makes c Not-G"."""
        maker = f"Rule {self.rule}" if self.rule else "The guess"
        one, *other = (fenced(names[payment.vertex]) for payment in self.payments)
        if other:
            return f"{maker} pairs king {one} with garden {other[0]}"
        if self.payments[0].after is Label.WILDERNESS:
            return f"{maker} turns {one} into wilderness"
        return f"{maker} makes {one} {_NAMES[self.payments[0].after]}"

    def told(self, names: Sequence[str]) -> str:
        if self.amount == NOTHING:
            return f"{self.change(names)}, which is free."
        full = total(weight(payment.after) for payment in self.payments)
        text = f"{self.change(names)}, {'and a pair' if self.is_pair else 'which'} weighs {full}."
        paid = listed(
            f"{fenced(names[payment.vertex])} has paid {weight(payment.before)} as {_NAMES[payment.before]}"
            for payment in self.payments
            if payment.before
        )
        return f"{text} But {paid}, so only {self.amount} is due." if paid else text


def terms_of(child: Child) -> list[Term]:
    """In the order in which they fall due."""
    groups: dict[object, list[Payment]] = {}
    for payment in child.payments:
        groups.setdefault(payment.cause if payment.after in _PAIRED else payment.vertex, []).append(payment)
    return [Term(tuple(sorted(payments, key=lambda payment: payment.after))) for payments in groups.values()]
