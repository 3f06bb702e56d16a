"""What the server does beside answering: it warms up, empties idle caches and keeps garbage collection short."""

import asyncio
import gc
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from irrviz.service.cache import sweep
from irrviz.service.run import stage
from irrviz.stored.workspace import Workspace

BEAT = 0.1


async def _keep_house() -> None:
    """Streamlit collects all garbage after each run of a page, and nobody is served while that walks the caches.

    So at each beat all that lives is frozen, which hides it from the collector. Frozen cycles are never freed, so all
    is thawed and collected whenever the heap has tripled.
    """
    await asyncio.to_thread(stage, Workspace.from_gallery())  # the late imports, before a user waits for them
    blocks = 0
    while True:
        sweep()
        if sys.getallocatedblocks() > 3 * blocks:
            gc.unfreeze()
            gc.collect()
            blocks = sys.getallocatedblocks()
        gc.freeze()
        await asyncio.sleep(BEAT)


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    sys.setswitchinterval(0.001)  # a call changes threads several times, and each time waits this long for a search
    gc.set_threshold(20_000)
    housekeeper = asyncio.create_task(_keep_house())
    yield
    housekeeper.cancel()
