"""From any file that a user brings to a workspace: a graph in some format, or a workspace itself."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from irrviz.formats.reader import FORMATS, read_graphs
from irrviz.formats.reading import Alternative, Reading
from irrviz.graphs.model import NamedGraph
from irrviz.stored import documents
from irrviz.stored.workspace import Workspace, read_workspace

MOST_GRAPHS = 1_000
"""Of one file, to choose from in the app."""


class Offer(NamedTuple):
    graph: NamedGraph
    caption: str
    notes: tuple[str, ...]
    alternatives: tuple[Alternative, ...]
    workspace: Callable[[], Workspace]
    """Lays the graph out, which is worth doing only for the one that is chosen."""


def offers_in(data: bytes | str, filename: str, format: str | None = None) -> list[Offer]:
    if documents.claims_to_be(data, "workspace"):
        workspace = read_workspace(data)
        return [Offer(workspace.graph, workspace.caption, (), (), lambda: workspace)]
    readings = list(islice(read_graphs(data, filename, format), MOST_GRAPHS))
    name = PurePath(filename).stem or "Pasted graph"
    return [
        offer_of(reading, f"{name}, graph {i}" if len(readings) > 1 else name) for i, reading in enumerate(readings, 1)
    ]


def offer_of(reading: Reading, title: str) -> Offer:
    caption = " ".join((f"{FORMATS[reading.format].title}.", *reading.notes))
    return Offer(
        reading.graph,
        caption,
        reading.notes,
        reading.alternatives,
        partial(Workspace.around, reading.graph, title, caption),
    )
