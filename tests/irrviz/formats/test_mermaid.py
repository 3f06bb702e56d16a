import random
import time
from contextlib import suppress

import networkx as nx
import pytest

from irrviz.errors import InputError
from irrviz.formats import mermaid

LINKS = [
    *("-->", "---", "---->", "-----", "-.->", "-.-", "-..->", "==>", "===", "<-->", "<==>", "<-.->", "--o ", "--x "),
    *(" o--o ", " x--x ", "-->|a; b|", '--- |"a|b"|', "-- a-b -->", "--text---", '-- "a --> b" -->', "-. t .->"),
    *("== t ==>", " e1@-->", "->"),
]
SHAPES = [
    *("[%s]", "(%s)", "([%s])", "[[%s]]", "[(%s)]", "((%s))", "(((%s)))", ">%s]", "{%s}", "{{%s}}", "[/%s/]"),
    *("[\\%s\\]", "[/%s\\]", "[\\%s/]", '["%s"]', '(("%s")):::big', '["`**%s**`"]', '@{ shape: rect, label: "%s" }'),
]
FULL = """---
title: A --> Z
---
%%{init: {
  "theme": "dark"}}%%
%% a --> z
flowchart TB
  accTitle: x --> y
  subgraph one [The first]
    direction LR
    a --> b & c %% z
    subgraph Two more words
      d
    end
  end
  c e1@--> d:::hot
  e1@{ animate: true }
  classDef hot fill:#f96,stroke:#333;
  class a,b hot; style a fill:#bbf
  linkStyle 0 stroke:red
  click a "https://example.org/a;b-->c" "tip"
"""


def drawn(text):
    (reading,) = mermaid.read(text)
    graph = reading.graph
    lone = [name for v, name in enumerate(graph.names) if not any(v in edge for edge in graph.edges)]
    return " ".join([*(f"{graph.names[u]}~{graph.names[v]}" for u, v in graph.edges), *lone]), reading.warnings


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (FULL, "a~b a~c c~d"),
        ("graph TD;A-->B;B-->C;C-->A;", "A~B A~C B~C"),
        ("graph TD A-->B", "A~B"),
        ("flowchart\n a & b --> c & d --- e", "a~c a~d b~c b~d c~e d~e"),
        ("Graph LR\n a---x\n x---o---b\n x-->o", "a~x x~o o~b"),
        ("graph LR\n a\n --> b -->\n c", "a~b b~c"),
        ("graph LR\n New-York --> Łódź --> 1.5 --> 007 --> 7", "New-York~Łódź Łódź~1.5 1.5~007 007~7"),
        ("graph LR\n class --> end --> style\n subgraph --> endless", "class~end end~style subgraph~endless"),
        ('graph LR\n a["x [1]; #quot;y#quot;"] --> b[f(x)<br/>g]\n a', 'x [1]; "y"~f(x) g'),
        ("graph LR\n a[x] --> b[x]", "x (a)~x (b)"),
    ],
    ids=lambda value: value[:30],
)
def test_flowcharts(text, expected):
    assert mermaid.SIGN.match(text)
    assert drawn(text) == (expected, ())


@pytest.mark.parametrize(
    ("text", "expected", "doubt"),
    [
        ("graph TD A-->B B-->C", "A~B B~C", "new statement"),
        ("graph TD\na ~~~ b --> c", "b~c a", "Invisible"),
        ("graph TD\ndev---ops", "dev~ps", "“ops”"),
        ("graph TD\nA&B --> C", "A&B~C", "“A&B”"),
        ("graph TD\nsubgraph s\na\nend\nb --> s", "s~b a", "subgraph “s”"),
    ],
)
def test_doubts(text, expected, doubt):
    graph, (warning,) = drawn(text)
    assert graph == expected
    assert doubt in warning


@pytest.mark.parametrize(
    "line",
    [
        *("a -->", "a -- b", "a -- b; c --> d", "a --> b, c", "a --> New York", "a b", "a[x --> b", "a -->|x b"),
        *(
            "end",
            "subgraph s",
            "subgraph s a --> b",
            "style a fill:red b --> c",
            "a --> b: c",
            "a & --> b",
            "{",
            "a - b",
        ),
    ],
)
def test_a_line_that_is_not_understood_is_refused_with_its_number(line):
    with pytest.raises(InputError, match=r"^Line 3: "):
        list(mermaid.read(f"graph TD\nu --> v\n{line}\n"))


@pytest.mark.parametrize(
    "text",
    [
        *("graph TD { a -- b }", "graph LR\n{ a -- b }", "graph TD // -->\n{}", "graph TD /* x */ {}", "graph TD{}"),
        *('graph\nG\n{ a [label="-->"] }', "graph {a---1}", 'graph\n[ label "-->" ]', "graph [ ]", "graph TD # x\n{}"),
        *("graph tree\ntree leaf", "graph\ntree", "sequenceDiagram\na --> b", "%%MatrixMarket matrix\n1 1 1", ""),
    ],
)
def test_the_sign_is_not_that_of_another_format(text):
    assert not mermaid.SIGN.match(text)


def test_a_text_may_hold_several_flowcharts():
    assert [reading.graph.m for reading in mermaid.read("graph TD\na-->b\n\ngraph LR\na-->b-->c")] == [1, 2]


def test_random_graphs_are_read_back():
    rng = random.Random(13)
    for seed in range(150):
        graph = nx.gnp_random_graph(rng.randint(1, 8), 0.4, seed=seed)
        statements = [f"n{v}{rng.choice(SHAPES) % f'Town {v}'}" for v in graph]
        statements += [rng.choice(["", " "]).join((f"n{u}", rng.choice(LINKS), f"n{v}")) for u, v in graph.edges]
        rng.shuffle(statements)
        read = next(mermaid.read(rng.choice(["\n", ";", ";\n\t"]).join(["flowchart LR", *statements])))
        names = read.graph.names
        assert sorted(names) == [f"Town {v}" for v in graph]
        assert {frozenset((names[u], names[v])) for u, v in read.graph.edges} == {
            frozenset((f"Town {u}", f"Town {v}")) for u, v in graph.edges
        }
        assert not read.warnings


def test_mutations_raise_only_input_errors():
    rng = random.Random(13)
    pieces = [*LINKS, *SHAPES, *'[](){}|"&;%@#\n ', "", "end", "subgraph ", "graph TD", "#9999999999;", "#²;"]
    for _ in range(1500):
        text = FULL
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(text))
            text = text[:at] + rng.choice(pieces) + text[at + rng.randrange(4) :]
        mermaid.SIGN.match(text)
        with suppress(InputError):
            list(mermaid.read(text))


@pytest.mark.parametrize("filler", [" ", "\n", "%%{\n", "-", ".", "[", '"', "subgraph s\n", "---\n"])
@pytest.mark.parametrize("start", ["", "graph TD\na", "graph TD\na -. "])
def test_long_runs_take_linear_time(start, filler):
    text, began = start + filler * 100_000, time.process_time()
    mermaid.SIGN.match(text)
    with suppress(InputError):
        list(mermaid.read(text))
    assert time.process_time() - began < 2
