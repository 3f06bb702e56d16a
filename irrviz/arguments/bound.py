"""From the cases to 3.069^k, and why paying in advance makes the base small."""

from collections.abc import Callable

from irrviz.arguments.argument import Argument, Axis, Chart, Curve, Mark, Row, Step, Table, Tone, axis
from irrviz.arguments.cases import branching_at
from irrviz.arguments.ledgers import Prices, ledger
from irrviz.arguments.situation import sketch
from irrviz.graphs import gallery
from irrviz.narration.analysis import case_name, drops_in_words, figure
from irrviz.narration.words import listed, number
from solver import run
from solver.analysis import bound, weights
from solver.analysis.branching import branching_number
from solver.analysis.cases import CASES, drops
from solver.bitsets import Adjacency
from solver.events import REJECT, Entry
from solver.ledger import child_of
from solver.measure import PAPER_WEIGHTS
from solver.question import Question

_PLACE = "Section 4, the proof of the running time"
_ELL, _N = map(float, PAPER_WEIGHTS)
_TONES: tuple[Tone, ...] = ("accent", "orange", "green")


def _number(case: str, degree: int = 0, ell: float = _ELL, n: float = _N) -> float:
    return branching_number([drop.at(ell, n) for drop in drops(case, degree)])


def _worst_rows(ell: float = _ELL, n: float = _N) -> list[bound.Row]:
    rows = bound.table(ell, n)
    return [max((row for row in rows if row.case == case), key=lambda row: row.number) for case in CASES]


def _sizes(adjacency: Adjacency, k: int) -> tuple[int, int, int, int]:
    """The nodes of a run, the live ones, those of them without a live child, and the steps."""
    events = list(run.events(adjacency, Question(k)))
    parents = {event.node: event.detail.parent for event in events if isinstance(event.detail, Entry)}
    live = {*range(len(parents) + 1)} - {event.node for event in events if event.kind is REJECT and event.line <= 3}
    return len(parents) + 1, len(live), len(live - {parents.get(node) for node in live}), len(events) - 1


def running_time() -> Argument:
    worst, base = _worst_rows(), weights.optimize().rounded_bound
    tight = listed(row.case for row in worst if row.tight)
    rows = [
        Row((case_name(row), drops_in_words(row), figure(row.number)), tone="strong" if row.tight else "")
        for row in worst
    ]
    bars = [Mark(x, row.number, f"{row.number:.3f}", "accent" if row.tight else "faint") for x, row in enumerate(worst)]
    cases = Axis("case, at its worst degree", -0.6, len(worst) - 0.4, list(enumerate(CASES)))
    by_case = Chart(cases, axis("branching number", 0, 3.6, (0, 1, 2, 3)), bars, level=(base, ""))
    curves = [
        Curve(f"case {case}", [(d, _number(case, d)) for d in range(CASES[case].least_degree, 21)], tone)
        for case, tone in zip(("3", "4a", "4b"), _TONES, strict=True)
    ]
    across, up = axis("degree d", 1, 20, (2, 5, 10, 15, 20)), axis("branching number", 1.5, 3.3, (1.5, 2, 2.5, 3))
    by_degree = Chart(across, up, curves=curves, level=(base, f"{base}"))
    exception = bound.three_regular_exception(_ELL, _N).number
    k = 4
    nodes, live, ends, step_count = _sizes(gallery.exhibit("petersen").graph.adjacency(), k)
    sizes = [(f"{base}^({k})", round(base**k)), ("Live ends", ends), ("Live nodes", live), ("All nodes", nodes)]

    def census(*more: tuple[str, int]) -> Table:
        return Table((f"Petersen graph, k = {k}", ""), [Row((name, number(size))) for name, size in (*sizes, *more)])

    steps = [
        Step(
            "Every branching is one of these",
            "The algorithm looks for case 1, then 2, 3 and 4, and one of them always fits. Each has its drops, and "
            "so its branching number. One rare branching is left out of the table; we come to it.",
            figure=Table(("Case", "Drops", "Branching number"), rows),
        ),
        Step(
            "What we count",
            "Call a node live if no rule rejects it and its φ is at least 0. A live end is a live node with no live "
            "child. From now on T counts only those leaves. We claim that a live node has at most x^(φ) of them. For "
            "a live end itself that is true: 1 ≤ x^(φ).",
            figure=census(),
        ),
        Step(
            "The worst one decides",
            f"With x = {base}, the shares add up to at most 1 in each of these cases. So if the claim holds for the "
            "children, it holds for their parent, however the cases mix: from the bottom up to the root, where φ = "
            f"k. The cases {tight} come closest: they are tight.",
            figure=by_case,
        ),
        Step(
            "High degrees are no threat",
            "A higher degree brings more children, but also more neighbours who pay. The children grow only in number, "
            "while their shares shrink exponentially. So the curves peak early, and then fall.",
            figure=by_degree,
        ),
        Step(
            "One exception",
            f"Case 4b at degree 3 gives {figure(exception)}. But then every vertex of the component has degree 3. "
            "After one branching some have less, and edges never come back. So this happens once on a path, and costs "
            "a constant factor.",
            figure=by_degree._replace(dots=[Mark(3, exception, "4b, d = 3", "danger")]),
        ),
        Step(
            f"So the time is O*({base}^(k))",
            "Each guess settles a vertex, so a live end has at most n guesses above it. Each of those nodes has at "
            "most 2n children, live or not, and each node takes polynomial time. The star hides these factors: the "
            "bound tells how the work grows with k, not how many steps a run takes.",
            figure=census(("Steps", step_count)),
        ),
    ]
    return Argument(f"Why {base}^(k)", _PLACE, steps)


