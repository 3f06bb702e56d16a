"""A partly labeled graph: the state of one call of either algorithm."""

from __future__ import annotations

from enum import IntEnum

from solver.bitsets import Adjacency, VertexSet, members, set_of


class Label(IntEnum):
    """The paper's labels. An external king or garden is active until it is paired."""

    UNLABELED = 0
    ACTIVE_KING = 1
    PAIRED_KING = 2
    INTERNAL_KING = 3
    ACTIVE_GARDEN = 4
    PAIRED_GARDEN = 5
    WILDERNESS = 6
    NOT_G = 7
    NOT_K = 8
    NEITHER = 9  # Algorithm 1 only: both Not-G and Not-K, waiting for R4

    @property
    def public_name(self) -> str:
        """The name in traces and in the API, which know seven labels."""
        return _PUBLIC_NAMES[self]


# Plain globals, because the rules read better with them and an enum look-up is slow.
(
    UNLABELED,
    ACTIVE_KING,
    PAIRED_KING,
    INTERNAL_KING,
    ACTIVE_GARDEN,
    PAIRED_GARDEN,
    WILDERNESS,
    NOT_G,
    NOT_K,
    NEITHER,
) = Label

_PUBLIC_NAMES = (
    *("unlabeled", "king", "king", "internal-king", "garden", "garden"),
    *("wilderness", "not-g", "not-k", "not-g"),
)

Marks = tuple[tuple[Label, VertexSet], ...]
"""New labels, each with the vertices that get it."""

Cuts = tuple[tuple[int, VertexSet], ...]
"""Deleted edges: a vertex, and the far ends of the edges that it loses."""


def pair(king: VertexSet, garden: VertexSet) -> Marks:
    return (PAIRED_KING, king), (PAIRED_GARDEN, garden)


def marks_of(*marks: tuple[Label, VertexSet]) -> Marks:
    """The marks that name at least one vertex."""
    return tuple([mark for mark in marks if mark[1]])


