"""Edges written with dashes or arrows, several to a line if need be: "a-b, b-c-d" or "New York - Boston"."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in, shown
from irrviz.formats.tables.table import QUOTED, SPACE, Table

_DASH = r"(?:<?-{1,3}>?|<?={1,2}>|[→↔⟶⟷~])"
_TIGHT = re.compile(rf"(?<=[^\s<>=-]){_DASH}(?=[^\s<>=-])")
_SPACED = re.compile(rf"(?:^| ){_DASH}(?: |$)| -{{1,2}}>|(?<=[^ <-])-{{1,2}}> ")
_WEIGHT = re.compile(r"(?: ?[:=] ?| | ?(?=[(\[]))[(\[]?(?:(?:weight|w)[ =:]{1,3})?-?[0-9]+(?:\.[0-9]+)?[)\]]?$")
_ARROW = re.compile("[-=]>|<-(?!-*>)|[→⟶]")
_ABBREVIATION = re.compile(r"(?:\.\w?|\b(?:Jr|Sr|St|Inc|Ltd|Co))\.$")
_COMMENT = re.compile(r"\s(?:#|//|%)")
_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_DATE = re.compile(rf"\b(?:[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}|[0-9]{{1,2}}-{_MONTH}|{_MONTH}-[0-9]{{2}})\b")
_WEIGHT_OR_NEIGHBOUR = "The last number of a line was read as a weight, not as one more neighbour."
_SHIELD = re.compile(r"\0([0-9]+)\0")


class Item(NamedTuple):
    """Names joined in a row; a single one is a lone vertex."""

    names: list[str]
    weighted: bool = False


def halves(name: str) -> list[str]:
    return _TIGHT.split(name)


def _spaced_chains(piece: str) -> list[list[str]]:
    """ "a - b c - d" is two edges, but "Bo - New York - Al" is a path."""
    names = _SPACED.split(piece)
    if len(names) < 3 or not all(re.fullmatch(r"\w[0-9]* \w[0-9]*", name) for name in names[1:-1]):
        return [names]
    words = " ".join(names).split(" ")
    return [words[at : at + 2] for at in range(0, len(words), 2)]


def _items(line: str, number: int) -> Iterator[Item]:
    quoted: list[str] = []

    def shield(found: re.Match[str]) -> str:
        quoted.append(found[0][1:-1].replace('""', '"'))
        return f"\0{len(quoted) - 1}\0"

    line = " ".join(_COMMENT.split(QUOTED.sub(shield, line))[0].split())
    if line.endswith(".") and not _ABBREVIATION.search(line[-9:]):
        line = line[:-1]
    if " and " in line and (line.count("-") > 1 or "," in line):  # else it is in a name
        line = line.replace(" and ", ",")
    for piece in filter(None, map(str.strip, line.replace(";", ",").split(","))):
        piece = re.sub(r"^(\w+)(?: -|- )(?=\w+$)", r"\1 - ", piece)
        bare = _WEIGHT.sub("", piece)
        if not (_TIGHT.search(bare) or (_SPACED.search(bare) and all(_SPACED.split(bare)))):
            bare = piece
        chains = _spaced_chains(bare) if _SPACED.search(bare) else list(map(halves, bare.split()))
        if not all(map(all, chains)):
            raise fault(number, "a dash needs a name on each side")
        if len(chains) == 2 and len(chains[0]) == len(chains[1]) == 1:  # "a b" among the dashes
            chains = [chains[0] + chains[1]]
        for chain in chains:
            names = [_SHIELD.sub(lambda found: quoted[int(found[1])], name) for name in chain] if quoted else chain
            yield Item(names, bare != piece)


def usage(table: Table, skipped: int) -> tuple[bool, bool]:
    """Are the dashes in this table edges? And could they as well be the other thing?"""
    rows = table.sample[skipped:]
    last = rows[-1].line if rows else 0
    lines = (
        [QUOTED.sub("q", line[:2000]) for number, line in table.lines(last) if number >= rows[0].line] if rows else []
    )
    cells = [re.split(r"[\s,;]+", _COMMENT.split(line)[0].strip(" \t,;")) for line in lines if line.strip()]
    is_spaced = any(re.fullmatch(_DASH, cell) for row in cells for cell in row[1:3])
    if is_spaced and table.separator != SPACE and any(len(row.cells) > 1 for row in rows):
        is_spaced = any(re.search(rf"(?:^| ){_DASH}(?: |$)", row.cells[0]) for row in rows) or any(
            re.fullmatch(_DASH, row.cells[1]) for row in rows if len(row.cells) == 3 and row.cells[1] != "-"
        )
    if is_spaced or any(re.search(r"\w ?(?:-+>|→) ?\w", line) for line in lines):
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


def is_doubtful(table: Table, skipped: int, are_edges: bool) -> bool:
    """Where `usage` leaves both readings open, is the other one likely too?"""
    words = [word for row in table.sample[skipped:] for cell in row.cells[:50] for word in cell.split()]
    dashed = [word for word in words if _TIGHT.search(word)]
    if are_edges:
        parts = {part for word in dashed for part in halves(word)}
        is_paired = len(words) == len(dashed) == 2 * len(table.sample[skipped:]) > 2
        is_like_codes = is_paired and all(re.fullmatch(r"[^\W\d]+-[0-9]+", word) for word in dashed)
        return is_like_codes or (max(map(len, parts), default=0) > 2 and 2 * len(parts) >= 3 * len(dashed))
    plain = set(words).difference(dashed)
    is_short = all(re.fullmatch(r"\w[0-9]{0,2}", part) for word in dashed for part in halves(word))
    is_alike = len({part.isdigit() for word in dashed for part in halves(word)}) == 1
    return (is_short and is_alike) or any(plain.issuperset(halves(word)) for word in dashed)


def has_title(table: Table) -> bool:
    """A first line of words without a dash, above edges with one."""
    first, *rest = (" ".join(row.cells[:50]) for row in table.sample[:200])
    later = set(re.findall(r"\w+", " ".join(rest)))
    is_worded = (
        first.lower().startswith("edge")
        or first.endswith(":")
        or (SPACE in first and not later.intersection(first.split()[:2]) and len(first) > 9)
    )
    return bool(rest) and is_worded and not re.search(_DASH, first) and '"' not in table.text[:200]


def _lines(table: Table, first: int) -> Iterator[tuple[int, str]]:
    for number, line in table.lines():
        if number >= first:
            yield number, line.replace("|", ",") if table.separator == "|" else line


def add_edges(builder: Builder, table: Table, first_line: int) -> None:
    lines = list(islice(_lines(table, first_line), 200))
    if date := next(filter(None, (_DATE.search(line[:2000]) for _, line in lines)), None):
        builder.doubt(f"{shown(date[0])} looks like a date, which a spreadsheet makes of an edge such as 1-2.")
    sample = list(filter(None, (list(_items(line, number)) for number, line in lines)))
    linked = {name for items in sample for item in items for name in item.names if len(item.names) > 1}
    has_arrows = any(_ARROW.search(line) for _, line in lines)
    has_weight_column = _has_weight_column(sample, has_arrows)
    is_fanning = not has_weight_column and _is_fanning(sample, linked, has_arrows)
    _doubt(builder, sample, linked, is_fanning, has_arrows)
    for number, line in _lines(table, first_line):
        builder.directed = builder.directed or (bool(_ARROW.search(line)) and not re.search("<[-=]+>", line))
        builder.weighted |= has_weight_column
        items = list(islice(_items(line, number), 1 if has_weight_column else None))
        if is_fanning and _is_fan(items):
            items[1:] = [Item([items[0].names[0], *names], weighted) for names, weighted in items[1:]]
        for names, weighted in items:
            builder.weighted |= weighted
            builder.vertex(names[0])
            for one, other in pairwise(names):
                words = other.split()  # "a -> b c" lists two neighbours, but "a -> New York" one
                is_list = len(words) > 1 and (linked.issuperset(words) or max(map(len, [one, *words])) <= 2)
                for end in words if is_list else [other]:
                    builder.edge(one, end)


def _is_fan(items: list[Item]) -> bool:
    """One edge and then lone names, as in "a -> b, c"."""
    return len(items) > 1 and len(items[0].names) == 2 and all(len(item.names) == 1 for item in items[1:])


def _is_fanning(sample: list[list[Item]], linked: set[str], has_arrows: bool) -> bool:
    """After a dash, a lone name is an isolated vertex, unless it plainly is none."""
    fans = list(filter(_is_fan, sample))
    return has_arrows or len(fans) > 1 or any(item.names[0] in linked for items in fans for item in items[1:])


def _has_weight_column(sample: list[list[Item]], has_arrows: bool) -> bool:
    if not sample or not all(_is_fan(items) and len(items) == 2 and _is_number(items[1].names[0]) for items in sample):
        return False
    heads = [items[0].names[0] for items in sample]
    return not _is_number(heads[0]) or (len(sample) > 1 and (not has_arrows or len(set(heads)) < len(heads)))


def _is_number(name: str) -> bool:
    return number_in(name) is not None


def _doubt(builder: Builder, sample: list[list[Item]], linked: set[str], is_fanning: bool, has_arrows: bool) -> None:
    heads = [items[0].names[0] for items in sample]
    is_keyed = len(set(heads)) == len(heads) > 1
    has_paths = any(len(items[0].names) > 2 for items in sample)
    could_be_lists = 2 * len(linked.intersection(heads)) > len(linked) or (has_arrows and len(heads) > 2)
    as_lists = "adjlist", "read each line as a vertex and its neighbours"
    if is_fanning and not has_arrows and any(map(_is_fan, sample)):
        builder.doubt("In a line such as “a - b, c”, the names after the comma were read as more neighbours.")
    elif is_keyed and max(map(len, sample)) == 1 and has_paths and could_be_lists:
        builder.doubt("Each line was read as a path, not as a vertex and its neighbours.", *as_lists)
    elif len(sample) > 1 and not is_fanning and (fan := next(filter(_is_fan, sample), None)):
        if not all(map(_is_fan, sample)):
            builder.doubt(f"{shown(fan[1].names[0])} was read as a vertex of its own, not as a neighbour.", *as_lists)
        elif is_keyed and _is_number(heads[0]) and linked.isdisjoint(items[1].names[0] for items in sample):
            builder.doubt(_WEIGHT_OR_NEIGHBOUR, *as_lists)
    weights = [item.weighted for items in sample for item in items if len(item.names) > 1]
    if any(weights) and _is_number(heads[0]) and is_keyed and (has_arrows or not all(weights)):
        builder.doubt(_WEIGHT_OR_NEIGHBOUR, *as_lists)
