"""What people type, paste and save: the right graph, a doubt that is named, or a refusal with its cause.

The graphs in tests/data/typed/manifest.json are model-labelled.
"""

import gzip
import io
import json
import zipfile
from pathlib import Path

import pytest

from irrviz.errors import InputError
from irrviz.formats.reader import read_graphs
from tests.irrviz.formats.shapes import shape

TYPED = Path(__file__).parents[2] / "data" / "typed"
MANIFEST = json.loads((TYPED / "manifest.json").read_text("utf-8"))

REFUSED = {
    "count-header-k.txt": "Line 2: .*showg",
    "tikz-a.tex": "Line 1: .*TikZ",
    "node-table-c.csv": "Line 1: this table lists vertices",
    "foreign-format-a.xml": "Line 1: .*draw.io",
    "foreign-format-c.gdf": "Line 1: .*GDF",
    "foreign-format-e.lgl": "Line 1: .*LGL",
    "foreign-format-g.drawio": "Line 1: .*draw.io",
    "foreign-format-i.yaml": "Line 1: .*YAML",
}
ANOTHER_GRAPH = {"letter-case-a.csv": "“Ash” and “ash”", "unquoted-spaces-a.adjlist": "“Town” has no row"}
DOUBTED = {
    **ANOTHER_GRAPH,
    **dict.fromkeys(("count-header-c.txt", "count-header-g.txt"), "numbers of vertices and edges"),
    **dict.fromkeys(("code-page-a.csv", "code-page-c.csv"), "cp1250"),
    **dict.fromkeys(("code-page-e.csv", "unknown-header-c.csv"), "gb18030"),
    **dict.fromkeys(("set-juxtaposed-e.txt", "set-juxtaposed-g.txt"), "were read as edges"),
    **dict.fromkeys(("matrix-margins-c.csv", "matrix-margins-e.csv"), "The matrix was read without"),
    **dict.fromkeys(("incidence-a.txt", "incidence-c.txt"), "incidence matrix"),
    "incidence-e.csv": "bipartite",
    "weighted-neighbours-c.txt": "a neighbour and then a weight",
    "list-of-neighbour-lists-c.txt": "the first and the second ends",
    "matrix-no-edge-marker-g.txt": "“999”",
    "blank-repeats-source-a.csv": "the name above it",
    "one-column-csv-a.csv": "the cell was split",
    "sif-a.sif": "Columns 1 and 3",
    "units-or-total-row-a.csv": "Line 2, “km”",
}


