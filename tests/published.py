"""Published values of ir and IR, and counts of (maximal) irredundant sets, the empty set included."""

import csv
from pathlib import Path
from typing import NamedTuple

import networkx as nx

TABLE = Path(__file__).parent / "data" / "published.csv"


class Published(NamedTuple):
    name: str
    n: int
    invariant: str
    value: int
    source: str
    graph6: str

    @property
    def graph(self) -> nx.Graph:
        return nx.from_graph6_bytes(self.graph6.encode())

    def __str__(self) -> str:
        return f"{self.invariant} of {self.name}"


def published(*invariants: str) -> list[Published]:
    """The rows for any of "ir", "IR", "count_irredundant" and "count_maximal_irredundant"."""
    with TABLE.open(encoding="utf-8", newline="") as file:
        return [
            Published(row["name"], int(row["n"]), row["invariant"], int(row["value"]), row["source"], row["graph6"])
            for row in csv.DictReader(file)
            if row["invariant"] in invariants
        ]
