"""Small runs of every kind, for the tests of what is built on them."""

import networkx as nx

from irrviz.graphs import gallery
from irrviz.graphs.generators import short_names
from irrviz.graphs.layouts import laid_out
from irrviz.graphs.model import NamedGraph
from irrviz.recording.recording import Recording
from solver.question import Question
from tests.brute_force import random_graph


def named(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    return laid_out(
        NamedGraph(short_names(len(graph)), tuple(sorted(tuple(sorted(edge)) for edge in graph.edges))), "circle"
    )


def recorded(graph, question, steps=10**9):
    recording = Recording(graph.adjacency(), question)
    recording.extend(steps)
    return recording


def varied_runs(count=30):
    for seed in range(count):
        graph = named(random_graph(seed, 5, 9))
        problem, algorithm = [
            ("upper", "tailored"),
            ("upper", "simple"),
            ("lower", "simple"),
            ("upper", "tailored"),
            ("lower-exact", "simple"),
        ][seed % 5]
        yield graph, Question(graph.n // 2 + seed % 2 - (problem == "upper"), problem, algorithm, kernel=seed % 4 == 0)
    for name, k in gallery.demonstrations("tailored").values():
        yield gallery.exhibit(name).graph, Question(k)
    for name in "crown", "two-triangles", "triangles-and-square", "rings", "small-ir":
        yield gallery.exhibit(name).graph, gallery.exhibit(name).question
