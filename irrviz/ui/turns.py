"""Who gets the interpreter. Quick calls go first, and long work takes short turns, one at a time."""

import asyncio
import gc
import sys
import threading
import time
from collections.abc import AsyncIterator, Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from irrviz.service.cache import sweep
from irrviz.service.calls import Call
from irrviz.service.run import stage
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace

T = TypeVar("T")

TURN = 0.02
PATIENCE = 0.08
"""Long work waits this many seconds at most for the quick calls to end, so it never starves."""

SLICE = 0.2
"""A call is answered after this long, done or not. Work goes on only while a browser keeps asking."""

LARGEST_QUICK_CALL = 300_000
"""In bytes. To read a larger one is long work already."""

_quick, _long = ThreadPoolExecutor(3, "quick"), ThreadPoolExecutor(1, "long")
_quick_calls: set[Future[Call]] = set()
_calm = threading.Event()
_calm.set()


def in_turn(work: Callable[[], T]) -> Future[T]:
    def when_calm() -> T:
        _calm.wait(PATIENCE)
        return work()

    return _long.submit(when_calm)


async def _at_once(work: Callable[[], Call]) -> Call:
    _quick_calls.add(future := _quick.submit(work))
    _calm.clear()
    try:
        return await asyncio.wrap_future(future)
    finally:
        _quick_calls.remove(future)
        if not _quick_calls:
            _calm.set()


async def answer(name: str, body: bytes) -> Json:
    def begin() -> Call:
        return Call(name, body)

    deadline = time.monotonic() + SLICE
    call = await (_at_once(begin) if len(body) <= LARGEST_QUICK_CALL else asyncio.wrap_future(in_turn(begin)))
    while call.is_pending:
        await asyncio.wrap_future(in_turn(lambda: call.advance(TURN)))
        if time.monotonic() > deadline:
            break
    return call.reply()


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    async def keep_house() -> None:
        await asyncio.to_thread(stage, Workspace.from_gallery())  # the late imports, before a user waits for them
        gc.freeze()  # or every full collection would pause to look through all the imported modules
        while True:
            await asyncio.sleep(1)
            sweep()

    sys.setswitchinterval(0.001)  # a call changes threads several times, and each time waits this long for a search
    housekeeper = asyncio.create_task(keep_house())
    yield
    housekeeper.cancel()
