"""Graphs as files for other programs. Each reads back as the same graph."""

import re
from collections.abc import Callable
from typing import NamedTuple
from xml.sax.saxutils import escape

import networkx as nx

from irrviz.errors import InputError
from irrviz.formats.lines import in_quotes
from irrviz.formats.reader import read_graphs
from irrviz.graphs.model import NamedGraph


def _cell(name: str) -> str:
    is_plain = re.fullmatch(r"[\w.]+", name) and name.lower() not in ("vertices", "nodes")  # those may head a list
    return name if is_plain else in_quotes(name)


def edge_lines(graph: NamedGraph, cell: Callable[[str], str] = _cell) -> str:
    """The edges, and then the isolated vertices."""
    touched = {v for edge in graph.edges for v in edge}
    rows = [*graph.edges, *((v,) for v in range(graph.n) if v not in touched)]
    return "".join(" ".join(cell(graph.names[v]) for v in row) + "\n" for row in rows)


def edge_list(graph: NamedGraph) -> str:
    """With a header, and with quotes around plain names, only if the lines could be taken for something else."""
    headers = (("source", "target"), ("from", "to"), ("tail", "head"), ("node1", "node2"))
    header = " ".join(next((pair for pair in headers if not set(pair) & set(graph.names)), headers[0])) + "\n"
    lines = edge_lines(graph)
    fitting = (text for text in (lines, header + lines) if _reads_back(text, graph))
    return next(fitting, None) or header + edge_lines(graph, in_quotes)


def _reads_back(text: str, graph: NamedGraph) -> bool:
    try:
        reading = next(read_graphs(text))
    except InputError:
        return False
    is_same = set(reading.graph.names) == set(graph.names) and reading.graph.m == graph.m
    return reading.format == "edgelist" and is_same and not (reading.warnings and reading.alternatives)


def graph6(graph: NamedGraph) -> str:
    return str(nx.to_graph6_bytes(graph.to_networkx(), header=False).decode())


def dimacs(graph: NamedGraph) -> str:
    names = (f"c vertex {v} is {name}\n" for v, name in enumerate(graph.names, 1) if name != str(v))
    return f"{''.join(names)}p edge {graph.n} {graph.m}\n" + "".join(f"e {u + 1} {v + 1}\n" for u, v in graph.edges)


def graphml(graph: NamedGraph) -> str:
    def node(v: int) -> str:
        data = [
            ("label", escape(graph.names[v])),
            *zip("xy", graph.positions[v] if graph.positions else (), strict=False),
        ]
        return f'    <node id="n{v}">' + "".join(f'<data key="{key}">{value}</data>' for key, value in data) + "</node>"

    keys = ("label", "string"), ("x", "double"), ("y", "double")
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'  <key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>' for key, kind in keys),
        '  <graph edgedefault="undirected">',
        *map(node, range(graph.n)),
        *(f'    <edge source="n{u}" target="n{v}"/>' for u, v in graph.edges),
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


class Writer(NamedTuple):
    title: str
    extension: str
    write: Callable[[NamedGraph], str]


WRITERS = (
    Writer("Edge list", "txt", edge_list),
    Writer("graph6", "g6", graph6),
    Writer("GraphML", "graphml", graphml),
    Writer("DIMACS", "col", dimacs),
)
