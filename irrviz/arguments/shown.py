"""An argument as data for the browser."""

from typing import Any

from irrviz.arguments.argument import Argument, Chart, Figure, Growth, Row
from irrviz.arguments.catalogue import argument
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import names_in
from irrviz.view.board import board_data
from irrviz.view.pictures import picture
from solver.bitsets import members, neighbourhood, set_of

Json = dict[str, Any]

_SEEN_WHOLE = 16  # vertices


def shown(told: Argument) -> Json:
    graphs = list(dict.fromkeys(step.picture.graph for step in told.steps if step.picture))
    steps = [
        {
            "heading": step.heading,
            "text": step.text,
            "board": step.picture and graphs.index(step.picture.graph),
            "picture": step.picture and picture(*step.picture) | {"named": _named(step.picture.graph, step.text)},
            "figure": step.figure and _figure(step.figure),
        }
        for step in told.steps
    ]
    return {
        "title": told.title,
        "place": told.place,
        "statement": told.statement,
        "boards": [
            board_data(graph) | {"focus": _focus(told, graph), "isSmall": graph.n <= _SEEN_WHOLE} for graph in graphs
        ],
        "steps": steps,
        "leansOn": [shown(argument(name)._replace(leans_on=())) for name in told.leans_on],
    }


def _named(graph: NamedGraph, text: str) -> list[int]:
    return [graph.names.index(name) for name in dict.fromkeys(names_in(text))]


def _focus(told: Argument, graph: NamedGraph) -> tuple[int, ...]:
    """The part of a large graph that the argument is about."""
    if graph.n <= _SEEN_WHOLE:
        return tuple(range(graph.n))
    emphases = [step.picture.emphasis for step in told.steps if step.picture and step.picture.graph is graph]
    marked = set_of(v for one in emphases for v in members(one.changed | one.cause))
    return members(marked | neighbourhood(graph.adjacency(), emphases[0].changed))


def _row(row: Row) -> Json:
    own = row.picture and picture(*row.picture)
    return {"cells": row.cells, "vertices": members(row.vertices), "picture": own, "tone": row.tone}


def _figure(figure: Figure) -> Json:
    if isinstance(figure, Growth):
        return {"kind": "growth", "twigs": [twig._asdict() for twig in figure.twigs], "zero": figure.zero}
    if isinstance(figure, Chart):
        lists = {name: [part._asdict() for part in getattr(figure, name)] for name in ("bars", "curves", "dots")}
        axes = {"across": figure.across._asdict(), "up": figure.up._asdict()}
        return {"kind": "chart", "level": figure.level, **axes, **lists}
    return {"kind": "table", "heads": figure.heads, "rows": list(map(_row, figure.rows)), "caption": figure.caption}
