"""The k on which a user's own graph opens: a YES, which ends sooner than a NO, and if it can be found the first one."""

from irrviz.graphs.model import NamedGraph
from solver.bitsets import Adjacency, members
from solver.question import Question
from solver.run import Attempt

MOST_VERTICES, MOST_NODES = 120, 1_500
"""For searching. Nodes and not seconds, so that a graph always opens on the same k."""


def opening_k(graph: NamedGraph) -> int:
    adjacency = graph.adjacency()
    k, spent = graph.n - _greedy_independent(adjacency), 0
    while k and graph.n <= MOST_VERTICES:
        attempt = Attempt(adjacency, Question(k - 1))
        if any(spent + nodes > MOST_NODES for nodes in attempt.work()) or attempt.gardens is None:
            break
        k, spent = graph.n - len(attempt.gardens), spent + attempt.nodes
    return k


def _greedy_independent(adjacency: Adjacency) -> int:
    """The size of an independent set, which is irredundant: each time, a vertex with the fewest neighbours left."""
    left, size = (1 << len(adjacency)) - 1, 0
    while left:
        _, v = min(((adjacency[v] & left).bit_count(), v) for v in members(left))
        left, size = left & ~adjacency[v] & ~(1 << v), size + 1
    return size
