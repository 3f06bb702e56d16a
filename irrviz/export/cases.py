"""A little picture of each branching case, with the branching vertex lit."""

import json
from functools import cache

from irrviz.export.scene import Figure
from irrviz.export.svg import svg
from irrviz.graphs.gallery import graph_in
from irrviz.resources import ASSETS
from irrviz.view.emphasis import Emphasis
from solver.labeling import Label, Labeling


@cache
def case_picture(case: str) -> str:
    entry = json.loads((ASSETS / "cases.json").read_text("utf-8"))[case]
    graph = graph_in(entry)
    labeling = Labeling(graph.adjacency(), 0)
    labeling.relabel(
        tuple(
            (label, 1 << graph.names.index(entry[label.name.lower()])) for label in Label if label.name.lower() in entry
        )
    )
    return svg(
        Figure(graph, 190, 170, named=False).scene(labeling, Emphasis(1 << graph.names.index("v"))), f"Case {case}"
    )
