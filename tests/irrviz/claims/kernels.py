"""What the sentences about the two kernels claim."""

import networkx as nx

from solver.bitsets import members, set_of
from solver.events import Kind, Move
from tests.irrviz.claims.oracle import largest
from tests.irrviz.claims.table import Table

TABLE = Table()
claim = TABLE.claim


def _ends(matching):
    return set_of(v for edge in matching for v in edge)


def _is_matching(s, matching):
    """Within the kernel."""
    return nx.is_matching(s.oracle.graph, set(matching)) and not _ends(matching) & ~s.before.unlabeled


def _matchings(s):
    """Those of this round, up to this step."""
    found = []
    for earlier in s.run.scenes[1 : s.step + 1]:
        move = earlier.detail.move if earlier.kind is Kind.KERNEL else None
        if move in (Move.MAXIMAL_MATCHING, Move.ISOLATED, Move.REMOVAL):
            found = []
        if move in (Move.MAXIMAL_MATCHING, Move.MAXIMUM_MATCHING):
            found.append(earlier.detail.matching)
    return found


def _unmatched(s):
    return s.before.unlabeled & ~_ends(_matchings(s)[0])


def _budget(s):
    return s.question.k - s.after.wilderness.bit_count()


def _most_matched(s, vertices):
    """How many of these independent vertices can have a neighbour of their own in the kernel."""
    edges = [(v, u) for v in members(vertices) for u in members(s.oracle.adjacency[v] & s.before.unlabeled)]
    return len(nx.max_weight_matching(nx.Graph(edges)))


def _costs_at_least_1(s, matching):
    """In halves."""
    return all(
        2 * (way.wilderness & _ends([edge])).bit_count() + ((way.external | way.gardens) & _ends([edge])).bit_count()
        >= 2
        for way in s.oracle.ways
        for edge in matching
    )


@claim(
    "<vs> [has/have] no neighbours, so [it is a king/they are kings] in every maximal irredundant set and can be set "
    "aside."
)
def _(s, isolated):
    aside = s.gained("internal_kings")
    assert isolated == aside and not s.oracle.around(aside)
    assert not any(aside & ~way.kings for way in s.oracle.ways if way.is_maximal)


@claim(
    "<vs> [has/have] no neighbours left, so "
    "[it is set aside as an internal king/they are set aside as internal kings], for free."
)
def _(s, isolated):
    aside = s.gained("internal_kings")
    assert isolated == aside and s.oracle.around(aside) and not s.oracle.around(aside) & ~s.before.wilderness
    assert largest(s.ways_after) == largest(s.oracle.ways)


@claim("k stays <n>.")
def _(s, k):
    assert k == _budget(s) and not s.gained("wilderness")


@claim("Edges with no common end are picked until none fits: <edges>.")
def _(s, edges):
    assert edges == s.detail.matching and _is_matching(s, s.detail.matching)
    assert not s.oracle.around(_unmatched(s)) & _unmatched(s)


@claim(
    "Each costs at least 1: an external king or a garden pays ½, wilderness 1, and an internal king 0 but sees only "
    "wilderness."
)
def _(s):
    assert s.detail.matching and _costs_at_least_1(s, s.detail.matching)
    for way in s.oracle.ways:
        assert (way.external | way.gardens).bit_count() / 2 + way.wilderness.bit_count() == s.n - way.size


@claim("So the cost is at least <n>, with a budget of <n>.")
def _(s, cost, k):
    assert cost == len(s.detail.matching) and k == _budget(s)
    assert all((s.before.unlabeled & ~way.kings).bit_count() >= cost for way in s.ways)


@claim("The matching has <n> edges?, and a matched edge costs at least 1 whatever the labels.")
def _(s, count):
    assert _matchings(s) and count == len(_matchings(s)[-1]) and _costs_at_least_1(s, _matchings(s)[-1])


@claim("That is more than the <n> that may be spent, so no search is needed.")
def _(s, k):
    assert _matchings(s) and len(_matchings(s)[-1]) > k == _budget(s)
    assert largest(s.oracle.ways) < s.target


@claim("(?:Only <v> is unmatched|The unmatched vertices, <vs>, have no edges among them).")
def _(s, only, several):
    assert _unmatched(s) == (several or 1 << only) and (not several or several.count > 1)
    assert not s.oracle.around(_unmatched(s)) & _unmatched(s)


@claim(
    "A second matching gives (it a neighbour|each a neighbour of its own|as many as possible a neighbour of their own)"
    ": <edges>."
)
def _(s, whom, edges):
    matching, unmatched = s.detail.matching, _unmatched(s)
    assert edges == matching and _is_matching(s, matching) and len(matching) == _most_matched(s, unmatched)
    assert all(unmatched >> v & 1 for v, _ in matching)
    assert whom.startswith("as many") == (len(matching) < unmatched.bit_count())


