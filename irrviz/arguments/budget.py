"""What is counted: the four labels, the parameter k, and why φ < 0 ends a branch."""

from math import floor

import networkx as nx

from irrviz.arguments.argument import Argument, Row, Step, Table
from irrviz.arguments.ledgers import LABEL_WORDS, Prices
from irrviz.arguments.situation import Situation, sketch
from irrviz.narration.words import number
from irrviz.view.pictures import kingdom
from solver import decide
from solver.analysis.cases import Drop
from solver.bitsets import first
from solver.exchange import some_completion
from solver.labeling import ACTIVE_KING, NOT_G, NOT_K, UNLABELED
from solver.ledger import charge, total


def labels() -> Argument:
    s = sketch("realm")
    labeling, n = s.labeling, s.graph.n
    kings, left_out = labeling.kings | labeling.internal_kings, labeling.gardens | labeling.wilderness
    steps = [
        s.showing(kingdom(labeling.adjacency, kings)).step(
            "A set of kings",
            "[a], [b] and [f] are irredundant. The arrows lead to their private neighbours: [a] has two, and [f] has "
            "only itself.",
            kings,
        ),
        s.step(
            "Internal kings",
            "A king with no other king beside it is its own garden. We call it an internal king, and draw it in a "
            "castle. No other king or garden may stand beside it.",
            labeling.internal_kings,
        ),
        s.step(
            "Pairs",
            "Every other king is external: it picks one private neighbour as its garden, and the two form a pair. So "
            "each such king has exactly one garden beside it, and each garden exactly one king.",
            labeling.kings | labeling.gardens,
        ),
        s.step(
            "Wilderness",
            "All the rest is wilderness, even [g], which [a] could have picked. These four labels describe the set "
            "and prove that it is irredundant. The algorithms look for such a labeling.",
            labeling.wilderness,
        ),
        s.step(
            "Who is left out",
            f"The gardens and the wilderness are not in the set: {left_out.bit_count()} of the {n} vertices. So a pair "
            "leaves out 1, a wilderness vertex 1, and an internal king nothing.",
            left_out,
            tags=[(left_out, "left out")],
        ),
    ]
    return Argument("Four labels", "Section 2", steps)


def parameter() -> Argument:
    s, star, k = sketch("realm"), sketch("star"), 2
    left_out, n = s.labeling.gardens | s.labeling.wilderness, s.graph.n
    kings, spent = s.labeling.vertices & ~left_out, left_out.bit_count()
    rows = [
        Row((f"{size}", number(2**size), number(decide(nx.complete_bipartite_graph(3, size - 3), k).nodes - 1)))
        for size in (8, 16, 24, 32)
    ]
    steps = [
        s.step(
            "Count the kings?",
            "A parameter is a number, besides the size n, in which we measure the time. The size of the set comes to "
            "mind first. But that problem is known to be W[1]-hard: the time probably cannot be f(size) times a fixed "
            "power of n.",
            kings,
        ),
        s.step(
            "Count the rest",
            f"So the paper counts what is left out, and gives that the budget k. It asks: is IR ≥ n − k? This set "
            f"leaves out {spent} of {n}, so it answers YES for k = {spent}.",
            left_out,
        ),
        s.blank().step(
            "Every guess spends some",
            "Take a vertex with a neighbour, such as [e]. As wilderness it is left out. As an internal king it makes "
            "its neighbours wilderness. In a pair, the garden is left out. So a search can guess only a few times in a "
            "row before k is used up. What is left of k is called φ.",
            s["e"],
            s.labeling.adjacency[s.graph.names.index("e")],
        ),
        star.step(
            "Large graph, small k",
            f"Kings are free, however many there are. This star has {star.graph.n - 1} of them for k = 1, and a star "
            "with a thousand rays needs no more. Small k means a large set.",
            star["v"],
        ),
        Step(
            "The time depends on k",
            f"Take three vertices, join them to n − 3 others, and let k = {k}. As n grows, trying all sets explodes, "
            "but the search hardly notices. Its time is c^(k) times a polynomial in n, written O*(c^(k)). The "
            "paper's work is to make the base c small.",
            figure=Table(("n", "All sets, 2ⁿ", "Guesses of the search"), rows),
        ),
    ]
    return Argument("Why n − k", "Section 1", steps)


def _bill(old: Situation, new: Situation, sum_name: str) -> tuple[Table, Drop]:
    prices, before, after = Prices(), old.labeling.labels(), new.labeling.labels()
    amounts = {v: charge("tailored", before[v], after[v]) for v in range(old.graph.n) if before[v] is not after[v]}
    rows = [
        Row((old.name(v), f"{LABEL_WORDS[before[v]]} → " * bool(before[v]) + LABEL_WORDS[after[v]], str(drop)), 1 << v)
        for v, drop in amounts.items()
    ]
    whole = total(amounts.values())
    rows.append(Row((sum_name, prices.sum(whole)), tone="total"))
    return Table(("Vertex", "Becomes", "Pays"), rows, "Point at a row to see who pays."), whole


def below_zero() -> Argument:
    s, prices = sketch("advance"), Prices()
    labeling = s.labeling
    done = s.with_set(some_completion(labeling.adjacency, labeling) or ())
    (so_far, paid), (rest, _) = _bill(s.blank(), s, "So far"), _bill(s, done, "The rest")
    k, waiting = floor(prices.value(paid)), labeling.unpaired | labeling.not_g | labeling.not_k
    left_out = done.labeling.gardens | done.labeling.wilderness
    advances = [
        Row((f"{LABEL_WORDS[king]} + {LABEL_WORDS[garden]}", prices.sum(total(paid_by))))
        for king, garden in ((ACTIVE_KING, UNLABELED), (ACTIVE_KING, NOT_K), (NOT_G, NOT_K))
        for paid_by in [[charge("tailored", UNLABELED, label) for label in (king, garden)]]
    ]
    refunded = waiting & done.labeling.kings
    steps = [
        s.step(
            "Paying in advance",
            "Only [q] is left out so far. But king [x] will need a garden, so it pays ω_ℓ now. [y] and [z] will be "
            "wilderness or half of a pair, so they pay ω_n now. The measure φ is k less all these weights.",
            *(waiting, 0, so_far),
        ),
        s.step(
            "Overdrawn",
            f"With k = {k}, that gives φ = {number(k - prices.value(paid))}, and the search gives up. Is that too "
            "hasty? Only if some way to finish the labeling could raise φ again.",
            *(waiting, 0, so_far),
            alarm=True,
        ),
        done.step(
            "Finish it, and settle up",
            f"Here is the best way. Wilderness and gardens pay the rest of their 1. But a king such as "
            f"{s.name(first(refunded))} gets its advance back, since a pair is booked to its garden. Could such "
            "refunds lift φ?",
            *(refunded, 0, rest),
        ),
        done.step(
            "A pair never prepays too much",
            "Each refund comes with a garden that pays 1, and the two had paid at most ω_ℓ + ω_n between them. (Two "
            "unpaired partners never stand side by side.) That is why the weights must obey ω_ℓ + ω_n ≤ 1.",
            *(done.labeling.paired & waiting, 0, Table(("A pair made of", "had paid"), advances)),
        ),
        done.step(
            "So φ < 0 is final",
            f"Finishing never raises φ, and at the end φ is k less the vertices left out: here {k} − "
            f"{left_out.bit_count()} = {number(k - left_out.bit_count())}. Below zero now means over budget in the "
            "end.",
            *(left_out, 0, rest),
        ),
    ]
    return Argument("Why φ < 0 is fatal", "Section 4, the lemma on the measure", steps)
