"""The tree of a run that a student makes by hand, laid out as the stage's is."""

from collections.abc import Sequence
from typing import Any

from irrviz.graphs.model import NamedGraph
from irrviz.recording.recording import Recording
from irrviz.view.tree.entries import name_widths
from irrviz.view.tree.looks import legend_of
from irrviz.view.tree.outline import Room
from irrviz.view.tree.sheets import Sheets
from solver.events import Event, node_of
from solver.question import Question


def hand_tree(graph: NamedGraph, k: int, events: Sequence[Event], room: Room) -> dict[str, Any]:
    """The one sheet of the latest event, with what the browser must know of that step."""
    recording = Recording(graph.adjacency(), Question(k), batches=iter([list(events)]))
    index = len(events) - 1
    return {
        **Sheets(recording, name_widths(graph.names), room, len(events)).unfolded(index, ()),
        "index": index,
        "step": {"node": node_of(events[index]), "phi": events[index].phi},
        "legend": legend_of("tailored"),
    }
