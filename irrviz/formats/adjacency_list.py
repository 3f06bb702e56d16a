"""Adjacency lists: a vertex, perhaps a colon, and its neighbours. A vertex that comes again after a gap starts
the next graph, as in the files of the House of Graphs."""

import re
import unicodedata
from collections.abc import Hashable, Iterator
from itertools import islice

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, number_in, numbered
from irrviz.formats.reading import Reading
from irrviz.formats.table import COMMENTS, LONGEST_ROW, SPACE, Row, Table, split

_HEAD = re.compile(r'("[^"]*"|[^:"\t,;{]+):(?=\s|$|[^:]*$)')


def read(text: str) -> Iterator[Reading]:
    text = unicodedata.normalize("NFC", text)
    return read_rows(_colon_rows(text) if has_colons(text) else Table(text).rows())


def has_colons(text: str) -> bool:
    """On every line but lone names and, perhaps, a title."""
    lines = [line[:2000] for _, line in islice(numbered(text, COMMENTS), 200)]
    heads = [head for line in lines if (head := _HEAD.match(line))]
    others = [i for i, line in enumerate(lines) if not _HEAD.match(line) and re.search(r"[\s,;]", line)]
    if 2 * len(heads) <= len(lines) - len(others) or others not in ([], [0] * (len(lines) > 2)):
        return False
    if any(head[1].strip().lower() == "edges" for head in heads):
        return False
    # In "chr1 chr2:200" the colon belongs to a name, and in "a-b: 3" it leads a weight.
    is_weighted = all("-" in head[1] and number_in(head.string[head.end() :].strip()) is not None for head in heads)
    return not is_weighted and all(
        SPACE not in head[1].strip() or not head.string[head.end() : head.end() + 1].strip() for head in heads
    )


def is_likely(rows: list[Row]) -> bool:
    """Each vertex has one row, and what follows the second column are vertices, not weights."""
    heads = {row.cells[0] for row in rows}
    further = [cell for row in rows for cell in row.cells[2:]]
    if len(heads) < len(rows) or not further:
        return False
    arcs = {(row.cells[0], cell) for row in rows for cell in row.cells[1:]}
    if all((other, one) in arcs for one, other in arcs):
        return True
    widths = {len(row.cells) for row in rows}
    named = heads | {row.cells[1] for row in rows if len(row.cells) > 1}
    if len(widths - {1}) == 1 and all(number_in(cell) is not None for cell in further):
        return 1 in widths and heads.issuperset(cell for _, cell in arcs)
    if number_in(further[0]) is not None and number_in(rows[0].cells[0]) is None:
        return False
    return named.issuperset(further) or (max(widths) > 3 and len(widths) > 1)


def read_rows(rows: Iterator[Row], guessed: bool = False) -> Iterator[Reading]:
    builder = Builder("adjlist", strict=True)
    arcs: list[tuple[Hashable, Hashable]] = []
    for row in rows:
        head, *others = filter(None, row.cells)
        if head in builder and row.after_gap:
            yield _finish(builder, arcs, guessed)
            builder, arcs = Builder("adjlist", strict=True), []
        builder.vertex(head)
        for other in others:
            builder.edge(head, other)
            arcs.append((head, other))
    yield _finish(builder, arcs, guessed)


def _finish(builder: Builder, arcs: list[tuple[Hashable, Hashable]], guessed: bool) -> Reading:
    for _, other in arcs:  # after the vertices that have a row, so that those keep their order
        builder.vertex(other)
    if guessed and len(arcs) != 2 * builder.m:
        builder.notes.append("Each row was read as a vertex and its neighbours.")
    builder.neighbours(arcs)
    return builder.finish()


def _colon_rows(text: str) -> Iterator[Row]:
    after_gap, started = False, False
    for number, line in numbered(text, COMMENTS, keep_blank=True):
        if len(line) > LONGEST_ROW:
            raise fault(number, f"the line is longer than the limit of {LONGEST_ROW:,} characters")
        if (head := _HEAD.match(line)) and (name := head[1].strip().strip('"')):
            rest = line[head.end() :].strip().rstrip(";")
            rest = rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}", "()") else rest
            separator = next((mark for mark in ",;" if mark in re.sub('"[^"]*"', "", rest)), SPACE)
            is_one_name = separator == SPACE and SPACE in rest and f"\n{rest}:" in "\n" + text
            yield Row(number, [name, *([rest] if is_one_name else split(rest, separator, number))], after_gap)
            started = True
        elif line and not re.search(r"[\s,;]", line):
            yield Row(number, [line], after_gap)
        elif line and started:
            raise fault(number, "each line of this adjacency list must read “vertex: neighbours”")
        after_gap = not line
