"""What stands out in the picture of a step: what changed, and what caused it."""

from collections.abc import Sequence
from typing import NamedTuple

from irrviz.graphs.model import Edge
from solver.bitsets import VertexSet, first, members
from solver.events import Event, Flaw, KernelMove, Kind, Move, Rejection, Split
from solver.labeling import Labeling
from solver.own.matching import match_at
from solver.own.rule import FIRST_OWN_RULE, OwnRule


class Emphasis(NamedTuple):
    changed: VertexSet = 0  # glows
    cause: VertexSet = 0  # is ringed
    edges: tuple[Edge, ...] = ()
    tags: tuple[tuple[int, str], ...] = ()  # a word beside a vertex


def edges_from(v: int, ends: VertexSet) -> tuple[Edge, ...]:
    return tuple((min(u, v), max(u, v)) for u in members(ends))


def _tagged(vertices: VertexSet, tag: str) -> tuple[tuple[int, str], ...]:
    return tuple((v, tag) for v in members(vertices))


def emphasis_of(event: Event, before: Labeling, own_rules: Sequence[OwnRule] = ()) -> Emphasis:
    marked = sum(vertices for _, vertices in event.marks)
    here = 1 << event.vertex if event.vertex >= 0 else 0
    match event.detail:
        case KernelMove(move=move, matching=matching, crown=crown, head=head):
            tags = _tagged(crown, "crown") + _tagged(head, "head") if move in (Move.CROWN, Move.REMOVAL) else ()
            return Emphasis(marked or crown, head, tuple((min(edge), max(edge)) for edge in matching), tags)
        case Split(components=parts):
            return Emphasis(tags=tuple(tag for i, part in enumerate(parts) for tag in _tagged(part, f"part {i + 1}")))
        case Rejection(flaw=Flaw.NOT_MAXIMAL, garden=garden):
            tags = (event.vertex, "could join"), (garden, "its garden")
            return Emphasis(
                here, 1 << garden, edges_from(event.vertex, 1 << garden & ~here), tags[: 1 + (garden != event.vertex)]
            )
    if event.kind is Kind.VERDICT:
        return Emphasis()
    if event.rule >= FIRST_OWN_RULE:
        match = match_at(rule := own_rules[event.rule - FIRST_OWN_RULE], before, event.vertex, event.cause)
        drawn = tuple(edge for v, u in rule.edges for edge in edges_from(match[v], 1 << match[u]))
        changed = marked or (0 if event.cuts else here)
        return Emphasis(changed, (here | event.cause) & ~changed, drawn)
    if event.kind is Kind.DERIVE and not here:
        partners = before.kings | before.gardens
        edges = tuple(edge for v in members(marked) for edge in edges_from(v, before.adjacency[v] & partners))
        return Emphasis(marked, sum({1 << v for edge in edges for v in edge}) & partners, edges)
    if not here:
        return Emphasis(marked, event.cause if event.kind is Kind.REJECT else 0)
    if event.cuts:
        return Emphasis(0, here, edges_from(event.vertex, event.cause))
    edges = edges_from(event.vertex, before.adjacency[event.vertex] & (marked | event.cause))
    if event.rule == 13:
        edges += edges_from(first(event.cause), before.adjacency[first(event.cause)] & marked)
    changed = marked or here
    return Emphasis(changed, (here | event.cause) & ~changed, edges)
