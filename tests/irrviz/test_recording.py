import random
from itertools import islice, pairwise

import networkx as nx
import pytest

from irrviz.graphs import gallery
from irrviz.recording.breakpoints import Breakpoint, Hits
from irrviz.recording.causes import Causes
from irrviz.recording.comparison import Parting
from irrviz.recording.recording import Recording
from irrviz.view.windows import WINDOW, window
from irrviz.work import finished
from solver import run, steps
from solver.events import Kind
from solver.question import Question
from solver.replay import replay
from tests.irrviz.runs import named, recorded, varied_runs

PETERSEN = gallery.exhibit("petersen").graph
QUEEN = gallery.exhibit("queen")


def states(graph, question, count):
    adjacency = graph.adjacency()
    return [
        (event, after.copy())
        for event, after in islice(replay(adjacency, question.k, run.events(adjacency, question)), count)
    ]


def test_any_step_can_be_fetched_as_it_was_streamed():
    rng = random.Random(1)
    for graph, question in [*varied_runs(10), (QUEEN.graph, QUEEN.question)]:
        recording = recorded(graph, question, 3000)
        streamed = states(graph, question, len(recording))
        for step in rng.choices(range(len(recording)), k=25):
            event, labeling = streamed[step]
            fetched = recording.labeling_at(step)
            assert (recording.events[step], fetched.labels(), fetched.adjacency) == (
                event,
                labeling.labels(),
                labeling.adjacency,
            )


def test_a_window_deep_in_the_tree_has_each_steps_path_siblings_and_nearest_branching():
    exhibit = gallery.exhibit("queen")
    recording, spared = recorded(exhibit.graph, exhibit.question, 2_000), 0
    tree = recording.tree
    for start in range(0, 1_900, WINDOW):
        data = finished(window(recording, exhibit.graph, start, start + WINDOW))
        for index, step in enumerate(data["steps"], start):
            path = tree.path(step["node"])
            forks = [data["nodes"][node] for node in path if tree.case_number[node] and tree.decided[node] <= index]
            assert all("fan" in node for node in forks[-1:])
            assert all(node in data["nodes"] for up in path[-2:-1] for node in tree.children(up) if node < path[-1])
            spared += not all("fan" in node for node in forks)
    assert spared


def test_a_window_replays_to_the_same_pictures_wherever_it_starts():
    for graph, question in varied_runs(15):
        recording = recorded(graph, question, 500)
        streamed, start = states(graph, question, len(recording)), len(recording) // 3
        data = finished(window(recording, graph, start, len(recording)))
        labels, deleted = list(data["labels"]), set(data["deleted"])
        assert [step["text"] for step in data["steps"]] == [
            step["text"] for step in finished(window(recording, graph, 0, len(recording)))["steps"][start:]
        ]
        for step, (_, labeling) in zip(data["steps"], streamed[start:], strict=True):
            for v, label, _ in step.get("relabeled", ()):
                labels[v] = label
            deleted ^= set(step.get("toggled", ()))
            assert labels == labeling.labels()
            assert deleted == {i for i, (u, v) in enumerate(graph.edges) if not labeling.adjacency[u] >> v & 1}
            assert step["node"] in data["nodes"]


def test_recording_is_lazy():
    assert len(Recording(QUEEN.graph.adjacency(), QUEEN.question)) == 1
    assert len(recorded(QUEEN.graph, QUEEN.question, 1000)) < 1500


def test_at_the_memory_budget_a_run_pauses_without_a_verdict(monkeypatch):
    monkeypatch.setenv("IRRVIZ_MEMORY_MB", "1")
    recording = recorded(QUEEN.graph, QUEEN.question)
    assert (recording.status, recording.verdict) == ("paused", None)
    assert 1_000_000 <= recording.bytes < 1_100_000


def test_the_tree_matches_the_steps():
    recording = recorded(PETERSEN, Question(4))
    tree = nx.DiGraph((step.parent, step.node) for step in steps(PETERSEN.to_networkx(), 4) if step.parent is not None)
    assert len(recording.tree) == len(tree) == recording.verdict.nodes
    for node in tree:
        assert list(recording.tree.children(node)) == list(tree.successors(node))
        assert recording.tree.size(node) == 1 + len(nx.descendants(tree, node))


@pytest.mark.parametrize(
    ("point", "is_hit"),
    [
        (Breakpoint("rule", 13), lambda step, before: step.rule == 13),
        (Breakpoint("case", "1a"), lambda step, before: step.case == "1a"),
        (Breakpoint("dead"), lambda step, before: step.kind == "reject"),
        (Breakpoint("phi", 1.5), lambda step, before: step.measure < 1.5 <= before.measure),
        (Breakpoint("line", 8), lambda step, before: step.line == 8 and step.kind == "enter"),
        (Breakpoint("depth", 1), lambda step, before: step.parent == 0),
        (
            Breakpoint("label", "not-k", 6),
            lambda step, before: step.labels[6] == "not-k" != before.labels[6] and step.kind != "return",
        ),
    ],
)
def test_breakpoints_hit_just_the_right_steps(point, is_hit):
    every = list(steps(PETERSEN.to_networkx(), 4))
    hits = Hits(recorded(PETERSEN, Question(4)), (point,))
    hits.scan(60)
    expected = [step.step for before, step in pairwise(every) if is_hit(step, before)]
    assert len(expected) > 1
    assert hits.between(0, len(every)) == expected
    assert (hits.after(expected[0]), hits.before(expected[1]), hits.before(expected[0])) == (
        expected[1],
        expected[0],
        None,
    )


def test_why_leads_back_to_the_choice_and_leaves_the_rest_out():
    opening = gallery.exhibit(gallery.OPENING)
    recording, vertex = recorded(opening.graph, opening.question), opening.graph.names.index
    assert Causes(recording, 26).of_vertex(vertex("g")) == [22, 23]  # the pair a–b, then Rule 13
    assert Causes(recording, 26).of_edge(vertex("c"), vertex("d")) == [22, 23, 26]
    assert Causes(recording, 26).of_vertex(vertex("e")) == []
    assert Causes(recording, 6).of_vertex(vertex("g")) == [2, 3, 4, 5]


def test_every_chain_lies_on_the_branch_and_ends_at_the_dead_leaf():
    leaves = 0
    for graph, question in varied_runs(15):
        recording = recorded(graph, question, 300)
        for step in range(len(recording)):
            if recording.events[step].kind is Kind.REJECT:
                chain, leaves = Causes(recording, step).of_step(), leaves + 1
                assert chain[-1] == step
                assert set(chain) <= dict(recording.history(step)).keys()
    assert leaves > 100


def test_two_runs_part_where_they_first_differ():
    graph = named(nx.path_graph(5))
    for other, expected in (Question(2), None), (Question(2, switched_off=frozenset({"rule-9"})), 1):
        parting = Parting(recorded(graph, Question(2)), recorded(graph, other))
        parting.advance(1000)
        assert parting.settled
        assert (parting.agreed if parting.found else None) == expected


def test_a_found_set_ends_every_node_on_its_way_up():
    for graph, question in varied_runs(15):
        tree = recorded(graph, question).tree
        assert list(tree.depth) == [len(tree.path(node)) - 1 for node in range(len(tree))]
        assert all(tree.size(node) == 1 + sum(map(tree.size, tree.children(node))) for node in range(len(tree)))
