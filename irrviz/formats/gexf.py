"""GEXF in every version, with nested nodes and parent ids as groups."""

from collections.abc import Iterator

from irrviz.formats.builder import Builder, point
from irrviz.formats.reading import Reading
from irrviz.formats.xml_tree import Element, parse


def read(text: str) -> Iterator[Reading]:
    for graph in parse(text, {"graph", "node", "edge", "position", "parent"}).each("graph"):
        builder = Builder("gexf", strict=True)
        parts = list(_within(graph))
        parents = {part.attributes.get("for" if part.tag == "parent" else "pid") for part in parts}
        default = graph.attributes.get("defaultedgetype", "undirected")
        for part in parts:
            if part.tag == "node":
                key, at = part.required("id"), next((place.attributes for place in part.each("position")), {})
                place, is_group = point(at.get("x"), at.get("y"), y_up=True), key in parents or any(part.each("node"))
                builder.declare(key, part.line, part.attributes.get("label"), place, is_group)
            elif part.tag == "edge":
                builder.edge(part.required("source"), part.required("target"), part.line)
                builder.directed |= part.attributes.get("type", default) == "directed"
                builder.weighted |= "weight" in part.attributes
        yield builder.finish()


def _within(element: Element) -> Iterator[Element]:
    for child in element.children:
        yield child
        yield from _within(child)
