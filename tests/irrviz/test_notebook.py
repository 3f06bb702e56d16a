"""`irrviz.show` with no browser."""

import json
import signal
import subprocess
import sys
import threading

import networkx as nx
import numpy as np
import pytest

import irrviz
import solver
from irrviz.notebook.graphs import named_graph
from irrviz.recording.recording import Recording

PETERSEN = nx.petersen_graph()
RULE = {
    **{"format": "irrviz-rule", "version": 1, "name": "Any king", "before": 4},
    **{"vertices": {"v": "unlabeled"}, "then": {"v": "internal-king"}},
}


def from_browser(stage, name, **args):
    replies = []
    stage.send = replies.append
    stage._handle_custom_msg({"ticket": "t", "name": name, "body": json.dumps({"id": 1, "args": args})}, [])
    return json.loads(next(sent["reply"] for sent in replies if "reply" in sent))


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"problem": "lower"},
        {"kernel": True},
        {"off": ["rule-9"], "weights": (0.6, 0.3)},
        {"start": {(0, 1): "king"}},
        {"rules": [RULE]},
    ],
)
def test_steps_and_labels_are_the_solvers_under_the_graphs_own_vertices(options):
    graph = nx.grid_2d_graph(2, 4)
    stage = irrviz.show(graph, 4, **options)
    for step in list(solver.steps(graph, 4, **options))[::-3]:
        stage.step = step.step
        assert (stage.step, stage.labels) == (step.step, step.labels)


@pytest.mark.parametrize("bad", [-1, 2.0, "3", None, True, 10**6])
def test_a_bad_step_is_refused_and_changes_nothing(bad):
    last = len(list(solver.steps(PETERSEN, 5))) - 1
    stage, words = (
        irrviz.show(PETERSEN, 5, step=np.int64(1)),
        f"ends at step {last}" if bad == 10**6 else "whole number",
    )
    with pytest.raises(ValueError, match=words):
        stage.step = bad
    assert repr(stage.step) == "1"
    with pytest.raises(ValueError, match=words):
        irrviz.show(PETERSEN, 5, step=bad)


def test_bad_graphs_and_keywords_are_refused():
    with pytest.raises(TypeError, match="networkx"):
        irrviz.show([(0, 1)], 1)
    with pytest.raises(ValueError, match="limit is 1,000"):
        irrviz.show(nx.empty_graph(1_001), 1)
    with pytest.raises(TypeError, match="'of'"):
        irrviz.show(PETERSEN, 5, of=["rule-9"])


@pytest.mark.parametrize("vertices", [[], [1, "1", ""], ["a\nb", "a b"], ["x" * 300 + "1", "x" * 300 + "2"]])
def test_vertices_that_print_alike_get_names_that_the_service_takes(vertices):
    stage = irrviz.show(nx.path_graph(vertices), 0)
    assert list(stage.labels) == vertices
    workspace = from_browser(stage, "open")["result"]["workspace"]
    assert len(from_browser(stage, "stage", workspace=workspace)["result"]["board"]["nodes"]) == len(vertices)


def test_the_attribute_pos_places_the_vertices_with_y_upwards():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (0, 0), 1: (0, 1), 2: (1, 1)}, "pos")
    corner, above, beside = named_graph(graph)[1].positions
    assert corner[0] == above[0] < beside[0] and corner[1] > above[1] == beside[1]


def test_a_step_from_the_browser_is_observed_unless_python_has_set_one_since():
    stage, seen = irrviz.show(PETERSEN, 5), []
    stage.observe(lambda change: seen.append(change.new), "step")
    opened = from_browser(stage, "open")["result"]
    sender = {"mover": "view", "visit": opened["visit"], "lead": opened["lead"]}
    from_browser(stage, "keep", **sender, changes={"step": 4})
    stage.step = 9
    from_browser(stage, "keep", **sender, changes={"step": 5})
    assert (stage.step, seen) == (9, [4, 9])


def test_a_long_search_gives_way_and_survives_an_interrupt(monkeypatch):
    graph = nx.random_regular_graph(3, 80, seed=5)
    stage = irrviz.show(graph, 38)
    assert "pending" in from_browser(stage, "record", run=from_browser(stage, "open")["result"]["workspace"])
    take_batch, recordings = Recording._take_batch, []

    def interrupted(recording):
        if not recordings:
            recordings.append(recording)
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
        take_batch(recording)

    monkeypatch.setattr(Recording, "_take_batch", interrupted)
    with pytest.raises(KeyboardInterrupt):
        stage.step = 10**9
    assert stage.step == 0
    stage.step = further = len(recordings[0]) + 1_000
    assert stage.labels == next(step.labels for step in solver.steps(graph, 38) if step.step == further)


def test_the_import_is_light_and_a_missing_extra_is_named():
    program = """
import sys, irrviz
assert not {"networkx", "anywidget", "solver"} & set(sys.modules)
sys.modules["anywidget"] = None
irrviz.show(None, 1)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert "ImportError: irrviz.show needs anywidget. Run `pip install irrviz[notebook]`" in done.stderr
