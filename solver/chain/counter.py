"""Counting kings in clauses: a totalizer whose tree follows the graph.

The solver can learn "this region holds at most j kings" only if the region has a counter. So the tree joins
vertices that lie close together, which makes the solver act like a dynamic program on graphs with small separators.
"""

import heapq
from collections import Counter
from collections.abc import Iterator

from solver.chain.piece import Piece
from solver.chain.tasks import Work

Clause = list[int]
Merge = tuple[int, int]


def merges(piece: Piece) -> Work[list[Merge]]:
    """Join the two regions with the densest edges between them, until one is left. Merge j makes region n + j."""
    sizes = [1] * piece.n
    edges = {v: Counter(u for u in sight if u != v) for v, sight in enumerate(piece.sight)}
    queue = [(-1.0, u, v) for u in edges for v in edges[u] if u < v]
    found: list[Merge] = []
    while len(edges) > 1:
        _, one, other = heapq.heappop(queue)
        if one in edges and other in edges:
            found.append((one, other))
            region = len(sizes)
            sizes.append(sizes[one] + sizes[other])
            _contract(edges, one, other, region)
            for neighbour, count in edges[region].items():
                heapq.heappush(queue, (-count / (sizes[neighbour] * sizes[region]), neighbour, region))
            yield 5 + 3 * len(edges[region])
        elif not len(queue) % 1000:
            yield 1000
    return found


def _contract(edges: dict[int, Counter[int]], one: int, other: int, region: int) -> None:
    joined = edges[region] = edges.pop(one) + edges.pop(other)
    del joined[one], joined[other]
    for neighbour, count in joined.items():
        del edges[neighbour][one], edges[neighbour][other]
        edges[neighbour][region] = count


def sum_clauses(left: list[int], right: list[int], total: list[int], *, capping: bool) -> Iterator[Clause]:
    """Add two unary numbers, whose j-th variable means "more than j". `total` may be cut short.

    One direction is enough: kings force the total up if it is to be capped, and else the total demands kings.
    """
    for i in range(len(left) + 1):
        for j in range(min(len(right), len(total) - i) + 1):
            if capping and i + j:
                yield [total[i + j - 1], *([-left[i - 1]] if i else ()), *([-right[j - 1]] if j else ())]
            elif not capping and i + j < len(total):
                yield [-total[i + j], *left[i : i + 1], *right[j : j + 1]]
    for j in range(1, len(total)):
        yield [-total[j], total[j - 1]]
