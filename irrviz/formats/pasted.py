"""Notations that people type or that programs print, rewritten as plain rows before a table is read."""

import re
from collections import Counter

_TUPLE = r"\([^()\n]*\)"
_ROW_OF_TUPLES = re.compile(rf"{_TUPLE}(?:\s+{_TUPLE})*+(?:\s+\{{.*\}}|\s+[0-9.]+)?")
_BRACKETED = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_BRACKETED_ROWS = re.compile(r"(?:[\s\[\](){},;]*+(?<=[\[({])[^\[\](){}]++[\])}])++[\s\])},;]*+")
_SETS = re.compile(
    r"\s*(?:(?:vertices|nodes|V)\s*[:=](?P<vertices>[^\n]*?)[;,]?\s+)?(?:edges|(?-i:E)(?=\s*=))\s*[:=](?P<edges>.*)",
    re.IGNORECASE | re.DOTALL,
)
_SHORT = 100_000  # nobody types more, and the patterns need not then be quick


def as_rows(text: str) -> str:
    lines = [line.strip() for line in text[:_SHORT].split("\n", 60)[:60] if line.strip() and not line.startswith("#")]
    if len(lines) > 1 and all(map(_ROW_OF_TUPLES.fullmatch, lines[:-1])) and re.match(rf"{_TUPLE}\s+\(", lines[0]):
        return re.sub(_TUPLE, r'"\g<0>"', text)  # the squares of a grid, as networkx names them
    if len(text) < _SHORT and (sets := _SETS.fullmatch(text)):  # V = {a, b, c}, E = {a-b, b-c}
        edges = sets["edges"].strip()
        edges = edges if _BRACKETED_ROWS.fullmatch(edges) and "-" not in edges else edges.strip("{}")
        return "\n".join([*re.findall(r"[^\s,;{}\[\]]+", sets["vertices"] or ""), as_rows(edges)])
    if _BRACKETED_ROWS.fullmatch(text):  # [(1, 2), (2, 3)] and [[0, 1], [1, 0]]
        return "\n".join(" ".join(row.split()) for row in _BRACKETED.findall(text))
    return _pairs(lines[0]) or text if len(lines) == 1 and len(text) < _SHORT else text


def _pairs(line: str) -> str | None:
    """Such as "1 2, 2 3" or "1,2;2,3". A name that comes twice tells it from one edge between two-word names."""
    pairs = [piece.replace(",", " ").split() for piece in line.rstrip(",;").split(";" if ";" in line else ",")]
    names = Counter(name for pair in pairs for name in pair)
    is_list = len(pairs) > 2 or max(names.values(), default=0) > 1 or all(map(str.isdecimal, names))
    is_plain = all(len(pair) == 2 for pair in pairs) and not re.search("[\"'“-]", line)
    return "\n".join(map(" ".join, pairs)) if len(pairs) > 1 and is_list and is_plain else None
