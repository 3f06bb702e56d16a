"""Small connected graphs on a triangular lattice. They come with a tidy drawing, and no floating point."""

from itertools import combinations

from irrviz.classroom.dice import Dice
from irrviz.graphs.generators import short_names
from irrviz.graphs.model import NamedGraph

Cell = tuple[int, int]
"""Row, and column in half steps."""

_STEPS = ((0, 2), (0, -2), (1, 1), (1, -1), (-1, 1), (-1, -1))
_LONG_STEPS = ((1, 3), (1, -3), (2, 0))


def lattice_graph(dice: Dice, n: int, density: int = 55, crossings: int = 0) -> NamedGraph:
    """Beyond a spanning tree, `density` percent of the short edges, and `crossings` percent of the longer ones."""
    cells: list[Cell] = [(0, 0)]
    tree = set()
    while len(cells) < n:
        (row, column), (down, across) = dice.pick(cells), dice.pick(_STEPS)
        cell = row + down, column + across
        if cell not in cells and -1 <= cell[0] <= 1 + (n > 9) and abs(cell[1]) <= 2 + n // 4:
            cells.append(cell)
            tree.add(frozenset({(row, column), cell}))
    cells.sort()
    edges = []
    for (u, one), (v, other) in combinations(enumerate(cells), 2):
        step = other[0] - one[0], other[1] - one[1]
        chance = density if step in _STEPS else crossings if step in _LONG_STEPS else 0
        if frozenset({one, other}) in tree or dice.below(100) < chance:
            edges.append((u, v))
    return NamedGraph(short_names(n), tuple(edges), tuple((55 * column, 95 * row) for row, column in cells))


def graph_for(dice: Dice, level: int, given: NamedGraph | None) -> NamedGraph:
    """The usual size for a level."""
    return given or lattice_graph(dice, 4 + 2 * level + dice.below(2), crossings=6 * (level - 1))
