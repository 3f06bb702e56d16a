"""An oracle that shares nothing with the product: every subset, straight from the definitions."""

import random
from functools import cache
from itertools import combinations

import networkx as nx


def irredundant_sets(graph):
    closed = {v: {v, *graph[v]} for v in graph}

    def irredundant(kings):
        return all(closed[v].difference(*(closed[u] for u in kings if u != v)) for v in kings)

    return {
        frozenset(kings) for size in range(len(graph) + 1) for kings in combinations(graph, size) if irredundant(kings)
    }


def maximal_irredundant_sets(graph):
    sets = irredundant_sets(graph)
    return {kings for kings in sets if not any(kings | {v} in sets for v in graph if v not in kings)}


def irredundance_numbers(graph):
    sizes = [len(kings) for kings in maximal_irredundant_sets(graph)]
    return min(sizes), max(sizes)


def expected_answer(problem, numbers, n, k):
    ir, upper = numbers
    return {"upper": upper >= n - k, "lower": ir <= n - k, "lower-exact": ir == n - k}[problem]


@cache
def atlas():
    """All 1,253 graphs of up to seven vertices, each with (ir, IR)."""
    return [(graph, irredundance_numbers(graph)) for graph in nx.graph_atlas_g()]


def random_graph(seed, smallest=8, largest=12):
    """Sparse or dense, and every third one a shuffled union of two graphs."""
    rng = random.Random(seed)
    n = rng.randint(smallest, largest)
    sizes = [n] if seed % 3 else [n // 2, n - n // 2]
    parts = [nx.gnp_random_graph(size, rng.choice([0.2, 0.3, 0.4, 0.6]), seed=rng.randrange(10**6)) for size in sizes]
    union = nx.disjoint_union_all(parts)
    graph = nx.empty_graph(rng.sample(range(n), n))
    graph.add_edges_from(union.edges)
    return graph


@cache
def random_graphs(count=60):
    return [(graph := random_graph(seed), irredundance_numbers(graph)) for seed in range(count)]
