"""A little picture of each branching case, with the branching vertex lit."""

from functools import cache

from irrviz.arguments.situation import sketch
from irrviz.export.figure import Figure
from irrviz.export.svg import svg, themed
from irrviz.view.emphasis import Emphasis
from solver.question import Algorithm


@cache
def case_picture(algorithm: Algorithm, case: str) -> str:
    s = sketch(f"simple-{case}" if algorithm == "simple" else case)
    scene = Figure(s.graph, 190, 170, named=False).scene(s.labeling, Emphasis(s["v"]))
    return themed(svg(scene, f"Case {case}"))
