"""Pajek networks and projects: sections that start with a star."""

import re
from collections.abc import Hashable, Iterator
from itertools import pairwise

from irrviz.formats.builder import Builder, point
from irrviz.formats.lines import fault, number_in, numbered, shown, whole
from irrviz.formats.reading import Reading
from irrviz.graphs.model import Point

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_EDGE_SECTIONS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")
_OTHER_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")


def read(text: str) -> Iterator[Reading]:
    network, foreign = None, False
    for number, line in numbered(text, ("%", "#")):
        if not line.startswith("*"):
            if network and not foreign:
                network.take([found[2] or found[1] for found in _WORD.finditer(line)], number)
            continue
        section, *counts = line[1:].lower().split() or [""]
        if section == "network" or section in _OTHER_DATA:
            foreign = section != "network"  # a partition has a *Vertices line of its own
        elif section == "vertices" and not foreign:
            if network:
                yield network.finish()
            network = _Network(counts, number)
        elif section in _EDGE_SECTIONS and network:
            foreign = False
            network.open(section)
        elif section in _EDGE_SECTIONS:
            raise fault(number, "the edges come before the line “*Vertices”")
        elif network and not foreign and section != "description":
            raise fault(number, f"{shown(line)} is not a section of a Pajek network")
    if network is None:
        raise fault(0, "the line “*Vertices” is missing")
    yield network.finish()


class _Network:
    def __init__(self, counts: list[str], line: int) -> None:
        self.builder = Builder("pajek")
        self.n = whole(counts[0] if counts else "", line, "the count after *Vertices")
        self.builder.number_vertices(self.n)
        self.first_mode = whole(counts[1], line, "the size of the first mode") if len(counts) > 1 else 0
        self.section, self.row = "vertices", 0
        self.arcs: list[tuple[Hashable, Hashable]] = []  # of a matrix
        self.by_label: dict[str, int] = {}

    def open(self, section: str) -> None:
        self._check_matrix()
        self.section, self.row = section, 0

    def take(self, words: list[str], line: int) -> None:
        builder = self.builder
        if self.section == "vertices":
            v = builder.numbered(words[0], line)
            builder.vertex(v, words[1] if len(words) > 1 else None, _place(words[2:]))
            self.by_label.update(dict.fromkeys(words[1:2], v))
        elif self.section == "matrix":
            self._take_row(words, line)
        else:
            is_list = self.section.endswith("list")
            if len(words) < 2 and not is_list:
                raise fault(line, "an edge needs two vertices")
            one, *others = (self._vertex(word, line) for word in (words if is_list else words[:2]))
            for other in others:
                builder.edge(one, other)
            builder.directed |= self.section.startswith("arcs")
            builder.weighted |= not is_list and len(words) > 2 and number_in(words[2]) not in (None, 1)

    def _vertex(self, word: str, line: int) -> int:
        if word in self.by_label and not word.isdecimal():
            return self.by_label[word]
        return self.builder.numbered(word.removeprefix("-"), line)

    def _take_row(self, words: list[str], line: int) -> None:
        values = [0 if word == "0" else number_in(word) for word in words]
        self.row += 1
        if len(values) != self.n - self.first_mode or None in values or self.row > (self.first_mode or self.n):
            raise fault(line, f"this is not a row of a {self.first_mode or self.n} × {self.n - self.first_mode} matrix")
        for column, value in enumerate(values, self.first_mode + 1):
            if value:
                self.builder.edge(self.row, column)
                self.builder.weighted |= value != 1
                self.arcs.append((self.row, column))

    def _check_matrix(self) -> None:
        if self.section == "matrix" and self.row < (self.first_mode or self.n):
            raise fault(0, f"the matrix ends after {self.row} of its {self.first_mode or self.n} rows")

    def finish(self) -> Reading:
        self._check_matrix()
        self.builder.neighbours(self.arcs)
        return self.builder.finish()


def _place(words: list[str]) -> Point | None:
    """The first two numbers in a row. Some programs put a colour before them."""
    return next(filter(None, (point(x, y) for x, y in pairwise(words))), None)
