"""The two linear kernels of Section 2.

A kernel is written as a labeling: what it removes becomes internal kings and wilderness and loses its edges.
So φ is the new k, and a witness for the kernel is already one for the original graph.
"""

from collections.abc import Iterator

from solver.bitsets import Adjacency, VertexSet, first, members, neighbourhood, set_of
from solver.events import KERNEL, Flaw, KernelMove, Move
from solver.labeling import INTERNAL_KING, WILDERNESS, Cuts, Marks, marks_of
from solver.matching import maximum_matching
from solver.search import Call, Search
from solver.witness import assign_gardens, complete_marks

Matching = tuple[tuple[int, int], ...]


def maximal_matching(adjacency: Adjacency, vertices: VertexSet) -> Matching:
    matching = []
    for v in members(vertices):
        if vertices >> v & 1 and (free := adjacency[v] & vertices):
            matching.append((v, first(free)))
            vertices &= ~(1 << v | free & -free)
    return tuple(matching)


def matching_into(adjacency: Adjacency, outsiders: VertexSet) -> Matching:
    """A maximum matching between an independent set and the rest, as (outsider, neighbour) pairs."""
    return tuple(maximum_matching({v: members(adjacency[v]) for v in members(outsiders) if adjacency[v]}).items())


def crown_of(adjacency: Adjacency, outsiders: VertexSet, matching: Matching) -> tuple[VertexSet, VertexSet]:
    """The outsiders that alternating paths reach from an unmatched one, and their neighbours (König's cover)."""
    crown, head = outsiders & ~set_of(v for v, _ in matching), 0
    partner = {u: v for v, u in matching}
    while new := neighbourhood(adjacency, crown) & ~head:
        head |= new
        crown |= set_of(partner[u] for u in members(new))
    return crown, head


def maximal_independent_set(adjacency: Adjacency, vertices: VertexSet) -> VertexSet:
    independent = 0
    for v in members(vertices):
        if not adjacency[v] & independent:
            independent |= 1 << v
    return independent


def half_dominating_set(adjacency: Adjacency, vertices: VertexSet) -> VertexSet:
    """A minimal dominating set with at most half of the vertices, none of which may be isolated.

    A maximal independent set dominates, and so does its complement; one of the two is small enough.
    """
    independent = maximal_independent_set(adjacency, vertices)
    chosen = min(independent, vertices & ~independent, key=int.bit_count)
    for v in members(chosen):
        others = chosen & ~(1 << v)
        if all((adjacency[u] | 1 << u) & others for u in members(adjacency[v] | 1 << v)):
            chosen = others
    return chosen


class Kernelization:
    """Shrinks the root's labeling, move by move."""

    def __init__(self, search: Search, call: Call) -> None:
        self.search, self.call, self.labeling = search, call, call.labeling
        self.k, self.left = call.labeling.k, call.labeling.vertices
        self.answer: bool | None = None

    def moves(self) -> Iterator[None]:
        """Pauses after each round, so that the first steps need not wait for the last."""
        if self.search.question.problem == "upper":
            while self._remove_isolated() or self._remove_crown():
                yield
        else:
            self._remove_isolated()
            self._try_half()
        if self.answer is None:
            self._report(Move.BOUND)
        yield

    def _report(
        self,
        move: Move,
        matching: Matching = (),
        crown: VertexSet = 0,
        head: VertexSet = 0,
        marks: Marks = (),
        cuts: Cuts = (),
    ) -> None:
        if move in (Move.ISOLATED, Move.REMOVAL):
            self.left &= ~(crown | head)
            self.k -= head.bit_count()
        detail = KernelMove(move, self.k, self.left, matching, crown, head)
        self.search.report(self.call, KERNEL, marks=marks, cuts=cuts, detail=detail)

    def _remove_isolated(self) -> bool:
        """They are in every maximal irredundant set, and cost nothing."""
        if isolated := self.left & self.labeling.isolated:
            self._report(Move.ISOLATED, crown=isolated, marks=((INTERNAL_KING, isolated),))
        return bool(isolated)

    def _remove_crown(self) -> bool:
        """Theorem 2. If this finds no crown, the two matchings cover all vertices: at most 2k + k of them."""
        adjacency, left = self.labeling.adjacency, self.left
        matching = maximal_matching(adjacency, left)
        if not matching or self._is_too_large(Move.MAXIMAL_MATCHING, matching):
            return False
        outsiders = left & ~set_of(v for edge in matching for v in edge)
        matching = matching_into(adjacency, outsiders)
        if not matching or self._is_too_large(Move.MAXIMUM_MATCHING, matching, outsiders):
            return False
        crown, head = crown_of(adjacency, outsiders, matching)
        if crown:
            self._report(Move.CROWN, tuple(edge for edge in matching if crown >> edge[0] & 1), crown, head)
            marks = marks_of((INTERNAL_KING, crown), (WILDERNESS, head))
            self._report(Move.REMOVAL, (), crown, head, marks, self.labeling.edges_at(head))
        return bool(crown)

    def _is_too_large(self, move: Move, matching: Matching, outsiders: VertexSet = 0) -> bool:
        """Each edge of a matching costs at least 1, whatever the labels of its ends."""
        self._report(move, matching, crown=outsiders)
        if len(matching) > self.k:
            self.search.reject(self.call, 0, Flaw.LARGE_MATCHING, cause=set_of(v for edge in matching for v in edge))
            self.answer = False
        return self.answer is False

    def _try_half(self) -> None:
        """Theorem 1: ir ≤ γ ≤ n/2. That does not tell whether ir = n − k, so the exact question gains nothing."""
        labeling, left = self.labeling, self.left
        if self.search.question.problem == "lower" and 2 * self.k <= left.bit_count():
            kings = half_dominating_set(labeling.adjacency, left) | labeling.internal_kings
            marks = complete_marks(len(labeling.adjacency), assign_gardens(labeling.adjacency, kings))
            self._report(Move.HALF, crown=kings & left, marks=marks_of(*((label, vs & left) for label, vs in marks)))
            self.answer = True
