"""Every complete labeling of a small graph, from the brute force, and those of them that keep a partial one."""

from functools import cache, cached_property, lru_cache
from itertools import product
from typing import NamedTuple

import networkx as nx

from solver.bitsets import members, set_of
from tests.brute_force import irredundant_sets, maximal_irredundant_sets
from tests.completions import keeps
from tests.irrviz.claims.table import TooLargeError

LARGEST = 12


class Way(NamedTuple):
    """One irredundant set, with one choice of gardens."""

    external: int
    internal: int
    gardens: int
    wilderness: int
    is_maximal: bool

    @property
    def kings(self):
        return self.external | self.internal

    @property
    def size(self):
        return self.kings.bit_count()

    def label_of(self, v):
        labels = "king", "internal-king", "garden", "wilderness"
        return next(label for label, vertices in zip(labels, self, strict=False) if vertices >> v & 1)

    def having(self, role):
        return self.kings if role == "king" else self.gardens


class Oracle:
    def __init__(self, adjacency, start=()):
        self.start = dict(start)
        self.adjacency, self.everything = adjacency, (1 << len(adjacency)) - 1
        self.graph = nx.from_dict_of_lists({v: members(around) for v, around in enumerate(adjacency)})
        self._keeping = cache(self._keeping)

    def around(self, vertices):
        return set_of(u for v in members(vertices) for u in self.graph[v])

    def private(self, kings, king):
        others = kings & ~(1 << king)
        return (self.adjacency[king] | 1 << king) & ~(others | self.around(others))

    def is_irredundant(self, kings):
        return all(self.private(kings, king) for king in members(kings))

    def is_maximal(self, kings):
        return self.is_irredundant(kings) and not any(
            self.is_irredundant(kings | 1 << v) for v in members(self.everything & ~kings)
        )

    @cached_property
    def ways(self):
        return self._keeping(0, 0, 0, 0, 0, 0, 0)

    @cached_property
    def _all_ways(self):
        if len(self.graph) > LARGEST:
            raise TooLargeError
        maximal, ways = maximal_irredundant_sets(self.graph), []
        for found in irredundant_sets(self.graph):
            kings = set_of(found)
            for chosen in map(set_of, product(*(members(self.private(kings, king)) for king in found))):
                rest = self.everything & ~(kings | chosen)
                ways.append(Way(kings & ~chosen, kings & chosen, chosen & ~kings, rest, found in maximal))
        return ways

    @cached_property
    def maximal_sizes(self):
        return {way.size for way in self.ways if way.is_maximal}

    def keeping(self, labeling, ignored=0):
        """The ignored vertices count as wilderness, which is in nobody's way."""
        classes = labeling.kings, labeling.internal_kings, labeling.gardens, labeling.not_g, labeling.not_k
        return self._keeping(*(vertices & ~ignored for vertices in classes), labeling.wilderness | ignored, ignored)

    def _keeping(self, external, internal, gardens, not_g, not_k, wilderness, ignored):
        start = {v: label for v, label in self.start.items() if not ignored >> v & 1}
        return [
            way
            for way in self._all_ways
            if not (wilderness & ~way.wilderness or external & ~way.external or gardens & ~way.gardens)
            and not (internal & ~way.internal or not_g & (way.gardens | way.internal) or not_k & way.kings)
            and (not start or keeps({v: way.label_of(v) for v in start}, start))
        ]


oracle_of = lru_cache(maxsize=4)(Oracle)


def largest(ways):
    return max((way.size for way in ways), default=-1)
