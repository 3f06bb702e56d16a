"""The one reader behind uploads, pasted text and the command line."""

import io
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.formats import (
    adjacency_list,
    detection,
    dimacs,
    dot,
    edge_list,
    gexf,
    gml,
    graph6,
    graphml,
    json_graphs,
    leda,
    matrix,
    matrix_market,
    metis,
    pajek,
    tgf,
)
from irrviz.formats.decoding import decode, tidy
from irrviz.formats.lines import fault, numbered, shown
from irrviz.formats.reading import Picks, Reading
from irrviz.graphs.model import MAX_FILE_BYTES


class Format(NamedTuple):
    title: str
    read: Callable[[str], Iterator[Reading]]


FORMATS = {
    "edgelist": Format("Edge list", edge_list.read),
    "adjlist": Format("Adjacency list", adjacency_list.read),
    "matrix": Format("Adjacency matrix", matrix.read),
    "graph6": Format("graph6", graph6.read),
    "sparse6": Format("sparse6", graph6.read),
    "dimacs": Format("DIMACS", dimacs.read),
    "pace": Format("PACE", dimacs.read),
    "metis": Format("METIS", metis.read),
    "mtx": Format("Matrix Market", matrix_market.read),
    "gml": Format("GML", gml.read),
    "graphml": Format("GraphML", graphml.read),
    "gexf": Format("GEXF", gexf.read),
    "pajek": Format("Pajek", pajek.read),
    "dot": Format("DOT", dot.read),
    "tgf": Format("TGF", tgf.read),
    "leda": Format("LEDA", leda.read),
    "node-link": Format("Node-link JSON", json_graphs.read),
    "cytoscape": Format("Cytoscape JSON", json_graphs.read),
    "edgelist:header": Format("Edge list with a header", partial(edge_list.read, variant="header")),
    "edgelist:no-header": Format("Edge list without a header", partial(edge_list.read, variant="no-header")),
    "edgelist:dashes": Format("Edge list written a-b", partial(edge_list.read, variant="dashes")),
    "edgelist:columns": Format("Edge list with hyphens in names", partial(edge_list.read, variant="columns")),
}

_PEEK = 1 << 16


def format_named(name: str | None) -> str | None:
    """By its name or its usual file extension, in any case. A "csv" may be any table, so it is left to detection."""
    if name is None or name.lower() in ("csv", "tsv"):
        return None
    if (format := name.lower() if name.lower() in FORMATS else detection.hinted_format(f"x.{name}")) in FORMATS:
        return format
    raise InputError(f"There is no format {shown(name)}; choose from {', '.join(FORMATS)}.")


def read_graphs(
    data: bytes | str, filename: str = "", format: str | None = None, picks: Picks | None = None
) -> Iterator[Reading]:
    """Each graph of a file, lazily, and at least one. Raises InputError and nothing else."""
    format = format_named(format)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"The file is larger than the limit of {MAX_FILE_BYTES // 10**6} MB.")
    text, warnings = decode(data) if isinstance(data, bytes) else (tidy(data), [])
    hint = detection.hinted_format(filename) if text.strip() else ""
    if picks and picks != Picks():
        yield from edge_list.read(text, picks=picks)
        return
    format = format or detection.marked_format(text, hint)
    reading = None
    for reading in FORMATS[format].read(text) if format else detection.read_table(text, hint):
        yield replace(reading, warnings=(*warnings, *reading.warnings))
    if reading is None:
        raise fault(0, f"there is no {FORMATS[format or 'matrix'].title} graph in this file")


def stream_graphs(
    stream: io.BufferedIOBase, filename: str = "", format: str | None = None, picks: Picks | None = None
) -> Iterator[Reading]:
    """Like `read_graphs`, but graph6 and sparse6 are read as they arrive, with no limit on their total size."""
    head = stream.read1(_PEEK)
    head += b"" if head.endswith(b"\n") else stream.readline(MAX_FILE_BYTES)
    is_plain = head.isascii() and b"\0" not in head and b"\r" not in head.replace(b"\r\n", b"")
    first = [line for _, line in numbered(head.decode(), graph6.COMMENTS)][:200] if is_plain else []
    if (
        first
        and format in (None, "graph6", "sparse6")
        and detection.is_graph6(first, detection.hinted_format(filename))
    ):
        return graph6.read_lines(_arriving(head, stream))
    return read_graphs(head + stream.read(max(0, MAX_FILE_BYTES + 1 - len(head))), filename, format, picks)


def _arriving(head: bytes, stream: io.BufferedIOBase) -> Iterator[tuple[int, str]]:
    for number, raw in enumerate(chain(io.BytesIO(head), iter(partial(stream.readline, MAX_FILE_BYTES), b"")), 1):
        line = raw.decode(errors="replace").strip().strip("\x1a")
        if line and not line.startswith(graph6.COMMENTS):
            yield number, line
