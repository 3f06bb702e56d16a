"""Random graphs in each notation, spaced and wrapped at random; and the parser under random input."""

import random
import re
from contextlib import suppress

import pytest

from irrviz.errors import InputError
from irrviz.formats.reader import FORMATS, read_graphs
from tests.brute_force import random_graph


class Writing:
    """In a pattern, "_" is any spacing and "~" may also wrap the line."""

    def __init__(self, seed, names):
        self.rng = rng = random.Random(seed)
        graph = random_graph(seed, 4, 11)
        graph.add_edges_from([(0, 1), (1, 2), (0, 3)])
        self.names = [names(v) for v in sorted(graph)]
        self.edges = [rng.sample([names(u), names(v)], 2) for u, v in graph.edges]
        rng.shuffle(self.edges)
        self.lists = {names(v): [names(u) for u in graph[v]] for v in sorted(graph)}
        self.rows = [[str(int(graph.has_edge(u, v))) for u in sorted(graph)] for v in sorted(graph)]

    def v(self, pattern="{}"):
        return ",~".join(map(pattern.format, self.names))

    def e(self, pattern, between=",~"):
        return between.join(pattern.format(*edge) for edge in self.edges)

    def n(self, pattern, name="{}", between=",~", inner=",_"):
        return between.join(pattern.format(v, inner.join(map(name.format, rest))) for v, rest in self.lists.items())

    def m(self, row, inner, between):
        return between.join(row.format(inner.join(cells)) for cells in self.rows)

    def spaced(self, pattern):
        choices = {"_": ["", " ", " ", "  ", "\xa0"], "~": ["", " ", " ", "\n", "\n    ", " \n"]}
        return re.sub("[_~]", lambda mark: self.rng.choice(choices[mark[0]]), pattern).replace("‗", "_")


LETTERS, FROM_0, FROM_1 = "abcdefghijklmn".__getitem__, str, lambda v: str(v + 1)
CAPITALS, INDEXED = "ABCDEFGHIJKLMN".__getitem__, lambda v: f"v{v + 1}"
PEOPLE = "Ann Bob Cyd Dora Eve Finn Gus Hal Ida Zoë José Lou Max Ned".split().__getitem__  # noqa: SIM905
ANY = LETTERS, CAPITALS, FROM_0, FROM_1, INDEXED, PEOPLE

NOTATIONS = {
    "sets": (ANY, lambda w: f"V_=_{{_{w.v()}_}}\nE_=_{{~{w.e('{{_{},_{}_}}')}~}}"),
    "tuple of sets": (ANY, lambda w: f"G_=_(_{{{w.v()}}},~{{{w.e('({},_{})')}}}_)"),
    "juxtaposed": ((LETTERS, CAPITALS, INDEXED), lambda w: f"V(G)_=_{{{w.v()}}},~E(G)_=_{{{w.e('{}{}')}}}."),
    "labelled lines": (ANY, lambda w: f"Vertices:_{w.v()}\nEdges: {w.e('{}_–_{}')}"),
    "LaTeX sets": (ANY, lambda w: "$V_=_\\{" + w.v() + "\\}$,~$E_=_\\{" + w.e("\\{{{},_{}\\}}") + "\\}$"),
    "N(v)": (ANY, lambda w: w.n("N({})_=_{{{}}}", between="\n")),
    "Python dictionary": (ANY, lambda w: "adj_=_{~" + w.n("'{}'_:_[{}]", "'{}'") + ",~}"),
    "Word's quotes": (ANY, lambda w: "{" + w.n("“{}”:_[{}]", "“{}”") + "}"),
    "networkx": (ANY, lambda w: "G.add‗nodes‗from([" + w.v("'{}'") + "])\n" + w.e("G.add‗edge('{}',_'{}')", "\n")),
    "count and pairs": ((FROM_0,), lambda w: f"n_=_{len(w.names)},~edges_=_[~{w.e('[{},_{}]')}~]"),
    "lists by position": ((FROM_0,), lambda w: "[" + w.n("[{1}]") + "]"),
    "Mathematica": (ANY, lambda w: f"Graph[{{{w.v()}}},~{{{w.e('{}_<->_{}')}}}]"),
    "numpy": ((FROM_1,), lambda w: "array([" + w.m("[{}.]", ".,~", ",~") + "])"),
    "numpy, printed": ((FROM_1,), lambda w: "[" + w.m("[_{}]", " ~", "\n ") + "]"),
    "MATLAB": ((FROM_1,), lambda w: "A_=_[_" + w.m("{}", " _", "_;~") + "_];"),
    "MATLAB by lines": ((FROM_1,), lambda w: "[" + w.m("_{}", " _", "\n") + "]"),
    "R": ((FROM_1,), lambda w: f"A <- matrix(c({w.m('{}', ',~', ',~')}),~nrow_=_{len(w.names)})"),
    "R by rows": ((FROM_1,), lambda w: f"rbind({w.m('c({})', ',_', ',~')})"),
    "LaTeX matrix": ((FROM_1,), lambda w: "\\begin{pmatrix}~" + w.m("{}", "_&_", "_\\\\~") + "~\\end{pmatrix}"),
    "arrows": (ANY, lambda w: w.n("{}_->_{}", between="\n")),
    "Mermaid": (ANY, lambda w: "graph LR\n" + "\n".join(w.names) + "\n" + w.e("_{} --- {}", "\n")),
    "Markdown": (ANY, lambda w: "| Vertex | Neighbours |\n|_---_|_---_|\n" + w.n("|_{}_|_{}_|", between="\n")),
}
WITHOUT_ISOLATED_VERTICES = {
    "pairs": (ANY, lambda w: w.e("(_{},_{}_)", " ~")),
    "Python pairs": (ANY, lambda w: "edges_=_[~" + w.e("('{}',_'{}',_{{'weight':_2}})") + "~]"),
    "dashes": (ANY, lambda w: w.e("{}-{}")),
    "spaced dashes": (ANY, lambda w: w.e("{} _— _{}")),
    "CSV with line breaks": (ANY, lambda w: "from,to,note\n" + w.e('{},_{},"a ""b""\nc,~d"', "\n")),
}


