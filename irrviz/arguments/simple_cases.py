"""Algorithm 1's analysis: its cases, and how they add up to α."""

from functools import cache

import networkx as nx

from irrviz.arguments.argument import Argument, Axis, Chart, Mark, NoExampleError, Row, Step, Table, axis
from irrviz.arguments.cases import child_row, child_steps
from irrviz.arguments.ledgers import SIMPLE_PRICES, ledger, price_list
from irrviz.arguments.situation import Situation, sketch
from irrviz.narration.words import counted, number
from solver import run
from solver.analysis import simple
from solver.bitsets import adjacency_of, first
from solver.labeling import Labeling
from solver.ledger import Child, child_of
from solver.question import Question
from solver.simple.branchings import BRANCHINGS

_PLACE = "Section 3 and the appendix"

_IDEAS = {
    "1": "It has two roles left: the one with a partner costs ½, and wilderness 1.",
    "2a": "Each of its four children costs 1, and both pairs take a role from the vertex two steps away.",
    "2b": "One of its two pairs takes the last role from that vertex. (The search would branch on that vertex first, "
    "so no run gets here.)",
    "2c": "One of its two pairs clashes with that vertex, so three children are left, and each costs 1.",
    "3a": "It is wilderness or the partner of one of them. Either pair forces the other one's partner, by R3.",
    "3b": "It is wilderness or the partner of one of them. Either pair takes roles away, and one forces a second pair.",
    "3c": "It is wilderness or the partner of one of them. Either pair takes a role from two or more vertices.",
    "4": "It is wilderness, that neighbour's partner, or a second of its kind with a partner of its own.",
    "6": "It is wilderness, an internal king, or half of a pair, and a pair takes a role from d or more vertices.",
}


def case_of(labeling: Labeling, v: int) -> str:
    """Case 5 is told as case 4, its mirror image."""
    adjacency, beside = labeling.adjacency, labeling.adjacency[v] & (labeling.kings | labeling.gardens)
    if not labeling.unlabeled >> v & 1:
        return "1"
    if labeling.degree(v) == 1:
        if not (beyond := adjacency[first(adjacency[v])] & ~(1 << v)):
            raise NoExampleError  # the paper passes over a lone edge
        return "2a" if beyond & labeling.unlabeled else "2b" if beyond & labeling.undecided else "2c"
    if beside & labeling.kings and beside & labeling.gardens:
        ends = first(beside & labeling.kings), first(beside & labeling.gardens)
        return ("3a", "3b", "3c")[sum((adjacency[u] & labeling.undecided).bit_count() > 2 for u in ends)]
    return "4" if beside else "6"


def children_at(labeling: Labeling, v: int) -> list[Child]:
    rule = BRANCHINGS[labeling.unlabeled >> v & 1]
    return [child_of(labeling, marks, "simple") for marks in rule.children(labeling, v)]


def _restricted(labeling: Labeling) -> int:
    return (labeling.not_g | labeling.not_k).bit_count()


def term_of(parent: Labeling, child: Child) -> simple.Term:
    gained = max(0, _restricted(child.reduced) - _restricted(parent))
    return simple.Term(1, SIMPLE_PRICES.value(child.drop), gained)


def _formula(*terms: simple.Term) -> str:
    def factors(term: simple.Term) -> list[str]:
        bonus = ["β" if term.restricted == 1 else f"β^({term.restricted})"] * bool(term.restricted)
        return [*[str(term.times)] * (term.times > 1), f"α^(−{term.drop:g})", *bonus]

    return " + ".join("·".join(factors(term)) for term in terms)


