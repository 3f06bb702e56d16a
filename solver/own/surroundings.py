"""Random graphs built around a pattern, of the kind on which unsound rules fail.

In most small graphs some largest irredundant set is independent, and nearly any greedy rule finds one. So these have
a planted set that needs its gardens: kings matched to gardens, with many edges on either side.
"""

from itertools import combinations
from random import Random

from solver.own.rule import OwnRule
from solver.own.small_graphs import Graph


def around(rule: OwnRule, n: int, dice: Random) -> Graph:
    pairs = dice.choice([0, dice.randint(2, n // 2), n // 2 - 1, n // 2])
    density, wild_density = dice.choice([0.4, 0.7, 0.9, 1]), dice.choice([0.2, 0.4, 0.7])
    order = dice.sample(range(n), n)
    edges = set()
    for (i, v), (j, u) in combinations(enumerate(order), 2):
        # Even places are kings, and each has its garden in the next.
        planted = density if i % 2 == j % 2 else i // 2 == j // 2
        if dice.random() < (planted if j < 2 * pairs else wild_density):
            edges.add(frozenset((v, u)))

    match = dice.sample(range(n), len(rule.names))
    closed = {match[v] for v in rule.closed}
    edges = {edge for edge in edges if not edge & closed}
    edges -= {frozenset((match[v], match[u])) for v, u in rule.non_edges}
    edges |= {frozenset((match[v], match[u])) for v, u in rule.edges}
    graph = [0] * n
    for v, u in edges:
        graph[v] |= 1 << u
        graph[u] |= 1 << v
    return tuple(graph)
