"""The whole recorded tree as an icicle: each node is a bar under its parent, as wide as its subtree."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from irrviz.recording.tree import CASE_NAMES, Ending, Tree
from irrviz.view.tree.looks import LOOKS, look_of
from solver.question import Algorithm

COLUMNS = 500
MOST_ROWS = 40

# One hue for each case of the analysis, and shades of it for its parts. They read on both themes' paper.
_CASE_COLOURS = (
    "#6d68f0",
    "#0a5ca3",
    "#4aa3e8",
    "#a5d4f7",
    "#00704f",
    "#17b586",
    "#9ae3c8",
    "#f3b229",
    "#f08bc0",
    "#a3336f",
)


class Bar(NamedTuple):
    node: int
    size: int
    depth: int
    is_last: bool  # no bar is drawn under it, so it stands for all its nodes


class Colouring(NamedTuple):
    title: str
    legend: dict[Any, tuple[str, str]]  # for each kind of node, its name and colour
    tally: Callable[[Tree, range], dict[Any, int]]


COLOURINGS = {
    "progress": Colouring(
        "By progress",
        {True: ("YES", "green")},
        lambda tree, nodes: {True: n} if (n := tree.ending.count(Ending.YES, nodes.start, nodes.stop)) else {},
    ),
    "case": Colouring(
        "By case",
        {case: (case or "Branching", colour) for case, colour in zip(CASE_NAMES, _CASE_COLOURS, strict=True)},
        Tree.cases_in,
    ),
    "death": Colouring(
        "By cause of death",
        {ending: (LOOKS[look_of(ending)].title, LOOKS[look_of(ending)].fill) for ending in Ending},
        Tree.endings_in,
    ),
}


def colourings_of(algorithm: Algorithm) -> list[str]:
    """Algorithm 1 does not name the case of a branching."""
    return [name for name in COLOURINGS if name != "case" or algorithm == "tailored"]


def overview(tree: Tree, nodes: int, colouring: str) -> dict[str, Any]:
    """Of the first nodes. A bar ends in its step and its mix: pairs of a place in the legend and a count."""
    _, legend, tally = COLOURINGS[colouring]
    totals = tally(tree, range(nodes))
    places = {kind: place for place, kind in enumerate(totals)}

    def mix(bar: Bar) -> list[tuple[int, int]]:
        counts = tally(tree, range(bar.node, bar.node + (bar.size if bar.is_last else 1)))
        return [(places[kind], number) for kind, number in counts.items()]

    return {
        "nodes": nodes,
        "colouring": colouring,
        "legend": [(*legend[kind], total) for kind, total in totals.items()],
        "bars": [(*bar, max(tree.decided[bar.node], tree.entered[bar.node]), mix(bar)) for bar in _bars(tree, nodes)],
    }


def _bars(tree: Tree, nodes: int) -> Iterator[Bar]:
    """Subtrees too thin to see merge with their next siblings."""
    thinnest = nodes / COLUMNS
    waiting = [Bar(0, nodes, 0, nodes == 1)]
    while waiting:
        yield (bar := waiting.pop())
        row: list[Bar] = []
        for node in () if bar.is_last else tree.children(bar.node):
            if (size := min(tree.size(node), nodes - node)) <= 0:
                break
            if row and max(size, row[-1].size) < thinnest:
                row[-1] = row[-1]._replace(size=row[-1].size + size)
            else:
                row.append(Bar(node, size, bar.depth + 1, size < max(thinnest, 2) or bar.depth + 2 == MOST_ROWS))
        waiting += row
