"""What FILE stands for, and reading and writing files with a clear word when that fails."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar, cast

import click

from irrviz.cli.output import remarks
from irrviz.errors import InputError
from irrviz.formats.reader import FORMATS, format_named, stream_graphs
from irrviz.formats.reading import Reading
from irrviz.graphs import gallery
from irrviz.graphs.model import MAX_FILE_BYTES
from irrviz.stored.opening import offers_in
from irrviz.stored.workspace import Workspace

Command = TypeVar("Command", bound=Callable[..., Any])

_GALLERY = "gallery:"

format_option = click.option(
    "--format",
    metavar="NAME",
    callback=lambda _context, _option, name: format_named(name),
    help=f"Read FILE in this format instead of detecting it: {', '.join(FORMATS)}.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="One JSON object a line, for each graph in FILE.")


def graph_file(command: Command) -> Command:
    return click.argument("file")(format_option(command))


@contextmanager
def _opened(file: str) -> Iterator[io.BufferedIOBase]:
    """Any complaint about its content gets the file's name."""
    try:
        if file == "-":
            yield cast(io.BufferedIOBase, sys.stdin.buffer if sys.stdin else io.BytesIO())
        else:
            with Path(file).open("rb") as stream:
                yield stream
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{'Standard input' if file == '-' else file}: {error}") from None


def readings(file: str, format: str | None) -> Iterator[Reading]:
    if file.startswith(_GALLERY):
        yield Reading(gallery.exhibit(file.removeprefix(_GALLERY)).graph, "gallery")
    else:
        with _opened(file) as stream:
            yield from stream_graphs(stream, file, format)


def contents(file: str) -> bytes:
    """One byte more than the limit at most, which is enough for the reader to refuse it."""
    with _opened(file) as stream:
        return stream.read(MAX_FILE_BYTES + 1)


def workspace_in(file: str, format: str | None) -> Workspace:
    """A workspace file as it is, or the first graph of any other file."""
    if file.startswith(_GALLERY):
        return Workspace.from_gallery(file.removeprefix(_GALLERY))
    with _opened(file) as stream:
        first, *others = offers_in(stream.read(MAX_FILE_BYTES + 1), "Graph" if file == "-" else file, format)
    if others:
        click.echo(f"irrviz: {file} holds several graphs; taking the first.", err=True)
    for note in remarks(first.notes, first.alternatives):
        click.echo(note, err=True)
    return first.workspace()


def write(file: str, content: bytes) -> None:
    try:
        Path(file).write_bytes(content)
    except OSError as error:
        raise InputError(f"Cannot write {file}: {error.strerror}.") from None
