"""Labelings written as text, for tests."""

import networkx as nx

from solver import run
from solver.bitsets import adjacency_of, members, set_of
from solver.labeling import Label, Labeling
from solver.question import Question
from solver.replay import replay


def labeled(edges, k=9, **classes):
    """labeled("ab bc d", active_king="a") is the path a–b–c and the lone vertex d. Vertex a is 0, b is 1, …"""
    graph = nx.empty_graph(sorted(set(edges) - {" "}))
    graph.add_edges_from(tuple(edge) for edge in edges.split() if len(edge) == 2)
    labeling = Labeling(adjacency_of(graph)[1], k)
    labeling.relabel(tuple((Label[name.upper()], bits(vertices)) for name, vertices in classes.items()))
    return labeling


def bits(letters):
    return set_of(ord(letter) - ord("a") for letter in letters)


def letters(vertices):
    return "".join(chr(ord("a") + v) for v in members(vertices))


def places(rule, labeling):
    """Each firing as (vertex, cause, {label: vertices})."""
    return [
        (letters(1 << v), letters(cause), {label.name.lower(): letters(marked) for label, marked in marks})
        for v, cause, marks in rule.places(labeling)
    ]


def watch(graph, k, **settings):
    """Each event of a run with the labelings before and after it."""
    adjacency = adjacency_of(graph)[1]
    before = Labeling(adjacency, k)
    for event, after in replay(adjacency, k, run.events(adjacency, Question(k, **settings))):
        yield event, before, after
        before = after.copy()
