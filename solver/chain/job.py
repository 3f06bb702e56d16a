"""The chain in a process of its own, for a server that must stay responsive."""

import json
import os
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path

import networkx as nx

from solver.chain.bounds import INVARIANTS, Bounds
from solver.chain.compute import seconds


class ChainJob:
    """Starts at once and never blocks. The process ends at the time limit, on `stop`, and with this object."""

    def __init__(self, graph: nx.Graph, time_limit: float | None = None) -> None:
        deadline = time.time() + seconds(time_limit)
        # The thread refers to the worker but not to the job, so a job that is dropped can be collected.
        self._worker = _Worker(list(graph), list(graph.edges()), deadline)
        weakref.finalize(self, self._worker.kill)

    def bounds(self) -> dict[str, Bounds]:
        """The latest bounds. Until the first report they are trivial and have no witnesses."""
        return dict(self._worker.bounds)

    @property
    def done(self) -> bool:
        """Once true, the bounds are final."""
        return self._worker.finished.is_set()

    @property
    def error(self) -> str | None:
        """Why the process failed, if it did. The bounds so far still hold."""
        return self._worker.error

    def wait(self, timeout: float | None = None) -> bool:
        """Block until `done`, or for at most `timeout` seconds. Returns `done`."""
        return self._worker.finished.wait(timeout)

    def stop(self) -> None:
        """Kill the process and keep the bounds."""
        self._worker.kill()


class _Worker:
    def __init__(self, vertices: list[Hashable], edges: list[tuple[Hashable, Hashable]], deadline: float) -> None:
        self.bounds = dict.fromkeys(INVARIANTS, Bounds(min(len(vertices), 1), len(vertices), None))
        self.finished = threading.Event()
        self.error: str | None = None
        self._vertices, self._edges, self._deadline = vertices, edges, deadline
        self._lock = threading.RLock()  # the garbage collector may call `kill` in a thread that holds it
        try:
            self._process: subprocess.Popen[bytes] | None = _spawn()
        except OSError as error:
            self._process, self.error = None, f"The solver's process could not start: {error}"
            self.finished.set()
        else:
            threading.Thread(target=self._attend, args=(self._process,), name="chain-job", daemon=True).start()

    def kill(self) -> None:
        with self._lock:
            if self._process:
                self._process.kill()
            self.finished.set()

    def _attend(self, process: "subprocess.Popen[bytes]") -> None:
        assert process.stdin
        assert process.stdout
        complaint = ""
        with suppress(OSError), process:
            with suppress(OSError):  # it died early, and its output says why
                process.stdin.write(self._request())
                process.stdin.flush()
            for line in process.stdout:
                if line.startswith(b'{"') and line.endswith(b"\n"):
                    self._take(line)
                else:
                    complaint = line.decode(errors="replace").strip() or complaint
            process.wait()  # before its input closes, which it would take for our death
        with self._lock:
            if process.returncode and not self.finished.is_set():
                self.error = complaint or f"The solver's process ended with status {process.returncode}."
            self.finished.set()

    def _request(self) -> bytes:
        number = {vertex: v for v, vertex in enumerate(self._vertices)}
        edges = [(number[one], number[other]) for one, other in self._edges]
        return json.dumps({"n": len(number), "edges": edges, "deadline": self._deadline}).encode() + b"\n"

    def _take(self, line: bytes) -> None:
        bounds = {
            invariant: Bounds(lower, upper, tuple(self._vertices[v] for v in kings))
            for invariant, (lower, upper, kings) in json.loads(line).items()
        }
        with self._lock:
            if not self.finished.is_set():
                self.bounds = bounds


def _spawn() -> "subprocess.Popen[bytes]":
    """A fresh interpreter: multiprocessing would fork a threaded server or run its main script again.

    It has its own process group, so that Ctrl-C in a terminal is the server's business alone.
    """
    if sys.platform == "win32":
        flags, group = subprocess.BELOW_NORMAL_PRIORITY_CLASS | subprocess.CREATE_NEW_PROCESS_GROUP, None
    else:
        flags, group = 0, 0
    path = os.pathsep.join([*map(str, sys.path), str(Path(__file__).parents[2])])
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", "solver.chain.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env={**os.environ, "PYTHONPATH": path},
        creationflags=flags,
        process_group=group,
    )
    if sys.platform != "win32":
        with suppress(OSError):  # the server may be lower still
            os.setpriority(os.PRIO_PROCESS, process.pid, 10)
    return process
