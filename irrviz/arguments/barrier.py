"""From a bound in k to a bound below 2ⁿ, and what came afterwards."""

from math import comb, floor

from irrviz.arguments.argument import Argument, Axis, Chart, Curve, Mark, Row, Step, Table, axis
from solver.analysis import measure_in_n, simple, weights, winwin

_N = 100


def _sizes(threshold: float, search: bool = False) -> Chart:
    shares = [100 * comb(_N, size) / 2**_N for size in range(_N + 1)]
    bars = [
        Mark(size, share, tone="green" if size <= threshold * _N else "orange" if search else "faint")
        for size, share in enumerate(shares)
    ]
    across = axis(f"size of the set, for n = {_N}", -1, _N + 1, range(0, _N + 1, 20))
    keys = [Curve("tried one by one", (), "green")] * (threshold > 0) + [Curve("searched", (), "orange")] * search
    return Chart(across, Axis("share of all sets", 0, 8.5, [(y, f"{y}%") for y in (0, 4, 8)]), bars, keys)


def share_up_to(n: int, threshold: float) -> float:
    sets: int = sum(comb(n, size) for size in range(floor(threshold * n) + 1))
    return sets / (1 << n)


def small_sets() -> Argument:
    base = weights.optimize().rounded_bound
    exact, together = winwin.balance(base)
    t, cost = round(exact, 2), winwin.quoted(together)
    rows = [Row((f"{n:,}", f"1 in {1 / share_up_to(n, t):,.0f}")) for n in (_N, 200, 500, 1000)]
    plan = [
        Row(("IR", f"If no set of {t}·n is irredundant, no larger one is: IR is found", "Raise k from 0 until YES")),
        Row(("ir", "If some small set is maximal, the smallest of them gives ir", "Lower k until YES")),
    ]
    steps = [
        Step(
            "The barrier",
            "A graph has 2ⁿ sets of vertices, and nobody knew how to do much better than trying them all. Sort them by "
            "size: nearly all have about n/2 vertices.",
            figure=_sizes(-1),
        ),
        Step(
            "The search alone is not enough",
            f"{base}^(k) is small for large sets, where k = n − size is small. But for a small set k is nearly n, and "
            f"{base}ⁿ is far worse than 2ⁿ.",
            figure=_sizes(-1, search=True),
        ),
        Step(
            "Small sets are few",
            f"Take only the sets of up to {t}·n vertices. They lie in the tail, away from the bulk.",
            figure=_sizes(t),
        ),
        Step(
            "Exponentially few",
            f"Their share shrinks by about a constant factor with each vertex, so there are only about {cost}ⁿ of "
            "them. Any threshold below ½ gives a base below 2. These sets can simply be tried.",
            figure=Table(("n", f"Sets of up to {t}·n vertices"), rows),
        ),
        Step(
            "Win-win",
            f"Every other set leaves out less than {1 - t:g}·n, so the search covers them in {base}^({1 - t:g}n), "
            f"which is about {cost}ⁿ too. Whichever side the answer lies on, we win, and the bulk is never listed.",
            figure=_sizes(t, search=True),
        ),
        Step(
            "Both numbers",
            "Try the small sets first, and search only if they do not settle it. (A king that leaves takes nobody's "
            "garden, so every part of an irredundant set is irredundant.) For ir the search is Algorithm 1, with a "
            "threshold of its own.",
            figure=Table(("", "The small sets", "Otherwise"), plan),
        ),
    ]
    return Argument("Small sets are few", "Sections 1, 3 and 4", steps)


def _crossing(base: float) -> Chart:
    costs = [one for one in winwin.curves(base, 400) if 0.3 <= one.threshold <= 0.62]
    curves = [
        Curve("trying the small sets", [(t, cost) for t, cost, _ in costs], "green"),
        Curve(f"the search, {base:g}^(k)", [(t, cost) for t, _, cost in costs], "orange"),
    ]
    t, together = winwin.balance(base)
    across = axis("threshold t", 0.3, 0.62, (0.3, 0.4, 0.5, 0.6))
    up = axis("time, as the base of an n-th power", 1.8, 2.2, (1.8, 1.9, 2, 2.1, 2.2))
    dot = Mark(t, together, f"{winwin.quoted(together) if base < 4 else together:g}ⁿ")
    return Chart(across, up, curves=curves, dots=[dot], level=(2, "2ⁿ"))