@pytest.mark.parametrize("entry", MANIFEST, ids=lambda entry: entry["file"])
def test_a_sample_gives_its_graph_or_says_why_not(entry):
    file = entry["file"]
    assert entry["must"] == "flag" or file not in REFUSED | DOUBTED
    for filename in file, "":
        readings = read_graphs((TYPED / file).read_bytes(), filename)
        if file in REFUSED:
            with pytest.raises(InputError, match=f"{REFUSED[file]}.* Write edges as"):
                next(readings)
            continue
        (reading,) = readings
        assert [DOUBTED.get(file, "") in warning for warning in reading.warnings] == [True] * (file in DOUBTED)
        if file not in ANOTHER_GRAPH:
            edges = set(map(frozenset, reading.graph.named_edges()))
            assert (reading.graph.n, reading.graph.m) == (entry["n"], entry["m"])
            assert "edges" not in entry or edges == set(map(frozenset, entry["edges"]))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("G = ({a,b,c}, {{a,b}})", "a-b c"),
        ("Let G = (V, E) where V = {1,2,3} and E = {12, 23}.", "1-2 2-3"),
        (r"$V = \{v_{1}, v_2, \dots, v_4\}$, $E = \{v_1v_2\}$", "v_1-v_2 v_3 v_4"),
        (r"$$\left(\begin{array}{ccc} 0&1&0\\ 1&0&1\\ 0&1&0\\ \end{array}\right)$$", "1-2 2-3"),
        ("import networkx as nx\nG = nx.Graph()\nG.add_node(3)\nG.add_edge(1, 2, weight=4)\nnx.draw(G)", "1-2 3"),
        ("s = [1 2];\nt = [2 3];\nG = graph(s, t);", "1-2 2-3"),
        ('edges <- data.frame(from=c("a","b"), to=c("b","c"))', "a-b b-c"),
        ("m <- matrix(c(0,1,0, 1,0,1, 0,1,0), nrow=3)", "1-2 2-3"),
        ('Graph[{1, 2, 3}, {1 <-> 2}, VertexLabels -> "Name"]', "1-2 3"),
        ("vector<pair<int,int>> edges = {{0,1},{1,2}};", "0-1 1-2"),
        ("A = {B, E}\nB = {A}\nE = {A}", "A-B A-E"),
        ('{"v": ["a"], "w": ["b"]}', "v-a w-b"),
        ("{nodes: [{id: 1}, {id: 2}], edges: [{from: 1, to: 2}]}", "1-2"),
        ("[(<b>x</b>, $a_1$), (007, 7), (New York, Jean-Luc)]", "<b>x</b>-$a_1$ 007-7 New York-Jean-Luc"),
        ("A graph with 4 vertices and edges 1-2, 2-3", "1-2 2-3 4"),
        ("Vertex 0: 1 2\nVertex 1: 0\nVertex 2: 0", "0-1 0-2"),
        ("0 -> 1 -> 2 -> NULL\n1 -> NULL\n2 -> NULL", "0-1 0-2"),
        ("A: B(4), C(2)\nB: C 1", "A-B A-C B-C"),
        ("1) A B\n2) B C", "A-B B-C"),
        ("name,friend1,friend2\nAl,Bo,Cy\nBo,Di,", "Al-Bo Al-Cy Bo-Di"),
        ("  | a b c\n--+------\na | 0 1 0\nb | 1 0 1\nc | 0 1 0", "a-b b-c"),
        (",v1,v2,v3\nv1,0,1,1\nv2,1,0,1\nv3,1,1,0", "v1-v2 v1-v3 v2-v3"),
        ("Baden–Württemberg,Bayern\nBayern,O’Neil", "Baden–Württemberg-Bayern Bayern-O’Neil"),
        ("St. Louis – Reno\nReno — Washington D.C.", "St. Louis-Reno Reno-Washington D.C."),
        ("Vértices: 1, 2, 3, 4\nAristas: (1,2), (2,3)", "1-2 2-3 4"),
        ("U = {1,2}\nW = {a,b}\nE = {(1,a),(2,a)}", "1-a 2-a b"),
        ("**Vertices:** A-D\n**Edges:**\n- A-B\n- B-C", "A-B B-C D"),
        ("1: (1,2), (1,3)\n2: (2,3)", "1-2 1-3 2-3"),
        ("s = [1 1]; t = [2 3]; G = graph(s, t, [], 4)", "1-2 1-3 4"),
        ("edges = [(0, 1)]\nedges += [(1, 2)]", "0-1 1-2"),
        ("| Vertex | Neighbors | Degree |\n|---|---|---|\n| 1 | 2, 3 | 2 |\n| 2 | 1 | 1 |\n| 3 | 1 | 1 |", "1-2 1-3"),
        ("| Edge | Weight |\n|---|---|\n| A-B | 3 |\n| B-C | 4 |", "A-B B-C"),
        ("Kurs1,Kurs2\nMathe,Bio\nBio,Kunst", "Mathe-Bio Bio-Kunst"),
        ("- 1 0\n1 - 1\n0 1 -", "1-2 2-3"),
        ("010\n101\n010", "1-2 2-3"),
        ("Ann: [Jean-Luc, Mary-Lou]\nBo: [Jean-Luc]", "Ann-Jean-Luc Ann-Mary-Lou Bo-Jean-Luc"),
        ("n = 5\n1 2\n1 3\n2 4\n3 4", "1-2 1-3 2-4 3-4 5"),
        ("n=4, m=2\n0 1\n1 2", "0-1 1-2 3"),
        ("Vertices: 4\nEdges: 2\n1-2\n2-3", "1-2 2-3 4"),
        ("n = 3\n0 1 0\n1 0 1\n0 1 0", "1-2 2-3"),
        ("Input: n = 4, edges = [[0,1],[0,2]]", "0-1 0-2 3"),
        ("V = {1, 2, . . . , 4}\nE = {{1,4}}", "1-4 2 3"),
        ("V = {a, b}\nE = ∅", "a b"),
        ("V: A B\nE: A B\nA: V E\nB: V E", "V-A V-B E-A E-B"),
        ("from,to\nEU,NA\nEU,AS", "EU-NA EU-AS"),
        ("source,target\nC(=O)O,https://a.org/?y=1", "C(=O)O-https://a.org/?y=1"),
        ("DE,FR\nNA,DE\nFR,NA", "DE-FR DE-NA FR-NA"),
    ],
)
def test_a_clear_text_is_read_without_a_warning(text, expected):
    assert (shape(text), next(read_graphs(text)).warnings) == (expected, ())


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("New York,Reno\nNewYork,Boise\nReno,Boise", "“New York” and “NewYork” differ only in case or spacing"),
        ("1 2\n2.0 3\n3 1.5", "how the number is written"),
        ("a -b\nb -c", "“-b” and “b” differ only in punctuation"),
        ("graph { a -- B; b -- a }", "“B” and “b”"),
        ("Al,Bo,Cy\nBo,Di,Ed", "Column 3 holds names"),
        ("Red,Al,Bo,Oak\nRed,Bo,Cy,Elm\nBlue,Cy,Al,Ash", "Columns 1 and 4 hold names"),
        ("1 2 2 3 3 4", "the rest were left out"),
        ("a b\nb x=1", "“x=1” looks like notation"),
        ("a/b\nb/c", "No edges"),
        ("from,to,km\na,b,1\nb,c,2\nTotal,,3", "“Total” looks like a heading"),
        ("1 2\n2 3\n3 4\n4 1\nthank you", "“thank” is unlike the other names"),
        ("from,to\nZA,NA\nAO,BW", "“NA” was read as an empty cell"),
        ("from,to\nint,None\nint,str", "“None” was read as a name"),
        ("Exercise 3\n1 2\n2 3\n3 4", "“Exercise” is unlike the other names"),
        ("1 to 2\n2 to 3\n3 to 4", "Columns 1 and 3"),
        ("1 - 2, 3\n2 - 4, 5", "not as one more neighbour"),
        ("A - B, C\nB - D", "“C” was read as a vertex of its own"),
        ("CS-101,MA-201\nCS-102,MA-202", "Words with a dash were read as edges"),
        ("#py #java\nfoo #java\nfoo bar", "“#java” was read as a comment"),
        ("V = {a, b}", "No edges"),
        ("from,to\n#oak,elm\nelm,ash", "“#oak,elm” was read as a comment"),
        ("V = {a, b}\nE = {ab, ac}", "“c” is in an edge, but not among"),
        ("n = 3, edges = [(a, b)]", "announces 3 vertices, but it names 2"),
        ("5 3\na b\nb c", "announces 5 vertices"),
        ("E = [(1, 2)]\nF = [(3, 4)]", "on line 2 was left out"),
        ("{1, 2, 3}, {3, 4}", "read as a weight, not as a vertex"),
        ("0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 0 0", "the edge from “3” to “4” is not"),
        ("0 2 3 4\n2 0 5 6\n3 5 0 7\n4 6 7 0", "every two vertices were joined"),
        ("Friends\nin 2024\n,a,b,c,Note\na,0,1,0,new\nb,1,0,1\nc,0,1,0", "without “Friends”, “in 2024” and “Note”"),
        ("{'a': 'bc', 'b': 'a', 'c': 'a'}", "“bc” was read as one vertex, not as “b” and “c”"),
        ("1-2, 2-3, 34, 4-5", "“34” was read as one vertex"),
        ("1: 2 und 3\n2: 3\n3:", "“und” is unlike the other names"),
        ("Sommets : A, B, C\nArêtes : AB, BC", "no neighbour has a line of its own"),
        ("outer: 1-2, 2-3\nspokes: 1-4, 2-5", "lists of edges were joined"),
        ("K5 without the edges {1,2}, {3,4}", "“K5 without the edges” was read as a mere label"),
        ("2-Jan\n3-Feb", "looks like a date"),
        ("6 5\n0 1\n1 2\n2 3\n3 4", "“6 5”, was read as part of the graph"),
        ("from,to,connected\nA,B,1\nA,C,0\nB,C,1", "whatever column 3 says"),
        ("Anna, Ben\nBen, Carl\nCarl. Dora", "Line 3, “Carl. Dora”"),
        ("1\n0 1\n1 1 0", "without its diagonal"),
    ],
)
def test_a_doubt_is_named_in_a_whole_sentence(text, doubt):
    warnings = next(read_graphs(text)).warnings
    assert any(doubt in warning for warning in warnings), warnings
    assert all(warning.endswith(".") and not warning[0].islower() for warning in warnings)


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return data.getvalue()


def test_a_file_of_an_archive_that_holds_no_graph_is_named_beside_the_others():
    data = zipped({"edges.csv": "a,b\nb,c", "nodes.csv": "Id,Label\na,Oak", "more.g6.gz": gzip.compress(b"Dhc")})
    readings = list(read_graphs(data, "all.zip"))
    assert [reading.graph.m for reading in readings] == [2, 5]
    assert "“edges.csv”" in readings[0].notes[0]
    assert all(reading.warnings[0].startswith("“nodes.csv” could not be read. Line 1") for reading in readings)
    (reading,) = read_graphs(zipped({"nodes.csv": "id\nA\nB\nC", "edges.csv": "from,to\nA,B"}))
    assert reading.warnings == ("“nodes.csv” has no edges, so its names were left out.",)
    with pytest.raises(InputError, match=r"“a\.tex” could not be read.*TikZ"):
        next(read_graphs(zipped({"a.tex": r"\begin{tikzpicture}", "b.txt": "[1"})))
