"""The two kernels: the matching bound, 3k and 2k − 1."""

from irrviz.arguments import exchanges
from irrviz.arguments.argument import Argument, NoExampleError, Row, Table
from irrviz.arguments.situation import Situation, sketch
from irrviz.graphs import gallery
from irrviz.narration.words import number
from irrviz.view.pictures import kingdom
from solver.bitsets import VertexSet, set_of
from solver.exchange import some_completion
from solver.kernels import (
    Matching,
    crown_of,
    half_dominating_set,
    matching_into,
    maximal_independent_set,
    maximal_matching,
)
from solver.labeling import ACTIVE_KING, Labeling
from solver.witness import assign_gardens, kings_of

_PLACE = "Section 2, Theorem 2 and its proof"
_MOST_VERTICES, _MOST_TRIES = 40, 6  # the matching bound writes a share beside every vertex


def _ends(matching: Matching) -> VertexSet:
    return set_of(v for edge in matching for v in edge)


def share_of(labeling: Labeling, v: int) -> float:
    """Of the cost of a complete labeling, if each pair splits its 1."""
    return 1 if labeling.wilderness >> v & 1 else 0.5 if labeling.paired >> v & 1 else 0


def matching_bound(at: tuple[Situation, Matching] | None = None) -> Argument:
    if at:
        s, matching = at
        both_kings = (((ACTIVE_KING, 1 << u | 1 << v),) for u, v in matching[:_MOST_TRIES])
        if s.graph.n > _MOST_VERTICES or not (gardens := some_completion(s.graph.adjacency(), s.labeling, both_kings)):
            raise NoExampleError
        s = s.with_set(gardens)
    else:
        s = sketch("realm")
        matching = maximal_matching(s.labeling.adjacency, s.labeling.vertices)
    labeling, ends, words = s.labeling, _ends(matching), {1: "1", 0.5: "½", 0: "0"}
    shares = [share_of(labeling, v) for v in range(s.graph.n)]
    tags, left_out = [(1 << v, words[share]) for v, share in enumerate(shares)], labeling.gardens | labeling.wilderness
    prices = Table(
        ("Label", "Share"),
        [
            Row(("Wilderness", "1"), labeling.wilderness),
            Row(("King with a garden beside it", "½"), labeling.kings),
            Row(("Garden", "½"), labeling.gardens),
            Row(("Internal king", "0"), labeling.internal_kings),
            Row(("All together", number(sum(shares))), tone="total"),
        ],
    )
    rows = [
        Row((f"{s.name(u)}–{s.name(v)}", f"{words[shares[u]]} + {words[shares[v]]}"), 1 << u | 1 << v)
        for u, v in matching
    ]
    edges = Table(("Edge", "Its ends hold"), rows, "Point at a row to see the edge.")
    steps = [
        s.step(
            "A puzzle",
            "A matching is a set of edges with no common end. The claim: each of its edges costs 1. But both ends of "
            "an edge can be kings, and then neither is left out. Who pays?",
            *(0, 0, Table(("Edge",), [row._replace(cells=row.cells[:1]) for row in rows])),
            edges=matching,
        ),
        s.step(
            "Split the bill",
            f"Take any set; this one leaves out {left_out.bit_count()}. Such kings need gardens, and those are left "
            "out. So let each pair split its 1: half for the king, half for the garden. The sum is still the number "
            "left out.",
            figure=prices,
            tags=tags,
        ),
        s.step(
            "Every edge holds 1",
            "If neither end is an internal king, each holds at least ½. If one is, the other end is wilderness and "
            "holds 1 alone.",
            figure=edges,
            edges=matching,
            tags=tags,
        ),
        s.step(
            "No share counts twice",
            f"The edges have no common end, so every irredundant set leaves out at least one vertex for each: here "
            f"{len(matching)}. If some matching has more than k edges, the answer is NO.",
            *(ends, 0, edges),
            edges=matching,
        ),
    ]
    return Argument("The matching bound", _PLACE, steps)


def crown_rule(at: tuple[Situation, VertexSet] | None = None) -> Argument:
    example = sketch("crown")
    s, crown = at or (example.blank(), example["a b c d"])
    drawn = example.labeling
    gardens = None if at else assign_gardens(drawn.adjacency, kings_of(drawn), drawn.gardens)
    steps = exchanges.crown_rule(s, crown, matching_into(s.labeling.adjacency, crown), gardens)
    return Argument("The crown rule", _PLACE, steps)


