"""The Open dialog's request: what a text or a file holds."""

from irrviz.errors import InputError
from irrviz.formats.reader import format_named
from irrviz.formats.reading import Picks
from irrviz.narration.words import graph_size
from irrviz.service.files import bytes_of
from irrviz.service.requests import MISMATCH, request
from irrviz.stored.documents import Json
from irrviz.stored.opening import MOST_GRAPHS, WORKSPACE, offers_in, refused_table
from irrviz.view.preview import picker, preview
from irrviz.work import Work

_LARGEST_PICK = 10**7


@request
def read(
    text: str = "",
    name: str = "",
    data: str | None = None,
    format: str = "",
    index: int = 0,
    columns: list[int] | None = None,
    header: int | None = None,
) -> Work[Json]:
    """The chosen one of its graphs, and what else it could be; or a `refusal`. Either may come with a `table`."""
    source, picks = text if data is None else bytes_of(data), _picks(columns, header)
    yield None
    try:
        offers = offers_in(source, name, format_named(format or None), picks)
    except InputError as error:
        table = refused_table(source, name, picks)
        return {"refusal": str(error), "table": table and picker(table, picks)}
    reading, lay_out = offers[index := index % len(offers)]
    yield None
    workspace = lay_out()
    yield None
    graphs = (offer.reading.graph for offer in offers)
    return preview(reading, workspace.graph) | {
        "workspace": workspace.to_json(),
        "isWorkspace": reading.format == WORKSPACE,
        "table": reading.table and picker(reading.table, picks),
        "index": index,
        "graphs": [f"Graph {number}: {graph_size(graph.n, graph.m)}" for number, graph in enumerate(graphs, 1)],
        "graphsLabel": f"{'The file has' if len(offers) < MOST_GRAPHS else 'Its first'} {len(offers):,} graphs",
    }


def _picks(columns: list[int] | None, header: int | None) -> Picks:
    is_pair = columns is None or (len(set(columns)) == len(columns) == 2 and min(columns) >= 1)
    if not is_pair or not all(0 <= number <= _LARGEST_PICK for number in (header or 0, *(columns or ()))):
        raise InputError(MISMATCH)
    return Picks((columns[0], columns[1]) if columns else None, header)
