"""No result is reported until its witness has passed the plain definitions."""

from collections.abc import Hashable

import networkx as nx

from solver.chain.bounds import MINIMA, Bounds
from solver.definitions import is_dominating, is_irredundant, is_maximal_irredundant, private_neighbours


def check(graph: nx.Graph, invariant: str, bounds: Bounds) -> None:
    size = bounds.upper if invariant in MINIMA else bounds.lower
    kings = bounds.witness or ()
    if bounds.lower > bounds.upper or len(kings) != size or not _is_witness(graph, invariant, kings):
        raise RuntimeError(f"This is a bug in solver.chain: its result for {invariant} is wrong ({bounds}).")


def _is_witness(graph: nx.Graph, invariant: str, kings: tuple[Hashable, ...]) -> bool:
    if invariant == "ir":
        return is_maximal_irredundant(graph, kings)
    if invariant == "IR":
        return is_irredundant(graph, kings)
    if invariant in ("gamma", "Gamma"):
        return is_dominating(graph, kings) and is_irredundant(graph, kings)
    independent = all(king in private for king, private in private_neighbours(graph, kings).items())
    return independent and is_dominating(graph, kings)
