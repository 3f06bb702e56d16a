"""Standard output and standard error, made to take any text and to notice a closed pipe on every system."""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from irrviz.cli.spelling import spelled


class ClosedPipeError(Exception):
    """Nobody reads the output any more. It is no OSError, which click would turn into status 1."""


class _Stream:
    encoding = "utf-8"  # it takes any text; told "ascii", click would write UTF-8 past us

    def __init__(self, stream: TextIO, is_essential: bool) -> None:
        self._stream, self._is_essential = stream, is_essential

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if not isinstance(text, str):  # click tries bytes, to see what kind of stream this is
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        try:
            if text:
                self._stream.write(spelled(text, self._stream.encoding or "utf-8"))
        except OSError as error:
            self._give_up(error)
        return len(text)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._give_up(error)

    def _give_up(self, error: OSError) -> None:
        # Windows says EINVAL for a closed pipe. From a file or a console, that is a real failure.
        is_closed = isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and self._is_pipe())
        self._discard()
        if self._is_essential:
            raise ClosedPipeError if is_closed else error

    def _is_pipe(self) -> bool:
        try:
            return stat.S_ISFIFO(os.fstat(self._stream.fileno()).st_mode)
        except OSError:
            return False

    def _discard(self) -> None:
        """Or Python would fail again when it flushes at exit."""
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())


@contextmanager
def standard_streams() -> Iterator[None]:
    """Without standard error a command goes on, since its answer may still have a reader."""
    out, err = sys.stdout, sys.stderr
    sys.stdout, sys.stderr = out and _Stream(out, is_essential=True), err and _Stream(err, is_essential=False)
    try:
        yield
    finally:
        sys.stdout, sys.stderr = out, err
