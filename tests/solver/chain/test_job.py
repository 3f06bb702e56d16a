import json
import math
import os
import subprocess
import sys
import time
from pathlib import Path

import networkx as nx
import pytest

from solver.chain import INVARIANTS, Bounds, ChainJob, domination_chain
from tests.solver.chain.examples import hopeless

ROOT = Path(__file__).parents[3]
PATIENCE = 60


def process_of(job):
    return job._worker._process


def wait_for_first_report(job):
    while job.bounds()["IR"].witness is None and not job.done:
        time.sleep(0.01)


@pytest.mark.parametrize("graph", [nx.Graph(), nx.les_miserables_graph(), nx.grid_2d_graph(3, 3)])
def test_a_job_gives_the_same_chain(graph):
    expected = domination_chain(graph)
    job = ChainJob(graph := graph.copy(), time_limit=None)
    graph.clear()
    assert job.wait(PATIENCE)
    assert (job.bounds(), job.error) == (expected, None)


def test_a_job_ends_at_its_time_limit_with_witnesses():
    job = ChainJob(hopeless(), time_limit=0.5)
    assert job.wait(PATIENCE)
    assert job.error is None
    assert all(bounds.value is None and bounds.witness for bounds in job.bounds().values())


def test_stopping_kills_the_process_and_keeps_the_bounds():
    job = ChainJob(hopeless(), time_limit=None)
    wait_for_first_report(job)
    assert not job.done
    if sys.platform != "win32":
        assert os.getpriority(os.PRIO_PROCESS, process_of(job).pid) >= 10
    job.stop()
    job.stop()
    assert job.done
    assert process_of(job).wait(PATIENCE) != 0
    assert job.error is None
    assert job.bounds()["IR"].witness


def test_a_forgotten_job_takes_its_process_along():
    process = process_of(ChainJob(hopeless(), time_limit=None))
    assert process.wait(PATIENCE) != 0


def test_a_process_that_dies_is_reported():
    job = ChainJob(hopeless(), time_limit=None)
    process_of(job).kill()
    assert job.wait(PATIENCE)
    assert "ended with status" in job.error


def test_a_process_that_cannot_start_is_reported(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    job = ChainJob(nx.path_graph(3), time_limit=None)
    assert job.done
    assert "could not start" in job.error
    assert job.bounds() == dict.fromkeys(INVARIANTS, Bounds(1, 3, None))


def test_the_worker_ends_when_its_parents_pipe_closes():
    request = {"n": len(hopeless()), "edges": list(hopeless().edges), "deadline": math.inf}
    command = [sys.executable, "-m", "solver.chain.worker"]
    run = subprocess.run(command, input=json.dumps(request), text=True, capture_output=True, cwd=ROOT, timeout=PATIENCE)
    assert (run.returncode, run.stderr) == (1, "")


def test_an_unguarded_script_elsewhere_runs_once(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(f"""
import sys
sys.path.insert(0, {str(ROOT)!r})
import networkx as nx
from solver.chain import ChainJob
job = ChainJob(nx.petersen_graph(), 60)
job.wait()
print(job.bounds()["IR"].value)
""")
    run = subprocess.run([sys.executable, script], capture_output=True, text=True, cwd=tmp_path, timeout=PATIENCE)
    assert (run.stdout, run.stderr) == ("5\n", "")
