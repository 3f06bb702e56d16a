"""How the two algorithms differ, and why only the first can find ir."""

from irrviz.arguments.argument import Argument, Row, Step, Table
from irrviz.arguments.cases import branching_at
from irrviz.arguments.ledgers import SIMPLE_PRICES, Prices, ledger
from irrviz.arguments.situation import sketch
from irrviz.graphs import gallery
from irrviz.narration.words import number
from solver import run
from solver.analysis import simple, weights
from solver.bitsets import first
from solver.exchange import into_crown
from solver.labeling import INTERNAL_KING
from solver.ledger import child_of
from solver.question import Question
from solver.simple import rules as simple_rules
from solver.tailored import rules as tailored_rules

_SIZES_ON = "path"
_RUNS = (("first-steps", 3), ("petersen", 4), ("grid", 5))


def differences() -> Argument:
    s, pendant = sketch("4b"), sketch("pendant")
    marks = branching_at(s.labeling, 0).children[2]
    one, two = child_of(s.labeling, marks, "simple"), child_of(s.labeling, marks)
    marked = two.reduced.not_g | two.reduced.not_k
    rows = [
        ("Answers", "IR and ir", "IR only"),
        ("Rules", f"{len(simple_rules.RULES)}, which keep every maximal set", f"{len(tailored_rules.RULES)}"),
        ("Exchanges", "none", "Rules 9 and 11, case 2"),
        ("Not-G, Not-K", "derived afresh, and free", "set by rules, and cost ω_n"),
        ("Unpaired king or garden", "costs ½", "costs ω_ℓ; gets branchings of its own"),
        ("Components, paths, cycles", "branched like the rest", "solved apart"),
        ("Time", f"O*({simple.rounded_alpha()}^(k))", f"O*({weights.optimize().rounded_bound}^(k))"),
    ]
    summary = Table(("", "Algorithm 1", "Algorithm 2"), [Row(cells) for cells in rows])
    races = []
    for name, k in _RUNS:
        title, _, graph, _ = gallery.exhibit(name)
        questions = Question(k, algorithm="simple"), Question(k)
        races.append(Row((f"{title}, k = {k}", *(number(run.verdict(graph.adjacency(), q).nodes) for q in questions))))
    at_pendant = Table(
        ("At a vertex of degree 1", ""), [Row(("Algorithm 1", "branches")), Row(("Algorithm 2", "Rule 9"))]
    )
    steps = [
        s.showing(one.reduced).step(
            "Plain weights",
            "Both algorithms label, reduce, and guess. But Algorithm 1 charges just ½ for each king or garden. Not-G "
            "and Not-K are free, so this pair lowers φ by only 1.",
            *(marked, 0, ledger(s, one.payments, SIMPLE_PRICES)),
        ),
        s.showing(two.reduced).step(
            "Tuned weights",
            "For the same guess, Algorithm 2 also charges the neighbours in advance. Its φ falls faster, so it can see "
            "dead ends sooner.",
            *(marked, 0, ledger(s, two.payments, Prices())),
        ),
        pendant.step(
            "Exchanges",
            "The deeper difference: Algorithm 2 throws a set away whenever another is at least as large. It makes "
            "[u] a king at once. Algorithm 1 keeps every maximal set, so it must try all the roles of [u].",
            *(pendant["u"], pendant["v"], at_pendant),
        ),
        Step(
            "What that buys",
            "These are the nodes that each needs for the same NO. Algorithm 2 is tailored to IR, and gains from it.",
            figure=Table(("Graph", "Algorithm 1", "Algorithm 2"), races),
        ),
        Step("Side by side", "Algorithm 1 is the general one, and Algorithm 2 the fast one.", figure=summary),
    ]
    return Argument("Two algorithms", "Sections 3 and 4", steps)


def only_the_first() -> Argument:
    s = sketch("three")
    middle = ((first(s["v"]),) * 2,)
    exchanged = into_crown(middle, s["u w"], s["v"]).after
    graph = gallery.exhibit(_SIZES_ON).graph
    answers = [
        Row((f"{k}", f"{graph.n - k}", "found" if found and len(found) == graph.n - k else "none"))
        for k in range(2, graph.n)
        for found in [run.verdict(graph.adjacency(), Question(k, "lower", "simple")).gardens]
    ]
    steps = [
        s.with_set(middle).step(
            "A small maximal set",
            f"On this path, [v] alone sees everything, so no king can join it. That gives ir = {len(middle)}.",
            s["v"],
        ),
        s.with_set(exchanged).step(
            "Algorithm 2 throws it away",
            f"Rule 9 makes [u] a king, and then [w] follows: {len(exchanged)} kings. An exchange promises a set that "
            "is no smaller. That is just right for IR, and the wrong way round for ir. So is keeping only a "
            "component's largest set. Rules that merely draw conclusions would do no harm.",
            s["u w"],
            alarm=True,
        ),
        s.after(((INTERNAL_KING, s["u"]),)).step(
            "Algorithm 1 keeps them all",
            "It tries [u] as a king, but in every other role too, and its rules lose no maximal set. So it can meet "
            "any of them. At each leaf it tests, on the original graph, that the set is maximal and has exactly n − k "
            "kings.",
            s["u"],
        ),
        Step(
            "One size at a time",
            "One search tells whether a maximal set of exactly that size exists. For ir ≤ n − k any smaller size will "
            "do too, so irrviz searches with each k′ from k upwards. The largest k′ that succeeds gives ir.",
            figure=Table(
                ("k′", "Size, n − k′", "A maximal set?"),
                answers,
                f"On the graph “{gallery.exhibit(_SIZES_ON).title}”, with n = {graph.n}.",
            ),
        ),
    ]
    return Argument("Why only Algorithm 1 for ir", "Section 3, the remark after Algorithm 1", steps)
