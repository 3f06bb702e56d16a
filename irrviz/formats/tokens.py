"""A lazy tokenizer with one token of look-ahead, for the two formats that nest by brackets: GML and DOT."""

import re

from irrviz.errors import InputError
from irrviz.formats.lines import fault, shown


class Tokens:
    """The pattern skips what lies between tokens, and has a named group for each kind of token."""

    def __init__(self, text: str, pattern: re.Pattern[str]) -> None:
        self.source, self._pattern = text, pattern
        self.line, self.start, self.end = 1, 0, 0
        self.kind = self.text = ""
        self.take()

    def take(self) -> str:
        """The current token's text, as the next one becomes current. At the end `kind` is "end"."""
        taken, found = self.text, self._pattern.match(self.source, self.end)
        assert found and found.lastgroup  # each pattern ends in a catch-all
        self.kind, self.text = found.lastgroup, found[found.lastgroup]
        start, self.end = found.span(self.kind)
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
