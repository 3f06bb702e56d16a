"""The arguments on the vertices of real runs."""

import re
from collections import Counter
from itertools import islice

import networkx as nx

from irrviz.arguments.catalogue import ARGUMENTS
from irrviz.arguments.forced import final_roles
from irrviz.arguments.in_runs import argument_at
from irrviz.arguments.situation import Situation
from irrviz.graphs import gallery
from irrviz.stored.workspace import Workspace
from irrviz.view.doubts import doubt_of
from solver.bitsets import first, members
from solver.events import BRANCH
from solver.question import Question
from tests.brute_force import random_graph
from tests.irrviz.arguments.checks import check
from tests.irrviz.calls import call
from tests.irrviz.runs import named, varied_runs
from tests.labelings import watch


def moments(runs, most=400):
    for graph, question in runs:
        settings = {key: getattr(question, key) for key in ("problem", "algorithm", "kernel", "switched_off")}
        for event, before, _ in islice(watch(graph.to_networkx(), question.k, **settings), most):
            yield Situation(graph, before), question, event


def test_every_doubt_is_answered_and_nearly_always_on_the_runs_own_vertices():
    own, borrowed = Counter(), Counter()
    for s, question, event in moments(varied_runs()):
        if not (doubt := doubt_of(event, question)):
            continue
        told, is_own = argument_at(s, question, event)
        assert doubt.argument in ARGUMENTS
        (own if is_own else borrowed)[doubt.argument] += 1
        if is_own:
            assert told.steps[0].picture.graph is s.graph
            check(told, question.measure)
    everywhere = {name for name in ARGUMENTS if re.fullmatch(r"(simple-)?rule-\d+|case-\w+|crown|matching", name)}
    assert everywhere <= set(own)
    assert sum(borrowed[name] for name in everywhere) < 0.05 * own.total()


def test_a_deleted_edge_could_never_have_mattered():
    deleted = 0
    for s, _, event in moments(varied_runs()):
        for u in members(event.cause if event.rule and event.cuts else 0):
            one, other = (set(final_roles(s.labeling, v)) - {"wilderness"} for v in (u, event.vertex))
            assert not one or not other or one == other in ({"king"}, {"garden"})
            deleted += 1
    assert deleted > 500


def test_the_lemmas_hold_wherever_algorithm_2_branches():
    graphs = [named(random_graph(seed, 10, 14)) for seed in range(25)]
    runs = [(graph, Question(graph.n // 2)) for graph in graphs]
    runs += [(gallery.exhibit(name).graph, Question(k)) for name, k in gallery.demonstrations("tailored").values()]
    cases = Counter()
    for s, _, event in moments(runs, 2000):
        if event.kind is not BRANCH:
            continue
        labeling, v, case = s.labeling, event.vertex, event.detail.case[0]
        adjacency = labeling.adjacency
        sides = (labeling.not_g, labeling.kings, labeling.gardens), (labeling.not_k, labeling.gardens, labeling.kings)
        for restricted, alike, partners in sides:
            for u in members(restricted):
                assert not adjacency[u] & alike
                assert (adjacency[u] & partners).bit_count() <= bool(adjacency[u] & labeling.undecided)
            for u in members(partners & labeling.unpaired):
                assert not adjacency[u] & ~(labeling.unlabeled | restricted)
                assert min(map(labeling.degree, (u, *members(adjacency[u])))) >= 2
        if case == "3":
            assert all(adjacency[u] & labeling.unlabeled for u in members(adjacency[v]))
        if case == "4":
            assert labeling.degree(v) >= 3
            assert labeling.degree(first(adjacency[v])) >= 2
        cases[case] += 1
    assert set(cases) == set("1234")


def test_with_a_rule_switched_off_the_sketch_is_used():
    run = gallery.exhibit("prism").graph, Question(3, switched_off=frozenset({"rule-13"}))
    assert {found[1] for moment in moments([run]) if (found := argument_at(*moment))} == {False}


def test_a_large_graph_is_shown_around_the_firing_and_where_it_was_dragged():
    workspace = Workspace.around(named(nx.grid_2d_graph(8, 8)), "Grid")
    step = next(i for i, (*_, event) in enumerate(moments([(workspace.graph, workspace.question)])) if event.rule == 7)
    positions = [[v, 2 * v] for v in range(0, 6400, 100)]
    reply = call("justify", run=workspace.to_json(), step=step, positions=positions)
    (board,) = reply["boards"]
    assert [[node["x"], node["y"]] for node in board["nodes"]] == positions
    assert reply["isOwn"]
    assert 2 < len(board["focus"]) < 12
