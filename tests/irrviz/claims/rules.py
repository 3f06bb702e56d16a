"""What the sentences about rules, Not-G and Not-K claim."""

from solver.bitsets import members, set_of
from solver.events import Flaw, Kind
from tests.irrviz.claims.oracle import largest
from tests.irrviz.claims.scenes import other
from tests.irrviz.claims.table import Table

TABLE = Table()
claim = TABLE.claim


@claim("Garden <v> is seen by the kings <vs>, so it is private to none of them.")
def _(s, v, kings):
    assert s.before.gardens >> v & 1
    assert kings == s.oracle.adjacency[v] & (s.before.kings | s.before.internal_kings) and kings.count > 1
    assert not s.ways


@claim("King <v> sees the gardens <vs>, but a king may see no garden but its own.")
def _(s, v, gardens):
    assert (s.before.kings | s.before.internal_kings) >> v & 1
    assert gardens == s.oracle.adjacency[v] & s.before.gardens and gardens.count > 1
    assert not s.ways


def _hopes(s, v, partner):
    """In the original graph."""
    return s.oracle.adjacency[v] & (s.labeled(partner) | s.before.undecided & ~s.unfit(partner))


@claim("<role> <v> still needs a <role>, but no neighbour is left that could be one.")
def _(s, role, v, partner):
    assert s.labeled(role) >> v & 1 and partner == other(role) and not _hopes(s, v, partner)
    assert not s.ways


@claim("<v> could only be of use as a <role>, but no neighbour is left to be its <role>.")
def _(s, v, role, partner):
    assert s.unfit(partner) >> v & 1 and partner == other(role) and not s.before.adjacency[v]
    assert all(way.wilderness >> v & 1 for way in s.ways)


@claim("It becomes wilderness.")
def _(s):
    assert s.gained("wilderness") == 1 << s.v


@claim("<v> has no neighbours( left)?, so no other king can see it.")
def _(s, v, left):
    assert not s.before.adjacency[v] and bool(left) == bool(s.oracle.adjacency[v])
    assert s.never(s.oracle.adjacency[v], "king")


@claim("It becomes an internal king, its own garden, for free.")
def _(s):
    assert s.gained("internal_kings") == 1 << s.v
    assert s.question.measure.units(s.before) == s.question.measure.units(s.after)


@claim("<role> <v> and (?:[>king/kings]|[>garden/gardens]) <vs> may stand side by side without any harm.")
def _(s, role, v, others):
    assert s.labeled(role) >> v & 1 and others == s.before.adjacency[v] & s.labeled(role) == s.lost_edges(v)


@claim("<vs> can never be (?:[a king/kings]|[a garden/gardens]), so [it does/they do] not matter to <role> <v>.")
def _(s, unfit, role, v):
    assert s.labeled(role) >> v & 1 and unfit == s.lost_edges(v) and role not in s.told.text.split(", so ")[0]
    assert s.never(s.lost_edges(v), other(role))


@claim("(The edge is|Those edges are) deleted.")
def _(s, words):
    assert s.lost_edges(s.v) and (s.lost_edges(s.v).bit_count() == 1) == (words == "The edge is")


@claim("<v> is wilderness, so it can neither help nor disturb a neighbour.")
def _(s, v):
    assert s.before.wilderness >> v & 1


@claim("Its [>edge/edges] to <vs> [is/are] deleted.")
def _(s, ends):
    assert ends == s.lost_edges(s.v) and not s.after.adjacency[s.v]


@claim("<v> cannot be a <role>, and neither can <vs>, so they will never be a king and a garden side by side.")
def _(s, v, role, others):
    assert others == s.lost_edges(v)
    assert s.never(1 << v | s.lost_edges(v), role)


@claim("<v> has only one neighbour( left)?, <v>, and both are unlabeled.")
def _(s, v, left, u):
    assert s.before.adjacency[v] == 1 << u and bool(left) == (s.oracle.adjacency[v] != 1 << u)
    assert s.before.unlabeled >> v & s.before.unlabeled >> u & 1


