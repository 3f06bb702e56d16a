"""LEDA's native format: a header, the vertices as |{label}|, and the edges as "source target reversal |{label}|"."""

import re
from collections.abc import Iterator

from irrviz.formats.builder import Builder
from irrviz.formats.lines import fault, numbered, shown, whole
from irrviz.formats.reading import Reading
from irrviz.graphs.model import MAX_EDGES, check_size

_LABEL = re.compile(r"\|\{(.*)\}\|")


def read(text: str) -> Iterator[Reading]:
    lines = numbered(text, ("#",))

    def take(what: str) -> tuple[int, str]:
        for entry in lines:
            return entry
        raise fault(0, f"the LEDA file ends before {what}")

    for number, line in lines:
        if line.upper() != "LEDA.GRAPH":
            raise fault(number, f"expected “LEDA.GRAPH” or the end of the file, not {shown(line)}")
        builder = Builder("leda")
        take("the type of its vertices")
        take("the type of its edges")
        number, line = take("its vertices")
        builder.directed = line != "-2"
        if line in ("-1", "-2"):
            number, line = take("its vertices")
        builder.number_vertices(n := whole(line, number, "the number of vertices"))
        for v in range(1, n + 1):
            number, line = take(f"vertex {v} of {n}")
            if not (label := _LABEL.fullmatch(line)):
                raise fault(number, f"vertex {v} of {n} must look like |{{name}}|")
            builder.vertex(v, label[1])
        number, line = take("its edges")
        m = whole(line, number, "the number of edges")
        check_size(n, m if m > 2 * MAX_EDGES else 0)
        for edge in range(1, m + 1):
            number, line = take(f"edge {edge} of {m}")
            if len(words := line.split(maxsplit=3)) < 2:
                raise fault(number, "an edge needs two vertices")
            builder.edge(builder.numbered(words[0], number), builder.numbered(words[1], number))
            builder.weighted |= len(words) > 3 and words[3] != "|{}|"
        yield builder.finish()
