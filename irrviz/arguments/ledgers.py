"""The ledger of a child: each term of its drop in φ, with the vertices that pay it."""

from collections.abc import Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from irrviz.arguments.argument import Row, Table
from irrviz.arguments.situation import Situation
from irrviz.narration.rules import rule_name
from irrviz.narration.words import number
from irrviz.view.glyphs import GLYPHS
from solver.analysis.cases import Drop
from solver.bitsets import set_of
from solver.events import Kind
from solver.ledger import Payment, total
from solver.measure import HALF, PAPER_WEIGHTS, Weights
from solver.question import Algorithm

LABEL_WORDS = {label: glyph.title if "Not-" in glyph.title else glyph.title.lower() for label, glyph in GLYPHS.items()}


class Prices(NamedTuple):
    algorithm: Algorithm = "tailored"
    weights: Weights = PAPER_WEIGHTS

    def value(self, drop: Drop) -> float:
        ell, n = (HALF, 0) if self.algorithm == "simple" else self.weights
        return float(drop.constant + drop.ell * ell + drop.n * n)

    def term(self, drop: Drop) -> str:
        return number(self.value(drop)) if self.algorithm == "simple" else str(drop)

    def sum(self, drop: Drop) -> str:
        """The term, and its value if that is not plain to see."""
        term, value = self.term(drop), number(self.value(drop))
        return term if term == value else f"{term} = {value}"


SIMPLE_PRICES = Prices("simple")


def price_list(prices: Prices) -> Table:
    if prices.algorithm == "simple":
        rows = [("Wilderness", "1"), ("A king or garden, paired or not", "0.5"), ("Not-G, Not-K", "0")]
    else:
        rows = [
            ("Wilderness", "1"),
            ("A pair, booked to its garden", "1"),
            ("An unpaired king or garden", prices.sum(Drop(0, 1))),
            ("Not-G, Not-K", prices.sum(Drop(0, 0, 1))),
        ]
    return Table(("Label", "Weight"), [Row(cells) for cells in (*rows, ("Internal king, unlabeled", "0"))])


def ledger(s: Situation, payments: Sequence[Payment], prices: Prices, promised: Drop | None = None) -> Table:
    """Once the promised drop is paid, the rest is marked as an extra of this graph."""
    sums = list(accumulate((payment.amount for payment in payments), lambda one, other: total((one, other))))
    due = len(sums) - sums[::-1].index(promised) if promised in sums else len(sums)

    def kind(entry: tuple[int, Payment]) -> tuple[str, str, bool]:
        place, (_, before, after, cause, _) = entry
        change = f"{LABEL_WORDS[before]} → {LABEL_WORDS[after]}" if before else LABEL_WORDS[after]
        by = {Kind.ENTER: "guess", Kind.DERIVE: "derived"}.get(cause.kind) or rule_name(prices.algorithm, cause.rule)
        return change, by, place >= due

    rows = []
    for (change, by, is_extra), group in groupby(enumerate(payments), kind):
        same = [payment for _, payment in group]
        payers, amount = set_of(payment.vertex for payment in same), total(payment.amount for payment in same)
        rows.append(Row((s.all(payers), change, by, prices.term(amount)), payers, tone="extra" if is_extra else ""))
    whole = Row(("Drop", prices.sum(sums[-1])), set_of(payment.vertex for payment in payments), tone="total")
    caption = "Grey rows are extras of this graph." if due < len(sums) else "Point at a row to see who pays."
    return Table(("Vertex", "Becomes", "By", "Pays"), [*rows, whole], caption)
