"""Adjacency lists: a vertex, perhaps a colon or an arrow, and its neighbours. A vertex that comes again after a gap
starts the next graph, as in the files of the House of Graphs."""

import re
from collections.abc import Hashable, Iterable, Iterator
from itertools import islice

from irrviz.formats.builder import Builder
from irrviz.formats.lines import COMMENTS, Quoted, fault, kind_of_name, number_in, numbered, shown
from irrviz.formats.reading import Reading
from irrviz.formats.tables.headers import heads_neighbours
from irrviz.formats.tables.table import LONGEST_ROW, QUOTED, SPACE, Row, Table, split

_HEAD = re.compile(r'("[^"]*"|[^:"\t,;{]+):(?=\s|$|[^:]*$)')
_ARROW = re.compile(r"-{1,2}>|=>|→|\s-{1,2}(?:\s|$)")
_LEAD = re.compile(r"(?:(?:adjacency list|neighbou?rs) (?:of|for) )?(?:(?:vertex|node) )?", re.IGNORECASE)
_WEIGHTED = re.compile(r"(.{1,200}?) ?(?:\((?:\w+[ =:]+)?-?[0-9.]+\)|[:=] ?-?[0-9.]+)|(\w[0-9]*) [0-9.]+")
_NOBODY = {"-", "--", "/", "∅", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none", "nil", "\\N"}


def is_nobody(cell: str) -> bool:
    """What people and programs write where there is no neighbour."""
    return cell in _NOBODY and not isinstance(cell, Quoted)


def is_mutual(rows: list[Row]) -> bool:
    arcs = {(row.cells[0], cell) for row in rows for cell in row.cells[1:] if cell and not is_nobody(cell)}
    return all(one != other and (other, one) in arcs for one, other in arcs)


def is_likely(rows: list[Row]) -> bool:
    """Each vertex has one row, and what follows the second column are vertices, not weights."""
    heads = {row.cells[0] for row in rows}
    further = [cell for row in rows for cell in row.cells[2:]]
    if len(heads) < len(rows) or not further or (len(rows) == 1 and len(further) < 2):
        return False
    if is_mutual(rows):
        return True
    widths = {len(row.cells) for row in rows}
    named = heads | {row.cells[1] for row in rows if len(row.cells) > 1}
    if len(widths - {1}) == 1 and all(number_in(cell) is not None for cell in further):
        return 1 in widths and heads.issuperset(cell for row in rows for cell in row.cells[1:])
    if number_in(further[0]) is not None and number_in(rows[0].cells[0]) is None:
        return False
    return named.issuperset(further) or (max(widths) > 3 and len(widths) > 1)


def has_colons(text: str) -> bool:
    """On every line but lone names and, perhaps, a title."""
    lines = [line[:2000] for _, line in islice(numbered(text, COMMENTS), 200)]
    heads = [head for line in lines if (head := _HEAD.match(line))]
    others = [i for i, line in enumerate(lines) if not _HEAD.match(line) and re.search(r"[\s,;]", line)]
    if 2 * len(heads) <= len(lines) - len(others) or others not in ([], [0] * (len(lines) > 2)):
        return False
    # In "chr1 chr2:200" the colon belongs to a name, and in "a-b: 3" or "a b: 3" it leads a weight.
    rests = [head.string[head.end() :].strip() for head in heads]
    are_edges = all(re.search("[- ]", _LEAD.sub("", head[1], 1).strip()) for head in heads)
    is_weighted = are_edges and all(re.fullmatch(r"-?[0-9.]+(?:[,;] *\w+ ?-.*:.*)?", rest) for rest in rests)
    return not is_weighted and all(
        SPACE not in head[1].strip() or not head.string[head.end() : head.end() + 1].strip() for head in heads
    )


def has_arrows(table: Table) -> bool:
    """Is "a -> b, c" a vertex and its neighbours, and "a -> b -> c" a linked list rather than a path?"""
    lines = [(number, line) for number, line in table.lines(table.sample[-1].line) if line.strip()]
    marks = [_ARROW.findall(QUOTED.sub("q", line[:2000])) for _, line in lines]
    if 2 * sum(map(bool, marks)) < len(lines) or any(re.search("<-|;.*-", line[:2000]) for _, line in lines):
        return False
    rows = list(_arrow_rows(lines, set()))
    heads = {row.cells[0] for row in rows}
    if any(len(row.cells) > 1 and not found for row, found in zip(rows, marks, strict=True)) or len(heads) < len(rows):
        return False
    if any(is_nobody(row.cells[-1]) for row in rows) or any(
        len(r.cells) == 1 and m for r, m in zip(rows, marks, strict=True)
    ):
        return any(">" in mark or "→" in mark for found in marks for mark in found) or is_mutual(rows)
    if all(len(row.cells) <= 2 for row in rows):
        return False
    return len(rows) > 1 and is_mutual(rows)


def read_colons(text: str) -> Iterator[Reading]:
    return _read(_colon_rows(text), has_signs=True)


def read_table(table: Table, is_guess: bool) -> Iterator[Reading]:
    if any(_ARROW.search(QUOTED.sub("q", line[:2000])) for _, line in islice(table.lines(), 20)):
        heads = {_ARROW.split(line[:2000])[0].strip() for _, line in islice(table.lines(), 2_000)}
        return _read(_arrow_rows(table.lines(), heads), has_signs=True)
    if table.sample and heads_neighbours(table.sample[0]):
        return _read(_headed_rows(table), has_signs=True)
    return _read(table.rows(), has_signs=False, is_guess=is_guess)


def _read(rows: Iterator[Row], has_signs: bool, is_guess: bool = False) -> Iterator[Reading]:
    lists: list[Row] = []
    builder = Builder("adjlist", strict=True)
    for row in rows:
        head, *others = [*filter(None, row.cells)] or [""]
        if head in builder and row.after_gap:
            yield _finish(builder, lists, has_signs, is_guess)
            builder, lists = Builder("adjlist", strict=True), []
        builder.vertex(head)
        lists.append(Row(row.line, [head, *others]))
        builder.expect(len(others))
    yield _finish(builder, lists, has_signs, is_guess)


def _finish(builder: Builder, lists: list[Row], has_signs: bool, is_guess: bool) -> Reading:
    heads = set(builder.keys)
    arcs: list[tuple[Hashable, Hashable]] = []
    for line, (head, *others), _ in lists:
        for other in others:
            if other not in heads and has_signs and type(other) is str and (weighted := _WEIGHTED.fullmatch(other)):
                other, builder.weighted = weighted[1] or weighted[2], True
            if other in heads or not is_nobody(other):
                builder.vertex(other)
                builder.edge(head, other, line)
                arcs.append((head, other))
    strangers = builder.keys[len(heads) :]
    if strangers and not has_signs and (is_guess or any(len(str(name)) > 2 for name in strangers)):
        builder.doubt(
            f"Each row was read as a vertex and its neighbours, though {shown(strangers[0])} has no row of its own."
        )
    elif is_guess and len(arcs) != 2 * builder.m:
        builder.notes.append("Each row was read as a vertex and its neighbours.")
    elif doubt := _doubt_strangers([row.cells[0] for row in lists], list(map(str, strangers)), arcs):
        builder.doubt(doubt)
    builder.neighbours(arcs)
    return builder.finish()


def _doubt_strangers(heads: list[str], strangers: list[str], arcs: list[tuple[Hashable, Hashable]]) -> str:
    """Of neighbours without a line of their own: the heads may be labels, or a stranger a remark."""
    kinds = set(map(kind_of_name, heads))
    if set(heads).isdisjoint(other for _, other in arcs):
        is_odd = len(heads) > 1 and strangers and "word" in kinds
        return "Each line was read as a vertex and its neighbours, though no neighbour has a line of its own." * bool(
            is_odd
        )
    odd = [name for name in strangers if kind_of_name(name) not in kinds]
    return f"{shown(odd[0])} is unlike the other names, but was read as a neighbour." if odd else ""


def _names(text: str, line: int, heads: set[str]) -> list[str]:
    """The neighbours, whatever parts them."""
    text = text.strip().rstrip(";")
    if text in heads:
        return [text]
    if '"' not in text:
        text = re.sub(r"-{1,2}>|→| and ", ",", text.strip("[]{}") if text[:1] in "[{" else text)
    separator = next((mark for mark in ",;" if mark in QUOTED.sub("", text)), SPACE)
    if separator == SPACE and re.fullmatch(r"[^\W\d] [0-9.]+", text) and not any(map(str.isdigit, heads)):
        return [text]  # with its weight
    return list(filter(None, split(text, separator, line)))


def _headed_rows(table: Table) -> Iterator[Row]:
    """Columns after those of the neighbours hold something else, such as the degree."""
    top, heads = table.sample[0], {row.cells[0] for row in table.sample}
    stop = 1 + width if (width := heads_neighbours(top)) < len(top.cells) - 1 else None
    for row in islice(table.rows(), 1, None):
        names = []
        for cell in row.cells[1:stop]:
            parts = _names(cell, row.line, heads)
            is_one_name = not re.search("[,;]", cell) and any(len(p) > 3 and p not in heads for p in parts)
            names += [cell] if is_one_name else parts
        yield row._replace(cells=[row.cells[0], *names])


def _arrow_rows(lines: Iterable[tuple[int, str]], heads: set[str]) -> Iterator[Row]:
    for number, line in lines:
        if line.strip():
            head, *rest = _ARROW.split(line, 1)
            name = _LEAD.sub("", head.strip(), 1) if rest else head.strip()
            names = [name.strip('"')] if rest else _names(name, number, heads)
            yield Row(number, [*names, *_names("".join(rest), number, heads)] or [""])


def _colon_rows(text: str) -> Iterator[Row]:
    lines = islice(numbered(text, COMMENTS), 2_000)
    heads = {head[1].strip().strip('"') for _, line in lines if (head := _HEAD.match(line[:2000]))}
    # In "Vertex 0: 1 2" the word only leads the name, unless the neighbours have it too.
    has_leads = not re.search(r":.*\b(vertex|node) ", text[:5_000], re.IGNORECASE)
    after_gap, started = False, False
    for number, line in numbered(text, COMMENTS, keep_blank=True):
        if len(line) > LONGEST_ROW:
            raise fault(number, f"the line is longer than the limit of {LONGEST_ROW:,} characters")
        if (head := _HEAD.match(line)) and (name := head[1].strip().strip('"')):
            rest = line[head.end() :]
            if started or rest.strip() or not re.search("graph|adjacency|list", name, re.IGNORECASE):
                yield Row(
                    number, [_LEAD.sub("", name, 1) if has_leads else name, *_names(rest, number, heads)], after_gap
                )
            started = True
        elif line and not re.search(r"[\s,;]", line):
            yield Row(number, [line], after_gap)
        elif line and started:
            raise fault(number, "each line of this adjacency list must read “vertex: neighbours”")
        after_gap = not line