def case_argument(case: str, at: tuple[Situation, int] | None = None) -> Argument:
    s, v = at or (sketch(f"simple-{case}"), 0)
    labeling, alpha, known = s.labeling, simple.rounded_alpha(), simple.CASES[case]
    children, d, neighbours = children_at(labeling, v), labeling.degree(v), labeling.adjacency[v]
    situation = known.situation.replace("Degree d", f"Degree d = {d}")
    opening = f"{s.name(v)}: {situation[0].lower()}{situation[1:]}. {_IDEAS[case]}"
    steps, told = [s.step("The situation", opening, 1 << v, neighbours, price_list(SIMPLE_PRICES))], set()
    for place, child in enumerate(children, 1):
        term = term_of(labeling, child)
        if not child.is_alive and d < 3:
            steps += child_steps(s, v, place, child, SIMPLE_PRICES, "That is invalid, so it takes no share.")[-1:]
        elif child.is_alive and (kind := (child.marks[0][0], term if d < 3 else None)) not in told:
            told.add(kind)
            gains = f", and it gains {counted(term.restricted, 'vertex', 'vertices')} marked Not-G or Not-K"
            text = f"φ drops by {number(term.drop)}{gains * bool(term.restricted)}. Its share is {_formula(term)}."
            steps += child_steps(s, v, place, child, SIMPLE_PRICES, text)
    rows = [
        child_row(s, v, child, _formula(term_of(labeling, child)) if child.is_alive else "invalid")
        for child in children
    ]
    here = sum(term_of(labeling, child).at(alpha) for child in children if child.is_alive)
    rows.append(Row(("Together", f"{here:.4f}"), tone="total"))
    text = (
        f"The table adds up the children of this graph, with α = {alpha}. For the worst graph of this kind the paper "
        f"counts {_formula(*known.terms(d))} = {simple.share(case, alpha, d):.4f}, which is not more than 1."
    )
    table = Table(("Child", "Share here"), rows, "Point at a child to see it.")
    steps.append(s.step("The shares add up", text, 1 << v, neighbours, table))
    return Argument(f"Case {case} of Algorithm 1", _PLACE, steps, ("simple-bound",))


@cache
def leaves_of_k33() -> int:
    """Those that reach line 6, with k = 1."""
    adjacency = adjacency_of(nx.complete_bipartite_graph(3, 3))[1]
    return sum(event.line == 6 for event in run.events(adjacency, Question(1, algorithm="simple")))


def bound_argument() -> Argument:
    alpha, easy, hard = simple.rounded_alpha(), sketch("simple-1"), sketch("simple-6")
    gap = sketch("utilities")
    paired, d = children_at(hard.labeling, 0)[2], hard.labeling.degree(0)
    worst = [
        max((row for row in simple.table(alpha) if row.case == c), key=lambda row: row.share) for c in simple.CASES
    ]
    tightest = max(worst, key=lambda row: row.share)
    bars = [
        Mark(x, row.share, f"{row.share:.3f}", "accent" if row is tightest else "faint") for x, row in enumerate(worst)
    ]
    cases = Axis("case, at its worst degree", -0.6, len(worst) - 0.4, list(enumerate(simple.CASES)))
    chart = Chart(cases, axis("sum of the shares", 0, 1.15, (0, 0.5, 1)), bars, level=(1, ""))
    prices, book = price_list(SIMPLE_PRICES), ledger(hard, paired.payments, SIMPLE_PRICES)
    steps = [
        easy.step(
            "Shares",
            "The aim is to show that a node has at most α^(φ) live ends, for some number α below 4 (not the α of the "
            "domination chain). A child whose φ is lower by d takes the share α^(−d) of that. So in each case the "
            "shares must add up to 1 at most.",
            figure=prices,
        ),
        easy.step(
            "The easy branching",
            f"A Not-G vertex such as [v] has two children, with the drops ½ and 1. With α = {alpha} their shares add "
            f"up to β = α^(−0.5) + α^(−1) = {simple.beta(alpha):.4f}. That leaves room to spare.",
            *(easy["v"], 0, prices),
        ),
        hard.showing(paired.reduced).step(
            "The hard one borrows that room",
            f"An unlabeled vertex of degree {d} has {2 * d} pairs to try, each with a drop of just 1: far too many. "
            "But a pair marks its neighbours, and an easy branching on each comes next. So each mark multiplies the "
            "child's share by β.",
            *(paired.reduced.not_g | paired.reduced.not_k, 0, book),
        ),
        Step(
            f"Why {alpha}",
            f"No case exceeds 1. Case {tightest.case} at degree {tightest.degree} comes closest, and fails for any α "
            f"below {simple.least_alpha():.4f}. So the paper states the time O*({alpha}^(k)).",
            figure=chart,
        ),
        gap.step(
            "A gap in the proof",
            f"With k = 1, this pair leaves φ = 0, so it is live; only the final check stops it. The root has "
            f"{leaves_of_k33()} such live ends, more than {alpha}: the claim is false as printed. The proof assumes "
            "that the pair is rejected sooner, since its king and its Not-G vertices are more than k. No line tests "
            "that.",
            *(gap.labeling.kings | gap.labeling.not_g, 0, prices),
            alarm=True,
        ),
        gap.step(
            "Does the result stand?",
            "The missing test is safe to add: a Not-G vertex ends as wilderness or as a king with a garden, and "
            "costs 1 either way. That gives the proof what it assumes. irrviz runs the algorithm as printed; there "
            "the excess looks polynomial, which is not proved.",
            *(gap.labeling.not_g, 0, prices),
        ),
    ]
    return Argument(f"Why {alpha}^(k)", _PLACE, steps)
