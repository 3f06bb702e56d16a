"""What a reader gives, and what a user may choose about it."""

from dataclasses import dataclass
from typing import NamedTuple

from irrviz.graphs.model import NamedGraph


class Alternative(NamedTuple):
    """Another way to read the same file."""

    format: str
    action: str
    """Such as "read it as an edge list": a button's words, and what follows "To" in a sentence."""


class Picks(NamedTuple):
    """A user's word on a table. Either one makes it an edge list; None leaves the matter to the reader."""

    columns: tuple[int | str, int | str] | None = None
    """Of an edge's two ends: numbers from 1, or headings."""
    header: int | None = None
    """The line of the header, or 0 if there is none. What stands above it is left out."""


class Excerpt(NamedTuple):
    """The top of a table, and how it was taken."""

    rows: tuple[tuple[int, tuple[str, ...]], ...]
    """Each with its line."""
    columns: tuple[int, int] | None = None
    """As in `Picks`; None unless the table was read as an edge list."""
    header: int = 0


@dataclass(frozen=True)
class Reading:
    graph: NamedGraph
    format: str
    notes: tuple[str, ...] = ()
    """Plain facts."""
    warnings: tuple[str, ...] = ()
    """What a person should check, in whole sentences. An ordinary clean file has none."""
    alternatives: tuple[Alternative, ...] = ()
    table: Excerpt | None = None
