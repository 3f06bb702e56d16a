"""A chain of causes, as a list of links and as something to light on the graph."""

from typing import Any

from irrviz.graphs.model import NamedGraph
from irrviz.recording.recording import Recording
from irrviz.view.emphasis import emphasis_of
from irrviz.view.notes import notes_of
from solver.bitsets import members

MOST_LINKS = 200


def why_chain(recording: Recording, graph: NamedGraph, steps: list[int]) -> dict[str, Any]:
    """The steps lie on one branch. Of a very long chain, the latest links are kept."""
    shown = steps[-MOST_LINKS:]
    edge_numbers = {edge: number for number, edge in enumerate(graph.edges)}
    links = []
    for note in notes_of(recording, graph.names, set(shown)):
        emphasis = emphasis_of(note.event, note.before)
        links.append(
            {
                "step": note.step,
                **note.to_json(),
                "vertices": members(emphasis.changed | emphasis.cause),
                "edges": [edge_numbers[edge] for edge in emphasis.edges],
            }
        )
    return {"links": links, "omitted": len(steps) - len(shown)}
