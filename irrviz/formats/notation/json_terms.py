"""Terms from JSON, and JSON from terms, so that either reader serves both spellings."""

from itertools import islice
from typing import Any

from irrviz.formats.lines import Quoted, check_depth, is_whole, number_in
from irrviz.formats.notation.names import name_of
from irrviz.formats.notation.terms import MAX_CELLS, PHRASE, Entry, Group, Term, is_dictionary, misplaced, too_long


def from_json(document: Any) -> Term:
    budget = iter(range(MAX_CELLS))

    def term(value: Any, depth: int) -> Term:
        if not isinstance(value, list | dict):
            return Quoted(value) if isinstance(value, str) else str(value)
        check_depth(depth, 0)
        is_numeric = isinstance(value, list) and set(map(type, value)) <= {int, float, bool}
        if next(islice(budget, 4 + len(value) * (1 if is_numeric else 3), None), None) is None:
            raise too_long()
        if isinstance(value, list):
            return Group("[", [*map(str, value)] if is_numeric else [term(item, depth + 1) for item in value], 0)
        return Group("{", [Entry(Quoted(key), term(item, depth + 1), 0) for key, item in value.items()], 0)

    return term(document, 0)


def to_json(term: Term, line: int) -> Any:
    """For records of nodes and links that are written in Python or JavaScript."""
    if isinstance(term, Quoted):
        return str(term)
    if isinstance(term, str):
        constants = {"true": True, "false": False, "none": None, "null": None}
        number = int(term) if is_whole(term.removeprefix("-")) else number_in(term)
        return constants.get(term.lower(), term if number is None else number)
    if not isinstance(term, Group) or term.opener == PHRASE:
        raise misplaced(term, line, "a value")
    if term.opener == "{" and (is_dictionary(term) or not term.items):
        entries = (entry for entry in term.items if isinstance(entry, Entry))
        return {name_of(entry.key, entry.line): to_json(entry.value, entry.line) for entry in entries}
    return [to_json(item, term.line) for item in term.items]
