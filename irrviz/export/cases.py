"""A little picture of each branching case, with the branching vertex lit."""

import json
from functools import cache

from irrviz.export.figure import Figure
from irrviz.export.svg import svg, themed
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
    scene = Figure(graph, 190, 170, named=False).scene(labeling, Emphasis(1 << graph.names.index("v")))
    return themed(svg(scene, f"Case {case}"))
