"""Graphs with their chains, by a brute force that shares nothing with the product."""

import random
from functools import cache

import networkx as nx


def brute_force(graph):
    """Lists all irredundant sets, one size after another, and reads the six numbers off them."""
    closed = {v: {v, *graph[v]} for v in graph}
    maximal, level = [], {frozenset()}
    while level:
        tried = {kings | {v} for kings in level for v in graph if v not in kings}
        larger = {kings for kings in tried if all(closed[v].difference(*map(closed.get, kings - {v})) for v in kings)}
        maximal += level - {kings - {v} for kings in larger for v in kings}
        level = larger
    dominating = [kings for kings in maximal if all(closed[v] & kings for v in graph)]
    independent = [kings for kings in dominating if all(closed[v] & kings == {v} for v in kings)]
    chain = {}
    for least, greatest, sets in ("ir", "IR", maximal), ("gamma", "Gamma", dominating), ("i", "alpha", independent):
        chain[least], chain[greatest] = min(map(len, sets)), max(map(len, sets))
    return chain


def random_graph(seed):
    """Plain random graphs seldom have ir < γ or Γ < IR, so two in three grow from a graph that does."""
    rng = random.Random(seed)
    start = nx.from_graph6_bytes([b"?", b"FhoGG", b"G~`HW["][seed % 3])
    n, density = rng.randint(9, 12), rng.choice([0.15, 0.3, 0.5])
    graph = nx.empty_graph(rng.sample(range(n), n))
    graph.add_edges_from(start.edges)
    graph.add_edges_from((u, v) for v in range(len(start), n) for u in range(v) if rng.random() < density)
    if len(start) and seed % 2:  # twins of its own vertices mostly keep the gap
        graph = nx.Graph(start)
        for v in range(len(start), n):
            twin = rng.randrange(v)
            graph.add_edges_from((u, v) for u in [twin, *graph[twin]])
    return graph


@cache
def atlas():
    return [(graph, brute_force(graph)) for graph in nx.graph_atlas_g()]


@cache
def random_graphs():
    return [(graph := random_graph(seed), brute_force(graph)) for seed in range(150)]


def hopeless():
    return nx.gnp_random_graph(200, 0.05, seed=1)