def threshold() -> Argument:
    def result(base: float) -> str:
        t, together = winwin.balance(base)
        return f"t = {t:.3f} and {winwin.quoted(together)}ⁿ"

    slow, fast = simple.rounded_alpha(), weights.optimize().rounded_bound
    steps = [
        Step(
            "Two costs",
            "Try all sets of up to t·n vertices, and search with k up to (1 − t)·n. The first cost reaches 2ⁿ at t = "
            "½. The second, c^(n − tn), falls as t grows. We pay the larger of the two.",
            figure=_crossing(4)._replace(dots=()),
        ),
        Step(
            "Why 4",
            "Trying sets beats 2ⁿ only with t below ½. So the search must handle k = n/2, which takes c^(n/2) = (√c)ⁿ. "
            "For c = 4 that is exactly 2ⁿ: nothing is gained.",
            figure=_crossing(4),
        ),
        Step(
            "Above 4, no threshold helps",
            "With c = 5 the search is cheap enough only when t is beyond ½, and by then we are trying half of all "
            "sets.",
            figure=_crossing(5),
        ),
        Step(
            "Below 4, there is room",
            "For c < 4 the search is below 2ⁿ at t = ½, so it still is at a slightly smaller t. And there, trying "
            f"sets is below 2ⁿ too. Algorithm 1's {slow} gives {result(slow)}: barely, but the barrier is broken.",
            figure=_crossing(slow),
        ),
        Step(
            "A smaller c, a wider gap",
            f"Algorithm 2's {fast} moves the crossing to {result(fast)}. The detour through k matters: with a measure "
            f"that starts at n, the same cases give no base below {measure_in_n.optimize().bound:.0f}.",
            figure=_crossing(fast),
        ),
    ]
    return Argument("Why c < 4 is enough", "Section 1 and the conclusion", steps, ("small-sets",))


def afterwards() -> Argument:
    bases = simple.rounded_alpha(), weights.optimize().rounded_bound
    rows = [
        Row(("Trying all sets", "2ⁿ", "2ⁿ")),
        Row(("This paper, arXiv 0909.4224", *(f"{winwin.quoted(winwin.balance(base).base)}ⁿ" for base in bases))),
        Row(("Cygan, Pilipczuk and Wojtaszczyk, arXiv 0909.4021", "1.999956ⁿ", "1.9657ⁿ")),
        Row(("Both groups, Journal of Discrete Algorithms, 2011", "1.99914ⁿ", "1.9369ⁿ")),
    ]

    def table(count: int) -> Table:
        return Table(("", "ir", "IR"), [*rows[: count - 1], rows[count - 1]._replace(tone="strong")])

    steps = [
        Step(
            "The result",
            "Both irredundance numbers can be computed in less than 2ⁿ; ir, given the test that Algorithm 1's proof "
            "assumes.",
            figure=table(2),
        ),
        Step(
            "At the same time",
            "A group in Warsaw broke the barrier independently, in the same month of 2009, with slightly larger bases.",
            figure=table(3),
        ),
        Step(
            "Together",
            "The two groups wrote a joint version, “Breaking the 2^n-barrier for Irredundance: Two lines of attack”. "
            "It lowers the base for IR further, by way of induced matchings.",
            figure=table(4),
        ),
        Step(
            "What the paper left open",
            "Can Measure & Conquer be tailored to ir too? Does ir have a kernel smaller than 2k − 1? And which other "
            "problems yield to the same detour, through a parameter and back?",
            figure=table(4),
        ),
    ]
    return Argument("What came after", "The conclusion, and later work", steps)