def _two_matchings(s: Situation) -> tuple[Matching, VertexSet, Matching]:
    adjacency, vertices = s.labeling.adjacency, s.labeling.vertices
    one = maximal_matching(adjacency, vertices)
    outsiders = vertices & ~_ends(one)
    return one, outsiders, matching_into(adjacency, outsiders)


def three_k() -> Argument:
    s, graph = sketch("three-k"), gallery.exhibit("crown").graph
    wide = Situation(graph, Labeling(graph.adjacency(), 0))
    (one, outsiders, two), (_, many, second) = _two_matchings(s), _two_matchings(wide)
    k, inside, spare = max(len(one), len(two)), _ends(one), many & ~_ends(second)
    crown, head = crown_of(wide.labeling.adjacency, many, second)
    steps = [
        s.step(
            "A first matching",
            f"Let k = {k}. Pick edges with no common end until none fits. More than k would mean NO, so they cover at "
            "most 2k vertices.",
            inside,
            edges=one,
        ),
        s.step(
            "The outsiders",
            "No edge joins two of the other vertices, or it would have been picked. All their edges lead into the "
            "first matching. It remains to show that these outsiders are few.",
            outsiders,
            tags=[(outsiders, "outsider")],
        ),
        s.step(
            "A second matching",
            "Give as many outsiders as possible a neighbour of their own. This is a matching too, so it has at most k "
            "edges. One end of each was counted before, so each edge adds just one new vertex.",
            *(outsiders, _ends(two)),
            edges=two,
            tags=[(_ends(two) & inside, "counted"), (outsiders, "new")],
        ),
        s.step(
            "2k + k",
            f"If every outsider is matched, that is all: at most 2k vertices from the first matching, and k new ones "
            f"from the second. Here {inside.bit_count()} + {outsiders.bit_count()} = {s.graph.n}, exactly 3k.",
            *(outsiders, inside),
            edges=one,
            tags=[(inside, "first"), (outsiders, "new")],
        ),
        wide.step(
            "What if some are left over?",
            f"In this graph {wide.all(spare)} get no neighbour of their own. All their neighbours are taken, or the "
            "second matching could grow. Collect those neighbours, then their partners, then the partners' neighbours, "
            "and so on.",
            spare,
            edges=second,
            tags=[(spare, "left over")],
        ),
        wide.step(
            "They lead to a crown",
            "Every neighbour reached is matched, or shifting partners along the way would gain an edge. So the "
            "outsiders reached are a crown. Remove it and start again. This ends with NO, or with at most 3k vertices.",
            *(crown, head),
            edges=[edge for edge in second if crown >> edge[0] & 1],
            tags=[(crown, "crown"), (head, "head")],
        ),
    ]
    return Argument("Why 3k", _PLACE, steps, ("matching", "crown"))


def half() -> Argument:
    s = sketch("half")
    adjacency, alone = s.labeling.adjacency, s.labeling.isolated
    rest = s.labeling.vertices & ~alone
    independent = maximal_independent_set(adjacency, rest)
    kings, others = half_dominating_set(adjacency, rest), rest & ~independent
    smaller = min(others.bit_count(), independent.bit_count())
    ruled = s.showing(kingdom(adjacency, kings | alone))
    steps = [
        s.step(
            "Set the loners aside",
            f"The question is now ir ≤ n − k. A vertex without neighbours, such as {s.all(alone)}, is in every maximal "
            "set. Removing it lowers ir and n by 1, so k stays.",
            alone,
        ),
        s.step(
            "One dominating set",
            "Pick vertices that are not neighbours until none fits. They dominate the graph: a vertex that they did "
            "not see could have been picked too.",
            independent,
        ),
        s.step(
            "And a second one",
            f"The other vertices dominate as well, since each picked vertex has a neighbour, which is not picked. The "
            f"smaller of the two sets has at most half of the vertices: here {smaller} "
            f"of {rest.bit_count()}.",
            others,
        ),
        ruled.step(
            "It is maximal irredundant",
            "Drop kings from it while it still dominates. Each king that stays is the only one to see some vertex: its "
            "garden. And everything is seen, so a further king would find none. This works for any dominating set, "
            "so ir ≤ γ ≤ n/2.",
            kings,
        ),
        ruled.step(
            "So n ≤ 2k − 1",
            "If k ≤ n/2, then n − k ≥ n/2 ≥ ir, and the answer is YES without any search. Otherwise n < 2k, so the "
            "graph itself is a kernel of at most 2k − 1 vertices.",
        ),
    ]
    return Argument("Why 2k − 1", "Section 2, Theorem 1 and its proof", steps)
