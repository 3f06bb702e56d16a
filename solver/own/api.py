"""Checking a rule, for programs."""

import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import networkx as nx

from solver.bitsets import adjacency_of, graph_of
from solver.own.check import SECONDS, Check
from solver.own.document import rule_from_json
from solver.own.small_graphs import Graph
from solver.question import QuestionError


@dataclass(frozen=True)
class RuleCheck:
    """`counterexample` is a graph and a k on which Algorithm 2 with the rule answers wrongly. None is no proof."""

    counterexample: tuple[nx.Graph, int] | None
    complete_up_to: int
    graphs: int
    firings: int


def carry_out(check: Check, seconds: float | None, watch: Callable[[int], None] = lambda graphs: None) -> RuleCheck:
    """Without `seconds`, given graphs are all tried, and the endless search for others stops after a minute."""
    if seconds is None:
        seconds = float("inf") if check.is_given else SECONDS
    if isinstance(seconds, bool) or not isinstance(seconds, int | float) or not seconds > 0:
        raise QuestionError(f"The time limit must be a number of seconds above 0, not {seconds!r}.")
    deadline = time.monotonic() + seconds
    for _ in check.work():
        watch(check.graphs)
        if time.monotonic() > deadline:
            break
    found = check.counterexample
    counterexample = (graph_of(found.graph), found.k) if found else None
    return RuleCheck(counterexample, check.complete_up_to, check.graphs, check.firings)


def _adjacency(graph: object) -> Graph:
    if not isinstance(graph, nx.Graph):
        raise QuestionError(f"“graphs” must hold networkx graphs, not {type(graph).__name__}.")
    return adjacency_of(graph)[1]


def check_rule(
    rule: Mapping[str, Any], *, graphs: Iterable[nx.Graph] | None = None, time_limit: float | None = None
) -> RuleCheck:
    """Try a rule on every small graph, then on larger ones built around it; or on `graphs` alone.

    `time_limit` is in seconds. It is a minute unless `graphs` are given.

    >>> rule = {"format": "irrviz-rule", "version": 1, "name": "Leave all out",
    ...         "vertices": {"v": "unlabeled"}, "then": {"v": "wilderness"}, "before": 4}
    >>> graph, k = check_rule(rule).counterexample
    >>> len(graph), k
    (1, 0)
    """
    given = None if graphs is None else map(_adjacency, [graphs] if isinstance(graphs, nx.Graph) else graphs)
    return carry_out(Check(rule_from_json(rule), given), time_limit)
