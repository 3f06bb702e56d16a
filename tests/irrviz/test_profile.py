"""The profile, against a count of our own from the steps of the trace."""

import json
from collections import Counter, defaultdict
from itertools import islice, product
from math import inf

import networkx as nx
import pytest
from click.testing import CliRunner

import solver
from irrviz.cli.main import irrviz
from irrviz.graphs import gallery
from irrviz.recording import breakpoints
from irrviz.recording.breakpoints import Breakpoint, Hits
from irrviz.recording.causes import Causes
from irrviz.recording.recording import Recording
from irrviz.stored.workspace import Workspace
from irrviz.view.chains import why_chain
from solver.api import question_for
from solver.events import Flaw
from solver.question import Question
from tests.irrviz.calls import call, replies
from tests.irrviz.runs import named, recorded, varied_runs

PETERSEN, KARATE = (gallery.exhibit(name).graph for name in ("petersen", "karate"))
SPARSE = named(nx.gnm_random_graph(22, 44, seed=3))
TIP = {
    **{"format": "irrviz-rule", "version": 1, "name": "Tip", "vertices": dict.fromkeys("vab", "unlabeled")},
    **{"edges": [["v", "a"], ["v", "b"], ["a", "b"]], "closed": ["v"], "then": {"v": "internal-king"}},
}


def root_of(drops):
    if len(drops) < 2 or min(drops) < 1e-9:
        return 1 if len(drops) < 2 else inf
    low, high = 1, 1e6
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(middle**-drop for drop in drops) > 1 else (low, middle)
    return low


def real_numbers(steps, algorithm="tailored"):
    """By step, each branching's real number and its tried children. The trace's lines tell why a child ended."""
    ends, children = {}, defaultdict(list)
    for step in steps:
        if step.kind == "enter":
            children[step.parent].append(step.node)
        elif step.kind in ("branch", "split", "dynamic-program", "reject", "accept"):
            ends.setdefault(step.node, step)

    def counts(end):
        if end.kind == "reject":
            return end.line in ((3,) if algorithm == "tailored" else (4, 6))
        return end.kind != "dynamic-program"

    numbers = {}
    for fork in (step for step in steps if step.kind == "branch"):
        tried = [ends[child] for child in children[fork.node] if child in ends]
        numbers[fork.step] = root_of([fork.measure - end.measure for end in tried if counts(end)]), len(tried)
    return numbers


def test_the_profile_agrees_with_the_trace():
    seen, runs = Counter(), [*varied_runs(15), (SPARSE, Question(9)), (KARATE, Question(13))]
    for (graph, question), max_steps in product(runs, (37, 1500)):
        options = {key: getattr(question, key) for key in ("problem", "algorithm", "kernel")}
        graph = graph.to_networkx()
        steps = list(islice(solver.steps(graph, question.k, **options), max_steps))
        found = solver.profile(graph, question.k, max_steps=max_steps, worst=10**6, **options)
        depth = {0: 0}
        for step in steps:
            if step.kind == "enter":
                depth[step.node] = depth[step.parent] + 1
        assert (found.nodes, found.steps, found.finished) == (len(depth), len(steps), steps[-1].kind == "verdict")
        assert dict(enumerate(found.depths)) == Counter(depth.values())
        assert found.rules == Counter(step.rule for step in steps if step.rule)
        assert found.cases == Counter(step.case for step in steps if step.case)
        assert sum(found.deaths.values()) == sum(step.kind == "reject" for step in steps)

        expected = real_numbers(steps, question.algorithm)
        assert sorted(entry.step for entry in found.worst) == sorted(expected)
        assert found.worst == sorted(found.worst, key=lambda entry: (-entry.real, entry.step))
        assert solver.profile(graph, question.k, max_steps=max_steps, worst=3, **options).worst == found.worst[:3]
        for entry in found.worst:
            step, (real, tried) = steps[entry.step], expected[entry.step]
            assert (entry.node, entry.vertex, entry.case) == (step.node, step.vertex, step.case)
            assert (entry.real, entry.tried, entry.complete) == (pytest.approx(real), tried, tried == entry.children)
            assert entry.promised is None if question.algorithm == "simple" else entry.real <= entry.promised
            seen[entry.complete, len(entry.drops) < tried] += 1
    assert len(seen) == 4


def test_what_is_promised():
    def root(**options):
        worst = solver.profile(PETERSEN.to_networkx(), 4, worst=999, **options).worst
        (entry,) = (entry for entry in worst if not entry.node)
        return entry.promised and round(entry.promised, 4), entry.three_regular

    assert root() == root(rules=[TIP]) == (3.0878, True)
    assert root(weights=(0.5, 0.5)) == (round(root_of([1, 3, *[3] * 6]), 4), True)
    assert root(off=["rule-9"]) == root(rules=[TIP | {"before": 1}]) == root(algorithm="simple") == (None, False)


