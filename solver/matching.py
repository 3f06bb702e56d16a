"""A maximum matching in a bipartite graph, by Hopcroft and Karp's method, without Python's stack.

Stored links and assignments replay a run, so it matters which of the maximum matchings comes out. The order of the
roots, the order of the neighbours and the layers that are searched must all stay as they are.
"""

from collections.abc import Mapping, Sequence

Neighbours = Mapping[int, Sequence[int]]
"""For each vertex on the left, its neighbours on the right."""

_Layers = dict[int | None, int]
"""How many matched edges lead from a free left vertex to each left vertex. None stands for a free right vertex."""


def maximum_matching(neighbours: Neighbours) -> dict[int, int]:
    """Each matched vertex on the left, with its partner.

    >>> maximum_matching({0: [2, 3], 1: [2]})
    {0: 3, 1: 2}
    """
    owner: dict[int, int] = {}  # of each matched vertex on the right
    # Stored runs have their roots in the order of a set that grew one by one; one made from a dict is sized otherwise.
    free = list(set(iter(neighbours)))
    while None in (layers := _layers(neighbours, owner, free)):
        free = [root for root in free if not _augment(neighbours, owner, layers, root)]
    return dict(sorted((v, u) for u, v in owner.items()))


def _layers(neighbours: Neighbours, owner: dict[int, int], free: list[int]) -> _Layers:
    """They end with the first that holds a free right vertex."""
    layers: _Layers = dict.fromkeys(free, 0)
    frontier, depth = free, 0
    while frontier and None not in layers:
        depth += 1
        reached = {owner.get(u) for v in frontier for u in neighbours[v]}
        new = [v for v in reached if v not in layers]
        layers.update(dict.fromkeys(new, depth))
        frontier = [v for v in new if v is not None]
    return layers


def _augment(neighbours: Neighbours, owner: dict[int, int], layers: _Layers, root: int) -> bool:
    """Flip the first path that descends the layers from `root` to a free vertex. Dead ends leave the layers."""
    path = [(root, iter(neighbours[root]))]
    crossed: list[int] = []  # the right vertex after each left one
    while path:
        v, untried = path[-1]
        u = next((u for u in untried if layers.get(owner.get(u)) == len(path)), None)
        if u is None:
            del layers[v], path[-1], crossed[-1:]
            continue
        crossed.append(u)
        if u not in owner:
            owner.update(zip(crossed, (v for v, _ in path), strict=True))
            return True
        path.append((owner[u], iter(neighbours[owner[u]])))
    return False
