"""From bracketed text to terms. It knows how signs bind, and nothing of graphs."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from irrviz.formats.lines import Quoted, check_depth, shown, unaccounted
from irrviz.formats.notation.terms import (
    BARE,
    CLOSERS,
    DOTS,
    MAX_CELLS,
    MAX_TOKENS,
    PHRASE,
    Call,
    Entry,
    Group,
    Link,
    Term,
    too_long,
)
from irrviz.formats.notation.tokens import PREAMBLE, TOKEN

_NUMBERS = re.compile(r"([0-9.,;\sTrueFalsinf]{60,})[\])}]")
_HEADING = re.compile(r"vertices|nodes|edges", re.IGNORECASE)
_SIGNS = {":": ":", "=>": ":", "+=": "+="}
_JOINTS = ("and", "und", "et")


class Mark(NamedTuple):
    kind: str
    text: str
    line: int


Part = Term | Mark


def parse(text: str) -> list[Term]:
    """The statements of a text."""
    parser = _Parser(PREAMBLE.sub("", text[:100_000]) + text[100_000:])
    return _entries(_with_colons(parser.parts("", 0)), 1, is_top=True)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.at, self.line = text, 0, 1
        self.tokens = self.cells = 0

    def parts(self, opener: str, depth: int) -> list[Part]:
        """Up to the bracket that closes `opener`."""
        parts: list[Part] = []
        first_line = self.line
        while found := TOKEN.match(self.text, self.at):
            kind = found.lastgroup or ""
            token, is_tight = found[kind], found.start(kind) == self.at
            self.at, self.tokens = found.end(), self.tokens + 1
            if self.tokens > MAX_TOKENS:
                raise too_long()
            if kind in ("plain", "word"):
                parts.append(token.replace("{", "").replace("}", ""))  # v_{10} is v_10
            elif kind in ("comma", "semicolon", "sign", "newline"):
                parts.append(Mark(kind, token, self.line))
                self.line += token.count("\n")
            elif kind == "opener":
                self._open(parts, _bracket(token), is_tight and token in "([", depth, opener in ("[", "{"))
            elif kind in ("closer", "end"):
                if _bracket(token) == CLOSERS.get(opener, ""):
                    break
                if kind == "end":
                    raise unaccounted(first_line, f"the bracket {shown(opener)} is never closed")
                raise unaccounted(self.line, f"{shown(token)} closes no bracket of its kind")
            elif kind == "link":
                parts.append(Mark(kind, token if is_tight else f" {token} ", self.line))
            else:
                parts.extend(self._rare(kind, token, found))
        return _linked(parts)

    def _rare(self, kind: str, token: str, found: re.Match[str]) -> Iterator[Term]:
        if kind == "quoted":
            name = token.lstrip("b")[1:-1]
            yield Quoted(re.sub(r"\\([\\'\"])", r"\1", name) if "\\" in name else name)
        elif kind == "dots":
            yield DOTS
        elif kind == "nothing":
            yield Group("{", [], self.line)
        elif kind == "styled":
            yield from found["inner"].split()
        elif kind == "comment" and (end := self.text.find("*/" if token == "/*" else "*)", self.at)) >= 0:
            self.line, self.at = self.line + self.text.count("\n", self.at, end), end + 2
        elif kind in ("unsaid", "dollar"):
            self.line += token.count("\n")
        elif token in "\"'":
            raise unaccounted(self.line, "a quotation mark is never closed")
        else:
            raise unaccounted(self.line, f"{shown(token)} has no meaning in a graph")

    def _open(self, parts: list[Part], opener: str, is_tight: bool, depth: int, is_nested: bool) -> None:
        check_depth(depth + 1, line := self.line)
        # Line ends make the rows of [0 1 ⏎ 1 0], but only wrap a row of [[0 1 ⏎ 0] …].
        has_rows = opener == "[" and not is_nested
        items = self._numbers(has_rows)
        group = Group(opener, items or _entries(self.parts(opener, depth + 1), line, has_rows), line)
        last = parts[-1] if parts and is_tight else None
        if type(last) is str and last[0].isalpha():
            parts[-1] = Call(last, group)
        elif isinstance(last, Call) and opener == last.arguments.opener == "[":
            last.arguments.items += group.items
        elif len(group.items) == 1 and isinstance(inner := group.items[0], Group) and _is_mere_frame(group, inner):
            parts.append(inner)
        else:
            parts.append(group)

    def _numbers(self, has_rows: bool) -> list[Term]:
        """The quick way through a long list of numbers, without which no large matrix could be read."""
        found = _NUMBERS.match(self.text, self.at)
        if not found or ".." in (body := found[1]) or ("," in body and re.search(r"[^\s,;]\s+[^\s,;]", body)):
            return []
        is_wrapped = ";" in body or "," in body or not has_rows
        rows = body.replace(",", " ").split(";" if is_wrapped else "\n", MAX_TOKENS)
        self.tokens += len(rows)
        cells: list[list[Term]] = [[*row.split(None, MAX_CELLS)] for row in rows[: MAX_TOKENS - self.tokens]]
        self.cells += sum(map(len, cells))
        if self.cells > MAX_CELLS or self.tokens >= MAX_TOKENS:
            raise too_long()
        line, self.line, self.at = self.line, self.line + body.count("\n"), found.end()
        cells = list(filter(None, cells))
        return cells[0] if len(cells) == 1 else [Group(BARE, row, line) for row in cells] or [Group(BARE, [], line)]


def _is_mere_frame(outer: Group, inner: Group) -> bool:
    """As LaTeX's \\left( … \\right) around an array."""
    is_matrix = len(inner.items) > 1 and all(isinstance(row, Group) and row.opener == BARE for row in inner.items)
    return is_matrix or (outer.opener == "(" and inner.opener != PHRASE)


