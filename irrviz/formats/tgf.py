"""Trivial Graph Format: "id label" lines, a line "#", then "id id label" lines."""

from collections.abc import Iterator

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, numbered
from irrviz.formats.reading import Reading


def read(text: str) -> Iterator[Reading]:
    builder, in_edges = Builder("tgf", strict=True), False
    builder.directed = True
    for number, line in numbered(text):
        if line == "#":
            in_edges = True
        elif not in_edges:
            key, *label = line.split(maxsplit=1)
            builder.declare(key, number, "".join(label))
        elif len(words := line.split(maxsplit=2)) < 2:
            raise fault(number, "an edge needs two vertices")
        else:
            builder.edge(words[0], words[1], number)
    if not in_edges:
        builder.doubt("The file has no line “#”, so every line was read as a vertex.")
    yield builder.finish()
