"""The process behind a ChainJob. It reads one JSON line, and writes one whenever the bounds have moved.

In:  {"n": vertices, "edges": [[u, v], ...], "deadline": seconds since the epoch}
Out: {invariant: [lower, upper, witness], ...}
"""

import json
import os
import sys
import threading
import time
from contextlib import closing

import networkx as nx

from solver.chain.bounds import Bounds
from solver.chain.compute import Chain

_REPORT_SECONDS = 0.2


def main() -> None:
    request = json.loads(sys.stdin.readline())
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    graph = nx.empty_graph(request["n"])
    graph.add_edges_from(request["edges"])
    chain = Chain(graph)
    reported: dict[str, Bounds] = {}
    due = 0.0
    with closing(chain.work()) as task:
        for _ in task:
            if time.time() >= request["deadline"]:
                break
            if time.monotonic() >= due:
                reported = _report(chain.bounds(), reported)
                due = time.monotonic() + _REPORT_SECONDS
    _report(chain.bounds(), reported)


def _report(chain: dict[str, Bounds], before: dict[str, Bounds]) -> dict[str, Bounds]:
    if chain != before:
        print(json.dumps({name: [b.lower, b.upper, b.witness] for name, b in chain.items()}), flush=True)
    return chain


def _exit_with_parent() -> None:
    """However the parent ends, its end of the pipe closes. The raw read holds no lock that our own exit needs."""
    while os.read(sys.stdin.fileno(), 1):
        pass
    os._exit(1)


if __name__ == "__main__":
    main()
