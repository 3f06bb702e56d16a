"""GML: keys with numbers, strings or bracketed lists as their values."""

import html
import re
from collections.abc import Iterator
from typing import Any

from irrviz.formats.builder import Builder, point
from irrviz.formats.lines import check_depth, fault, is_whole
from irrviz.formats.reading import Reading
from irrviz.formats.tokens import Tokens

_TOKEN = re.compile(
    r"(?:\s+|#[^\n]*){0,1000}"
    r'(?:(?P<gap>(?=[\s#]))|(?P<string>"[^"]*")|(?P<word>[^\s\[\]"]+)|(?P<end>\Z)|(?P<symbol>.))',
    re.DOTALL,
)
_ENTITY = re.compile(r"&#?\w{1,10};")


def read(text: str) -> Iterator[Reading]:
    tokens = Tokens(text, _TOKEN)
    while tokens.kind != "end":
        if _key(tokens) == "graph" and tokens.accept("["):
            yield _graph(tokens)
        else:
            _value(tokens, 1)


def _graph(tokens: Tokens) -> Reading:
    builder = Builder("gml", strict=True)
    while not tokens.accept("]"):
        line, key, value = tokens.line, _key(tokens), _value(tokens, 2)
        if key == "directed":
            builder.directed = value == "1"
        elif key == "node":
            name = value.get("label", value.get("name")) if isinstance(value, dict) else None
            graphics = value.get("graphics") if isinstance(value, dict) else None
            place = point(graphics.get("x"), graphics.get("y")) if isinstance(graphics, dict) else None
            vertex = _id(value, "id", line)
            builder.declare(vertex, line, name if isinstance(name, str) else None, place, value.get("isgroup") == "1")
        elif key == "edge":
            builder.edge(_id(value, "source", line), _id(value, "target", line), line)
            builder.weighted |= "weight" in value or "value" in value
    return builder.finish()


def _id(entry: Any, key: str, line: int) -> str:
    if not isinstance(entry, dict) or not isinstance(value := entry.get(key), str):
        raise fault(line, f"this {'node' if key == 'id' else 'edge'} has no {key}")
    return str(int(value)) if is_whole(value) else value


def _key(tokens: Tokens) -> str:
    if tokens.kind != "word":
        raise tokens.unexpected("a key or “]”")
    return tokens.take().lower()


def _value(tokens: Tokens, depth: int) -> Any:
    if tokens.kind == "string":
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), tokens.take()[1:-1])
    if tokens.kind == "word":
        return tokens.take()
    if not tokens.accept("["):
        raise tokens.unexpected("a value")
    check_depth(depth, tokens.line)
    entries: dict[str, Any] = {}
    while not tokens.accept("]"):
        key = _key(tokens)
        entries.setdefault(key, _value(tokens, depth + 1))
    return entries
