from itertools import islice

import networkx as nx
import pytest

from irrviz.errors import InputError
from irrviz.graphs import gallery
from irrviz.graphs.generators import FAMILIES, generate
from irrviz.graphs.layouts import LAYOUTS, drawn, laid_out
from irrviz.graphs.model import NamedGraph
from irrviz.graphs.opening_k import opening_k
from irrviz.narration.rules import RULE_TEXTS
from solver import decide, run, solve
from solver.analysis.cases import CASES
from solver.events import topics_of
from solver.question import Question
from solver.replay import replay
from tests.brute_force import random_graph
from tests.irrviz.runs import named


def events_of(name, question=None):
    exhibit = gallery.exhibit(name)
    return run.events(exhibit.graph.adjacency(), question or exhibit.question)


@pytest.mark.parametrize("algorithm", ["simple", "tailored"])
def test_every_rule_and_case_has_a_small_run_that_shows_it(algorithm):
    topics = [f"rule-{number}" for number in RULE_TEXTS[algorithm]]
    topics += [f"case-{case}" for case in CASES if algorithm == "tailored"]
    assert sorted(gallery.demonstrations(algorithm)) == sorted(topics)
    for topic, (name, k) in gallery.demonstrations(algorithm).items():
        assert gallery.exhibit(name).graph.n <= 16
        events = islice(events_of(name, Question(k, algorithm=algorithm)), 400)
        assert any(topic in topics_of(event) for event in events), topic


def test_the_opening_example_is_short_backtracks_shows_every_label_and_says_yes():
    exhibit = gallery.exhibit(gallery.OPENING)
    steps = [
        (event, {label.public_name for label in labeling.labels()})
        for event, labeling in replay(exhibit.graph.adjacency(), exhibit.question.k, events_of(gallery.OPENING))
    ]
    assert len(steps) <= 40
    assert any("return" in topics_of(event) for event, _ in steps)
    assert len(set().union(*(labels for _, labels in steps))) == 7
    assert steps[-1][0].detail.answer


def test_the_crown_example_removes_a_crown():
    assert any("kernel-removal" in topics_of(event) for event in events_of("crown"))


@pytest.mark.parametrize(
    ("name", "claims"),
    [
        ("petersen", {"ir": 3, "gamma": 3, "i": 3, "alpha": 4, "Gamma": 5, "IR": 5}),
        ("prism", {"alpha": 2, "IR": 3}),
        ("small-ir", {"ir": 2, "gamma": 3}),
        ("small-ir-twin", {"ir": 2, "gamma": 3}),
        ("large-ir", {"Gamma": 2, "IR": 3}),
        ("king", {"ir": 3, "gamma": 4}),
        ("rook", {"Gamma": 5, "IR": 6}),
        ("queen", {"IR": 7}),
    ],
)
def test_what_the_captions_claim(name, claims):
    chain = solve(gallery.exhibit(name).graph.to_networkx(), only=claims)
    assert {invariant: bounds.value for invariant, bounds in chain.items()} == claims


def test_named_graphs_are_the_textbook_ones():
    for name, graph in (
        ("petersen", nx.petersen_graph()),
        ("karate", nx.karate_club_graph()),
        ("cube", nx.cubical_graph()),
    ):
        assert nx.is_isomorphic(gallery.exhibit(name).graph.to_networkx(), graph)
    for name in gallery.catalogue():
        graph = gallery.exhibit(name).graph
        assert len(set(graph.positions)) == graph.n, name


@pytest.mark.parametrize(
    ("family", "values", "n", "m"),
    [
        *(("path", [30], 30, 29), ("cycle", [5], 5, 5), ("star", [4], 5, 4), ("wheel", [5], 6, 10)),
        *(("complete", [6], 6, 15), ("bipartite", [2, 5], 7, 10), ("grid", [3, 4], 12, 17), ("hypercube", [4], 16, 32)),
        *(
            ("tree", [3, 2], 13, 12),
            ("random-tree", [9, 1], 9, 8),
            ("regular", [10, 7, 1], 10, 35),
            ("random", [5, 1, 1], 5, 10),
        ),
        *(("king", [8, 8], 64, 210), ("queen", [8, 8], 64, 728), ("rook", [8, 8], 64, 448)),
        *(("bishop", [8, 8], 64, 280), ("knight", [8, 8], 64, 168)),
    ],
)
def test_generators(family, values, n, m):
    graph = generate(family, values)
    assert (graph.n, graph.m, len(set(graph.names)), len(set(graph.positions))) == (n, m, n, n)
    assert graph == generate(family, values)


def test_every_family_works_at_its_smallest_and_refuses_beyond_the_limits():
    for name, family in FAMILIES.items():
        assert generate(name, [parameter.least for parameter in family.parameters]).n >= 1
        with pytest.raises(InputError):
            generate(name, [10**9] * len(family.parameters))
    for name, values in ("complete", [1000]), ("queen", [30, 30]), ("random", [1000, 0.5, 1]), ("tree", [1000, 8]):
        with pytest.raises(InputError, match="limit"):
            generate(name, values)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_keep_vertices_apart(layout):
    for graph in generate("grid", [3, 4]), generate("path", [2]), NamedGraph(tuple("abc"), ()):
        assert len(set(laid_out(graph, layout).positions)) == graph.n


def test_every_small_graph_gets_a_drawing():
    for graph in nx.graph_atlas_g()[:53]:
        names = tuple(map(str, graph))
        assert len(set(drawn(NamedGraph(names, tuple(graph.edges))).positions)) == len(names)


@pytest.mark.parametrize(("layout", "cause"), [("planar", "not planar"), ("two-sided", "odd length")])
def test_an_impossible_layout_is_refused(layout, cause):
    with pytest.raises(InputError, match=cause):
        laid_out(generate("complete", [5]), layout)


def test_a_small_graph_opens_on_its_first_yes_and_a_large_one_on_some_yes():
    for graph in nx.petersen_graph(), nx.empty_graph(0), *(random_graph(seed, 1, 9) for seed in range(25)):
        k = opening_k(named(graph))
        assert decide(graph, k).answer
        assert not k or not decide(graph, k - 1).answer
    assert opening_k(named(nx.path_graph(200))) == 100
