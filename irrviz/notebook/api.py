"""`irrviz.show`. This module loads without the notebook extra, so that it can say what is missing."""

from __future__ import annotations

from importlib.util import find_spec
from typing import TYPE_CHECKING, Unpack

import networkx as nx

from irrviz.graphs.model import one_line
from irrviz.notebook.graphs import named_graph
from irrviz.stored.workspace import LONGEST_TITLE, Workspace
from solver.api import Options, question_for

if TYPE_CHECKING:
    from irrviz.notebook.stage import Stage


def show(graph: nx.Graph, k: int, *, step: int = 0, **options: Unpack[Options]) -> Stage:
    """The search behind `solver.decide` as a live stage, with the debugger, opened at `step`.

    The other keywords are those of `decide`: problem, algorithm, kernel, off, weights, start and rules.

    >>> stage = show(nx.path_graph("abc"), 1)
    >>> stage.step = 3
    >>> stage.labels
    {'a': 'internal-king', 'b': 'wilderness', 'c': 'internal-king'}
    """
    if not find_spec("anywidget"):
        raise ImportError("irrviz.show needs anywidget. Run `pip install irrviz[notebook]`, and restart Jupyter.")
    from irrviz.notebook.stage import Stage

    vertices, named = named_graph(graph)
    question = question_for(vertices, k, **options)
    title = one_line(str(graph.name), LONGEST_TITLE) or "Your graph"
    return Stage(vertices, Workspace(named, question, title), step)
