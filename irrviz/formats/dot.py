"""Graphviz's DOT language. pydot needs minutes for files at our size limit and drops edges to subgraphs."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from irrviz.formats.builder import MAX_LISTED_EDGES, Builder, point
from irrviz.formats.lines import check_depth, fault, shown
from irrviz.formats.reading import Reading
from irrviz.formats.tokens import Tokens

_LETTER = r"A-Za-z_\u00a1-\u2012\u2015-\U0010ffff"  # all but the en and the em dash
_TOKEN = re.compile(
    r"(?:\s+|(?:#|//)[^\n]*|/\*.*?(?:\*/|\Z)){0,1000}"
    r'(?:(?P<gap>(?=[\s#]|/[/*]))|(?P<string>"[^"]*")|(?P<arrow>--|[-–—]>)'
    # Word makes a dash of “--”. Before a digit it is a minus sign, unless it also touches the name before it.
    r'|(?P<dash>[–—]|-(?![0-9.])|(?<=[\w"])-)'
    rf"|(?P<word>[{_LETTER}][0-9{_LETTER}]*|-?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)\w*)"
    r"|(?P<end>\Z)|(?P<symbol>.))",
    re.DOTALL,
)
_ANGLE = re.compile("[<>]")
_HASHED = re.compile(r"[ \t]*(#\w+)")
_MAX_MENTIONS = 3 * MAX_LISTED_EDGES
"""Of vertices. One word can stand for a subgraph with a thousand of them."""

Members = dict[str, None]
"""The vertices of a subgraph, in order."""


@dataclass
class _Subgraph:
    members: Members = field(default_factory=dict)
    children: dict[str, "_Subgraph"] = field(default_factory=dict)
    """As in Graphviz, a subgraph's name is known only in its parent."""


def read(text: str) -> Iterator[Reading]:
    tokens = Tokens(text, _TOKEN, masked=text.replace("\\\\", "``").replace('\\"', "``"))
    while tokens.kind != "end":
        yield _Parser(tokens).graph()
        tokens.accept(";")


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens, self.builder = tokens, Builder("dot")
        self.scope = _Subgraph()
        self.latest: dict[str, _Subgraph] = {}
        self.doubts: dict[str, str] = {}  # the first of each kind
        self.mentions = 0

    def graph(self) -> Reading:
        self._keyword("strict")
        self.builder.directed = self._keyword("digraph")
        if not (self.builder.directed or self._keyword("graph")):
            raise self.tokens.unexpected("“graph” or “digraph”")
        self._block(1)
        self.builder.warnings += self.doubts.values()
        return self.builder.finish()

    def _keyword(self, *words: str) -> bool:
        if found := self.tokens.kind == "word" and self.tokens.text.lower() in words:
            self.tokens.take()
        return found

    def _block(self, depth: int) -> Members:
        """An optional name and the statements in braces. A subgraph may be named again to add to it, or to use it."""
        tokens = self.tokens
        check_depth(depth, tokens.line)
        name = None if tokens.text == "{" else self._id()
        if not tokens.accept("{"):
            if depth == 1 or name is None:
                raise tokens.unexpected("“{”")
            # Only old versions of Graphviz allow a name alone, and they knew it everywhere.
            return (self.scope.children.get(name) or self.latest.get(name) or _Subgraph()).members
        parent, own = self.scope, _Subgraph()
        if name is not None and depth > 1:
            own = self.latest[name] = parent.children.setdefault(name, own)
        self.scope = own
        while not tokens.accept("}"):
            own.members.update(self._statement(depth))
        self.scope = parent
        return own.members

    def _statement(self, depth: int) -> Members:
        tokens, builder = self.tokens, self.builder
        if tokens.accept(";") or tokens.accept(",") or self._keyword("graph", "node", "edge"):
            self._attributes()
            return {}
        is_subgraph = tokens.text == "{" or tokens.text.lower() == "subgraph"
        ends = [self._end(depth)]
        while tokens.kind in ("arrow", "dash"):
            self._link()
            ends.append(self._end(depth))
        self.mentions += sum(map(len, ends))
        if self.mentions > _MAX_MENTIONS:
            raise fault(tokens.line, f"vertices are named more often than the limit of {_MAX_MENTIONS:,} times")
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

    def _link(self) -> None:
        tokens = self.tokens
        if tokens.kind == "dash" and self._is_inside_word():
            self.doubts.setdefault(
                "dash",
                f"Single dashes without spaces, first in line {tokens.line:,}, were read as edges. "
                "If one is part of a name, put that name in quotation marks.",
            )
        elif tokens.kind == "dash" and not self.builder.notes:
            self.builder.notes.append("Single dashes were read as edges.")
        self._take_before_name()

    def _is_inside_word(self) -> bool:
        source, start, end = self.tokens.source, self.tokens.start, self.tokens.end
        return re.fullmatch(r"\w.\w", source[start - 1 : end + 1]) is not None

    def _take_before_name(self) -> None:
        """As a comment, #ff0000 or #1 would leave its place to the first word of the next line."""
        if hashed := _HASHED.match(self.tokens.source, self.tokens.end):
            raise fault(self.tokens.line, f"“#” starts a comment, so {shown(hashed[1])} needs quotation marks")
        self.tokens.take()

    def _end(self, depth: int) -> Members:
        """A subgraph, or vertices with commas between them. A setting such as rankdir=LR gives no vertex."""
        tokens = self.tokens
        if self._keyword("subgraph") or tokens.text == "{":
            return self._block(depth + 1)
        members: Members = {}
        while not members or (tokens.accept(",") and tokens.text != "}"):
            if tokens.kind == "word" and tokens.source.startswith("#", tokens.end):
                self.doubts.setdefault(
                    "hash",
                    f"The “#” after {shown(tokens.text)} in line {tokens.line:,} was read as the start of a comment. "
                    "If it is part of the name, put that name in quotation marks.",
                )
            name = self._id()
            if tokens.text == "=":
                self._value()
                if tokens.kind in ("arrow", "dash"):
                    raise fault(tokens.line, f"an edge cannot start at the setting {shown(name)}")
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
                attributes[key] = self._value() if tokens.text == "=" else "true"
                if not tokens.accept(","):
                    tokens.accept(";")
        return attributes

    def _value(self) -> str:
        """What follows “=”. Here a hyphen, as in Times-Roman or 1e-3, is no edge."""
        self._take_before_name()
        parts = [self._id()]
        while self.tokens.kind == "dash" and self._is_inside_word():
            parts += self.tokens.take(), self._id()
        return "".join(parts)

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
