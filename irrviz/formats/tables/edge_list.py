"""Edge lists: two names to a row, or edges written with dashes. A lone name is an isolated vertex."""

import re
from dataclasses import replace
from itertools import islice

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, is_whole, number_in, shown, unaccounted
from irrviz.formats.reading import Alternative, Picks, Reading
from irrviz.formats.tables import dashes
from irrviz.formats.tables.columns import Columns
from irrviz.formats.tables.counts import Counts, counts_above
from irrviz.formats.tables.headers import Header, could_be_header, named_header, unnamed_header, vertex_rows
from irrviz.formats.tables.table import SPACE, Row, Table, excerpt_of
from irrviz.narration.words import counted, vertices

_NO_PICKS = Picks()
_AS_HEADER = "edgelist:header", "read the first line as a header"
_AS_EDGE = "edgelist:no-header", "read the header as part of the graph"


def read(table: Table, variant: str = "", marked: int = 0, picks: Picks = _NO_PICKS) -> Reading:
    """`variant` is what follows "edgelist:" in a format's name. `marked` is a line that is ruled off as a header."""
    builder, counts = Builder("edgelist"), None
    if picks.header is not None:
        header = _picked_header(table, picks.header)
    elif variant == "no-header" or not table.sample:
        header = Header(0)
    elif listed := vertex_rows(table.sample):
        header = _below_vertices(table, listed, builder)
    else:
        counts = None if marked else counts_above(table)
        header = _header(table, counts, marked, variant == "header", builder)
    if picks.columns:
        header = header._replace(columns=_picked_columns(table, header, picks.columns))
    line = table.sample[header.rows - 1].line if header.rows else 0
    ends = None
    if picks.columns is None and _has_letters(table, header, variant, builder):
        for row in islice(table.rows(), header.rows, None):
            builder.weighted |= _has_weight(row)
            for word in row.cells[: 1 if _has_weight(row) else None]:
                builder.edge(*_letters(word, row.line))
    elif picks.columns is None and _has_dashes(table, header, variant, builder):
        dashes.add_edges(builder, table, line + 1)
    else:
        columns = Columns(builder, table, header, is_literal=variant == "no-header")
        columns.add_edges()
        ends = columns.ends
    if counts and header.rows == counts.rows:
        _hold_to_counts(builder, counts.n, counts.m)
    elif header.rows and picks.header is None and not builder.strict:
        _doubt_title(table, header, builder)
    _doubt_comments(table, header, builder)
    return replace(builder.finish(), table=excerpt_of(table, ends, line) if ends else None)


def _header(table: Table, counts: Counts | None, marked: int, is_certain: bool, builder: Builder) -> Header:
    rows, has_dashes = table.sample, dashes.usage(table, 0)[0]
    header = named_header(rows)
    if not header and marked:
        header = Header(sum(row.line <= marked for row in rows))
    if not header and counts and (counts.is_likely or is_certain):
        header = Header(counts.rows)
    if not header and (not has_dashes or dashes.has_title(table)):
        header = Header(1) if has_dashes else unnamed_header(rows)
    if is_certain:
        return header or Header(1)
    first = shown(" ".join(rows[header.rows - 1 if header else 0].cells))
    if header and counts and header.rows == counts.rows:
        first = shown(" ".join(cell for row in rows[: header.rows] for cell in row.cells))
    if header and counts and counts.is_open and header.rows == counts.rows:
        what = "the number of edges" if counts.n is None else f"the number{'s' * bool(counts.m)} of vertices"
        builder.doubt(
            f"{first} was read as {what}{' and edges' * bool(counts.n and counts.m)}, not as part of the graph.",
            *_AS_EDGE,
        )
    elif header:
        above = f", and the {'lines' if header.rows > 2 else 'line'} above it as a title" * (header.rows > 1)
        builder.notes.append(f"{first} was read as a header{above * (not counts)}.")
        builder.alternatives.append(Alternative(*_AS_EDGE))
    elif counts or (not has_dashes and could_be_header(rows)):
        builder.doubt(f"The first line, {first}, was read as part of the graph, not as a header.", *_AS_HEADER)
    return header or Header(0)


def _hold_to_counts(builder: Builder, n: int | None, m: int | None = None) -> None:
    if n is not None:
        builder.count_vertices(n)
        if n != len(builder.keys):
            builder.doubt(f"The header announces {vertices(n)}, but the rows name {len(builder.keys):,}.")
    if m is not None and m not in (builder.m, builder.listed):
        builder.doubt(f"The header announces {counted(m, 'edge')}, but the rows give {builder.m:,}.")


def _doubt_title(table: Table, header: Header, builder: Builder) -> None:
    """Words that were passed over may count the vertices, or name some."""
    for row in table.sample[: header.rows]:
        words = " ".join(row.cells[:50])
        if found := re.search(r"([0-9]{1,9}) (?:vertices|nodes)|(?:\bn ?=|vertices:?|nodes:?) ?([0-9]{1,9})\b", words):
            _hold_to_counts(builder, int(found[1] or found[2]))
        elif row.line != table.sample[header.rows - 1].line and any(cell in builder for cell in row.cells[:2]):
            builder.doubt(f"Line {row.line:,}, {shown(words)}, stands above the header and was left out.")


