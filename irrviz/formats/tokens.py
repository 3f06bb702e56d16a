"""A lazy tokenizer with one token of look-ahead, for the two formats that nest by brackets: GML and DOT."""

import re

from irrviz.errors import InputError
from irrviz.formats.lines import fault, shown


class Tokens:
    """The pattern skips what lies between tokens, and has a named group for each kind of token.

    It ends in a catch-all, so it never backtracks into what it skipped. But `re` keeps memory for each turn of a
    repeated group, so the pattern skips only so much at once, and matches the empty group "gap" if more is left.
    It is matched against `masked`, if given: a copy of the text, of the same length, with its escapes blotted out.
    """

    def __init__(self, text: str, pattern: re.Pattern[str], masked: str = "") -> None:
        self.source, self._pattern, self._masked = text, pattern, masked or text
        self.line, self.start, self.end = 1, 0, 0
        self.kind = self.text = ""
        self.take()

    def take(self) -> str:
        """The current token's text, as the next one becomes current. At the end `kind` is "end"."""
        taken, found = self.text, self._pattern.match(self._masked, self.end)
        while found and found.lastgroup == "gap":
            found = self._pattern.match(self._masked, found.end())
        assert found and found.lastgroup
        self.kind = found.lastgroup
        start, self.end = found.span(self.kind)
        self.text = self.source[start : self.end]
        self.line += self.source.count("\n", self.start, start)
        self.start = start
        return taken

    def accept(self, symbol: str) -> bool:
        if found := self.kind == "symbol" and self.text == symbol:
            self.take()
        return found

    def unexpected(self, wanted: str) -> InputError:
        if self.text == '"':
            return fault(self.line, "a quotation mark is never closed")
        return fault(
            self.line,
            f"expected {wanted}, but {'the file ends' if self.kind == 'end' else 'found ' + shown(self.text)}",
        )
