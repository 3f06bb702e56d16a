"""The moves that throw sets away. Each is safe because a set that disobeys it can be exchanged for one that obeys."""

from irrviz.arguments.argument import NoExampleError, Row, Step, Table
from irrviz.arguments.situation import Situation
from irrviz.narration.words import counted
from solver.bitsets import VertexSet, first, set_of
from solver.exchange import Exchange, into_crown, new_partner, with_role
from solver.kernels import Matching
from solver.labeling import INTERNAL_KING, WILDERNESS
from solver.rules import Firing
from solver.witness import Gardens


def _set_with(s: Situation, v: int, role: str) -> Gardens | None:
    return with_role(s.graph.adjacency(), s.labeling, v, role)


def _vertices(gardens: Gardens) -> VertexSet:
    return set_of(v for both in gardens for v in both)


def _kings(gardens: Gardens) -> str:
    return counted(len(gardens), "king")


def _into_pendant(s: Situation, exchange: Exchange, u: int, v: int) -> list[Step]:
    ((king, _),) = exchange.dropped
    role, how = ("king", "is a king") if king == v else ("garden", f"is the garden of {s.name(king)}")
    freed = _vertices(exchange.dropped)
    return [
        s.with_set(exchange.before).step(
            f"A set with {role} {s.name(v)}",
            f"This set of {_kings(exchange.before)} disobeys: {s.name(v)} {how}, so {s.name(u)} cannot be an internal "
            "king.",
            *(freed, 1 << u),
            edges=(),
            alarm=True,
        ),
        s.with_set(exchange.kept).step(
            "Take one king away",
            f"Make {s.all(freed)} wilderness. That costs the one king {s.name(king)}, and new wilderness harms no "
            f"other. No king sees {s.name(u)} now.",
            *(freed, 1 << u),
            edges=(),
        ),
        s.with_set(exchange.after).step(
            "Put one back",
            f"{s.name(u)} becomes an internal king; it sees nothing but wilderness. The set obeys, and again has "
            f"{_kings(exchange.after)}.",
            1 << u,
        ),
    ]


def pendant_king(s: Situation, firing: Firing) -> list[Step]:
    """Rule 9."""
    u, v = firing[0], first(firing[1])
    idle = s.after(((WILDERNESS, 1 << u),))  # a set that makes no use of u shows more
    sets = [found for role in ("king", "garden") if (found := _set_with(idle, v, role) or _set_with(s, v, role))]
    if not sets:
        raise NoExampleError
    return [
        s.step(
            "A choice, not a conclusion",
            f"{s.name(u)} has one neighbour, {s.name(v)}, and Rule 9 makes it an internal king. Other sets fit too. To "
            "be safe, the rule must leave us one that is just as large.",
            *(1 << u, 1 << v),
        ),
        *(step for gardens in sets for step in _into_pendant(s, into_crown(gardens, 1 << u, 1 << v), u, v)),
        s.after(firing[2]).step(
            "That covers every set",
            f"{s.name(v)} serves one king at most, so the exchange never loses more than it gains. If {s.name(v)} is "
            f"wilderness, {s.name(u)} joins for free. So some largest set obeys the rule.",
            *(1 << u, 1 << v),
        ),
    ]


def _change_of_partner(s: Situation, u: int, v: int) -> list[Step]:
    if not (gardens := _set_with(s, v, "wilderness")):
        raise NoExampleError
    exchange, (role, partner) = new_partner(gardens, u, v), s.roles(u)
    old = _vertices(exchange.dropped) & ~(1 << u)
    sight = f"{s.name(u)} is the only king that sees" if role == "king" else f"{s.name(u)} is the only garden beside"
    return [
        s.with_set(exchange.before).step(
            "A set that disobeys",
            f"In this set of {_kings(gardens)}, {s.name(v)} is wilderness, and the {partner} of {s.name(u)} is "
            f"{s.all(old)}.",
            *(1 << u | old, 1 << v),
            edges=(),
            alarm=True,
        ),
        s.with_set(exchange.after).step(
            "Change partners",
            f"Let {s.name(v)} be the {partner}, and {s.all(old)} wilderness. {sight} {s.name(v)}, so the new pair is "
            f"sound and disturbs no other. The set still has {_kings(exchange.after)}.",
            *(1 << u | 1 << v, old),
            edges=(),
        ),
    ]


