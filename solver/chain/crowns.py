"""Removing every crown. A crown C with head H adds |C| to α and to IR of what is left, the core.

Give an internal king weight 1 and an external king or garden ½: an irredundant set weighs its size, and no edge
weighs more than 1. The core is covered by disjoint edges and cycles, so its IR is at most half its vertices.
"""

from solver.bitsets import Adjacency, VertexSet, first
from solver.chain.piece import listed
from solver.chain.tasks import Work

Matching = dict[int, int]
"""For a vertex, the neighbour that has chosen it. Choices need not be mutual: this matches V to a copy of V."""


def crown_and_core(adjacency: Adjacency) -> Work[tuple[VertexSet, VertexSet]]:
    chooser: Matching = {}
    core = free = (1 << len(adjacency)) - 1
    unmatched = 0
    for v in range(len(adjacency)):
        taken, visited = _augment(adjacency, chooser, v, free)
        free ^= taken
        unmatched |= 0 if taken else 1 << v
        yield visited
    # The unmatched vertices grow into a crown larger than its head. Any crown after that is as large as its head.
    crown = 0
    for seeds in (unmatched, *(1 << v for v in range(len(adjacency)))):
        if seeds & core:
            grown, head = _grow(adjacency, chooser, seeds, core)
            if not grown & head:
                crown |= grown
                core &= ~(grown | head)
            yield grown.bit_count()
    return crown, core


def _augment(adjacency: Adjacency, chooser: Matching, start: int, free: VertexSet) -> tuple[VertexSet, int]:
    """Let `start` choose, moving others along if need be. Returns the free vertex taken, if any, and the work."""
    displaced_by: dict[int, tuple[int, int]] = {}
    queue, seen = [start], 0
    for v in queue:
        if adjacency[v] & free:
            taken = first(adjacency[v] & free)
            chooser[taken] = v
            while v != start:
                v, choice = displaced_by[v]
                chooser[choice] = v
            return 1 << taken, len(queue)
        for u in listed(adjacency[v] & ~seen):
            displaced_by[chooser[u]] = v, u
            queue.append(chooser[u])
        seen |= adjacency[v]
    return 0, len(queue)


def _grow(adjacency: Adjacency, chooser: Matching, seeds: VertexSet, core: VertexSet) -> tuple[VertexSet, VertexSet]:
    """Follow alternating paths from the seeds. If the two sets overlap, no such crown exists."""
    crown, head = seeds, 0
    queue = list(listed(seeds))
    for v in queue:
        for u in listed(adjacency[v] & core & ~head):
            head |= 1 << u
            if not crown >> chooser[u] & 1:
                crown |= 1 << chooser[u]
                queue.append(chooser[u])
        if crown & head:
            break
    return crown, head