@claim(
    "At most one king can stand or have its garden on the two, and <v> is in nobody's way, so it becomes an internal "
    "king."
)
def _(s, v):
    two = 1 << v | s.before.adjacency[v]
    assert s.gained("internal_kings") == 1 << v and not s.oracle.adjacency[v] & ~(two | s.before.wilderness)
    for way in s.ways:
        assert (way.kings & (two | s.oracle.around(way.gardens & two))).bit_count() <= 1
    if not s.oracle.around(two) & s.before.unpaired:
        assert largest(s.ways_after) == largest(s.ways)


def _is_made_up_for(s):
    """Whatever Rule 9 loses here, the graph has a set as large with fewer pairs, in which it is right."""
    kept = {(way.size, way.gardens.bit_count()) for way in s.oracle.ways if way.internal >> s.v & 1}
    neighbour = s.before.adjacency[s.v]
    lost = [way for way in s.ways if neighbour & (way.external | way.gardens) and way.wilderness >> s.v & 1]
    return all((way.size, way.gardens.bit_count() - 1) in kept for way in lost)


@claim("This takes <v> away from <vs>; another branch makes up for any loss.")
def _(s, u, waiting):
    assert s.before.adjacency[s.v] == 1 << u and waiting == s.before.adjacency[u] & s.before.unpaired
    assert _is_made_up_for(s)


def _firings_of_rule_9(s):
    """In this node, beside a neighbour of the vertex that is left without a partner."""
    return [
        earlier
        for earlier in s.run.scenes[: s.step]
        if (earlier.event.node, earlier.event.rule) == (s.event.node, 9)
        and earlier.event.cause & s.oracle.adjacency[s.v]
    ]


@claim("It was Rule 9 that gave up <vs>.")
def _(s, taken):
    assert taken == sum(firing.event.cause for firing in _firings_of_rule_9(s))


@claim("If that lost a solution, another branch has one just as large, with fewer pairs.")
def _(s):
    assert _firings_of_rule_9(s) and all(map(_is_made_up_for, _firings_of_rule_9(s)))


@claim("Internal king <v> is its own garden, so no king or garden may stand beside it.")
def _(s, v):
    assert s.before.internal_kings >> v & 1
    assert not any(s.oracle.adjacency[v] & ~way.wilderness for way in s.ways)


@claim("<vs> [becomes/become] wilderness.")
def _(s, wild):
    assert wild == s.gained("wilderness") == s.oracle.adjacency[s.v] & s.before.undecided


@claim(
    "<role> <v> needs a <role>, and <v> (is the only neighbour left|is its only neighbour whose role is still open)."
)
def _(s, role, v, partner, u, how):
    assert (s.labeled(role) & s.before.unpaired) >> v & 1 and partner == other(role)
    assert 1 << u == (s.before.adjacency[v] if "left" in how else s.oracle.adjacency[v] & s.before.undecided)
    assert all(way.having(partner) >> u & 1 for way in s.ways)


@claim("The two are paired.")
def _(s):
    partner = "garden" if s.before.kings >> s.v & 1 else "king"
    assert s.gained("paired") == 1 << s.v | s.event.cause
    assert not s.event.cause & s.unfit(partner), "it was just called unfit"


@claim("<v> cannot be a <role>, but R3 does not look at that.")
def _(s, u, role):
    assert s.event.rule == 3 and s.unfit(role) >> u & 1
    assert s.never(1 << u, role)


@claim("It pairs the two, which makes the labeling invalid.")
def _(s):
    assert s.gained("paired") == 1 << s.v | s.event.cause
    assert s.next.kind is Kind.REJECT
    assert s.next.detail.flaw in (Flaw.TWO_PARTNERS, Flaw.NO_PARTNER, Flaw.AGAINST_START)


@claim("<role> <v> needs a <role>, and <v> has no other neighbour( left)?.")
def _(s, role, v, partner, u, left):
    assert (s.labeled(role) & s.before.unpaired) >> v & 1 and partner == other(role)
    assert s.before.adjacency[u] == 1 << v and bool(left) == (s.oracle.adjacency[u] != 1 << v)


