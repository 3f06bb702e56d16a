"""DOT, and the tokenizer that it shares with GML."""

import re
import time
from pathlib import Path

import networkx as nx
import pytest

from irrviz.errors import InputError
from irrviz.formats import decoding, dot, gml, mermaid, tokens, unpacking, workbook


def drawn(text):
    graph = next(dot.read(text)).graph
    lone = [name for v, name in enumerate(graph.names) if not any(v in edge for edge in graph.edges)]
    return " ".join([*(f"{graph.names[u]}~{graph.names[v]}" for u, v in graph.edges), *lone])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("subgraph p { subgraph s { a b } } subgraph q { subgraph s { c } -- d }", "c~d a b"),
        ("subgraph s { a } subgraph s { b } -- c", "a~c b~c"),
        ("subgraph p { subgraph s { a } } subgraph p { subgraph s { b } -- c }", "a~c b~c"),
        ("{ subgraph s { a } } { subgraph s { b } -- c }", "b~c a"),
        ("subgraph s { a subgraph s { b } -- c }", "b~c a"),
        ("a subgraph G { b } -- c", "b~c a"),
        ("subgraph p { subgraph s { a } } subgraph s -- b", "a~b"),
        ("a -- b # the first -- edge\n b -- c; # }\n", "a~b b~c"),
        ('a -- "#1" [color="#f00"] #x\n', "a~#1"),
        ("a - b; b – c; c — d; d –> e", "a~b b~c c~d d~e"),
        ('"a"-"b" - {c d}; 1 - 2', "a~b b~c b~d 1~2"),
        ("a -1", "a -1"),
        ("a -- -1; b---2; -.5", "a~-1 b~-2 -.5"),
        ("fontname=Times-Roman; a -- b [len=1e-3]", "a~b"),
        (r'"a\"b" -- "c\\" -- "d–e"', r'a"b~c\\ c\\~d–e'),
        ("/**/ //\n#\n" * 2000 + "a -- b", "a~b"),
    ],
    ids=lambda value: value[:40],
)
def test_statements(body, expected):
    text = f"graph G {{ {body} }}"
    assert drawn(text) == expected
    assert not next(dot.read(text)).warnings


@pytest.mark.parametrize(
    ("body", "expected", "doubt"),
    [
        ("a-b; b—c; 1-2", "a~b b~c 1~2", "Single dashes"),
        ("New-York -- Boston", "New~York York~Boston", "Single dashes"),
        ("Java -- C#\n", "Java~C", "after “C”"),
    ],
)
def test_a_sign_that_may_be_part_of_a_name_gives_one_warning(body, expected, doubt):
    text = f"graph {{\n{body} }}"
    (warning,) = next(dot.read(text)).warnings
    assert drawn(text) == expected
    assert doubt in warning
    assert "line 2" in warning


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("bgcolor=#fff\n a -- b", "Line 2: .*“#fff” needs quotation marks"),
        ("a -- #1\n b -- c", "Line 2: .*“#1” needs quotation marks"),
        ("rankdir=\n a -- b", "Line 3: an edge cannot start"),
        ("a - ;", "Line 2: expected a name"),
        ('a -- "b\\"', "Line 2: a quotation mark is never closed"),
        ("subgraph s {" + " ".join(map(str, range(1000))) + "}" + " subgraph s {}" * 1000, "limit"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(body, cause):
    with pytest.raises(InputError, match=cause):
        list(dot.read(f"graph {{\n{body} }}"))


def test_gml_with_comments_is_the_petersen_graph():
    text = "# one\n" * 2000 + " # note\n".join(nx.generate_gml(nx.petersen_graph()))
    assert nx.is_isomorphic(next(gml.read(text)).graph.to_networkx(), nx.petersen_graph())


@pytest.mark.parametrize("filler", [" ", "#\n", "/**/", "/*", '"\\', '\\"'])
@pytest.mark.parametrize(("reader", "start"), [(dot, "graph {"), (dot, 'graph { "'), (gml, 'graph [ a "')])
def test_long_gaps_and_strings_take_linear_time(reader, start, filler):
    began = time.process_time()
    with pytest.raises(InputError):
        list(reader.read(start + filler * 100_000))
    assert time.process_time() - began < 2


@pytest.mark.parametrize("module", [decoding, dot, gml, mermaid, tokens, unpacking, workbook])
def test_no_pattern_is_possessive_or_atomic(module):
    """Python 3.11.0 to 3.11.4 match those wrongly."""
    assert not re.search(r"[)\]\w.][*+?]\+|\d\}+\+|\(\?>", Path(module.__file__).read_text(encoding="utf-8"))