def _doubt_comments(table: Table, header: Header, builder: Builder) -> None:
    """Below a header, "#oak,elm" may as well be a row; and a tag that comes again may be a name."""
    head = table.text[:20_000]
    tags = re.findall(r"(?m)^\S+[ \t]+(#\w+)$", head) if table.separator == SPACE else []
    if tag := next((tag for tag in tags[:20] if head.count(tag) > 1), None):
        builder.doubt(f"{shown(tag)} was read as a comment. If it is a name, put it in quotes.")
    if header.columns and table.separator != SPACE and not table.has_hashes:
        start = table.text.find(table.sample[header.rows - 1].cells[-1])
        if found := re.compile(rf"\n(#\w+{re.escape(table.separator)}[^\n]+)").search(table.text, max(0, start)):
            builder.doubt(f"{shown(found[1])} was read as a comment. If it starts with a name, put that in quotes.")


def _below_vertices(table: Table, listed: int, builder: Builder) -> Header:
    header = named_header(table.sample[listed:])
    if header is None:
        raise unaccounted(table.sample[0].line, "this table lists vertices, not edges; open the table of the edges")
    for row in table.sample[1:listed]:
        builder.declare(row.cells[0], row.line, "".join(row.cells[1:2]))
    builder.strict = True
    builder.notes.append("The first table was read as the vertices, and the second as the edges.")
    return Header(listed + header.rows, header.columns)


def _picked_header(table: Table, line: int) -> Header:
    if line and all(row.line != line for row in table.sample):
        raise fault(0, f"line {line:,} cannot be the header: it is blank, a comment or too far down")
    rows = sum(row.line <= line for row in table.sample)
    named = named_header(table.sample[rows - 1 :]) if rows else None
    return Header(rows, named.columns if named and named.rows == 1 else None)


def _picked_columns(table: Table, header: Header, picked: tuple[int | str, int | str]) -> tuple[int, int]:
    width = max((len(row.cells) for row in table.sample), default=0)
    headings = table.sample[max(0, header.rows - 1)].cells if table.sample else []
    folded = [heading.casefold() for heading in headings]
    shift = int(header.columns is not None and width == len(headings) + 1)  # R leaves its row numbers without one

    def column(pick: int | str) -> int:
        if isinstance(pick, str) and pick.casefold() in folded:
            return shift + (headings.index(pick) if pick in headings else folded.index(pick.casefold()))
        if isinstance(pick, str):
            raise fault(0, f"no column has the heading {shown(pick)}; the headings are {shown(', '.join(headings))}")
        if not 1 <= pick <= width:
            raise fault(0, f"there is no column {pick:,}; the table has {counted(width, 'column')}")
        return pick - 1

    one, other = map(column, picked)
    if one == other:
        raise fault(0, "the two ends of an edge need two different columns")
    return one, other


def _has_dashes(table: Table, header: Header, variant: str, builder: Builder) -> bool:
    if variant in ("dashes", "columns"):
        return variant == "dashes"
    if header.columns and table.separator != SPACE:
        return False
    are_edges, is_open = dashes.usage(table, header.rows)
    if is_open:
        other = ("columns", "read dashes as parts of names") if are_edges else ("dashes", "read dashes as edges")
        sentence = f"Words with a dash were read as {'edges' if are_edges else 'names'}."
        builder.alternatives.append(Alternative(f"edgelist:{other[0]}", other[1]))
        (builder.warnings if dashes.is_doubtful(table, header.rows, are_edges) else builder.notes).append(sentence)
    return are_edges


def _has_letters(table: Table, header: Header, variant: str, builder: Builder) -> bool:
    """ "AB, BC, CA": no word comes twice, as a name would, but the letters do."""
    if variant:
        return variant == "letters"
    rows = table.sample[header.rows :]
    words = [cell for row in rows for cell in row.cells[: 1 if _has_weight(row) else 400]]
    if (
        len(words) < 2
        or header.columns
        or not all(type(word) is str and len(set(word)) == len(word) == 2 for word in words)
    ):
        return False
    letters = "".join(words)
    is_cased = letters.isalpha() and (letters.isupper() or letters.islower())
    is_digits = is_whole(letters[:18]) and letters.isdigit() and len(rows) == 1 and len(words) > 3
    if not (is_cased or is_digits) or len(set(words)) < len(words) or len(set(letters)) > len(words) + 1:
        return False
    if all(len(row.cells) == 2 and not _has_weight(row) for row in rows) and len(rows) > 1:
        builder.doubt(
            f"Words such as {shown(words[0])} were read as names.", "edgelist:letters", "read the words as edges"
        )
        return False
    builder.doubt(f"Words such as {shown(words[0])} were read as edges.", "edgelist:columns", "read the words as names")
    return True


def _has_weight(row: Row) -> bool:
    return len(row.cells) == 2 and row.cells[0].isalpha() and number_in(row.cells[1]) is not None


def _letters(word: str, line: int) -> tuple[str, str]:
    if len(word) != 2:
        raise fault(line, f"{shown(word)} is not an edge between two letters")
    return word[0], word[1]
