"""A graph inside a stored document."""

from irrviz.errors import InputError
from irrviz.graphs.layouts import drawn
from irrviz.graphs.model import MAX_EDGES, MAX_NAME_LENGTH, MAX_VERTICES, NamedGraph, Point, one_line
from irrviz.stored.documents import Json, items

FARTHEST = 1e7


def graph_to_json(graph: NamedGraph) -> Json:
    return {"vertices": graph.names, "edges": graph.edges, "positions": graph.positions}


def graph_from_json(data: Json) -> NamedGraph:
    names = items(data, "vertices", str, MAX_VERTICES)
    if len(set(names)) < len(names) or any(not name or one_line(name, MAX_NAME_LENGTH) != name for name in names):
        raise InputError(f"Vertex names must be distinct, printable, and 1 to {MAX_NAME_LENGTH} characters long.")
    edges = set()
    for edge in items(data, "edges", list, MAX_EDGES):
        if len(edge) != 2 or edge[0] == edge[1] or not all(type(v) is int and 0 <= v < len(names) for v in edge):
            raise InputError("Each edge must be the numbers of two different vertices.")
        edges.add((min(edge), max(edge)))
    graph = NamedGraph(tuple(names), tuple(sorted(edges)))
    return drawn(graph) if data.get("positions") is None else graph.at(positions_from_json(data, graph.n))


def positions_from_json(data: Json, n: int) -> tuple[Point, ...]:
    places = items(data, "positions", list, MAX_VERTICES)
    numbers = [number for place in places for number in place]
    if len(places) != n or any(len(place) != 2 for place in places) or not all(map(_is_coordinate, numbers)):
        raise InputError("“positions” must give each vertex two coordinates.")
    return tuple((x, y) for x, y in places)


def _is_coordinate(value: object) -> bool:
    return isinstance(value, int | float) and abs(value) <= FARTHEST
