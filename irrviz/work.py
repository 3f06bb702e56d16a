"""Long work as a generator: it yields wherever it may be paused or dropped, and returns its result."""

from collections.abc import Generator
from contextlib import AbstractContextManager
from typing import Any, TypeVar

T = TypeVar("T")

Work = Generator[dict[str, Any] | None, None, T]
"""What it yields, if anything, tells how far it is."""


def finished(work: Work[T]) -> T:
    """Do all of it now."""
    try:
        while True:
            next(work)
    except StopIteration as end:
        result: T = end.value
        return result


def holding(lock: AbstractContextManager[Any], work: Work[T]) -> Work[T]:
    """The same work, with the lock held for each piece and free in between."""
    try:
        while True:
            with lock:
                progress = next(work)
            yield progress
    except StopIteration as end:
        result: T = end.value
        return result
