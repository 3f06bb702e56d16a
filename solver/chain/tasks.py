"""Sharing one core. A task is a generator that pauses often and says how much work it has done since the last pause.

Work is counted, in units of roughly a microsecond, and not timed. So the same graph always gives the same witnesses.
"""

import heapq
from collections.abc import Callable, Generator, Sequence
from contextlib import ExitStack, closing
from typing import TypeVar

Result = TypeVar("Result")
Work = Generator[int, None, Result]
Task = Work[None]

WAITING = 0
"""The pause of a task whose work goes on in a thread: it lets the caller look at the clock, but keeps the turn."""

_TURN = 2000


def interleave(tasks: Sequence[Task], prices: Sequence[int] = ()) -> Task:
    """Always resume the task that has done the least work. A task with a higher price gets a smaller share."""
    queue = [(0, index) for index in range(len(tasks))]
    with ExitStack() as stack:
        for task in tasks:
            stack.callback(task.close)
        while queue:
            done, index = queue[0]
            work = next(tasks[index], None)
            if work is None:
                heapq.heappop(queue)
                yield 1
            else:
                heapq.heapreplace(queue, (done + work * (prices[index] if prices else 1), index))
                yield work


def as_long_as(needed: Callable[[], bool], task: Task) -> Task:
    """Run the task while it is needed, and gather its small steps into turns."""
    with closing(task):
        turn = 0
        while needed() and (work := next(task, None)) is not None:
            turn += work
            if work == WAITING:
                yield WAITING
            elif turn >= _TURN:
                yield turn
                turn = 0
