"""Each method on its own. Run together, the quickest would hide a mistake in the others."""

from itertools import pairwise

import networkx as nx
import pytest

from solver.bitsets import adjacency_of, members, neighbourhood
from solver.chain import INVARIANTS, encodings, packing
from solver.chain.covering import cover
from solver.chain.crowns import crown_and_core
from solver.chain.enumeration import enumerate_by_size
from solver.chain.packing import pack
from solver.chain.piece import Piece
from solver.chain.sat import narrow
from solver.chain.upper_domination import dominate_irredundantly
from tests.solver.chain.examples import atlas, brute_force, random_graphs

SEARCHES = {
    "ir": enumerate_by_size,
    "gamma": lambda piece: cover(piece, "gamma"),
    "i": lambda piece: cover(piece, "i"),
    "alpha": lambda piece: pack(piece, "alpha"),
    "Gamma": dominate_irredundantly,
    "IR": lambda piece: pack(piece, "IR"),
}


def assert_solves(method, invariant, examples):
    for graph, chain in examples:
        if len(graph) and nx.is_connected(graph):
            piece = Piece(adjacency_of(graph)[1], tuple(range(len(graph))))
            for _ in method(piece):
                assert all(piece.lower[name] <= chain[name] <= piece.upper[name] for name in chain), graph.edges
            assert piece.lower[invariant] == piece.upper[invariant] == chain[invariant], graph.edges


def test_the_random_graphs_separate_all_six_numbers():
    for lower, upper in pairwise(INVARIANTS):
        assert sum(chain[lower] < chain[upper] for graph, chain in random_graphs() if nx.is_connected(graph)) >= 3


@pytest.mark.parametrize("invariant", INVARIANTS)
def test_bitset_search(invariant):
    assert_solves(SEARCHES[invariant], invariant, atlas() + random_graphs())


@pytest.mark.parametrize("invariant", INVARIANTS)
def test_sat(invariant):
    assert_solves(lambda piece: narrow(piece, invariant), invariant, atlas()[::5] + random_graphs())


def test_the_variants_for_large_graphs(monkeypatch):
    monkeypatch.setattr(encodings, "_MOST_PAIR_CLAUSES", 0)
    monkeypatch.setattr(packing, "_MOST_PAIRS_TO_PEEL", 0)
    assert_solves(lambda piece: narrow(piece, "IR"), "IR", random_graphs())
    assert_solves(SEARCHES["IR"], "IR", random_graphs())


def result_of(work):
    try:
        while True:
            next(work)
    except StopIteration as stop:
        return stop.value


def test_crowns_keep_the_maxima_and_none_is_left():
    for graph, chain in atlas():
        adjacency = adjacency_of(graph)[1]
        crown, core = result_of(crown_and_core(adjacency))
        rest = brute_force(graph.subgraph(members(core))) if crown else chain
        assert all(crown.bit_count() + rest[name] == chain[name] for name in ("alpha", "IR")), graph.edges
        assert 2 * rest["IR"] <= core.bit_count()
        for subset in range(1, core + 1):
            if not subset & ~core and not subset & (head := neighbourhood(adjacency, subset) & core):
                assert head.bit_count() > subset.bit_count(), graph.edges