def texts(notation, count):
    kinds, write = (NOTATIONS | WITHOUT_ISOLATED_VERTICES)[notation]
    for seed in range(count):
        writing = Writing(seed, kinds[seed % len(kinds)])
        yield writing, writing.spaced(write(writing))


@pytest.mark.parametrize("notation", NOTATIONS | WITHOUT_ISOLATED_VERTICES)
def test_a_random_graph_is_read_back_without_a_warning(notation):
    for writing, text in texts(notation, 60):
        (reading,) = read_graphs(text)
        names = writing.names if notation in NOTATIONS else {end for edge in writing.edges for end in edge}
        assert set(reading.graph.names) == set(names), text
        assert set(map(frozenset, reading.graph.named_edges())) == set(map(frozenset, writing.edges)), text
        assert not reading.warnings, text


PIECES = [
    *"[](){}[](){},,,;:=\n\n\"'-.&|$#ab01 ",
    *("->", "<-", "...", "\\\\", "“", "”", "–", " and ", "∅", "\\{", "\\begin{bmatrix}", "\\end{bmatrix}", "9" * 20),
    *("V", "E", "n", "edges", "nodes", "N(", "c(", "range(", "matrix(", "Graph(", "add_edge(", "cbind(", "id", "nrow"),
]


def fuzzed(seed):
    rng = random.Random(seed)
    for notation in NOTATIONS | WITHOUT_ISOLATED_VERTICES:
        for _, text in texts(notation, 6):
            for _ in range(12):
                mutant = text
                for _ in range(rng.randint(1, 4)):
                    at = rng.randrange(len(mutant) + 1)
                    mutant = mutant[:at] + rng.choice(PIECES) + mutant[at + rng.choice([0, 0, 1, 5, 60]) :]
                yield mutant, rng.choice([None, rng.choice([name for name in FORMATS if not FORMATS[name].read])])
    for _ in range(3_000):
        yield "".join(rng.choices(PIECES, k=rng.randint(1, 12))), None


def test_random_input_gives_a_sound_graph_or_our_own_error():
    read = 0
    for text, format in fuzzed(0):
        with suppress(InputError):
            for reading in read_graphs(text, format=format):
                graph = reading.graph
                assert len(set(filter(None, graph.names))) == graph.n, text
                assert all(0 <= u < v < graph.n for u, v in graph.edges), text
                read += 1
    assert read > 500


def test_nothing_is_evaluated(tmp_path):
    mark = tmp_path / "mark"
    for call in f"open({str(mark)!r}, 'w')", f"__import__('os').mkdir({str(mark)!r})":
        for text in f"edges = {call}", f"[(1, {call})]", f"{{1: [{call}]}}":
            with pytest.raises(InputError):
                next(read_graphs(text))
    assert not mark.exists()
