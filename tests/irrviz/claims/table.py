"""A table from the pattern of a sentence to a check of what it claims. A sentence that fits no pattern fails.

A pattern is a regular expression in which a dot is a dot, with these additions. Each but the last is an argument of
the check, as is every plain group.

    <v>  a vertex    <vs>  a list of them    <set>  a set in braces    <edges>  a list of edges    <n>  a number
    <role>  "king" or "garden", in either case
    [is/are]  must agree with the list before it, and [>king/kings] with the list after it
"""

import re
from contextlib import suppress
from functools import cache

from irrviz.narration.words import NAME_ENDS, NAME_STARTS, names_in, plain
from solver.bitsets import members

NAME = f"{NAME_STARTS}[^{NAME_ENDS}]*{NAME_ENDS}"
NOUNS = "vertex|vertices|kings?|nodes?|edges?|ways?|choices?|components?"


class TooLargeError(Exception):
    """The rest of a check needs a brute force that this graph is too large for."""


def list_of(item):
    return rf"{item}(?:(?:, | and | or )(?:{item}|\d+ more))*"


def vertex_of(name):
    """The scenes call each vertex by its number, after a v."""
    return int(name[1:])


class Listed:
    """Equal to the vertex set, or the sequence of vertices or edges, that it lists in full or in part."""

    def __init__(self, text, arity=1):
        named = [vertex_of(name) for name in names_in(text)]
        self.shown = named if arity == 1 else list(zip(named[::2], named[1::2], strict=True))
        more = re.search(r"(\d+) more", text)
        self.count = None if "…" in text else len(self.shown) + (int(more[1]) if more else 0)

    def __eq__(self, other):
        items = list(members(other) if isinstance(other, int) else other)
        is_as_long = len(items) > len(self.shown) if self.count is None else len(items) == self.count
        return is_as_long and items[: len(self.shown)] == self.shown


def _number(text):
    return float(text.replace("−", "-").replace(",", ""))


_PIECES = {
    "<v>": (NAME, lambda text: vertex_of(plain(text))),
    "<vs>": (list_of(NAME), Listed),
    "<set>": (r"\{[^}]*\}", Listed),
    "<edges>": (list_of(f"{NAME}–{NAME}"), lambda text: Listed(text, arity=2)),
    "<n>": (r"−?\d+(?:[,.]\d+)*", _number),
    "<role>": ("[Kk]ing|[Gg]arden", str.lower),
}


class Row:
    def __init__(self, pattern, check):
        self.pattern, self.check, self._groups = pattern, check, []
        self.regex = re.compile(re.sub(r"\\.|<\w+>|\[[^]]*/[^]]*\]|\((?!\?)|\.", self._expand, pattern))

    def _expand(self, found):
        token = found[0]
        if token in _PIECES or token == "(":
            self._groups.append(token)
            return token if token == "(" else f"({_PIECES[token][0]})"
        if token.startswith("["):
            self._groups.append(token)
            return "({}|{})".format(*token.strip("[>]").split("/"))
        return r"\." if token == "." else token

    def arguments(self, match):
        groups = list(zip(self._groups, match.groups(), strict=True))
        for place, (token, text) in enumerate(groups):
            if token.startswith("[") and text:
                near = groups[place:] if token.startswith("[>") else groups[place::-1]
                subject = next(Listed(words) for kind, words in near if kind == "<vs>")
                assert text == token.strip("[>]").split("/")[subject.count > 1], "singular or plural"
        return [
            _PIECES[token][1](text) if token in _PIECES and text else text
            for token, text in groups
            if not token.startswith("[")
        ]


def sentences(text):
    return re.split(r"(?<=[.?]) ", text)


class Table:
    def __init__(self, *tables):
        self.rows = [row for table in tables for row in table.rows]
        self.read = cache(self._read)

    def claim(self, pattern):
        def add(check):
            self.rows.append(Row(pattern, check))
            return check

        return add

    def _read(self, sentence):
        fitting = [(row, match) for row in self.rows if (match := row.regex.fullmatch(sentence))]
        assert len(fitting) == 1, f"{len(fitting)} patterns fit"
        for count, noun in re.findall(rf"(−?[\d,.]*\d) ({NOUNS})\b", sentence):
            assert (count == "1") != noun.endswith("s"), "singular or plural"
        ((row, match),) = fitting
        return row, row.arguments(match)

    def check(self, scene, text):
        """Gives the rows whose checks ran to their end, each with its sentence."""
        met = {}
        for sentence in sentences(text):
            try:
                row, arguments = self.read(sentence)
                with suppress(TooLargeError):
                    row.check(scene, *arguments)
                    met[row] = sentence
            except AssertionError as error:
                raise AssertionError(f"{plain(sentence)!r} at {scene}: {error}") from error
        return met

    def refutes(self, scene, sentence):
        """By its check, and not merely because it fits no pattern."""
        row, arguments = self.read(sentence)
        try:
            row.check(scene, *arguments)
        except AssertionError:
            return True
        except TooLargeError:
            pass
        return False
