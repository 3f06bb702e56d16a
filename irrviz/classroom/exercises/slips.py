"""Naming the slip behind a wrong answer. We cannot know what a student did, only which mistakes give their answer."""

from collections.abc import Iterable

from solver.bitsets import Adjacency
from solver.labeling import Labeling

_MOST_NAMED = 2


def slip_sentence(fitting: Iterable[str]) -> str:
    """Each slip goes on from "if you"; the likeliest comes first. Empty if none fits.

    >>> slip_sentence(["swap the weights", "forget a refund"])
    'That is what comes out if you swap the weights, or if you forget a refund.'
    """
    named = list(dict.fromkeys(fitting))[:_MOST_NAMED]
    return f"That is what comes out if you {', or if you '.join(named)}." if named else ""


def with_all_edges(labeling: Labeling, adjacency: Adjacency) -> Labeling:
    """The labeling as somebody sees it who takes the dashed edges for real ones."""
    seen = Labeling(adjacency, labeling.k)
    seen.relabel(tuple((label, 1 << v) for v, label in enumerate(labeling.labels()) if label))
    return seen