def _trade(
    title: str, span: tuple[float, float], best: float, at: Callable[[float], tuple[float, float]], *rivals: str
) -> Chart:
    """Case 1a against the worst of its rivals, as one weight moves."""
    low, high = span
    places = [low + (high - low) * i / 40 for i in range(41)]
    tables = [{row.case: row.number for row in _worst_rows(*at(x))} for x in places]
    curves = [
        Curve(
            f"case {listed(cases, 'or')}",
            [(x, max(table[case] for case in cases)) for x, table in zip(places, tables, strict=True)],
            tone,
        )
        for cases, tone in zip((["1a"], rivals), _TONES, strict=False)
    ]
    ticks = [round(low + (high - low) * i / 4, 3) for i in range(5)]
    dot = Mark(best, bound.bound(_ELL, _N), number(best), "danger")
    up = axis("branching number", 2.4, 4, (2.5, 3, 3.5, 4))
    across = axis(f"{title} (the other weight gives way where their sum would pass 1)", low, high, ticks)
    return Chart(across, up, curves=curves, dots=[dot])


def charging_early() -> Argument:
    hard, easy, half = sketch("4b"), sketch("1a"), 0.5
    paired = child_of(hard.labeling, branching_at(hard.labeling, 0).children[2])
    marked, reduced = paired.reduced.not_g | paired.reduced.not_k, hard.showing(paired.reduced)
    late = Table(
        ("Case 4b, with ω_n = 0", "Branching number"),
        [Row((f"d = {d}", f"{_number('4b', d, half, 0):.1f}")) for d in (4, 8, 16, 32)],
    )
    spare = Table(
        ("Case 1a", "Branching number"),
        [
            Row(("ω_ℓ = 0.5, ω_n = 0", f"{_number('1a', 0, half, 0):.3f}")),
            Row((f"ω_ℓ = {_ELL}, ω_n = {_N}", f"{_number('1a'):.3f}")),
        ],
    )
    steps = [
        reduced.step(
            "Without an advance",
            "Suppose Not-G and Not-K weighed nothing. Then each of the 2d pairs of case 4 would lower φ by just 1. The "
            "branching number would grow with d, and there would be no bound at all.",
            *(paired.reduced.paired, 0, late),
        ),
        easy.step(
            "Progress that φ misses",
            "Yet a pair does make progress: each marked neighbour has only two roles left. Without an advance, "
            "branching on such a vertex is mild. It has room to spare.",
            *(easy["v"], 0, spare),
        ),
        reduced.step(
            "Move the credit",
            "So book part of that later drop now. The hard branching gains ω_n for each marked vertex, and the mild "
            "one loses ω_n, since it was paid before. The total along a path is the same; it is only spread more "
            "evenly.",
            *(marked, 0, ledger(hard, paired.payments, Prices())),
        ),
        Step(
            "How much?",
            "A larger ω_n helps the branchings with many children, and hurts case 1a. Only the worst case counts, so "
            "the best weight is where the two curves cross.",
            figure=_trade("ω_n", (0.18, 0.3), _N, lambda n: (min(_ELL, 1 - n), n), "3", "4a", "4b"),
        ),
        Step(
            "Likewise for ω_ℓ",
            "A larger ω_ℓ helps case 1a, where a vertex becomes an unpaired king. It hurts case 3, where that king is "
            "paired and has less left to pay. Choosing weights like this is called Measure & Conquer.",
            figure=_trade("ω_ℓ", (0.64, 0.8), _ELL, lambda ell: (ell, min(_N, 1 - ell)), "3"),
        ),
    ]
    return Argument("Why pay in advance", "Section 4", steps)