def test_the_command():
    def printed(command, *more):
        result = CliRunner().invoke(irrviz, [command, "gallery:petersen", "-k", "4", *more], catch_exceptions=False)
        return result.stdout

    _, *trace = map(json.loads, printed("trace", "--max-steps", "200").splitlines())
    record = json.loads(printed("profile", "--max-steps", "200", "--json"))
    assert (record["steps"], record["nodes"]) == (200, len({step["node"] for step in trace}))
    assert record["rules"] == Counter(str(step["rule"]) for step in trace if step["rule"])
    assert all(trace[entry["step"]]["case"] == entry["case"] for entry in record["worst"])
    assert all(words in printed("profile", "--max-steps", "200") for words in ("not finished", "≥ ", "3.088*"))
    assert "promises no number" in printed("profile", "--algorithm", "simple")
    assert json.loads(printed("profile", "--max-steps", "0", "--json"))["nodes"] == 0
    # At these weights a child of case 1a need not lower φ.
    worst = json.loads(printed("profile", "--weights", "0.5", "0.5", "--json", "--worst", "99"))["worst"]
    assert {entry["promised"] for entry in worst if entry["case"] == "1a"} == {None}


def test_the_debugger_and_its_branch_tab_have_the_same_numbers():
    workspace = Workspace(SPARSE, Question(9))
    expected = real_numbers(list(solver.steps(SPARSE.to_networkx(), 9)))
    shown = call("profile", run=workspace)
    assert shown["branchings"] == len(expected) > 10
    for row in shown["worst"]:
        real, tried = expected[row["step"]]
        tab = call("drops", run=workspace, step=row["step"], recorded=shown["recorded"])
        assert (row["real"]["text"], tab["number"], len(tab["children"])) == (f"{real:.3f}", f"{real:.3f}", tried)
        assert tab["isComplete"] == (tried == row["children"])


def test_a_long_runs_profile_comes_on_the_way():
    asking = replies("profile", run=Workspace.from_gallery("queen-7"))
    reports = filter(None, (reply["pending"] for reply in asking))  # a turn may end before a report is due
    first, _, last = (next(reports) for _ in range(3))
    assert first["nodes"] < last["nodes"] and last["worst"] and not last["isWhole"]


def test_the_breakpoint_stops_at_the_branchings_above_its_value(monkeypatch):
    steps, workspace = list(solver.steps(PETERSEN.to_networkx(), 4)), Workspace(PETERSEN, Question(4))
    expected = [step for step, (real, _) in real_numbers(steps).items() if real > 2.4]
    assert expected[0] == 1 and len(expected) > 2  # the root's number takes most of the run to show
    asked = {"run": workspace, "breakpoints": [{"kind": "branching", "value": 2.4}]}
    assert call("next_hit", **asked, step=0)["hit"] == 1
    assert call("next_hit", **asked, step=expected[2], backwards=True)["hit"] == expected[1]
    assert call("hits", **asked, start=0, stop=64)["steps"] == [step for step in expected if step < 64]

    monkeypatch.setattr(breakpoints, "LOOKAHEAD", 200)
    hits = Hits(recorded(PETERSEN, Question(4)), (Breakpoint("branching", 2.4),))
    hits.scan(60)
    (late,) = set(hits.between(0, len(steps))) - set(expected)
    assert steps[late].parent == 0 and len(hits) == len(expected)
    assert real_numbers(steps[:late])[1][0] <= 2.4 < real_numbers(steps[: late + 30])[1][0]


def test_a_hit_is_not_given_out_while_an_earlier_one_may_turn_up():
    queen = Workspace.from_gallery("queen")
    reply = call("next_hit", run=queen, breakpoints=[{"kind": "branching", "value": 1}], step=0)
    found = solver.profile(queen.graph.to_networkx(), queen.question.k, max_steps=breakpoints.LOOKAHEAD, worst=10**6)
    assert reply["hit"] == min(entry.step for entry in found.worst if entry.real > 1)


def test_why_begins_with_the_choices_and_the_start():
    question = question_for(KARATE.names, 13, start={KARATE.names[33]: "wilderness"})
    recording = recorded(KARATE, question)
    leaf = recording.tree.flaw.index(next(filter(None, recording.tree.flaw)))
    chain = why_chain(recording, KARATE, Causes(recording, recording.tree.decided[leaf]).of_step())
    entries = [recording.tree.entered[node] for node in recording.tree.path(leaf)[1:]]
    assert [link["step"] for link in chain["choices"]] == [0, *(at for at in entries if recording.events[at].marks)]
    assert len(chain["links"]) > 5 * len(chain["choices"])


def test_a_death_by_phi_is_laid_to_its_costliest_choices():
    queen = Workspace.from_gallery("queen-7")
    (recording := Recording(queen.graph.adjacency(), queen.question)).extend(3_000)
    tree = recording.tree
    leaf = max((node for node in range(len(tree)) if tree.flaw[node] == Flaw.OVER_BUDGET), key=tree.depth.__getitem__)
    choices = why_chain(recording, queen.graph, Causes(recording, tree.decided[leaf]).of_step())["choices"]
    chief, others = ([link["cost"] for link in choices if link["isChief"] is which] for which in (True, False))
    assert len(chief) == 4 and min(chief) >= max(others)
    assert sum(chief + others) == pytest.approx(tree.phi[0] - tree.phi[leaf])


def test_an_own_rule_rests_on_the_edges_that_its_vertices_lost():
    graph = named(nx.Graph([(0, 1), (0, 2), (1, 2), (0, 3), (1, 4), (2, 4), (1, 5), (2, 5)]))
    recording = recorded(graph, question_for(range(6), 3, start={3: "wilderness"}, rules=[TIP]))
    assert [event.rule for event in recording.events.between(0, 3)] == [0, 7, 101]
    assert Causes(recording, 2).of_vertex(0) == [0, 1, 2]
