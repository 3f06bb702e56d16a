"""A labeled graph to argue about: a sketch of ours, or a moment of the user's run."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

from irrviz.arguments.argument import Figure, Picture, Step
from irrviz.graphs.gallery import graph_in
from irrviz.graphs.model import Edge, NamedGraph
from irrviz.narration.words import NAME_ENDS, NAME_STARTS, fenced, listed, roles_of
from irrviz.resources import ASSETS
from irrviz.view.emphasis import Emphasis
from solver.bitsets import VertexSet, members, set_of
from solver.exchange import labeling_of
from solver.labeling import Cuts, Label, Labeling, Marks
from solver.simple.validity import new_restrictions
from solver.witness import Gardens

Tags = Iterable[tuple[VertexSet, str]]

_NAME_OR_BRACKETS = re.compile(rf"{NAME_STARTS}[^{NAME_ENDS}]*{NAME_ENDS}|\[([a-z])\]")


@dataclass(frozen=True)
class Situation:
    graph: NamedGraph
    labeling: Labeling

    def __getitem__(self, names: str) -> VertexSet:
        return set_of(map(self.graph.names.index, names.split()))

    def name(self, v: int) -> str:
        return fenced(self.graph.names[v])

    def all(self, vertices: VertexSet, conjunction: str = "and") -> str:
        return listed(map(self.name, members(vertices)), conjunction, limit=6)

    def roles(self, v: int) -> tuple[str, str]:
        return roles_of(self.labeling, v)

    def after(self, marks: Marks, cuts: Cuts = ()) -> Situation:
        labeling = self.labeling.copy()
        labeling.apply(marks, cuts)
        return Situation(self.graph, labeling)

    def showing(self, labeling: Labeling) -> Situation:
        return Situation(self.graph, labeling)

    def with_set(self, gardens: Gardens) -> Situation:
        return self.showing(labeling_of(self.labeling.adjacency, gardens))

    def blank(self) -> Situation:
        return self.showing(Labeling(self.graph.adjacency(), 0))

    def picture(
        self,
        lit: VertexSet = 0,
        ringed: VertexSet = 0,
        edges: Iterable[Edge] | None = None,
        tags: Tags = (),
        alarm: bool = False,
    ) -> Picture:
        """Unless `edges` are given, those between the lit and the ringed vertices stand out."""
        if edges is None:
            edges = self.graph.edges_between(lit, ringed)
        words = tuple((v, word) for vertices, word in tags for v in members(vertices))
        emphasis = Emphasis(lit, ringed & ~lit, tuple((min(edge), max(edge)) for edge in edges), words)
        return Picture(self.graph, self.labeling, emphasis, alarm)

    def step(
        self,
        heading: str,
        text: str,
        lit: VertexSet = 0,
        ringed: VertexSet = 0,
        figure: Figure | None = None,
        **more: Any,
    ) -> Step:
        """In the text, [v] stands for the vertex called v."""
        named = _NAME_OR_BRACKETS.sub(lambda found: self.all(self[found[1]]) if found[1] else found[0], text)
        return Step(heading, named, self.picture(lit, ringed, **more), figure)


@cache
def _entries() -> dict[str, dict[str, str]]:
    return tomllib.loads((ASSETS / "sketches.toml").read_text("utf-8"))


def sketch(name: str) -> Situation:
    entry = _entries()[name]
    graph = graph_in(_entries()[entry.get("like", name)])
    blank = Situation(graph, Labeling(graph.adjacency(), graph.n))
    marks = tuple((label, blank[entry[label.name.lower()]]) for label in Label if label.name.lower() in entry)
    ends = (edge.split("-") for edge in entry.get("cut", "").split())
    labeled = blank.after(marks, tuple((graph.names.index(u), blank[v]) for u, v in ends))
    return labeled.after(new_restrictions(labeled.labeling)) if name.startswith("simple-") else labeled
