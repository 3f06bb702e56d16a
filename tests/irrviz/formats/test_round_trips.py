import io
import json
import unicodedata

import networkx as nx
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from irrviz.formats import writers
from irrviz.formats.reader import read_graphs
from irrviz.graphs.model import NamedGraph
from tests.awkward import awkward_graph
from tests.brute_force import random_graph

NAMES = st.one_of(
    st.sampled_from(
        ["0", "1", "2", "3", "p", "c", "e", "graph", "source", "target", "Bw", "-", "a-b", "#", "a:", "*Vertices"]
    ),
    st.sampled_from(["nodes", "edges", "NA", "2.0", "AB", "BC", "(1,2)", "a, b", "E = {a}", "a–b", "“a”"]),
    st.text(st.characters(categories=("L", "N", "P", "S"), include_characters=" "), min_size=1, max_size=6),
).filter(lambda name: name == unicodedata.normalize("NFC", name.strip()))


@st.composite
def graphs(draw):
    names = draw(st.lists(NAMES, unique=True, max_size=7))
    pairs = [(u, v) for v in range(len(names)) for u in range(v)]
    edges = draw(st.sets(st.sampled_from(pairs))) if pairs else ()
    return NamedGraph(tuple(names), tuple(sorted(edges)), tuple((7 * v, v * v) for v in range(len(names))) or None)


def unordered(graph):
    return set(graph.names), set(map(frozenset, graph.named_edges()))


@settings(max_examples=400, derandomize=True, deadline=None)
@given(graphs())
@example(awkward_graph())
def test_what_we_write_we_read(graph):
    back = {w.title: next(read_graphs(w.write(graph).encode(), f"graph.{w.extension}")).graph for w in writers.WRITERS}
    assert back["GraphML"] == graph
    edited = next(read_graphs(writers.edge_lines(graph), format="edgelist:no-header")).graph
    assert unordered(edited) == unordered(graph)
    assert unordered(back["Edge list"]) == unordered(graph)
    for title in "graph6", "DIMACS":
        assert (back[title].n, back[title].edges) == (graph.n, graph.edges)


def test_networkx_reads_our_graphml():
    graph = awkward_graph()
    theirs = nx.parse_graphml(writers.graphml(graph))
    assert [label for _, label in theirs.nodes(data="label")] == list(graph.names)
    assert theirs.number_of_edges() == graph.m


def written_by(write):
    def dump(graph):
        write(graph, file := io.BytesIO())
        return file.getvalue()

    return dump


@pytest.mark.parametrize(
    "dump",
    [
        *map(written_by, (nx.write_adjlist, nx.write_gml, nx.write_graphml, nx.write_gexf, nx.write_pajek)),
        *(nx.to_graph6_bytes, nx.to_sparse6_bytes),
        *(
            lambda graph, data=data: json.dumps(data(graph))
            for data in (nx.node_link_data, nx.adjacency_data, nx.cytoscape_data)
        ),
        lambda graph: "\n".join(
            [
                *nx.generate_edgelist(nx.Graph((u, v, {"weight": 2}) for u, v in graph.edges)),
                *map(str, nx.isolates(graph)),
            ]
        ),
        lambda graph: str(nx.to_dict_of_lists(graph)),
        lambda graph: nx.to_pandas_adjacency(graph).to_csv(index=False),
        lambda graph: str(nx.to_numpy_array(graph)),
        lambda graph: nx.to_pandas_adjacency(graph).to_csv(),
    ],
)
def test_we_read_what_networkx_writes(dump):
    for seed in range(25):
        graph = random_graph(seed, 4, 12)
        assert nx.is_isomorphic(next(read_graphs(dump(graph))).graph.to_networkx(), graph), seed


@pytest.mark.parametrize(
    "text",
    [
        '*Vertices 3\n1 "x"\n2 "x"\n3 "x (1)"\n*Edges\n1 2',
        '{"nodes": [{"id": 7}, {"id": "7"}, {"id": "007"}], "edges": [{"source": 7, "target": "7"}]}',
        'graph { a [label="x"]; b [label="x"]; x; a -- b }',
    ],
)
def test_distinct_vertices_that_share_a_label_stay_distinct(text):
    reading = next(read_graphs(text))
    assert (len(set(reading.graph.names)), reading.graph.edges) == (3, ((0, 1),))
    assert "share a label" in reading.notes[0]
