"""Printing for people and for programs, and progress on a terminal."""

import json
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

from irrviz.formats.reading import Reading
from irrviz.stored.documents import Json

_PROGRESS_SECONDS = 0.5

json_option = click.option("--json", "as_json", is_flag=True, help="One JSON object a line, for each graph in FILE.")


def emit(record: Json) -> None:
    click.echo(json.dumps(record, allow_nan=False))


def table(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows
    )


def for_each_graph(readings: Iterable[Reading], as_json: bool, work: Callable[[Reading], tuple[Json, str]]) -> None:
    """`work` gives its result both ways."""
    for number, reading in enumerate(readings, 1):
        record, words = work(reading)
        if as_json:
            emit(record)
        else:
            click.echo(f"\nGraph {number}\n{words}" if number > 1 else words)


@contextmanager
def progress(unit: str = "") -> Iterator[Callable[[int], None]]:
    """Gives a function that takes the count so far. Quick work, and work in a pipe, shows nothing."""
    count, done, start = 0, threading.Event(), time.monotonic()

    def update(latest: int) -> None:
        nonlocal count
        count = latest

    def show() -> None:
        shown = False
        while not done.wait(_PROGRESS_SECONDS):
            amount = f"{count:,} {unit} in " if unit else ""
            click.echo(f"\rWorking: {amount}{time.monotonic() - start:.0f} s", nl=False, err=True)
            shown = True
        if shown:
            click.echo("\r" + " " * 60 + "\r", nl=False, err=True)

    watcher = threading.Thread(target=show, daemon=True)
    if sys.stderr.isatty():
        watcher.start()
    try:
        yield update
    finally:
        done.set()
        if watcher.is_alive():
            watcher.join()