def _bracket(token: str) -> str:
    return "[" if token.startswith(r"\begin") else "]" if token.startswith(r"\end") else token[-1:]


def _is(part: Part, *kinds: str) -> bool:
    return isinstance(part, Mark) and part.kind in kinds


def _linked(parts: list[Part]) -> list[Part]:
    """Dashes and arrows bind tightest; "and" between two terms is a comma."""
    result: list[Part] = []
    link = None
    for position, part in enumerate(parts):
        if isinstance(part, Mark):
            if link and part.kind == "newline":
                continue
            if link or (part.kind == "link" and (not result or isinstance(result[-1], Mark))):
                raise unaccounted(part.line, "a dash needs a name on each side")
            if part.kind == "link":
                link = part
                continue
        elif link and not isinstance(last := result[-1], Mark):
            result[-1] = chain = last if isinstance(last, Link) else Link([last], [])
            chain.ends.append(part)
            chain.signs.append(link.text)
            link = None
            continue
        elif type(part) is str and part in _JOINTS and 0 < position < len(parts) - 1:
            part = part if _is(parts[position + 1], "comma", "link", "sign") else Mark("comma", part, 0)
        result.append(part)
    if link:
        raise unaccounted(link.line, "a dash needs a name on each side")
    return result


def _with_colons(parts: list[Part]) -> list[Part]:
    """ "The edges are …" is read like "edges: …"."""
    result: list[Part] = []
    line, is_due = 1, False
    for part in parts:
        if is_due and part not in ("are", "is"):
            is_counted = len(result) > 1 and isinstance(result[-2], str) and result[-2].isdigit()
            if not is_counted and not _is(part, "sign", "comma", "semicolon") and part not in ("list", "set"):
                result.append(Mark("sign", ":", line))
            is_due = False
        if not is_due:
            result.append(part)
            is_due = type(part) is str and _HEADING.fullmatch(part) is not None
        line = part.line + part.text.count("\n") if isinstance(part, Mark) and part.line else line
    return result


