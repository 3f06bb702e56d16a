"""GraphML, with nested graphs and the labels and positions of yEd, Gephi and igraph."""

from collections.abc import Iterator

from irrviz.formats.builder import Builder, point
from irrviz.formats.lines import fault
from irrviz.formats.reading import Reading
from irrviz.formats.xml_tree import Element, parse

_TAGS = {"key", "graph", "node", "edge", "hyperedge", "data", "NodeLabel", "Label.Text", "Geometry"}


def read(text: str) -> Iterator[Reading]:
    document = parse(text, _TAGS)
    keys = {key.required("id"): key.attributes.get("attr.name", "").lower() for key in document.each("key")}
    for graph in document.each("graph"):
        builder = Builder("graphml", strict=True)
        _add(builder, graph, keys)
        yield builder.finish()


def _add(builder: Builder, graph: Element, keys: dict[str, str]) -> None:
    default = "true" if graph.attributes.get("edgedefault") == "directed" else "false"
    for element in graph.each("node", "edge", "hyperedge"):
        data = {
            keys.get(key) or key.lower(): entry.text.strip()
            for entry in element.each("data")
            for key in [entry.attributes.get("key", "")]
        }
        if element.tag == "hyperedge":
            raise fault(element.line, "a hyperedge joins more than a pair of vertices, so this is not a graph")
        if element.tag == "node":
            _add_node(builder, element, data)
        else:
            builder.edge(element.required("source"), element.required("target"), element.line)
            builder.directed |= element.attributes.get("directed", default) == "true"
            builder.weighted |= "weight" in data
        for inner in element.each("graph"):
            _add(builder, inner, keys)


def _add_node(builder: Builder, node: Element, data: dict[str, str]) -> None:
    drawing = [part for entry in node.each("data") for part in entry.children]
    labels = [data.get("label"), data.get("name"), *(part.text.strip() for part in drawing)]
    box = next((part.attributes for part in drawing if part.tag == "Geometry"), {})
    corner, size = point(box.get("x"), box.get("y")), point(box.get("width"), box.get("height")) or (0, 0)
    place = (corner[0] + size[0] / 2, corner[1] + size[1] / 2) if corner else point(data.get("x"), data.get("y"))
    is_group = any(node.each("graph")) or "yfiles.foldertype" in node.attributes
    builder.declare(node.required("id"), node.line, next(filter(None, labels), None), place, is_group)
