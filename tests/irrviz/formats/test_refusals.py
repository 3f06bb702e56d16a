import io

import networkx as nx
import pytest

from irrviz.errors import InputError
from irrviz.formats.reader import read_graphs, stream_graphs
from irrviz.graphs.model import MAX_EDGES, MAX_FILE_BYTES, MAX_VERTICES

LAUGHS = (
    '<?xml version="1.0"?>\n<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml><graph><node '
    'id="&b;"/></graph></graphml>'
)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "empty"),
        ("# nothing", "only comments"),
        (b"PK\x03\x04junk", "zip archive"),
        (b"a b\n\x00\x01\x02", "Line 2 holds binary data"),
        ('a b\n"c d', "Line 2: a quotation mark is never closed"),
        ("a b\na New York\na c", "Line 2: an edge has two names, not 3"),
        ("a - b\nb -", "Line 2: a dash needs a name"),
        ("0 1 0 0\n1 0 1\n0 1 0 0\n0 0 0 0", "Line 2: a row of this matrix has 4 entries, not 3"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 0", "ends after 3 rows"),
        ("IheA@GUAo\nIheA@GU", "Line 2: a graph6 code for 10 vertices"),
        ("p edge 3 2\ne 1 2\ne 2 4", "Line 3: there is no vertex 4"),
        ("p edge 3 3\ne 1 2", "promises 3 edges, but the file lists only 1"),
        ("p edge 3\ne 1 2\ne 2 3", "Line 1: the header must read"),
        ("e 1 2\ne 2 3", "Line 1: an edge comes before"),
        ("*Vertices\n1 a", "Line 1: the count after"),
        ("0 1\n1 {}\n1 0", "multiline adjacency list"),
        ("E = {(1, 2),\n(2, 3)", "Line 1: the bracket “{” is never closed"),
        ("[(1, 2),\n(2, 3]]", "Line 2: “]” closes no bracket"),
        ("(1,2), (2,3), ..., (9,10)", "not written out"),
        ("V = {1, 3, ..., 9}\nE = {13}", "Line 1: “...” stands for"),
        ("V = {1, 2, ..., 12}\nE = {112}", "Line 2: “112” is not an edge"),
        ("[(1, 2),\n(2, 3, 4, 5)]", "Line 2: “.2, 3, 4, 5.” is not an edge. Write edges as"),
        ("G = nx.Graph([(1, 2)])\nG.remove_edge(1, 2)", "Line 2: this is code that calls “G.remove_edge”"),
        ("G.add_edge(1, 2)\nH.add_edge(2, 3)", "Line 2: this adds to a second graph"),
        ("edges = [(i, i + 1) for i in range(5)]", "Line 1: this looks like a program"),
        ("a b\nb c)", "Line 2: “c.” is neither a name nor a notation"),
        ("A is connected to B", "looks like a sentence"),
        ("A---B\n|   |\nC---D", "looks like a drawing"),
        ("[" * 5000, "nested more than 100"),
        ("E = " + "(1, 2), " * 60_000, "limit of 300,000 names"),
        ("V = {1, ..., 999999999}", "the limit is 1,000"),
        ("V = range(999999999)", "the limit is 1,000"),
        ("n = 999999999\nedges = [(1, 2)]", "the limit is 1,000"),
        ("a\n" * 220_001, "more lines than the limit"),
        (",a,b,c,d\na,0,1,0,0\nb,1,0,n/a,0\nc,0,1,0,0\nd,0,0,0,0", "Line 3: “n/a” is not a number"),
        (",a,b,c,d\na,0,1,0,0\nx,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0", "Line 3: the row “x” has no column"),
        ("p cnf 3 1\n1 2 0", "a formula, not a graph"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 2", "Line 2: the matrix is 2 × 3"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2", "promises 2 entries"),
        ("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "Line 2: an edge ends at “2”"),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "Line 2: two vertices have the id “1”"),
        ("graph [ node [ id 1 ]", "the file ends"),
        ("graph {\na -- }", "Line 2: expected a name"),
        ("*Vertices 2\n*Edges\n1 3", "Line 3: there is no vertex 3"),
        ("LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|", "ends before vertex 2 of 2"),
        ("<graphml>\n<graph><node id='a'></graph>", "Line 2: the XML is damaged"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"),
        ("<?xml version='1.0'?><svg/>", "neither GraphML nor GEXF"),
        (LAUGHS, "entities, which are not expanded"),
        ('{"nodes": [\n{"id": 1} 2]}', "Line 2: the JSON is damaged"),
        ('{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}', "“b”, which is not among"),
        ('{"name": "package"}', "not a graph"),
        ("graph [ " + "a [ " * 5000, "nested more than 100"),
        ("graph " + "{" * 5000, "nested more than 100"),
        ("<graphml>" + "<graph>" * 5000, "nested more than 100"),
        ('{"nodes":' + "[" * 50_000, "nested more than 100"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_a_bad_file_gets_its_cause(data, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        list(read_graphs(data))
    assert "\n" not in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "filename"),
    [
        ("p edge 999999999 1\ne 1 2", ""),
        ("p tw 5 999999999\n1 2", ""),
        ("*Vertices 999999999", ""),
        ("999999999 1\n2\n1", "x.graph"),
        ("%%MatrixMarket matrix coordinate pattern general\n999999999 999999999 1\n1 2", ""),
        ("LEDA.GRAPH\nvoid\nvoid\n-2\n999999999", ""),
        (":~~~~~~~~", ""),
        ("~~~~~~~~", ""),
        ("graph { {" + " ".join(map(str, range(400))) + "} -- {" + " ".join(map(str, range(400, 800))) + "} }", ""),
    ],
    ids=lambda value: value[:20],
)
def test_a_size_that_is_only_claimed_is_refused(text, filename):
    with pytest.raises(InputError, match=r"limit (is|of) (1,000|20,000)"):
        list(read_graphs(text, filename))


def test_the_limits_are_exact():
    largest = nx.gnm_random_graph(MAX_VERTICES, MAX_EDGES, seed=1)
    text = "\n".join(nx.generate_edgelist(largest, data=False))
    graph = next(read_graphs(text + " " * 100)).graph
    assert (graph.n, graph.m) == (MAX_VERTICES, MAX_EDGES)
    for more, limit in (("\nnew", "1,000"), ("\n{} {}".format(*next(nx.non_edges(largest))), "20,000")):
        with pytest.raises(InputError, match=limit):
            next(read_graphs(text + more))
    padded = b"a b\n#".ljust(MAX_FILE_BYTES, b"x")
    assert next(read_graphs(padded)).graph.m == 1
    with pytest.raises(InputError, match="10 MB"):
        next(read_graphs(padded + b"x"))


def test_a_stream_of_graph6_has_no_total_limit():
    line = nx.to_graph6_bytes(nx.path_graph(MAX_VERTICES), header=False)
    count = MAX_FILE_BYTES // len(line) + 2
    assert sum(reading.graph.m == MAX_VERTICES - 1 for reading in stream_graphs(io.BytesIO(line * count))) == count
