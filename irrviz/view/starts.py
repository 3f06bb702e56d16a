"""A start as pictures: the palette to make one with, its clashes, and what a stage shows of it at every step."""

from typing import Any

from irrviz.graphs.model import NamedGraph
from irrviz.narration import starts
from irrviz.narration.own_rules import summary
from irrviz.view.emphasis import Emphasis, edges_from
from irrviz.view.patterns import LOOKS
from irrviz.view.pictures import picture
from solver.bitsets import set_of
from solver.labeling import Labeling
from solver.question import Question
from solver.start import START_LABELS, clashes, marks_for

MOST_TOLD = 30

PALETTE = [{"name": name, "glyph": LOOKS[name][1], "meaning": starts.MEANINGS[name]} for name in START_LABELS]


def premises_of(graph: NamedGraph, question: Question) -> dict[str, Any]:
    return {
        "start": question.start,
        "words": starts.given(graph.names, question),
        "palette": PALETTE,
        "rules": [{"name": rule.name, "summary": summary(rule)} for rule in question.rules],
    }


def draft_of(graph: NamedGraph, question: Question) -> dict[str, Any]:
    """The question's start, before any search."""
    labeling = Labeling(graph.adjacency(), question.k)
    labeling.relabel(marks_for(labeling, question.start))
    found = clashes(labeling)
    places = [v for _, v, _ in found]
    causes = 0
    for _, _, cause in found:
        causes |= cause
    edges = tuple(edge for _, v, cause in found[:MOST_TOLD] for edge in edges_from(v, cause))
    emphasis = Emphasis(set_of(places), causes & ~set_of(places), edges, tuple((v, "clash") for v in places))
    heading, text = starts.outlook(question, labeling, len(found))
    return {
        "picture": picture(graph, labeling, emphasis, alarm=bool(found)),
        "heading": heading,
        "text": text + f" The first {MOST_TOLD} are listed." * (len(found) > MOST_TOLD),
        "clashes": [
            {"vertex": v, "text": starts.clash(graph.names, labeling, flaw, v, cause)}
            for flaw, v, cause in found[:MOST_TOLD]
        ],
    }
