"""The graphs that come with the app, and a small run for each rule and branching case."""

import json
from functools import cache
from typing import Any, NamedTuple

from irrviz.errors import InputError
from irrviz.graphs.generators import generate
from irrviz.graphs.model import NamedGraph
from irrviz.resources import ASSETS
from solver.question import Algorithm, Question

OPENING = "first-steps"


class Exhibit(NamedTuple):
    title: str
    teaches: str
    graph: NamedGraph
    question: Question


@cache
def catalogue() -> dict[str, dict[str, Any]]:
    """The entries of gallery.json by name. Each has at least a `title` and what it `teaches`."""
    return {entry["name"]: entry for entry in json.loads((ASSETS / "gallery.json").read_text("utf-8"))}


@cache
def exhibit(name: str) -> Exhibit:
    if name not in catalogue():
        raise InputError(f"The gallery has no graph called {name!r}. It has: {', '.join(catalogue())}.")
    entry = catalogue()[name]
    settings = {key: entry[key] for key in ("k", "problem", "algorithm", "kernel") if key in entry}
    return Exhibit(entry["title"], entry["teaches"], graph_in(entry), Question(**settings))


def graph_in(entry: dict[str, Any]) -> NamedGraph:
    """Either a `family` with its parameters, or `vertices` as "name:x,y …" and `edges` as "a-b …"."""
    if "family" in entry:
        return generate(entry["family"][0], entry["family"][1:])
    places = dict(vertex.split(":") for vertex in entry["vertices"].split())
    index = {name: v for v, name in enumerate(places)}
    ends = (sorted(index[name] for name in edge.split("-")) for edge in entry["edges"].split())
    points = (map(int, place.split(",")) for place in places.values())
    return NamedGraph(tuple(places), tuple(sorted((u, v) for u, v in ends)), tuple((x, y) for x, y in points))


@cache
def demonstrations(algorithm: Algorithm) -> dict[str, tuple[str, int]]:
    """For each "rule-N" and "case-X", a gallery graph and a k whose run shows it."""
    table = json.loads((ASSETS / "demonstrations.json").read_text("utf-8"))[algorithm]
    return {topic: (name, k) for topic, (name, k) in table.items()}
