"""Unsound rules that look sound, by level. Assignments count on these lists and their order, so neither changes."""

from typing import Any, NamedTuple

from irrviz.graphs.model import NamedGraph
from solver.own.document import FORMAT, rule_from_json
from solver.own.rule import OwnRule


class Plausible(NamedTuple):
    rule: OwnRule
    pitch: str
    nudge: str  # towards the counterexample
    counterexample: NamedGraph  # it fails however its vertices are ordered, so an answer on paper need not say how


def _pairs(text: str) -> list[list[str]]:
    return [list(pair) for pair in text.split()]


def _rule(name: str, edges: str, labels: dict[str, str] | None = None, **keys: Any) -> OwnRule:
    """Vertices are letters, and unlabeled unless `labels` says otherwise."""
    vertices = dict.fromkeys(edges.replace(" ", ""), "unlabeled") | (labels or {})
    head = {"format": FORMAT, "version": 1, "name": name}
    return rule_from_json(head | {"vertices": vertices, "edges": _pairs(edges), **keys})


def _graph(edges: str) -> NamedGraph:
    names = tuple(sorted(set(edges) - {" "}))
    return NamedGraph(names, tuple(sorted((names.index(u), names.index(v)) for u, v in _pairs(edges))))


_KING, _OUT = "internal-king", "wilderness"

PLAUSIBLE = {
    1: (
        Plausible(
            _rule("Crown the stem", "uv", closed=["u"], then={"v": _KING}, before=9),
            "Of a leaf and its neighbour, one may as well be an internal king. Why not the neighbour?",
            "What if the neighbour has a second leaf?",
            _graph("ab ac"),
        ),
        Plausible(
            _rule("Open a triangle", "uv uw vw", delete=_pairs("uv")),
            "Two corners of a triangle are also joined through the third, so their own edge seems spare.",
            "Deleting an edge can raise IR. Start from a graph in which everybody sees everybody.",
            _graph("ab ac bc"),
        ),
        Plausible(
            _rule("Cut a thin edge", "uv uw vx", closed=["u", "v"], delete=_pairs("uv")),
            "An edge between two vertices of degree two is all that keeps Rule 9 from taking them.",
            "Cutting turns a cycle into a path. For which lengths does the path hold more kings?",
            _graph("ab ac bd ce de"),
        ),
        Plausible(
            _rule("Hub of a fan", "vx vy vz xy yz", then={"v": _KING}),
            "A vertex that sees a whole path of three looks like the natural king of that corner.",
            "The hub shuts out all its neighbours. Could two of them have been kings together?",
            _graph("ab ac ad bc bd"),
        ),
        Plausible(
            _rule("Crown the hook", "uv uw vw", closed=["u", "v"], then={"w": _KING}),
            "A hanging triangle has room for one king. Why not the corner that it hangs on?",
            "Hang something else on the same corner, which could hold a king of its own.",
            _graph("ab ac ad ae bc de"),
        ),
    ),
    2: (
        Plausible(
            _rule("Centre of a claw", "vx vy vz", closed=["v"], non_edges=_pairs("xy yz xz"), then={"v": _KING}),
            "Where Rule 9 finds no leaf, a vertex of degree three is a cheap internal king.",
            "Its three neighbours could all be kings. Keep them from being leaves, as cheaply as you can.",
            _graph("ab ac bd be cd ce"),
        ),
        Plausible(
            _rule("Pair off a thin edge", "uv uw vx", closed=["u", "v"], then={"u": "king", "v": "garden"}),
            "Two neighbours of degree two disturb hardly anybody as a king and its garden.",
            "A pair takes more room than an internal king. Look for a cycle that has no room to spare.",
            _graph("ab ac bd ce df ef"),
        ),
        Plausible(
            _rule("Diagonal of a square", "ux uy vx vy", non_edges=_pairs("uv xy"), then={"u": _KING, "v": _KING}),
            "A square without chords has room for two internal kings, on opposite corners.",
            "Let two adjacent corners share further neighbours, so that either diagonal shuts them out.",
            _graph("ab ac ae af bd be bf cd"),
        ),
        Plausible(
            _rule("Middle of a thread", "xv vu uw wy", closed=["u", "v", "w"], then={"u": _KING}),
            "Of three vertices of degree two in a row, the middle one is in the way of nobody outside.",
            "Its two neighbours could both be kings. Close the thread to a cycle, and put a triangle on its ends.",
            _graph("ab ac af bd bf ce de"),
        ),
        Plausible(
            _rule("Three is a crowd", "vx vy vz", closed=["v"], then={"v": _OUT}),
            "A vertex with three neighbours leaves three others who could take its place.",
            "Make the graph nearly complete, so that only one pair of vertices can be kings together.",
            _graph("ab ac ad ae bc bd be cd ce"),
        ),
    ),
    3: (
        Plausible(
            _rule("Clear around a pair", "uv", {"u": "king"}, paired=["u"], then={"v": _OUT}, before=13),
            "Rule 13 makes the neighbours of a paired king Not-G. Why not finish them off?",
            "You need a graph whose best sets all have adjacent kings: put kings on a clique, and their gardens too.",
            _graph("ab ac ae bd be cd cf df ef"),
        ),
        Plausible(
            _rule("Wasted edge", "uv", {"u": _OUT, "v": _OUT}, reject=True, before=7),
            "Two adjacent vertices of wilderness look like waste that a best set would avoid.",
            "Every best set must leave out two adjacent vertices. What do the two tips of a diamond shut out?",
            _graph("ab ac ad ae bc bf cf de dg eg"),
        ),
        Plausible(
            _rule("Clearing", "vx vy", {"x": _OUT, "y": _OUT}, then={"v": _KING}, before=7),
            "A vertex with two neighbours in the wilderness has room enough to be an internal king.",
            "The rule does not look at the other neighbours. Can it crown a vertex that is next to a king?",
            _graph("ab ac ad ae bc bf cf de dg eg fg"),
        ),
        Plausible(
            _rule("Tip of a tetrahedron", "vx vy vz xy yz xz", closed=["v"], then={"v": _KING}),
            "A vertex whose three neighbours are all adjacent is in some largest independent set.",
            "Irredundant is more than independent: the three neighbours could all be kings, with gardens elsewhere.",
            _graph("ab ac ae ag bd be bg cd cf df ef eg"),
        ),
        Plausible(
            _rule("Tips of a diamond", "uv ux uy vx vy", non_edges=_pairs("xy"), then={"x": _KING, "y": _KING}),
            "A diamond holds two internal kings only if they are its tips.",
            "Glue three triangles to one in the middle. Every diamond then has a tip in that middle one.",
            _graph("ab ac ad ae bc bd bf ce cf"),
        ),
    ),
}
