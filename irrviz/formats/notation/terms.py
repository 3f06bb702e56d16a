"""What bracketed text is made of, whichever language it comes from."""

from __future__ import annotations

from dataclasses import dataclass

from irrviz.formats.lines import Quoted, Unaccounted, fault, number_in, shown, unaccounted

MAX_TOKENS = 300_000
MAX_CELLS = 1_100_000
"""In flat lists of numbers, which are read much faster."""

PHRASE = " "
"""The opener of words side by side: one name, as in (New York, Boston), or one row, as in {1 2, 2 3}."""
BARE = ""
"""The opener of a list without brackets."""
DOTS = "..."


@dataclass(slots=True)
class Group:
    opener: str
    items: list[Term]
    line: int


@dataclass(slots=True)
class Call:
    name: str
    arguments: Group


@dataclass(slots=True)
class Link:
    """Such as a - b -> c."""

    ends: list[Term]
    signs: list[str]
    """With the spaces around them."""


@dataclass(slots=True)
class Entry:
    """An assignment, a keyword argument or an entry of a dictionary."""

    key: Term
    value: Term
    line: int
    sign: str = ":"


Term = str | Group | Call | Link | Entry

CLOSERS = {"(": ")", "[": "]", "{": "}"}


def too_long() -> Exception:
    return fault(0, f"the brackets hold more than the limit of {MAX_TOKENS:,} names and signs")


def written(term: Term, depth: int = 0) -> str:
    """The start of a term, for a message."""
    if isinstance(term, str) or depth > 3:
        return term if isinstance(term, str) else "…"
    if isinstance(term, Call):
        return term.name + written(term.arguments, depth + 1)
    if isinstance(term, Entry):
        return f"{written(term.key, depth + 1)}{':' if term.sign == ':' else ' ='} {written(term.value, depth + 1)}"
    if isinstance(term, Link):
        pieces = zip(term.ends[:9], [*term.signs, ""], strict=False)
        return "".join(written(end, depth + 1) + sign for end, sign in pieces)
    inner = (" " if term.opener == PHRASE else ", ").join(written(item, depth + 1) for item in term.items[:14])
    return term.opener.strip() + inner + CLOSERS.get(term.opener, "")


def misplaced(term: Term, line: int, what: str) -> Unaccounted:
    line = term.line if isinstance(term, Group | Entry) else term.arguments.line if isinstance(term, Call) else line
    if term == DOTS and not isinstance(term, Quoted):
        return unaccounted(line, "“...” stands for something that is not written out; write it in full")
    return unaccounted(line, f"{shown(written(term))} is not {what}")


def is_flat(term: Term) -> bool:
    return isinstance(term, Group) and set(map(type, term.items)) <= {str, Quoted}


def is_dictionary(term: Term) -> bool:
    return isinstance(term, Group) and bool(term.items) and all(isinstance(item, Entry) for item in term.items)


def is_number(term: Term) -> bool:
    return type(term) is str and number_in(term) is not None
