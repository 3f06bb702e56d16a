"""The playground: what a set of kings is, and whether it meets a lesson's goals."""

from typing import NamedTuple

from solver import enumeration
from solver.bitsets import Adjacency, VertexSet

PROPERTIES = {
    "irredundant": enumeration.irredundant,
    "maximal": enumeration.maximal_irredundant,
    "dominating": enumeration.dominating,
    "independent": enumeration.independent,
}


def properties_of(adjacency: Adjacency, kings: VertexSet) -> dict[str, bool]:
    return {name: holds(adjacency, kings) for name, holds in PROPERTIES.items()}


class Goal(NamedTuple):
    text: str
    wanted: tuple[tuple[str, bool], ...]
    size: int | None

    def is_met(self, adjacency: Adjacency, kings: VertexSet) -> bool:
        has = properties_of(adjacency, kings)
        return (
            bool(kings)
            and self.size in (None, kings.bit_count())
            and all(has[name] == value for name, value in self.wanted)
        )
