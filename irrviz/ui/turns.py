"""Who gets the interpreter. Quick calls go first, and long work takes short turns, one at a time."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from irrviz.service.calls import Call
from irrviz.stored.documents import Json

T = TypeVar("T")

TURN = 0.01

PRECEDENCE, LONGEST_REST = 6, 0.15
"""Between turns, long work rests this many times as long as it had to share the interpreter, but it never starves."""

SLICE = 0.2
"""A call is answered after this long, done or not. Work goes on only while a browser keeps asking."""

LARGEST_QUICK_CALL = 300_000
"""In bytes. To read a larger one is long work already."""

# Steps have threads of their own, or they would queue behind a class that is all getting new questions.
_steps, _quick, _long = ThreadPoolExecutor(2), ThreadPoolExecutor(2), ThreadPoolExecutor(1)
_rested_by = 0.0


def in_turn(work: Callable[[], T]) -> Future[T]:
    """On an idle server there is no rest."""

    def time_of_other_threads() -> float:
        return time.process_time() - time.thread_time()

    def take_turn() -> T:
        global _rested_by
        time.sleep(max(0, _rested_by - time.monotonic()))
        before = time_of_other_threads()
        result = work()
        _rested_by = time.monotonic() + min(PRECEDENCE * (time_of_other_threads() - before), LONGEST_REST)
        return result

    return _long.submit(take_turn)


async def answer(name: str, body: bytes) -> Json:
    def begin() -> Call:
        return Call(name, body)

    deadline, lane = time.monotonic() + SLICE, _steps if name == "window" else _quick
    call = await asyncio.wrap_future(lane.submit(begin) if len(body) <= LARGEST_QUICK_CALL else in_turn(begin))
    while call.is_pending:
        await asyncio.wrap_future(in_turn(lambda: call.advance(TURN)))
        if time.monotonic() > deadline:
            break
    return call.reply()
