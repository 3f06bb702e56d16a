"""Which methods work on which invariant. Bitset search and SAT fail on different graphs, so they run side by side."""

from collections.abc import Collection, Sequence
from contextlib import closing
from functools import partial

from solver.bitsets import VertexSet
from solver.chain.covering import cover
from solver.chain.crowns import crown_and_core
from solver.chain.encodings import maximality_size
from solver.chain.enumeration import enumerate_by_size, sets_to_try
from solver.chain.greedy import greedy
from solver.chain.packing import pack
from solver.chain.piece import Piece, pieces_of
from solver.chain.sat import narrow
from solver.chain.tasks import Task, as_long_as, interleave

SERVES = {
    "gamma": ("gamma", "ir"),
    "alpha": ("alpha", "Gamma", "IR"),
    "i": ("i",),
    "IR": ("IR", "Gamma"),
    "ir": ("ir",),
    "Gamma": ("Gamma",),
}
"""The invariants that work on each one helps. The easy ones come first, since they often settle the others."""

_SAT_DELAY = 10_000  # small graphs are done before a formula is worth building
_FEW_SETS = 500_000
_MOST_CLAUSES_FOR_IR = 2_000_000


def work_on(pieces: Sequence[Piece], wanted: Collection[str]) -> Task:
    """Equal shares for the invariants, and within each for the pieces."""
    tasks = []
    for invariant, served in SERVES.items():
        if goals := [goal for goal in served if goal in wanted]:
            needy = [piece for piece in pieces if _is_needed(piece, invariant, goals)]
            share = _MOST_CLAUSES_FOR_IR // max(sum(piece.n for piece in needy), 1)
            tasks.append(
                interleave(
                    [
                        as_long_as(partial(_is_needed, piece, invariant, goals), _solve(piece, invariant, share))
                        for piece in needy
                    ]
                )
            )
    return interleave(tasks)


def _is_needed(piece: Piece, invariant: str, goals: list[str]) -> bool:
    return piece.is_open(invariant) and any(map(piece.is_open, goals))


def _solve(piece: Piece, invariant: str, clauses_per_vertex: int) -> Task:
    if invariant in ("gamma", "i", "alpha"):
        yield from greedy(piece, invariant)
        yield 1
    if invariant in ("gamma", "i"):
        yield from _race(piece, invariant, cover(piece, invariant), _sat(piece, invariant))
    elif invariant in ("alpha", "IR"):
        yield from _without_crowns(piece, invariant)
    elif invariant == "ir":
        yield from _race(piece, "ir", enumerate_by_size(piece), _sat_for_ir(piece, clauses_per_vertex * piece.n))
    else:
        yield from _sat(piece, invariant)


def _race(piece: Piece, invariant: str, *methods: Task) -> Task:
    return interleave([as_long_as(partial(piece.is_open, invariant), method) for method in methods])


def _sat(piece: Piece, invariant: str) -> Task:
    yield _SAT_DELAY
    yield from narrow(piece, invariant)


def _sat_for_ir(piece: Piece, most_clauses: int) -> Task:
    yield _SAT_DELAY
    if maximality_size(piece) <= most_clauses:
        yield from as_long_as(lambda: not _enumeration_wins(piece), narrow(piece, "ir"))


def _enumeration_wins(piece: Piece) -> bool:
    return piece.upper["ir"] <= 6 and sets_to_try(piece) <= _FEW_SETS


def _without_crowns(piece: Piece, invariant: str) -> Task:
    crown, core = yield from crown_and_core(piece.adjacency)
    parts = pieces_of(piece.adjacency, core) if crown else [piece]
    for part in parts:
        part.prove_at_most("IR", part.n // 2)
    if not crown:
        yield from _pack_or_sat(piece, invariant)
        return
    for part in parts:
        for _ in greedy(part, "alpha"):
            yield part.n
    with closing(interleave([_pack_or_sat(part, invariant) for part in parts])) as task:
        for work in task:
            _lift(piece, invariant, crown, parts)
            yield work
    _lift(piece, invariant, crown, parts)


def _pack_or_sat(piece: Piece, invariant: str) -> Task:
    return _race(piece, invariant, pack(piece, invariant), _sat(piece, invariant))


def _lift(piece: Piece, invariant: str, crown: VertexSet, parts: list[Piece]) -> None:
    if crown.bit_count() + sum(part.lower[invariant] for part in parts) > piece.lower[invariant]:
        piece.offer(invariant, crown + sum(part.lift(part.witness[invariant]) for part in parts))
    for maximum in (invariant, "IR"):
        piece.prove_at_most(maximum, crown.bit_count() + sum(part.upper[maximum] for part in parts))