def pendant_partner(s: Situation, firing: Firing) -> list[Step]:
    """The second half of Rule 11."""
    u, v, (role, partner) = firing[0], first(firing[1]), s.roles(firing[0])
    return [
        s.step(
            "A neighbour with no other use",
            f"{role.title()} {s.name(u)} has a choice of {partner}s, but {s.name(v)} has no other neighbour. So "
            f"{s.name(v)} is either the {partner} of {s.name(u)} or wilderness. Rule 11 pairs them without trying "
            "both.",
            *(1 << u, 1 << v),
        ),
        *_change_of_partner(s, u, v),
        s.after(firing[2]).step(
            "Nothing is lost",
            "Every set that fits the labels can be changed like this, and keeps its size. So the search may assume "
            "the pair.",
            1 << u | 1 << v,
        ),
    ]


def no_wilderness_between(s: Situation, v: int) -> list[Step]:
    """Why case 2 has only two children."""
    king, garden = (first(s.labeling.adjacency[v] & side) for side in (s.labeling.kings, s.labeling.gardens))
    return [
        s.step(
            "Three roles, two tries",
            f"The only neighbours of {s.name(v)} are king {s.name(king)} and garden {s.name(garden)}, both unpaired. "
            "It could be the partner of either, or wilderness. The search never tries wilderness.",
            *(1 << v, 1 << king | 1 << garden),
        ),
        *_change_of_partner(s, king, v),
        s.after(s.labeling.as_garden(v)).step(
            "It is tried anyway",
            f"The kings are the very same; only a garden has moved. And the guess that makes {s.name(v)} the garden of "
            f"{s.name(king)} is tried. So a third guess would find nothing new.",
            1 << v | 1 << king,
        ),
    ]


def crown_rule(s: Situation, crown: VertexSet, matching: Matching, gardens: Gardens | None = None) -> list[Step]:
    """`matching` has a (crown vertex, head vertex) for each head vertex."""
    mate = {h: c for c, h in matching}
    head = set_of(mate)
    if not (gardens := gardens or _set_with(s, first(head), "garden") or _set_with(s, first(head), "king")):
        raise NoExampleError
    exchange, tags = into_crown(gardens, crown, head), ((crown, "crown"), (head, "head"))
    before, leaving = s.with_set(gardens), set_of(king for king, _ in exchange.dropped)

    def seat(king: int, garden: int) -> Row:
        h = king if head >> king & 1 else garden if head >> garden & 1 else None
        how = "is in the crown already" if h is None else "is in the head" if h == king else f"has garden {s.name(h)}"
        c, edges = (king, []) if h is None else (mate[h], [(h, mate[h])])
        return Row((s.name(king), how, s.name(c)), picture=before.picture(1 << king, 1 << c, edges))

    seats = Table(("King", "Why it goes", "Its seat"), [seat(*one) for one in exchange.dropped], "Point at a row.")
    parts = Table(("Part", "Vertices"), [Row(("Crown", s.all(crown)), crown), Row(("Head", s.all(head)), head)])
    sizes = Table(
        ("", "Kings"),
        [
            Row(("Before", f"{len(gardens)}")),
            Row(("Taken away", f"−{len(exchange.dropped)}")),
            Row(("The crown", f"+{crown.bit_count()}"), crown),
            Row(("After", f"{len(exchange.after)}"), tone="total"),
        ],
    )
    removed = s.after(((INTERNAL_KING, crown), (WILDERNESS, head)), s.labeling.edges_at(head))
    return [
        s.step(
            "A crown and its head",
            "No edge joins two vertices of the crown, and all their neighbours are in the head. A matching gives each "
            "head vertex a crown vertex of its own. The rule says: make the whole crown kings.",
            *(crown, head, parts),
            edges=matching,
            tags=tags,
        ),
        before.step(
            "A set that disobeys",
            f"Take any set, such as this one of {_kings(gardens)}. In the way are the kings that sit in the crown or "
            f"the head, or have their garden there: {s.all(leaving)}.",
            *(leaving, 0, parts),
            alarm=True,
        ),
        before.step(
            "A seat for each of them",
            "A king that uses a head vertex gets the crown vertex matched to it. An internal king in the crown keeps "
            "its place; its neighbours are wilderness, so no other king claims it. No two get the same seat.",
            *(leaving, 0, seats),
            edges=matching,
        ),
        s.with_set(exchange.after).step(
            "Exchange them all",
            "Take those kings away, so that the head is wilderness. Now the whole crown can be internal kings. Each "
            "lost king had a seat there, so the set is no smaller.",
            *(crown, head, sizes),
            edges=(),
        ),
        removed.step(
            "Set both aside",
            "So some largest set has the whole crown, and any set of the remaining graph can join it. The head is "
            f"left out, so k falls by its size, {head.bit_count()}, and the answer stays the same.",
            *(crown, head, parts),
            edges=(),
            tags=tags,
        ),
    ]
