"""From what a text describes to its graph. The edges may be pairs, lists of neighbours or a matrix."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import pairwise, product
from typing import cast

from irrviz.formats import graph6, json_graphs
from irrviz.formats.audit import NO_EDGES
from irrviz.formats.builder import MAX_LISTED_EDGES, Builder
from irrviz.formats.lines import Quoted, is_whole, kind_of_name, shown, unaccounted
from irrviz.formats.notation.calls import not_run, transposed
from irrviz.formats.notation.json_terms import to_json
from irrviz.formats.notation.names import halves, name_of, spelled_out
from irrviz.formats.notation.roles import ends_in
from irrviz.formats.notation.statements import Description, left_out
from irrviz.formats.notation.terms import (
    BARE,
    DOTS,
    PHRASE,
    Call,
    Entry,
    Group,
    Link,
    is_dictionary,
    is_flat,
    is_number,
    misplaced,
)
from irrviz.formats.reading import Reading
from irrviz.formats.tables import incidence, matrix
from irrviz.formats.tables.adjacency_list import is_mutual, is_nobody
from irrviz.formats.tables.table import Row
from irrviz.graphs.model import check_size
from irrviz.narration.words import counted, listed, vertices

_WEIGHTED = "Each list was read as an edge with a weight."


def graph_of(found: Description, wanted: str) -> Reading:
    """`wanted` is a format that the user chose, or ""."""
    bodies = sorted(_sorted_out(found), key=lambda body: (body.key != "edges", is_flat(body.value)))
    if found.added:
        is_joined = bodies and isinstance(bodies[0].value, Group) and bodies[0].key == "edges"
        earlier = [bodies.pop(0).value] if is_joined else []
        edges = [*(item for group in earlier if isinstance(group, Group) for item in group.items), *found.added]
        bodies.insert(0, Entry("edges", Group(BARE, edges, 0), 0))
    if not bodies and found.vertices is None and "n" not in found.counts:
        raise unaccounted(0, "there are no edges or vertices here")
    body, *others = bodies or [Entry("edges", Group(BARE, [], 0), 0)]
    reading = _Shapes(found, wanted).read(body)
    warnings = [*found.warnings, *(left_out(other.value, other.line) for other in others[:3]), *reading.warnings]
    if not reading.graph.n and body.key != "edges":
        raise unaccounted(0, "there are no edges or vertices here")
    if not bodies:
        warnings.append(NO_EDGES)
    graph, n, m = reading.graph, found.counts.get("n"), found.counts.get("m")
    if n not in (None, graph.n):
        warnings.append(f"The text announces {vertices(n or 0)}, but it names {graph.n:,}.")
    if m not in (None, graph.m, 2 * graph.m):
        warnings.append(f"The text announces {counted(m or 0, 'edge')}, but it gives {graph.m:,}.")
    return replace(reading, warnings=tuple(warnings))


def _sorted_out(found: Description) -> list[Entry]:
    """Where no label tells, flat lists that hold the ends of the edges are the vertices. Lines of edges add up."""
    lists = [body for body in found.bodies if body.key != "edges" and is_flat(body.value)]
    others = [body for body in found.bodies if body.key == "edges" or not is_flat(body.value)]
    names = [item for body in lists if isinstance(body.value, Group) for item in body.value.items]
    if len(others) > 1 and all(
        isinstance(b.value, Group) and b.value.opener == BARE and ends_in(b.value) for b in others
    ):
        found.warnings.append(f"The {len(others):,} lists of edges were joined into one graph.")
        edges = [item for body in others if isinstance(body.value, Group) for item in body.value.items]
        others = [Entry("edges", Group(BARE, edges, others[0].line), others[0].line)]
    ends = {end for body in others for pair in ends_in(body.value) for end in pair}
    if found.vertices is None and ends and ends <= set(map(str, names)):
        found.vertices = names
        return others
    return others + lists


class _Shapes:
    def __init__(self, found: Description, wanted: str) -> None:
        self.found, self.wanted = found, wanted
        self.builder = Builder("edgelist")
        self.names: list[str] = []

    def read(self, body: Entry) -> Reading:
        value = body.value
        if isinstance(value, Quoted) and graph6.is_code(code := graph6.HEADER.sub("", value).removesuffix("\\n")):
            return next(graph6.read(code))
        group = value if isinstance(value, Group) else Group(BARE, [value], body.line)
        nodes = self.found.vertices
        if any(map(is_dictionary, [*group.items[:1], *(nodes or [])[:1]])):
            records = {"links": to_json(group, 0)} | ({"nodes": to_json(Group("[", nodes, 0), 0)} if nodes else {})
            return json_graphs.graph_of(records)
        self.names = list(spelled_out(nodes or [], self.found.counts, self.found.vertices_line))
        for name in self.names:
            self.builder.vertex(name, name)
        rows = [item for item in group.items if isinstance(item, Group)]
        if is_dictionary(group):
            self._dictionary([item for item in group.items if isinstance(item, Entry)])
        elif rows and len(rows) == len(group.items) and (body.key != "edges" or self.wanted):
            if reading := self._rows(rows, group):
                return reading
        elif is_flat(group) and group.items:
            self._words(group, body.key == "edges")
        else:
            self._edges(group)
        return self._finish()

    def _finish(self) -> Reading:
        builder, n = self.builder, self.found.counts.get("n")
        is_listed = bool(self.names) and not self.found.added  # code may add some vertices, and leave the rest to edges
        if is_listed and (strays := [shown(key) for key in builder.keys[len(set(self.names)) :]]):
            verb = "is" if len(strays) == 1 else "are"
            builder.warnings.append(f"{listed(strays, limit=4)} {verb} in an edge, but not among the listed vertices.")
        elif n is not None and not self.names:
            builder.count_vertices(n)
        return builder.finish()

    def _rows(self, rows: list[Group], group: Group) -> Reading | None:
        """A list of lists, which has the most readings."""
        builder, wanted, widths = self.builder, self.wanted, {len(row.items) for row in rows}
        is_set = widths == {2} and (rows[0].opener == "(" or (rows[0].opener != "[" and len(rows) != 2))
        if wanted.startswith("edgelist") or (is_set and not wanted):
            self._edges(transposed(rows, group.line) if wanted == "edgelist:rows" else group)
            return None
        lists = _by_position(rows, self.names)
        is_symmetric = lists is not None and is_mutual(lists) and any(row.cells[1:] for row in lists)
        if all(map(is_flat, rows)) and 0 not in widths and not (is_symmetric and len(widths) > 1):
            table = [Row(row.line, cast("list[str]", row.items)) for row in rows]
            if wanted in incidence.KINDS or (not wanted and incidence.kind_of(table)):
                return incidence.read_rows(table, wanted, self.names)
            if wanted == "matrix" or (not wanted and matrix.is_likely(table)):
                return next(matrix.read_rows(table, self.names))
        are_edges = widths <= {2, 3} and all(_is_edge(row) for row in rows)
        is_index = len(rows) == 2 and len(widths) == 1 and min(widths) > 2 and all(map(is_flat, rows))
        is_tidy = lists and all(len(set(row.cells)) == len(row.cells) for row in lists)
        if lists and (wanted == "adjlist" or is_symmetric or (is_tidy and not are_edges and not is_index)):
            self._lists(lists)
            is_pairs = widths == {2} and len({frozenset(row.cells[1:]) for row in lists}) == len(lists) > 3
            if not wanted and (not is_symmetric or is_pairs):
                sentence = (
                    f"Each list was read as the neighbours of one vertex, the first of {shown(lists[0].cells[0])}."
                )
                builder.doubt(sentence, "edgelist" * are_edges, "read each list as an edge")
        elif is_index and (not are_edges or rows[0].opener != "("):
            if are_edges:
                self._edges(group)
                builder.doubt(_WEIGHTED, "edgelist:rows", "read the two lists as the first and the second ends")
            else:
                self._edges(transposed(rows, group.line))
                builder.doubt("The two lists were read as the first and the second ends of the edges.")
        else:
            self._edges(group)
            if is_tidy and widths != {2} and rows[0].opener != "(":
                builder.doubt(_WEIGHTED, "adjlist", "read them as neighbours")
        return None

    def _lists(self, lists: list[Row]) -> None:
        self.builder.format = "adjlist"
        for row in lists:
            self.builder.vertex(row.cells[0])
        arcs: list[tuple[Hashable, Hashable]] = []
        for line, (head, *others), _ in lists:
            for other in others:
                self.builder.edge(head, other, line)
                arcs.append((head, other))
        self.builder.neighbours(arcs)

    def _dictionary(self, entries: list[Entry]) -> None:
        if all(isinstance(entry.key, Group | Link) and is_number(entry.value) for entry in entries):
            self.builder.weighted = True
            self._edges(Group(BARE, [entry.key for entry in entries], entries[0].line))
            return
        incident = [(entry, ends_in(entry.value)) for entry in entries if entry.value != Group("[", [], entry.line)]
        if incident and all(ends and all(entry.key == one for one, _ in ends) for entry, ends in incident):
            for entry in entries:  # each vertex with its edges
                self.builder.vertex(name_of(entry.key, entry.line))
                for one, other in ends_in(entry.value):
                    self.builder.edge(one, other, entry.line)
            return
        check_size(len(heads := {name_of(entry.key, entry.line) for entry in entries}))
        if len(heads) < len(entries):
            self.builder.doubt("A vertex has two lists of neighbours; they were joined.")
        self._lists([Row(e.line, [name_of(e.key, e.line), *self._neighbours(e, heads)]) for e in entries])

    def _neighbours(self, entry: Entry, heads: set[str]) -> Iterator[str]:
        is_list = isinstance(entry.value, Group) and entry.value.opener != PHRASE
        items = entry.value.items if isinstance(entry.value, Group) and is_list else [entry.value]
        if isinstance(entry.value, Group) and not is_list and name_of(entry.value, entry.line) not in heads:
            items = entry.value.items
        has_tuples = isinstance(entry.key, Group) and entry.key.opener == "("
        for item in items:
            if isinstance(item, Entry):
                self.builder.weighted |= not (isinstance(item.value, Group) and not item.value.items)
                yield name_of(item.key, item.line)
            elif isinstance(item, Group) and item.opener != PHRASE and not has_tuples:
                self.builder.weighted = True
                yield self._weighted(item, heads)
            elif isinstance(item, str) and is_nobody(item) and item not in heads:
                continue
            else:
                yield name_of(item, entry.line)

    def _weighted(self, pair: Group, heads: set[str]) -> str:
        """A neighbour and a weight. Dijkstra's algorithm is often fed the weight first."""
        if len(pair.items) != 2 or not any(map(is_number, pair.items)):
            raise misplaced(pair, pair.line, "a neighbour, or a neighbour and a weight")
        one, other = (name_of(item, pair.line) for item in pair.items)
        if one not in heads and other in heads and all(map(is_number, pair.items)):
            self.builder.doubt("Each pair of numbers was read as a neighbour and then a weight.")
        return one if is_number(pair.items[1]) else other

    def _words(self, group: Group, is_called_edges: bool) -> None:
        """{ab, bc}, or the ends of all edges in one row, as in igraph."""
        words = [name_of(item, group.line) for item in group.items]
        known = set(self.names)
        cuts = [halves(word, known) for word in words]
        is_plain = is_called_edges or not any(map(is_whole, words))
        if all(cuts) and is_plain and len(set(words)) == len(words):
            self._edges(group)
            if not is_called_edges and not self.names:
                self.builder.doubt(f"{shown(words[0])} and its like were read as edges, not as names of vertices.")
        elif is_called_edges and len(words) % 2 == 0 and (known.issuperset(words) or not any(cuts)):
            for one, other in zip(words[::2], words[1::2], strict=True):
                self.builder.edge(one, other, group.line)
            if len(words) > 2:
                self.builder.doubt("The edges are one flat list, so its names were taken two by two.")
        elif is_called_edges:
            self._edges(group)
        else:
            raise misplaced(group, group.line, "a list of edges")

    def _edges(self, group: Group) -> None:
        builder, line, known = self.builder, group.line, set(self.names)
        has_pairs = any(isinstance(item, Group) and len(item.items) == 2 for item in group.items)
        has_links = any(isinstance(item, Link) for item in group.items)
        for item in group.items:
            line = item.line if isinstance(item, Group) else line
            if isinstance(item, Link):
                self._link(item, line)
            elif isinstance(item, Group) and len(item.items) == 1 and isinstance(item.items[0], Link):
                self._link(item.items[0], line)
            elif isinstance(item, Group) and item.opener in (BARE, PHRASE) and _are_joined(item, known):
                self._edges(item)
            elif isinstance(item, Group) and item.opener == PHRASE and (ends := halves(name_of(item, line), set())):
                builder.edge(*ends, line)  # in "4 -7" the dash is no minus
            elif isinstance(item, Group) and _is_edge(item):
                if len(item.items) > 2 and (item.opener == "{" or has_pairs) and is_number(item.items[2]):
                    builder.doubt("In a list of three, the last number was read as a weight, not as a vertex.")
                builder.weighted |= any(not isinstance(rest, Group) or rest.items for rest in item.items[2:])
                builder.edge(name_of(item.items[0], line), name_of(item.items[1], line), line)
            elif isinstance(item, str) and has_links and item != DOTS:
                builder.vertex(item)
                if kind_of_name(item) == "word":
                    builder.doubt(f"{shown(item)} stands among the edges, and was read as a vertex.")
            elif isinstance(item, Group) and item.opener == PHRASE and len(item.items) > 3:
                builder.doubt(left_out(item, line))
            elif isinstance(item, str) and (ends := halves(item, known)):
                builder.edge(*ends, line)
            elif isinstance(item, Call):
                raise not_run(item)
            else:
                raise misplaced(item, line, "an edge")

    def _link(self, link: Link, line: int) -> None:
        self.builder.directed |= any(re.search(r"^[^<]*->|<-+ *$|→|\[Dir|\\to|\\right", sign) for sign in link.signs)
        fans = (end.items if isinstance(end, Group) and end.opener in "[{" else [end] for end in link.ends)
        for ones, others in pairwise([name_of(item, line) for item in fan] for fan in fans):
            for name in ones:
                self.builder.vertex(name)
            for one, other in product(ones, others):
                self.builder.edge(one, other, line)


def _is_edge(row: Group) -> bool:
    """Two ends, and perhaps a weight or attributes."""
    rest = row.items[2:]
    is_attribute = len(rest) == 1 and (is_number(rest[0]) or (isinstance(rest[0], Group) and rest[0].opener == "{"))
    return len(row.items) == 2 or is_attribute


def _are_joined(row: Group, known: set[str]) -> bool:
    return bool(known) and all(
        isinstance(word, str) and word not in known and halves(word, known) for word in row.items
    )


def _by_position(rows: list[Group], names: list[str]) -> list[Row] | None:
    """If list i can hold the neighbours of vertex i, counted from 0 or from 1."""
    if not all(map(is_flat, rows)) or sum(len(row.items) for row in rows) > MAX_LISTED_EDGES:
        return None
    used = {cell for row in rows for cell in row.items if isinstance(cell, str)}
    for heads in names, [*map(str, range(len(rows)))], [*map(str, range(1, len(rows) + 1))]:
        if len(heads) == len(rows) and used <= set(heads):
            named = dict(zip(heads, names if len(names) == len(rows) else heads, strict=True))
            return [
                Row(row.line, [named[head], *(named[str(cell)] for cell in row.items)])
                for head, row in zip(heads, rows, strict=True)
            ]
    return None