def _entries(parts: list[Part], line: int, has_rows: bool = False, is_top: bool = False) -> list[Term]:
    """A key takes all that follows it, up to the next key or to a call that starts a statement."""
    signs = [(at, part) for at, part in enumerate(parts) if isinstance(part, Mark) and part.kind == "sign"]
    if not signs and not is_top:
        return _items(parts, line, has_rows)
    floors = [0, *(at + 1 for at, _ in signs)]
    starts = [_key_start(parts, at, sign, floor) for (at, sign), floor in zip(signs, floors, strict=False)]
    lead = parts[: starts[0]] if signs else parts
    terms = _statements(lead, line) if is_top else _items(lead, line)
    for (at, sign), (start, stop) in zip(signs, pairwise([*starts, len(parts)]), strict=True):
        rest = parts[at + 1 : stop]
        values = _statements(rest, sign.line) if is_top else [_one(_items(rest, sign.line), sign.line)]
        key = _phrase([part for part in parts[start:at] if not isinstance(part, Mark)], sign.line)
        value, *others = values or [Group(BARE, [], sign.line)]
        terms += [Entry(key, value, sign.line, _SIGNS.get(sign.text, "=")), *others]
    return terms


def _key_start(parts: list[Part], at: int, sign: Mark, floor: int) -> int:
    """A key may have several words, as in "const edges" or "Adjacency matrix"."""
    start = at - 1
    if start < floor or isinstance(parts[start], Mark) or (0 < floor == start and sign.text == ":"):
        raise unaccounted(sign.line, f"{shown(sign.text)} has no name of its own before it")
    while start > floor and all(type(part) is str or isinstance(part, Call) for part in parts[start - 1 : start + 1]):
        start -= 1
    return at - 1 if 0 < floor == start else start


def _statements(parts: list[Part], line: int) -> list[Term]:
    """Each call that starts a line stands alone, and so does each stretch between such calls."""
    terms: list[Term] = []
    stretch: list[Part] = []

    def close() -> None:
        if items := _items(stretch, line, has_rows=True):
            terms.append(_one(items, line))
        stretch.clear()

    for part in parts:
        if isinstance(part, Call) and (not stretch or _is(stretch[-1], "newline", "semicolon")):
            close()
            terms.append(part)
        else:
            stretch.append(part)
    close()
    return terms


def _one(items: list[Term], line: int) -> Term:
    return items[0] if len(items) == 1 else Group(BARE, items, line)


def _phrase(terms: list[Term], line: int) -> Term:
    return terms[0] if len(terms) == 1 else Group(PHRASE, terms, line)


def _items(parts: list[Part], line: int, has_rows: bool = False) -> list[Term]:
    """Semicolons make rows of bare words, and so may line ends. Commas, or else spaces, part the items."""
    kinds = {part.kind for part in parts if isinstance(part, Mark)}
    if kinds - {"comma"} and all(isinstance(part, str | Mark) for part in parts):
        is_wrapped = any(_is(one, "comma") and _is(other, "newline") for one, other in pairwise(parts))
        is_marked = any(one.kind == "semicolon" and one.text != "." for one in parts[:-2] if isinstance(one, Mark))
        ends = ("semicolon",) if is_marked or is_wrapped or not has_rows else ("semicolon", "newline")
        rows = [Group(BARE, items, at) for at, row in _split(parts, ends, line) if (items := _row(row, at))]
        is_list = len(rows) == 1 or all(len(row.items) == 1 for row in rows)
        return [item for row in rows for item in row.items] if is_list else [*rows]
    return _row(parts, line)


def _row(parts: list[Part], line: int) -> list[Term]:
    terms = [part for part in parts if not isinstance(part, Mark)]
    is_spaced = all(isinstance(term, str) for term in terms) and not any(_is(part, "comma") for part in parts)
    return terms if is_spaced else _phrases(parts, line)


def _phrases(parts: list[Part], line: int) -> list[Term]:
    """Bare words side by side make a phrase."""
    terms: list[Term] = []
    for is_word, run in groupby(parts, lambda part: type(part) is str and part != DOTS):
        if is_word:
            terms.append(_phrase([word for word in run if isinstance(word, str)], line))
            continue
        for part in run:
            if not isinstance(part, Mark):
                terms.append(part)
            elif part.kind == "newline":
                line = part.line + part.text.count("\n")
    return terms


def _split(parts: list[Part], ends: tuple[str, ...], line: int) -> Iterator[tuple[int, list[Part]]]:
    row: list[Part] = []
    for part in parts:
        if isinstance(part, Mark) and part.kind in ends:
            yield part.line, row
            row, line = [], part.line + part.text.count("\n")
        else:
            row.append(part)
    yield line, row
