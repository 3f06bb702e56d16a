"""Edges written with dashes or arrows, several to a line if need be: "a-b, b-c-d" or "New York - Boston"."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in
from irrviz.formats.table import QUOTED, Table

_DASH = r"(?:<?-{1,2}>?|[–—→↔])"
_TIGHT = re.compile(rf"(?<=[^\s<>=-]){_DASH}(?=[^\s<>=-])")
_SPACED = re.compile(rf"(?:^|\s+){_DASH}(?:\s+|$)")
_WEIGHT = re.compile(r"(?:\s*[:=]\s*|\s+)[(\[]?-?[0-9]+(?:\.[0-9]+)?[)\]]?$")
_SHIELD = re.compile(r"\0([0-9]+)\0")


class Item(NamedTuple):
    """Names joined in a row; a single one is a lone vertex."""

    names: list[str]
    weighted: bool = False


def halves(name: str) -> list[str]:
    return _TIGHT.split(name)


def _items(line: str, number: int) -> Iterator[Item]:
    quoted: list[str] = []

    def shield(found: re.Match[str]) -> str:
        quoted.append(found[0][1:-1].replace('""', '"'))
        return f"\0{len(quoted) - 1}\0"

    line = re.split(r"\s(?:#|//|%)", QUOTED.sub(shield, line))[0]
    for piece in filter(None, map(str.strip, re.split(r"[,;，；]", line))):
        bare = _WEIGHT.sub("", piece)
        if not (_TIGHT.search(bare) or (_SPACED.search(bare) and all(_SPACED.split(bare)))):
            bare = piece
        chains = [_SPACED.split(bare)] if _SPACED.search(bare) else list(map(halves, bare.split()))
        if not all(map(all, chains)):
            raise fault(number, "a dash needs a name on each side")
        if len(chains) == 2 and len(chains[0]) == len(chains[1]) == 1:  # "a b" among the dashes
            chains = [chains[0] + chains[1]]
        for chain in chains:
            yield Item([_SHIELD.sub(lambda found: quoted[int(found[1])], name) for name in chain], bare != piece)


def usage(table: Table, skipped: int) -> tuple[bool, bool]:
    """Are the dashes in this table edges? And could they as well be the other thing?"""
    rows = table.sample[skipped:]
    last = rows[-1].line if rows else 0
    lines = (
        [QUOTED.sub("q", line[:2000]) for number, line in table.lines(last) if number >= rows[0].line] if rows else []
    )
    cells = [
        re.split(r"[\s,;，；]+", re.split(r"\s(?:#|//|%)", line)[0].strip(" \t,;")) for line in lines if line.strip()
    ]
    if any(re.fullmatch(_DASH, cell) for row in cells for cell in row[1:3]):
        return True, False
    dashed = Counter(cell for row in cells for cell in row if _TIGHT.search(cell) and number_in(cell) is None)
    if not dashed:
        return False, False
    plain = {cell for row in cells for cell in row if cell not in dashed}
    parts = Counter(part for cell in dashed for part in halves(cell))
    pairs = [
        row
        for row in cells
        if len(names := [c for c in row if not _WEIGHT.fullmatch(f" {c}")]) == 2 and dashed.keys() & names
    ]
    mixed = [row for row in cells if len(row) > 1 and row[0] not in dashed and dashed.keys() & row[1:2]]
    is_plausible = max(parts.values()) > 1 or bool(plain & parts.keys()) or max(map(len, parts)) <= 2
    if pairs or mixed:  # names come again; edges seldom do
        return is_plausible and max(dashed.values()) == 1 and not mixed, is_plausible
    has_columns = any(len(row) > 1 and not dashed.keys() & row for row in cells)
    return is_plausible or not has_columns, False


def add_edges(builder: Builder, table: Table, first_line: int) -> None:
    sample = [list(_items(line, number)) for number, line in table.lines(first_line + 200) if number >= first_line]
    known = {name for items in sample for item in items for name in item.names}
    sample = list(filter(None, sample))
    ends_in_weight = all(
        len(items) == 2 and len(items[1].names) == 1 and number_in(items[1].names[0]) is not None for items in sample
    )
    has_weight_column = ends_in_weight and (
        len(sample) > 1 or (bool(sample) and number_in(sample[0][0].names[0]) is None)
    )
    for number, line in table.lines():
        if number < first_line:
            continue
        builder.directed |= re.search("->|<-(?!>)|→", line) is not None and "<->" not in line
        builder.weighted |= has_weight_column
        for names, weighted in list(_items(line, number))[: 1 if has_weight_column else None]:
            builder.weighted |= weighted
            builder.vertex(names[0])
            for one, other in pairwise(names):
                words = other.split()  # "a -> b c" lists two neighbours if both are vertices
                for end in words if len(words) > 1 and known.issuperset(words) else [other]:
                    builder.edge(one, end)
