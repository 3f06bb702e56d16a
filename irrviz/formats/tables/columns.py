"""An edge list in columns: which two hold the ends, and what each row then says."""

import re
from itertools import combinations, islice

from irrviz.formats.builder import Builder
from irrviz.formats.lines import Quoted, fault, is_whole, number_in, shown
from irrviz.formats.tables.adjacency_list import is_nobody
from irrviz.formats.tables.headers import Header
from irrviz.formats.tables.table import SPACE, Row, Table
from irrviz.narration.words import listed

_YES_AND_NO = ({"0", "1"}, {"yes", "no"}, {"y", "n"}, {"true", "false"})
_WHOLE_FLOAT = re.compile(r"([0-9]+)[.,]0+")


class Columns:
    """If `is_literal`, every cell is a name as it stands."""

    def __init__(self, builder: Builder, table: Table, header: Header, is_literal: bool) -> None:
        self.builder, self.table, self.header, self.is_literal = builder, table, header, is_literal
        self.headings = table.sample[header.rows - 1].cells if header.rows else []
        self.body = [row.cells[:50] for row in table.sample[header.rows :] if len(row.cells) > 1]
        self.ends = header.columns or self._likely_ends()
        self.sources, self.targets = map(self._column, self.ends)
        self.known = self.sources | self.targets
        self.is_ragged = table.separator == SPACE and len(set(map(len, self.body))) > 1
        self.has_floats = not is_literal and self._has_floats()
        # KONECT numbers the two sides of a bipartite graph apart.
        self.sides = ("L", "R") if re.match(r"%\s*bip\b", table.text) else ("", "")
        self.has_extras, self.source = False, ""
        self.worded_blanks = self._worded_blanks()

    def _worded_blanks(self) -> set[str]:
        """Words such as "none" that stand beside a vertex with other edges, and so do not mark it as isolated."""
        pairs = [[cells[column] for column in self.ends] for cells in self.body if max(self.ends) < len(cells)]
        linked = {name for pair in pairs if not any(map(is_nobody, pair)) for name in pair}
        return {other for one, other in pairs if one in linked and is_nobody(other) and other.isalpha()} - {
            "NaN",
            "nan",
        }

    def _column(self, column: int) -> set[str]:
        return {cells[column] for cells in self.body if column < len(cells) and cells[column]}

    def _likely_ends(self) -> tuple[int, int]:
        """The first two, unless they have no name in common and two others have."""
        columns = [self._column(column) for column in range(min(map(len, self.body), default=0))]
        if len(columns) < 3 or columns[0] & columns[1] or self.is_literal:
            return 0, 1
        worded = [c for c, cells in enumerate(columns) if len(cells) > 1 and all(number_in(x) is None for x in cells)]
        is_labelled = worded == [0] and len(columns[0]) == len(self.body) > 2 and len(columns) == 3
        is_linked = len(columns[1]) == 1 < len(self.body) and all(number_in(word) is None for word in columns[1])
        pairs = [(0, 2)] if is_linked else [(1, 2)] if is_labelled else combinations(worded, 2)
        shared = {
            (one, other): len(columns[one] & columns[other])
            for one, other in pairs
            if one < 2 or len(columns[one] | columns[other]) > len(columns[1])  # else they only describe the ends
        }
        if not any(shared.values()):
            return 0, 1
        one, other = max(shared, key=shared.__getitem__)
        self.builder.doubt(f"Columns {one + 1} and {other + 1} were read as the ends, since they have names in common.")
        return one, other

    def _has_floats(self) -> bool:
        """A gap in a column of whole numbers makes pandas write 2 as 2.0."""
        for wholes, floats in (self.sources, self.targets), (self.targets, self.sources):
            floats = {cell for cell in floats if not is_nobody(cell)}
            if floats and wholes and all(map(is_whole, wholes)) and all(map(_WHOLE_FLOAT.fullmatch, floats)):
                return not any(isinstance(cell, Quoted) and self.table.separator == SPACE for cell in floats)
        return False

    def add_edges(self) -> None:
        builder, last = self.builder, None
        for last in islice(self.table.rows(), self.header.rows, None):
            if last.cells != self.headings or not self.header.columns:
                self._add(last)
        is_loop = last is not None and last.cells in (["0", "0"], ["-1", "-1"])
        if last and is_loop and sum(last.cells[0] in cells[:2] for cells in self.body) < 2:
            builder.doubt(f"The last line was read as a loop at {shown(last.cells[0])}, not as a mark of the end.")
        if self.has_extras:
            builder.notes.append("Each row was read as one edge; its other columns were dropped.")
        if self.has_floats:
            builder.notes.append("One column writes whole numbers with decimals, which were taken off.")
        if any(self.sides):
            builder.notes.append("The file is bipartite and numbers its sides apart, so they got an L and an R.")
        self._doubt_other_columns()

    def _add(self, row: Row) -> None:
        builder, cells = self.builder, row.cells
        while not self.header.columns and self.ends == (0, 1) and not cells[0] and not self.header.rows:
            cells = cells[1:]
        if len(cells) == 1 and not isinstance(cells[0], Quoted) and self.known.issuperset(words := cells[0].split()):
            cells = words  # one row that forgot its comma
        source, target = (self._name(cells[column]) if column < len(cells) else "" for column in self.ends)
        if len(cells) > 2:
            self._drop([cell for column, cell in enumerate(cells) if cell and column not in self.ends], row)
        if target and not source and self.source and self.header.rows and not cells[self.ends[0]]:
            source = self.source
            builder.doubt("Where the first end of an edge is blank, the name above it was taken.")
        self.source = source
        if source and target:
            builder.edge(self.sides[0] + source, self.sides[1] + target)
        elif name := source or target:
            builder.vertex(name)
            if not isinstance(name, Quoted) and name not in self.known and self._could_be_two(name):
                builder.doubt(f"Line {row.line:,}, {shown(name)}, was read as the name of one vertex.")
        else:
            builder.doubt(f"Line {row.line:,}, {shown(' '.join(cells))}, has neither end of an edge, and was left out.")

    def _could_be_two(self, name: str) -> bool:
        words = re.findall(r"\w+", name[:200])
        return bool(self.known) and len(words) > 1 and bool(re.search(r"\w[-,;|]\w", name) or self.known & set(words))

    def _name(self, cell: str) -> str:
        if self.has_floats and (whole := _WHOLE_FLOAT.fullmatch(cell)):
            return whole[1]
        if len(cell) > 4 or self.is_literal or not is_nobody(cell) or (cell in self.sources and cell[0].isalpha()):
            return cell
        sentence = f"{shown(cell)} was read as an empty cell, not as a name."
        is_like_the_names = cell == "NA" and any(re.fullmatch("[A-Z]{2}", name) for name in self.known - {cell})
        if cell in self.worded_blanks:
            if not is_like_the_names:
                self.builder.doubt(f"{shown(cell)} was read as a name, not as an empty cell.")
            return cell
        if is_like_the_names or (self.table.separator == SPACE and cell.isalpha()):
            self.builder.doubt(f"{sentence} If it is one, put it in quotes.")
        elif sentence not in self.builder.notes:
            self.builder.notes.append(sentence)
        return ""

    def _drop(self, rest: list[str], row: Row) -> None:
        words = [cell for cell in rest if number_in(cell) is None]
        if self.is_ragged and (words or len(rest) > 2) and not self.header.columns:
            raise fault(row.line, f"an edge has two names, not {len(row.cells)}; put a name with spaces in quotes")
        if self.is_ragged and words and self.header.columns == (0, 1) and len(row.cells) > len(self.headings):
            raise fault(row.line, "the row has more cells than its header; put a name with spaces in quotes")
        is_plain = self.ends == (0, 1)
        self.builder.weighted |= is_plain and len(words) < len(rest)
        self.has_extras |= bool(words or (rest and not is_plain)) or len(rest) > 1

    def _doubt_other_columns(self) -> None:
        """A weight is plainly no vertex, nor is a word under a heading of its own. Anything else may be."""
        others = {c: self._column(c) for c in range(max(map(len, self.body), default=0)) if c not in self.ends}
        is_explained = self.header.columns is not None or self.table.text.startswith("%")
        named: dict[str, list[str]] = {}
        for column, cells in others.items():
            words = sorted(cell for cell in cells if number_in(cell) is None and not is_nobody(cell))
            names = [word for word in words if word in self.known] if is_explained else words
            is_link = len(cells) == 1 and min(self.ends) < column < max(self.ends)  # as in "a knows b"
            if len(self.body) > 2 and {cell.lower() for cell in cells} in _YES_AND_NO:
                self.builder.doubt(f"Every row was read as an edge, whatever column {column + 1} says.")
            elif names and not is_link:
                named[str(column + 1)] = names
        if named:
            subject, verb = ("Column {} holds", "was") if len(named) == 1 else ("Columns {} hold", "were")
            example = shown(next(iter(named.values()))[0])
            self.builder.doubt(f"{subject.format(listed(named))} names, such as {example}, and {verb} left out.")
            return
        if self.header.columns == (0, 1) and len(self.headings) == 2 and others and self.table.separator == SPACE:
            self.builder.doubt("The rows have more columns than the header; the first two were read as the ends.")
        if not self.header.rows and not is_explained and (len(others) > 1 or (others and len(self.table.sample) == 1)):
            self.builder.doubt("Only the first two cells of each row were read as an edge; the rest were left out.")
