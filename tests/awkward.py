"""Text that something along the way might take for markup, a formula or a number."""

from irrviz.graphs.layouts import laid_out
from irrviz.graphs.model import NamedGraph

NAMES = (
    *("<b>x</b>", "$a_1$", "*a*", ":red[x]", "007", "7", "</script><img src=x onerror=alert(1)>"),
    *("=1+1", r"\end{x}%&#", '"a", b', "ω_n x^(2)", "王様"),
)


def awkward_graph():
    n = len(NAMES)
    edges = {(v, v + 1) for v in range(n - 1)} | {(0, n - 1), (0, 4), (0, 6), (2, 8), (5, 10)}
    return laid_out(NamedGraph(NAMES, tuple(sorted(edges))), "circle")
