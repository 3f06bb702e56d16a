"""Edge lists: two names to a row. A lone name is an isolated vertex."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from irrviz.formats import dashes
from irrviz.formats.builder import Builder
from irrviz.formats.headers import Header, counting_header, named_header, unnamed_header
from irrviz.formats.lines import fault, number_in, shown
from irrviz.formats.reading import Alternative, Excerpt, Picks, Reading
from irrviz.formats.table import SPACE, Quoted, Row, Table
from irrviz.graphs.model import check_size
from irrviz.narration.words import counted


def read(text: str, variant: str = "", picks: Picks | None = None) -> Iterator[Reading]:
    yield read_table(Table(text), variant, picks)


def read_table(table: Table, variant: str = "", picks: Picks | None = None) -> Reading:
    """`variant` is "header", "no-header", "dashes", "columns", or "" to let the table decide."""
    builder = Builder("edgelist")
    header = _header(table, variant, builder)
    if picks and picks.header is not None:
        builder = Builder("edgelist")
        header = Header(sum(row.line <= picks.header for row in table.sample))
    if picks and picks.columns:
        headings = table.sample[header.rows - 1].cells if header.rows else []
        if unknown := [c for c in picks.columns if isinstance(c, str) and c not in headings]:
            raise fault(0, f"there is no column {shown(unknown[0])}")
        one, other = (c - 1 if isinstance(c, int) else headings.index(c) for c in picks.columns)
        header = header._replace(columns=(one, other))
    check_size(len(header.vertices))
    for v in header.vertices:
        builder.vertex(str(v))
    are_edges, is_open = dashes.usage(table, header.rows)
    if variant in ("dashes", "columns"):
        are_edges = variant == "dashes"
    elif is_open:
        builder.notes.append(f"Words with a dash were read as {'edges' if are_edges else 'names'}.")
        other = ("columns", "read dashes as parts of names") if are_edges else ("dashes", "read dashes as edges")
        builder.alternatives.append(Alternative(f"edgelist:{other[0]}", other[1]))
    if are_edges:
        dashes.add_edges(builder, table, table.sample[header.rows - 1].line + 1 if header.rows else 0)
    else:
        _Columns(builder, table, header).add_edges()
    rows = tuple((row.line, tuple(row.cells[:12])) for row in table.sample[:8])
    line = table.sample[header.rows - 1].line if header.rows else 0
    excerpt = Excerpt(rows, (header.columns[0] + 1, header.columns[1] + 1), line)
    return replace(builder.finish(), table=None if are_edges else excerpt)


def _header(table: Table, variant: str, builder: Builder) -> Header:
    rows = table.sample
    if variant == "no-header" or not rows:
        return Header(0)
    counting, is_counting = counting_header(table) or (None, False)
    header = named_header(rows) or (counting if is_counting or variant == "header" else None)
    if header is None and not dashes.usage(table, 0)[0]:
        header = unnamed_header(rows)
    if variant == "header":
        return header or Header(1)
    first = shown(" ".join(rows[header.rows - 1 if header else 0].cells))
    if header:
        above = f", and the {counted(header.rows - 1, 'line')} above it as a title" * (header.rows > 1)
        builder.notes.append(f"{first} was read as a header{above}.")
        builder.alternatives.append(Alternative("edgelist:no-header", "read the header as an edge"))
    elif counting or _could_be_header(table):
        builder.warnings.append(f"The first line, {first}, was read as part of the graph, not as a header.")
        builder.alternatives.append(Alternative("edgelist:header", "read the first line as a header"))
    return header or Header(0)


def _could_be_header(table: Table) -> bool:
    first, *rest = (row.cells for row in table.sample)
    is_apart = any(len(cells) > 1 for cells in rest) and not {cell for cells in rest for cell in cells[:2]} & {
        *first[:2]
    }
    is_words = (len(first) > 1 or SPACE in first[0]) and all(number_in(cell) is None for cell in first[:2])
    return is_apart and is_words and not dashes.usage(table, 0)[0]


class _Columns:
    def __init__(self, builder: Builder, table: Table, header: Header) -> None:
        self.builder, self.table, self.header = builder, table, header
        pairs = [row.cells for row in table.sample[header.rows :] if len(row.cells) > 1]
        self.known = {cell for cells in pairs for cell in cells[:2]}
        self.is_ragged = table.separator == SPACE and len(set(map(len, pairs))) > 1
        # KONECT numbers the two sides of a bipartite graph apart.
        self.sides = ("L", "R") if re.match(r"%\s*bip\b", table.text) else ("", "")
        self.has_extras = False

    def add_edges(self) -> None:
        repeated = (
            self.table.sample[self.header.rows - 1].cells if self.header.rows and not self.header.vertices else None
        )
        for row in islice(self.table.rows(), self.header.rows, None):
            if row.cells != repeated:
                self._add(row)
        if self.has_extras:
            self.builder.notes.append("Each row was read as one edge; its other columns were dropped.")
        if any(self.sides):
            self.builder.notes.append("The file is bipartite and numbers its sides apart, so they got an L and an R.")

    def _add(self, row: Row) -> None:
        builder, columns, cells = self.builder, self.header.columns, row.cells
        is_plain = columns == (0, 1)
        while is_plain and not cells[0]:
            cells = cells[1:]
        if len(cells) == 1 and not isinstance(cells[0], Quoted) and self.known.issuperset(words := cells[0].split()):
            cells = words  # one row that forgot its comma
        ends = [cells[column] for column in columns if column < len(cells) and cells[column]]
        if len(cells) > 2:
            rest = [cell for column, cell in enumerate(cells) if cell and column not in columns]
            words = [cell for cell in rest if number_in(cell) is None]
            if self.is_ragged and (words or len(rest) > 2):
                raise fault(row.line, f"an edge has two names, not {len(cells)}; put a name with spaces in quotes")
            builder.weighted |= is_plain and len(words) < len(rest)
            self.has_extras |= bool(words or (rest and not is_plain)) or len(rest) > 1
        if len(ends) == 2:
            builder.edge(self.sides[0] + ends[0], self.sides[1] + ends[1])
        elif ends:
            builder.vertex(ends[0])
            is_odd = len(cells) > 2 or (not isinstance(ends[0], Quoted) and len(dashes.halves(ends[0])) > 1)
            if is_odd and len(builder.notes) < 3:
                builder.notes.append(f"Line {row.line}, {shown(ends[0])}, was read as the name of one vertex.")