@claim("So this finds no crown.")
def _(s):
    assert s.next.kind is Kind.REJECT or s.next.detail.move is Move.BOUND


@claim("That leaves <vs>, the seed of a crown.")
def _(s, over):
    seed = _unmatched(s) & ~_ends(s.detail.matching)
    assert over == seed
    assert s.next.kind is Kind.REJECT or (s.next.detail.move is Move.CROWN and not seed & ~s.next.detail.crown)


@claim("<vs> form a crown: no edge joins two of them, and all their (remaining )?neighbours lie in the head, <vs>.")
def _(s, crown, remaining, head):
    around = s.oracle.around(s.detail.crown)
    assert crown == s.detail.crown and crown.count > 1 and not around & s.detail.crown
    assert head == (around & s.before.unlabeled if remaining else around)


@claim("Each head vertex is matched to a crown vertex of its own.")
def _(s):
    assert _most_matched(s, s.detail.crown) == s.detail.head.bit_count() > 0


@claim("Some largest set has the whole crown, <vs>, as internal kings and the head, <vs>, as wilderness.")
def _(s, crown, head):
    assert crown == s.gained("internal_kings") and head == s.gained("wilderness")
    assert largest(s.ways_after) == largest(s.oracle.ways)


@claim("Both are set aside, and k drops by <n> to <n>.")
def _(s, drop, k):
    assert drop == s.gained("wilderness").bit_count() and k == _budget(s) == s.event.phi


@claim("The graph has no edge, so its only maximal irredundant set has all n vertices, and k = 0 allows that.")
def _(s):
    assert not s.oracle.graph.edges and s.question.k == 0 and s.oracle.maximal_sizes == {s.n}


@claim("k = <n> is at most half of the <n> vertices with neighbours.")
def _(s, k, count):
    assert count == s.oracle.around(s.oracle.everything).bit_count() > 0 and s.question.k == k <= count / 2


@claim("<set> is a minimal dominating set of those and takes at most half, so it leaves out k or more.")
def _(s, chosen):
    those = s.oracle.around(s.oracle.everything)
    kings, graph = set(members(s.proposed & those)), s.oracle.graph.subgraph(members(those))
    assert chosen == sorted(kings) and nx.is_dominating_set(graph, kings)
    assert not any(nx.is_dominating_set(graph, kings - {v}) for v in kings)
    assert len(graph) - len(kings) >= max(len(kings), s.question.k)


@claim("(With the isolated vertices|Like every minimal dominating set,) it is maximal irredundant.")
def _(s, opening):
    assert opening.startswith("With") == bool(nx.number_of_isolates(s.oracle.graph))
    assert s.oracle.is_maximal(s.proposed)


@claim("No search is needed.")
def _(s):
    assert s.next.kind is Kind.ACCEPT and not s.run.entries


@claim("The kernel has <n> vert(?:ex|ices) and k = <n>.")
def _(s, count, k):
    assert count == s.after.unlabeled.bit_count() and k == _budget(s)


@claim("For this question only isolated vertices can be set aside.")
def _(s):
    assert s.question.problem == "lower-exact" and s.after.unlabeled == s.oracle.around(s.oracle.everything)


@claim("Since k is more than half of them, there are at most 2k − 1 = <n>.")
def _(s, bound):
    assert s.after.unlabeled.bit_count() <= bound == 2 * _budget(s) - 1


@claim("One matching of at most k edges covers them all, so there are at most 2k = <n>.")
def _(s, bound):
    assert [_ends(matching) for matching in _matchings(s)] == [s.after.unlabeled]
    assert s.after.unlabeled.bit_count() <= bound == 2 * _budget(s)


@claim("The first matching covers <n>, at most 2k.")
def _(s, count):
    assert len(_matchings(s)) == 2 and count == 2 * len(_matchings(s)[0]) <= 2 * _budget(s)


@claim("The second has <n> edges?, at most k, and adds one new vertex per edge.")
def _(s, count):
    assert len(_matchings(s)) == 2 and count == len(_matchings(s)[1]) <= _budget(s)
    assert all((_ends([edge]) & _unmatched(s)).bit_count() == 1 for edge in _matchings(s)[1])


@claim(r"That makes at most 2k \+ k = <n>.")
def _(s, bound):
    assert _ends(sum(_matchings(s), ())) == s.after.unlabeled
    assert s.after.unlabeled.bit_count() <= bound == 3 * _budget(s)


@claim("The search starts from here.")
def _(s):
    assert s.next.kind not in (Kind.KERNEL, Kind.VERDICT) and not s.event.node
