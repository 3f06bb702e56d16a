"""Small pieces of English. Vertex names are fenced by two control characters, so that a page can set them apart."""

import html
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solver.bitsets import Adjacency, VertexSet, first, members
from solver.events import Event
from solver.labeling import Label, Labeling
from solver.question import Question

NAME_STARTS, NAME_ENDS = "\x02", "\x03"
LONGEST_LIST = 8


def fenced(name: str) -> str:
    return f"{NAME_STARTS}{name}{NAME_ENDS}"


def plain(text: str) -> str:
    return text.replace(NAME_STARTS, "").replace(NAME_ENDS, "")


def names_in(text: str) -> list[str]:
    return re.split(f"[{NAME_STARTS}{NAME_ENDS}]", text)[1::2]


def as_html(text: str) -> str:
    """Our own formulas with real subscripts and powers; vertex names exactly as they are."""
    parts = [html.escape(part) for part in re.split(f"[{NAME_STARTS}{NAME_ENDS}]", text)]
    parts[::2] = (
        re.sub(r"\^(?:\(([^)]*)\)|(−?[0-9.]+))", r"<sup>\1\2</sup>", re.sub("(?<=ω)_(.)", r"<sub>\1</sub>", part))
        for part in parts[::2]
    )
    return "".join(parts)


def listed(items: Iterable[str], conjunction: str = "and", limit: int = LONGEST_LIST) -> str:
    """
    >>> listed("abc"), listed("abcde", limit=3)
    ('a, b and c', 'a, b and 3 more')
    """
    words = list(items)
    if len(words) > limit:
        words = [*words[: limit - 1], f"{len(words) - limit + 1} more"]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, one: str, many: str = "") -> str:
    return f"{number(count)} {one if count == 1 else many or one + 's'}"


def vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def graph_size(n: int, m: int) -> str:
    return f"{vertices(n)}, {counted(m, 'edge')}"


def shortened(text: str, longest: int) -> str:
    """In the middle, since long names often differ at their ends.

    >>> shortened("Johann Strauss the Younger", 12)
    'Johann…unger'
    """
    return text if len(text) <= longest else text[: longest // 2] + "…" + text[1 + longest // 2 - longest :]


def agree(subjects: VertexSet, one: str, many: str) -> str:
    return one if subjects.bit_count() == 1 else many


def number(value: float) -> str:
    """At most four decimals and a true minus sign; a value that is not zero never looks like zero."""
    text = f"{value:,.4f}".rstrip("0").rstrip(".")
    if value and text in ("0", "-0"):
        text = f"{value:.1e}"
    return text.replace("-", "−")


def roles_of(labeling: Labeling, v: int) -> tuple[str, str]:
    """What v is, or could still be, and what its partner would be."""
    return ("garden", "king") if (labeling.gardens | labeling.not_k) >> v & 1 else ("king", "garden")


class Told(NamedTuple):
    title: str
    text: str


@dataclass(frozen=True)
class Moment:
    """One event with everything needed to talk about it."""

    names: Sequence[str]
    adjacency: Adjacency
    question: Question
    event: Event
    before: Labeling
    after: Labeling

    def name(self, v: int) -> str:
        return fenced(self.names[v])

    def all(self, vertex_set: VertexSet, conjunction: str = "and", limit: int = LONGEST_LIST) -> str:
        return listed(map(self.name, members(vertex_set)), conjunction, limit)

    def braced(self, vertex_set: VertexSet) -> str:
        names = [self.name(v) for v in members(vertex_set)]
        return "{" + ", ".join(names if len(names) <= LONGEST_LIST else [*names[: LONGEST_LIST - 1], "…"]) + "}"

    def marked(self, *labels: Label) -> VertexSet:
        return sum(marked for label, marked in self.event.marks if label in labels)

    @property
    def v(self) -> str:
        return self.name(self.event.vertex)

    @property
    def causes(self) -> str:
        return self.all(self.event.cause)

    @property
    def cause(self) -> int:
        return first(self.event.cause)

    def is_in(self, vertex_set: VertexSet) -> bool:
        return bool(vertex_set >> self.event.vertex & 1)

    @property
    def roles(self) -> tuple[str, str]:
        return roles_of(self.before, self.event.vertex)

    @property
    def target(self) -> int:
        """n − k, the size of the set that is looked for."""
        return len(self.names) - self.after.k