@claim("The two are paired, by exchange and not by force: any other <role> of <v> could be swapped for <v> at no loss.")
def _(s, partner, v, u):
    assert s.gained("paired") == 1 << v | 1 << u and s.labeled(other(partner)) >> v & 1
    assert {way.size for way in s.ways} <= {way.size for way in s.ways_after}


@claim("<v> sees the gardens <vs>, and a king may see only one.")
def _(s, v, gardens):
    assert gardens == s.before.adjacency[v] & s.before.gardens and gardens.count > 1
    assert s.never(1 << v, "king")


@claim("<v> is seen by the kings <vs>, so it cannot be a private garden.")
def _(s, v, kings):
    assert kings == s.before.adjacency[v] & s.before.kings and kings.count > 1
    assert s.never(1 << v, "garden")


@claim("It already could not be a <role>, so it becomes wilderness.")
def _(s, role):
    assert s.unfit(role) >> s.v & 1 and s.gained("wilderness") == 1 << s.v
    assert s.ways == s.ways_after


@claim("It is marked Not-(G|K).")
def _(s, letter):
    assert s.gained(f"not_{letter.lower()}") == 1 << s.v
    assert s.ways == s.ways_after


@claim("King <v> and garden <v> are a pair, and neither may see a second partner.")
def _(s, king, garden):
    assert s.oracle.adjacency[king] & s.before.gardens == 1 << garden and s.before.kings >> king & 1


@claim(
    "So (?:<vs>, beside the king, cannot be [a garden/gardens])?(?:; )?"
    "(?:<vs>, beside the garden, cannot be [a king/kings])?(?:; )?"
    "(?:<vs> can now be neither king nor garden and [becomes/become] wilderness)?."
)
def _(s, no_garden, no_king, wild):
    assert (no_garden or 0) == s.gained("not_g") and not s.gained("not_g") & ~s.oracle.adjacency[s.v]
    assert (no_king or 0) == s.gained("not_k") and not s.gained("not_k") & ~s.oracle.around(s.event.cause)
    assert (wild or 0) == s.gained("wilderness")
    assert s.ways == s.ways_after


@claim("Next to <vs>, <v> can be neither a king nor a garden, so it becomes wilderness.")
def _(s, beside, v):
    assert beside == s.oracle.adjacency[v] & (s.before.kings | s.before.gardens) and s.gained("wilderness") == 1 << v
    assert all(way.wilderness >> v & 1 for way in s.ways)


@claim("Each external king needs exactly one garden beside it, and each garden one king.")
def _(s):
    assert s.gained("not_g") | s.gained("not_k")
    for way in s.ways:
        assert all((s.oracle.adjacency[v] & way.gardens).bit_count() == 1 for v in members(way.external))
        assert all((s.oracle.adjacency[v] & way.kings).bit_count() == 1 for v in members(way.gardens))


@claim(
    "Given (?:[>king/kings] <vs>)?(?:, and )?(?:[>garden/gardens] <vs>)?: "
    r"(?:<vs> can no longer be [a garden/gardens] \(Not-G\))?(?:; )?"
    r"(?:<vs> can no longer be [a king/kings] \(Not-K\))?(?:; )?"
    "(?:<vs> can now be neither [king nor garden/kings nor gardens])?."
)
def _(s, kings, gardens, no_garden, no_king, neither):
    new, both = s.gained("not_g") | s.gained("not_k"), s.after.not_g & s.after.not_k
    assert (kings or 0) == s.oracle.around(new) & s.before.kings
    assert (gardens or 0) == s.oracle.around(new) & s.before.gardens
    assert (no_garden or 0) == s.gained("not_g") & ~both and (no_king or 0) == s.gained("not_k") & ~both
    assert (neither or 0) == new & both
    assert s.never(s.after.not_g, "garden") and s.never(s.after.not_k, "king")
    assert not set_of(v for way in s.ways for v in members(way.internal)) & new
