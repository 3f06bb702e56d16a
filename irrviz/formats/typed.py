"""Text without a format's mark, as people type or paste it. A reader must account for all of it, or it is refused."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from irrviz.errors import InputError
from irrviz.formats import lookalikes
from irrviz.formats.audit import audited
from irrviz.formats.lines import Unaccounted, fault
from irrviz.formats.notation import reader as notation
from irrviz.formats.reading import Picks, Reading
from irrviz.formats.tables import adjacency_list, choice, edge_list
from irrviz.formats.tables.frames import Unframed, unframed
from irrviz.formats.tables.headers import starts_with_header
from irrviz.formats.tables.table import Table

MAX_LINES = 220_000


def read(text: str, wanted: str = "", hint: str = "") -> Iterator[Reading]:
    """`wanted` is a format that the user chose, and `hint` that of the file's name."""
    _check_length(text)
    is_table = starts_with_header(text)
    if not wanted and not is_table:
        lookalikes.refuse(text)
    bare = unframed(text, is_literal=wanted.startswith("edgelist:"))
    try:
        readings = (_tables if is_table else _readings)(bare, wanted, hint)
        first = next(readings)
    except Unaccounted as error:
        raise InputError(f"{error} {lookalikes.EXAMPLES}") from None
    except StopIteration:
        return
    for reading in chain([first], readings):
        yield replace(reading, warnings=(*bare.warnings, *reading.warnings))


def read_picked(text: str, picks: Picks) -> Iterator[Reading]:
    """An edge list, whatever it looks like."""
    _check_length(text)
    bare = unframed(text)
    table = Table(bare.text, bare.separator)
    reading = audited(edge_list.read(table, picks=picks, marked=bare.header), table.text, is_chosen=True)
    yield replace(reading, warnings=(*bare.warnings, *reading.warnings))


def _check_length(text: str) -> None:
    if text.count("\n") > MAX_LINES:
        raise fault(0, f"the text has more lines than the limit of {MAX_LINES:,}")


def _readings(bare: Unframed, wanted: str, hint: str) -> Iterator[Reading]:
    is_sure = notation.is_sure(bare.text) or (not wanted and notation.is_quoted_code(bare.text))
    if not (is_sure or notation.is_likely(bare.text)):
        return _tables(bare, wanted, hint)
    try:
        return iter([audited(reading) for reading in notation.read(bare.text, wanted)])
    except Unaccounted as refusal:
        try:  # names may have brackets too, but then they must make a flawless table
            readings = _tables(bare, wanted, hint, is_second_try=True)
            first = next(readings)
        except (InputError, StopIteration):
            raise refusal from None
        if not first.graph.m or (is_sure and first.warnings):
            raise
        return chain([first], readings)


def _tables(bare: Unframed, wanted: str, hint: str, is_second_try: bool = False) -> Iterator[Reading]:
    if wanted in ("", "adjlist") and not bare.separator and adjacency_list.has_colons(bare.text):
        readings = adjacency_list.read_colons(bare.text)
    elif (table := Table(bare.text, bare.separator)).sample or wanted.startswith("edgelist"):
        readings = choice.read(table, wanted, hint, bare.header)
    else:
        raise fault(0, "there is no graph here: " + ("only comments" if bare.text.strip(" \t\n,;") else "it is empty"))
    return (audited(reading, bare.text, is_chosen=bool(wanted) and not is_second_try) for reading in readings)