class Labeling:
    """The budget k, the edges that are left, and one vertex set for each label.

    `kings` and `gardens` are the external ones; `paired` holds those of them that are inactive.
    `isolated` and `pendant` (degree 0 and 1) follow the edges, so that no rule has to look for them.
    """

    __slots__ = (
        "adjacency",
        "gardens",
        "internal_kings",
        "isolated",
        "k",
        "kings",
        "not_g",
        "not_k",
        "paired",
        "pendant",
        "unlabeled",
        "wilderness",
    )

    def __init__(self, adjacency: Adjacency, k: int) -> None:
        self.k = k
        self.adjacency = list(adjacency)
        self.unlabeled = (1 << len(adjacency)) - 1
        self.kings = self.gardens = self.paired = self.internal_kings = 0
        self.wilderness = self.not_g = self.not_k = 0
        self.isolated = set_of(v for v, neighbours in enumerate(adjacency) if not neighbours)
        self.pendant = set_of(v for v, neighbours in enumerate(adjacency) if neighbours.bit_count() == 1)

    def copy(self) -> Labeling:
        twin = object.__new__(Labeling)
        twin.k = self.k
        twin.adjacency = self.adjacency[:]
        twin.unlabeled, twin.not_g, twin.not_k = self.unlabeled, self.not_g, self.not_k
        twin.kings, twin.gardens, twin.paired = self.kings, self.gardens, self.paired
        twin.internal_kings, twin.wilderness = self.internal_kings, self.wilderness
        twin.isolated, twin.pendant = self.isolated, self.pendant
        return twin

    @property
    def vertices(self) -> VertexSet:
        return (1 << len(self.adjacency)) - 1

    @property
    def undecided(self) -> VertexSet:
        """The paper's V̄: unlabeled, Not-G or Not-K."""
        return self.unlabeled | self.not_g | self.not_k

    @property
    def unpaired(self) -> VertexSet:
        return (self.kings | self.gardens) ^ self.paired

    @property
    def active(self) -> VertexSet:
        """The paper's V_a."""
        return self.unlabeled | self.not_g | self.not_k | ((self.kings | self.gardens) ^ self.paired)

    def degree(self, v: int) -> int:
        return self.adjacency[v].bit_count()

    def classes(self) -> tuple[VertexSet, ...]:
        """The vertices of each label, in the order of `Label`."""
        return (
            self.unlabeled,
            self.kings & ~self.paired,
            self.kings & self.paired,
            self.internal_kings,
            self.gardens & ~self.paired,
            self.gardens & self.paired,
            self.wilderness,
            self.not_g & ~self.not_k,
            self.not_k & ~self.not_g,
            self.not_g & self.not_k,
        )

    def label_of(self, v: int) -> Label:
        return next(label for label, vertices in zip(Label, self.classes(), strict=True) if vertices >> v & 1)

    def labels(self) -> list[Label]:
        labels = [UNLABELED] * len(self.adjacency)
        for label, vertices in zip(Label, self.classes(), strict=True):
            for v in members(vertices):
                labels[v] = label
        return labels

    def relabel(self, marks: Marks) -> None:
        """Labels only ever get more definite, so a vertex leaves no class but the three undecided ones."""
        for label, vertices in marks:
            self.unlabeled ^= self.unlabeled & vertices
            self.not_g ^= self.not_g & vertices
            self.not_k ^= self.not_k & vertices
            if label is WILDERNESS:
                self.wilderness |= vertices
            elif label is PAIRED_KING:
                self.kings |= vertices
                self.paired |= vertices
            elif label is PAIRED_GARDEN:
                self.gardens |= vertices
                self.paired |= vertices
            elif label is NOT_G:
                self.not_g |= vertices
            elif label is NOT_K:
                self.not_k |= vertices
            elif label is ACTIVE_KING:
                self.kings |= vertices
            elif label is ACTIVE_GARDEN:
                self.gardens |= vertices
            elif label is INTERNAL_KING:
                self.internal_kings |= vertices
            elif label is NEITHER:
                self.not_g |= vertices
                self.not_k |= vertices

    def cut(self, v: int, ends: VertexSet) -> VertexSet:
        """Delete the edges from v to `ends`, and return the vertices that this leaves isolated."""
        adjacency = self.adjacency
        here = 1 << v
        stranded = 0
        for u in members(ends):
            adjacency[u] = left = adjacency[u] ^ here
            if not left:
                stranded |= 1 << u
            elif left.bit_count() == 1:
                self.pendant |= 1 << u
        adjacency[v] = left = adjacency[v] ^ ends
        if not left:
            stranded |= here
        elif left.bit_count() == 1:
            self.pendant |= here
        if stranded:
            self.isolated |= stranded
            self.pendant &= ~stranded
        return stranded

    def apply(self, marks: Marks, cuts: Cuts = ()) -> None:
        self.relabel(marks)
        for v, ends in cuts:
            self.cut(v, ends)

    def as_king(self, v: int) -> Marks:
        """Make v an external king. An active garden beside it becomes its own in the same step."""
        gardens = self.adjacency[v] & self.gardens & ~self.paired
        return pair(1 << v, gardens & -gardens) if gardens else ((ACTIVE_KING, 1 << v),)

    def as_garden(self, v: int) -> Marks:
        """The mirror image of `as_king`."""
        kings = self.adjacency[v] & self.kings & ~self.paired
        return pair(kings & -kings, 1 << v) if kings else ((ACTIVE_GARDEN, 1 << v),)

    def as_kings_and_gardens(self, kings: VertexSet, gardens: VertexSet) -> Marks:
        """Several at once. Each king that has none takes the first free garden beside it."""
        free, wed_kings, wed_gardens = gardens | self.gardens & ~self.paired, 0, 0
        for king in members(kings | self.kings & ~self.paired):
            if beside := self.adjacency[king] & free & ~wed_gardens:
                wed_kings |= 1 << king
                wed_gardens |= beside & -beside
        return marks_of(
            *pair(wed_kings, wed_gardens), (ACTIVE_KING, kings & ~wed_kings), (ACTIVE_GARDEN, gardens & ~wed_gardens)
        )

    def edges_at(self, vertices: VertexSet) -> Cuts:
        """Every edge that touches one of the vertices, once."""
        cuts, done = [], 0
        for v in members(vertices):
            if ends := self.adjacency[v] & ~done:
                cuts.append((v, ends))
            done |= 1 << v
        return tuple(cuts)
