"""Which format is this? The content decides; the file name only breaks ties."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import PurePath

from irrviz.errors import InputError
from irrviz.formats import adjacency_list, dashes, dimacs, edge_list, graph6, matrix, metis, tgf
from irrviz.formats.headers import named_header
from irrviz.formats.lines import fault, is_whole, number_in, numbered
from irrviz.formats.reading import Alternative, Reading
from irrviz.formats.table import SAMPLE_ROWS, Table
from irrviz.graphs.model import MAX_EDGES, MAX_VERTICES

_EXTENSIONS = {
    **dict.fromkeys(("g6", "graph6", "s6", "sparse6", "d6"), "graph6"),
    **dict.fromkeys(("col", "clq", "dimacs", "gr"), "dimacs"),
    **dict.fromkeys(("graph", "metis"), "metis"),
    **dict.fromkeys(("edges", "edgelist", "el", "csv", "tsv"), "edgelist"),
    **dict.fromkeys(("adjlist", "lst"), "adjlist"),
    **dict.fromkeys(("dot", "gv"), "dot"),
    **{"tgf": "tgf", "gml": "gml", "mtx": "mtx", "mat": "matrix"},
}
_GAP = r"(\s|//[^\n]*|#[^\n]*|/\*(?s:.*?)\*/)*+"  # white space and comments in DOT
_SIGNS = {
    "mtx": r"^[ \t]*%+[ \t]*matrixmarket",
    "leda": r"^\s*LEDA\.GRAPH\s*$",
    "pajek": r"^[ \t]*\*(vertices([ \t]+[0-9]|[ \t]*$)|network\b)",
    "dot": rf"\A{_GAP}(strict\s+)?(di)?graph\b\s*(\"[^\"]*\"|[^\s{{\[]*){_GAP}\{{",
    "node-link": r"\A(\s|//[^\n]*)*+(\{\s*((\"[^\"]*\"|'[^']*'|\([^()]*\)|[0-9]+)\s*:|\}|\Z)"
    r"|\[\s*(\{\s*[\"'][^:]*:|\]|\Z)|\[{20})",
    "literal": r"\A\s*+\[\s*(\(\s*\(|\([^()\n]*\{)",
    "gml": r"^[ \t]*(\w+[ \t]+(\"[^\"\n]*\"|[0-9.]+)[ \t]+)*+graph\s*\[(\s|#[^\n]*)*+(\]|\Z|\w+[\s\[])",
}
_DESCRIPTIONS = {
    "edgelist": "an edge list",
    "adjlist": "an adjacency list",
    "matrix": "an adjacency matrix",
    "metis": "METIS",
}


def hinted_format(filename: str) -> str:
    return _EXTENSIONS.get(PurePath(filename).suffix[1:].lower(), "")


def marked_format(text: str, hint: str) -> str | None:
    """The format, if the text has a mark that only one format has. Otherwise it is some kind of table."""
    head = text[:100_000]
    lines = [line for _, line in islice(numbered(text, graph6.COMMENTS), 200)]
    if is_graph6(lines, hint):
        return "graph6"
    if re.match(r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)", head):
        if root := re.search(r"<(?:\w+:)?(graphml|gexf)[\s>/]", head):
            return root[1]
        raise fault(0, "this XML is neither GraphML nor GEXF")
    if any(dimacs.PROBLEM_LINE.fullmatch(line) for _, line in islice(numbered(text, ("c", "C", "#", "%")), 3)):
        return "dimacs"
    for name, sign in _SIGNS.items():
        if re.search(sign, head, re.IGNORECASE | re.MULTILINE):
            return "node-link" if name == "literal" else name
    edges = sum(re.fullmatch(r"e\s+[0-9]+\s+[0-9]+", line) is not None for line in lines)
    if edges > max(1, len(lines) / 2) or (
        hint == "dimacs" and any(re.match(r"[pe]\s+\w+\s+\w", line) for line in lines)
    ):
        return "dimacs"  # with its header damaged
    if len(lines) > 2 and re.fullmatch(r"\S+ [0-9]+", lines[0]) and re.fullmatch(r"\S+ \{.*\}", lines[1]):
        raise fault(0, "this is networkx's multiline adjacency list, which is not read; use write_adjlist")
    if hint in ("tgf", "gml", "dot") or (hint == "mtx" and lines and len(lines[0].split()) == 3):
        return hint
    if (
        re.search(r"^[ \t]*#[ \t]*$", head, re.MULTILINE)
        and not head.lstrip().startswith("#")
        and _reads(tgf.read, text)
    ):
        return "tgf"
    return "adjlist" if adjacency_list.has_colons(text) else None


def is_graph6(lines: list[str], hint: str) -> bool:
    if not lines:
        return False
    if graph6.HEADER.match(lines[0]) or (hint == "graph6" and len(lines[0].split()) == 1):
        return True
    if any(re.search(r"[\s,;]", line) for line in lines):
        return False
    if graph6.is_code(lines[0]) and lines[0][0] != ":":
        return not lines[0].isalpha() or 2 * sum(map(graph6.is_code, lines)) > len(lines)
    # A damaged code must not pass for the name of a lone vertex.
    is_codes = all(graph6.ALPHABET.fullmatch(line) for line in lines) and not re.fullmatch(r"[\[\]{}]+", lines[0])
    return is_codes and re.search(r"^[:&]|[?@^`~]", lines[0]) is not None


def read_table(text: str, hint: str) -> Iterator[Reading]:
    """Unmarked rows of names or numbers. Where another reading is possible, a note says so and offers it."""
    table = Table(text)
    if not table.sample:
        raise fault(0, "there is no graph here: " + ("only comments" if text.strip(" \t\n,;") else "it is empty"))
    chosen = _kind_of_table(text, table, hint)
    readings = {
        "edgelist": lambda: iter([edge_list.read_table(table)]),
        "adjlist": lambda: adjacency_list.read_rows(table.rows(), guessed=True),
        "matrix": lambda: matrix.read_table(table),
        "metis": lambda: metis.read(text),
    }[chosen]()
    others = _other_kinds(table, chosen) if hint != chosen or chosen == "edgelist" else []
    return (_offering(reading, others) for reading in readings)


def _kind_of_table(text: str, table: Table, hint: str) -> str:
    rows = table.sample
    header = named_header(rows)
    if header and not ((header.columns != (0, 1) or len(rows[header.rows - 1].cells) > 3) and matrix.is_likely(rows)):
        return "edgelist"
    is_numbered = 2 <= len(rows[0].cells) <= 4 and all(is_whole(cell) for row in rows[:20] for cell in row.cells[:50])
    if is_numbered and hint != "edgelist" and _is_metis(text, table, hint):
        return "metis"
    if hint in ("adjlist", "matrix"):
        return hint
    if matrix.is_likely(rows):
        return "matrix"
    return "adjlist" if adjacency_list.is_likely(rows) and not dashes.usage(table, 0)[0] else "edgelist"


def _other_kinds(table: Table, chosen: str) -> list[str]:
    rows = table.sample
    if named_header(rows) or dashes.usage(table, 0)[0]:
        return []
    widths = {len(row.cells) for row in rows}
    is_numeric = all(number_in(cell) is not None for row in rows[:5] for cell in row.cells[:5])
    possible = {
        "edgelist": {"metis": widths == {2}, "matrix": max(widths) <= 3 and is_numeric}.get(chosen, max(widths) <= 3),
        "matrix": widths == {len(rows)} and len(rows) > 2 and is_numeric,
        "adjlist": chosen == "edgelist"
        and max(widths) > 2
        and (len({row.cells[0] for row in rows}) == len(rows) or (len(widths - {1}) > 1 and is_numeric)),
    }
    return [name for name, is_possible in possible.items() if is_possible and name != chosen]


def _is_metis(text: str, table: Table, hint: str) -> bool:
    """With the right file name, also a damaged one, unless it is plainly a list of pairs."""
    if hint == "metis" and (len(table.sample) == 1 or any(len(row.cells) != 2 for row in table.sample)):
        return True
    n, m = map(int, table.sample[0].cells[:2])
    is_listed = min(n, SAMPLE_ROWS) / 2 < len(table.sample) <= n + 1 and any(len(row.cells) > 4 for row in table.sample)
    if is_listed and (n > MAX_VERTICES or m > MAX_EDGES):
        return True  # so that the refusal names the limit
    return n > 1 and m > 0 and len(table.sample) <= n + 1 and _reads(metis.read, text)


def _reads(read: Callable[[str], Iterator[Reading]], text: str) -> bool:
    try:
        return next(read(text)).graph.m > 0
    except InputError:
        return False


def _offering(reading: Reading, others: list[str]) -> Reading:
    if not others:
        return reading
    note = (
        f"Read as {_DESCRIPTIONS[reading.format]}; it could also be "
        f"{' or '.join(_DESCRIPTIONS[name] for name in others)}."
    )
    offers = (Alternative(name, f"read it as {_DESCRIPTIONS[name]}") for name in others)
    return replace(reading, notes=(note, *reading.notes), alternatives=(*offers, *reading.alternatives))
