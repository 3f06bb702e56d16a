"""`python -m irrviz` in a folder whose files are named like modules that we need."""

import json
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import time
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

import pytest

from irrviz.graphs.generators import generate
from irrviz.stored.workspace import Workspace

ROOT = Path(__file__).parents[1]
DECIDE = ["-m", "irrviz", "decide", "gallery:petersen", "-k", "5"]


def litter(folder):
    for name in ("solver", "networkx", "random", "click", "json", "pathlib", "typing", "streamlit", "pysat", "app"):
        (folder / f"{name}.py").write_text(f"raise SystemExit('the wrong {name}')")
    return folder


@pytest.fixture
def checkout(tmp_path):
    for package in ("irrviz", "solver", "assets"):
        shutil.copytree(ROOT / package, tmp_path / package)
    with (tmp_path / "solver" / "__init__.py").open("a") as file:
        file.write("print('the copy')\n")
    return tmp_path


def output(folder, *arguments, **environment):
    ended = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=os.environ | environment, capture_output=True, text=True
    )
    assert (ended.returncode, ended.stderr) == (0, "")
    return ended.stdout


def test_a_command_ignores_them(tmp_path):
    assert output(litter(tmp_path), *DECIDE).startswith("YES")


def test_a_checkout_runs_without_being_installed(checkout):
    # Without `site`, the dependencies are found and our editable install is not.
    printed = output(litter(checkout), "-S", *DECIDE, PYTHONPATH=sysconfig.get_path("purelib"))
    assert printed.startswith("the copy\nYES")


def test_a_checkout_prefers_its_own_solver_to_an_installed_one(checkout):
    assert output(checkout, *DECIDE).startswith("the copy\nYES")


def ask(port, request, **args):
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        body = json.dumps({"id": 1, "args": args})
        connection.request("POST", f"/irrviz-api/{request}", body, {"Content-Type": "application/json"})
        return json.load(connection.getresponse())["result"]


def test_the_server_and_its_solver_process_ignore_them(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "irrviz", "serve", "--no-browser", "--port", str(port)]
    with subprocess.Popen(command, cwd=litter(tmp_path), stderr=subprocess.PIPE, text=True) as server:
        try:
            assert "is running" in server.stderr.readline()
            # Too large for the server to solve by itself.
            run = Workspace.around(generate("path", [30]), "Path").to_json()
            deadline = time.monotonic() + 60
            while not (chain := ask(port, "chain", run=run))["done"] and time.monotonic() < deadline:
                time.sleep(0.1)
            assert chain["invariants"][-1]["words"].endswith("15 vertices")
        finally:
            server.kill()
