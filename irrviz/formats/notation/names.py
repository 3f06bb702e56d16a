"""Terms as the names of vertices."""

import re
from collections.abc import Iterator

from irrviz.formats.lines import Quoted
from irrviz.formats.notation.terms import BARE, DOTS, PHRASE, Group, Link, Term, is_number, misplaced, written
from irrviz.graphs.model import check_size

_SPAN = re.compile(r"(\w[0-9]*)(?: ?- ?| to )(\w[0-9]*)")


def name_of(term: Term, line: int) -> str:
    """Hyphens, several words, and the tuples that name the squares of a grid all make one name."""
    if isinstance(term, str) and (term != DOTS or isinstance(term, Quoted)):
        return term[:-1] if term[-1:] == "." and is_number(term) else term.strip()  # numpy's 1., or a full stop
    if isinstance(term, Link) and set(term.signs) == {"-"} and all(isinstance(end, str) for end in term.ends):
        return "-".join(name_of(end, line) for end in term.ends)
    if isinstance(term, Group) and term.items and (term.opener == PHRASE or (term.opener, len(term.items)) == ("(", 1)):
        return " ".join(name_of(item, term.line) for item in term.items)
    if isinstance(term, Group) and term.items and term.opener == "(":
        parts = (repr(str(item)) if isinstance(item, Quoted) else name_of(item, term.line) for item in term.items)
        return f"({', '.join(parts)})"
    raise misplaced(term, line, "the name of a vertex")


def halves(word: str, known: set[str]) -> tuple[str, str] | None:
    """The ends of an edge that is written ab or v1v2, or "a-b" in quotes."""
    cuts = [(word[:at], word[at:]) for at in range(1, min(len(word), 40)) if word[:at] in known and word[at:] in known]
    if cuts:
        return cuts[0] if len(cuts) == 1 else None
    found = re.fullmatch(
        r"(\w+) ?(?:--?>?| ) ?(\w+)|([^\W\d_]_?[0-9]*'?)([^\W\d_]_?[0-9]*'?)|([0-9])([0-9])", word[:99]
    )
    return (found[found.lastindex - 1], found[found.lastindex]) if found and found.lastindex else None


def spelled_out(terms: list[Term], counts: dict[str, int], line: int) -> Iterator[str]:
    """The names in a set of vertices, with "1, ..., 5", "v1, …, v5" and "a, ..., e" written in full."""
    terms = [item for term in terms for item in (term.items if _is_row(term) and isinstance(term, Group) else [term])]
    check_size(len(terms) // 3)
    if len(terms) <= 3 and (span := _SPAN.fullmatch(" ".join(map(written, terms)))):
        terms = [span[1], DOTS, span[2]]
    for at, term in enumerate(terms):
        if term != DOTS or isinstance(term, Quoted):
            yield name_of(term, line)
            continue
        ends = [name_of(end, line) for end in terms[max(0, at - 2) : at + 2] if end != DOTS]
        if not 0 < at < len(terms) - 1 or len(ends) < 2:
            raise misplaced(term, line, "a name")
        *before, first, last = ends
        last = re.sub("n$", str(counts["n"]), last) if "n" in counts and first[-1:].isdigit() else last
        numbered = re.fullmatch(r"(\D*)([0-9]{1,9}) \1([0-9]{1,9})", f"{first[:99]} {last[:99]}")
        if numbered and before in ([], [f"{numbered[1]}{int(numbered[2]) - 1}"]):
            check_size(int(numbered[3]) - int(numbered[2]) + 1)
            yield from (f"{numbered[1]}{number}" for number in range(int(numbered[2]) + 1, int(numbered[3])))
        elif re.fullmatch("[a-z]{2}|[A-Z]{2}", first + last) and len(first) == 1:
            yield from map(chr, range(ord(first) + 1, ord(last)))
        else:
            raise misplaced(term, line, "a name")


def _is_row(term: Term) -> bool:
    return isinstance(term, Group) and term.opener == BARE
