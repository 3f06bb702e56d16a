"""Graphviz's DOT language. pydot needs minutes for files at our size limit and drops edges to subgraphs."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise, product

from irrviz.formats.builder import Builder, point
from irrviz.formats.lines import check_depth, fault
from irrviz.formats.reading import Reading
from irrviz.formats.tokens import Tokens

_TOKEN = re.compile(
    r"(?:(?<![^\n])[ \t]*#[^\n]*|\s|//[^\n]*|/\*.*?(?:\*/|\Z))*+"
    r'(?:(?P<string>"(?:[^"\\]|\\.)*+")|(?P<arrow>--|->)'
    r"|(?P<word>[A-Za-z_\u00a1-\U0010ffff][\w\u00a1-\U0010ffff]*|-?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)\w*)"
    r"|(?P<end>\Z)|(?P<symbol>.))",
    re.DOTALL,
)
_ANGLE = re.compile("[<>]")

Members = dict[str, None]
"""The vertices of a subgraph, in order."""


def read(text: str) -> Iterator[Reading]:
    tokens = Tokens(text, _TOKEN)
    while tokens.kind != "end":
        yield _Parser(tokens).graph()
        tokens.accept(";")


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens, self.builder = tokens, Builder("dot")
        self.subgraphs: dict[str, Members] = {}

    def graph(self) -> Reading:
        self._keyword("strict")
        self.builder.directed = self._keyword("digraph")
        if not (self.builder.directed or self._keyword("graph")):
            raise self.tokens.unexpected("“graph” or “digraph”")
        self._block(1)
        return self.builder.finish()

    def _keyword(self, *words: str) -> bool:
        if found := self.tokens.kind == "word" and self.tokens.text.lower() in words:
            self.tokens.take()
        return found

    def _block(self, depth: int) -> Members:
        """An optional name and the statements in braces. A subgraph may be named again to add to it, or to use it."""
        tokens = self.tokens
        check_depth(depth, tokens.line)
        members = {} if tokens.text == "{" else self.subgraphs.setdefault(self._id(), {})
        if tokens.accept("{"):
            while not tokens.accept("}"):
                members.update(self._statement(depth))
        elif depth == 1:
            raise tokens.unexpected("“{”")
        return members

    def _statement(self, depth: int) -> Members:
        tokens, builder = self.tokens, self.builder
        if tokens.accept(";") or tokens.accept(",") or self._keyword("graph", "node", "edge"):
            self._attributes()
            return {}
        is_subgraph = tokens.text == "{" or tokens.text.lower() == "subgraph"
        ends = [self._end(depth)]
        while tokens.kind == "arrow":
            tokens.take()
            ends.append(self._end(depth))
        attributes = self._attributes()
        for one, other in (pair for tails, heads in pairwise(ends) for pair in product(tails, heads)):
            builder.edge(one, other)
        builder.weighted |= len(ends) > 1 and "weight" in attributes
        if len(ends) == 1 and not is_subgraph:
            x, _, y = attributes.get("pos", "").rstrip("!").partition(",")
            for v in ends[0]:
                label = re.sub(r"\\[nlr]", " ", attributes.get("label", "")).replace(r"\N", v)
                builder.vertex(v, label, point(x.strip(), y.partition(",")[0].strip(), y_up=True))
        return {v: None for end in ends for v in end}

    def _end(self, depth: int) -> Members:
        """A subgraph, or vertices with commas between them. A setting such as rankdir=LR gives no vertex."""
        tokens = self.tokens
        if self._keyword("subgraph") or tokens.text == "{":
            return self._block(depth + 1)
        members: Members = {}
        while not members or (tokens.accept(",") and tokens.text != "}"):
            name = self._id()
            if tokens.accept("="):
                self._id()
                break
            while tokens.accept(":"):  # a port
                self._id()
            self.builder.vertex(name)
            members[name] = None
        return members

    def _attributes(self) -> dict[str, str]:
        tokens, attributes = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = self._id()
                attributes[key] = self._id() if tokens.accept("=") else "true"
                if not tokens.accept(","):
                    tokens.accept(";")
        return attributes

    def _id(self) -> str:
        tokens = self.tokens
        if tokens.kind == "word":
            return tokens.take()
        if tokens.text == "<":
            return self._markup()
        parts: list[str] = []
        while not parts or tokens.accept("+"):
            if tokens.kind != "string":
                raise tokens.unexpected("a name")
            parts.append(tokens.take()[1:-1].replace("\\\n", "").replace('\\"', '"'))
        return "".join(parts)

    def _markup(self) -> str:
        """The words of an HTML-like label."""
        tokens, depth = self.tokens, 0
        for bracket in _ANGLE.finditer(tokens.source, tokens.start):
            depth += 1 if bracket[0] == "<" else -1
            if not depth:
                inside, tokens.end = tokens.source[tokens.start + 1 : bracket.start()], bracket.end()
                tokens.take()
                return " ".join(html.unescape(re.sub(r"<[^<>]*>", " ", inside)).split())
        raise fault(tokens.line, "a “<” is never closed")
