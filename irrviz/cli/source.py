"""FILE with the options that say how to read it, and the words on how it was read."""

import csv
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import Any, NamedTuple

import click

from irrviz.formats.reader import FORMATS, format_named
from irrviz.formats.reading import Picks, Reading

Command = Callable[..., Any]

_MOST_NOTES = 20


class Source(NamedTuple):
    file: str
    format: str | None
    picks: Picks


def _columns(_context: click.Context, _option: click.Parameter, text: str | None) -> tuple[int | str, ...] | None:
    if text is None:
        return None
    try:
        words = [word.strip() for word in next(csv.reader([text], skipinitialspace=True))]
        columns = tuple(int(word) if word.isdecimal() else word for word in words)
    except (csv.Error, ValueError):
        columns = ()
    if len(columns) != 2 or len(set(columns)) != 2 or not all(columns):
        raise click.BadParameter("give two different columns, by numbers from 1 or by headings: 2,3 or from,to.")
    return columns


_OPTIONS = (
    click.option(
        "--format",
        metavar="NAME",
        callback=lambda _context, _option, name: format_named(name),
        help=f"Read FILE in this format instead of detecting it: {', '.join(FORMATS)}.",
    ),
    click.option(
        "--columns",
        metavar="A,B",
        callback=_columns,
        help="Read a table as an edge list with its ends in these columns: numbers from 1, or headings.",
    ),
    click.option(
        "--header",
        type=click.IntRange(0),
        metavar="LINE",
        help="Read a table as an edge list with its header on this line, or with none for 0.",
    ),
)


def graph_file(command: Command, required: bool = True) -> Command:
    """The command gets them all as its `source`, which is None without a FILE."""

    @wraps(command)
    def with_source(file: str | None, format: str | None, columns: Any, header: int | None, **others: Any) -> Any:
        return command(None if file is None else Source(file, format, Picks(columns, header)), **others)

    decorated: Command = with_source
    for decorate in (*reversed(_OPTIONS), click.argument("file", required=required)):
        decorated = decorate(decorated)
    return decorated


def reported(readings: Iterable[Reading], source: Source, with_notes: bool = True) -> Iterator[Reading]:
    """Says on standard error how each was read, and how to read it otherwise; each sentence once."""
    warned: set[str] = set()
    noted: set[str] = set()
    for number, reading in enumerate(readings, 1):
        for warning in reading.warnings:
            if warning not in warned:
                warned.add(warning)
                click.echo(f"warning: {f'Graph {number}: ' * (number > 1)}{warning}", err=True)
        others = (f"To {other.action}, {_advice(other.format, source)}." for other in reading.alternatives)
        for note in (*(reading.notes if with_notes else ()), *others):
            if note not in noted and len(noted) < _MOST_NOTES:
                noted.add(note)
                click.echo(f"note: {note}", err=True)
        yield reading


def _advice(format: str, source: Source) -> str:
    """Merely adding a format would not do where other options have their say."""
    options = {
        f"--format {source.format}": source.format,
        "--columns": source.picks.columns,
        "--header": source.picks.header,
    }
    given = " and ".join(option for option, value in options.items() if value is not None)
    return f"use --format {format} instead of {given}" if given else f"add --format {format}"
