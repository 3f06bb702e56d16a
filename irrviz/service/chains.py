"""Domination chains for a whole server. Small graphs are done at once; others in a few background processes,
which stop when nobody asks any more."""

import threading
from collections import OrderedDict
from typing import NamedTuple

from irrviz.graphs.model import Edge, NamedGraph
from solver.chain import INVARIANTS, Bounds, ChainJob, domination_chain

TIME_LIMIT = 60
MOST_JOBS = 2
ABANDONED_AFTER = 3.0
REMEMBERED = 200

_QUICK_VERTICES, _QUICK_SECONDS = 24, 0.05

Key = tuple[int, tuple[Edge, ...]]


class Progress(NamedTuple):
    bounds: dict[str, Bounds]
    done: bool


_known: OrderedDict[Key, Progress] = OrderedDict()
_jobs: dict[Key, tuple[ChainJob, threading.Timer]] = {}
_lock = threading.RLock()


def chain_of(graph: NamedGraph) -> Progress:
    """What is proven so far. Ask again until it is `done`."""
    key = graph.n, graph.edges
    progress = _known.get(key) or _first_look(graph)
    with _lock:
        if not progress.done and (key in _jobs or len(_jobs) < MOST_JOBS):
            job = _release(key) or ChainJob(graph.to_networkx(), TIME_LIMIT)
            done, bounds = job.done, job.bounds()  # in this order, so that final bounds are never missed
            progress = Progress(bounds if bounds["IR"].witness is not None else progress.bounds, done)
            if not done:
                _jobs[key] = job, _countdown(key)
        _known[key] = progress
        _known.move_to_end(key)
        if len(_known) > REMEMBERED:
            _known.popitem(last=False)
    return progress


def _first_look(graph: NamedGraph) -> Progress:
    if graph.n > _QUICK_VERTICES:
        return Progress(dict.fromkeys(INVARIANTS, Bounds(1, graph.n, None)), done=False)
    bounds = domination_chain(graph.to_networkx(), time_limit=_QUICK_SECONDS)
    return Progress(bounds, done=all(known.value is not None for known in bounds.values()))


def _countdown(key: Key) -> threading.Timer:
    timer = threading.Timer(ABANDONED_AFTER, _abandon, [key])
    timer.daemon = True
    timer.start()
    return timer


def _release(key: Key) -> ChainJob | None:
    if key not in _jobs:
        return None
    job, timer = _jobs.pop(key)
    timer.cancel()
    return job


def _abandon(key: Key) -> None:
    with _lock:
        if key in _jobs and _jobs[key][1] is threading.current_thread() and (job := _release(key)):
            job.stop()
