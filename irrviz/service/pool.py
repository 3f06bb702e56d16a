"""The recordings of a whole server: identical runs are shared, and long work takes turns."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from weakref import WeakValueDictionary

from irrviz.graphs.model import NamedGraph
from irrviz.recording.recording import Recording, memory_budget
from solver.question import Question

SLICE = 0.2
"""The seconds of work that one request may cause. Work goes on only while a browser keeps asking."""

PRECEDENCE = 3
"""Long work rests this many times as long as other requests had to share the interpreter with it."""

FULL_RECORDINGS = 6
"""All recordings together hold at most this many budgets, and beyond that a little each."""

_recordings: WeakValueDictionary[object, Recording] = WeakValueDictionary()
_registry_lock = threading.Lock()
_queue = threading.Condition()
_tickets: list[object] = []


def recording_of(graph: NamedGraph, question: Question) -> Recording:
    """It lives for as long as somebody holds it."""
    key = graph.adjacency(), question
    with _registry_lock:
        recording = _recordings.get(key)
        if recording is None:
            recording = _recordings[key] = Recording(*key, has_room=_has_room)
        return recording


def _has_room(held: int) -> bool:
    budget = memory_budget()
    if held < budget // 20:
        return True
    with _registry_lock:
        return held < budget and sum(other.bytes for other in _recordings.values()) < FULL_RECORDINGS * budget


@contextmanager
def turn() -> Iterator[None]:
    """First come, first served. With one long job at a time, the interpreter stays free for quick requests."""
    ticket = object()
    with _queue:
        _tickets.append(ticket)
        _queue.wait_for(lambda: _tickets[0] is ticket)
    try:
        yield
    finally:
        with _queue:
            _tickets.pop(0)
            _queue.notify_all()


@contextmanager
def giving_way() -> Iterator[None]:
    """For one short piece of long work. On an idle server it costs nothing."""

    def time_of_other_threads() -> float:
        return time.process_time() - time.thread_time()

    before = time_of_other_threads()
    yield
    time.sleep(min(max(0, PRECEDENCE * (time_of_other_threads() - before)), SLICE))
