"""Any of the six invariants by SAT: ask for a set of some size, and move a bound whichever way the answer goes."""

from solver.bitsets import set_of
from solver.chain.bounds import MINIMA
from solver.chain.counter import merges, sum_clauses
from solver.chain.encodings import Encoding, king
from solver.chain.oracle import Oracle
from solver.chain.piece import Piece
from solver.chain.tasks import Task, Work

_FIRST_BUDGET = 4_000
_LAST_BUDGET = 10_000_000  # MiniSat keeps more learnt clauses the longer one call lasts, so this bounds its memory
_FAR_SHARE = 4


def narrow(piece: Piece, invariant: str) -> Task:
    """Mostly try to beat the witness, since failing ends the search. The rest goes to the other bound."""
    oracle, encoding = Oracle(), Encoding(piece)
    yield from oracle.add(encoding.clauses(invariant))
    more_than = yield from _count_kings(oracle, encoding, invariant)
    budget = _FIRST_BUDGET
    while piece.is_open(invariant):
        if (yield from _ask(oracle, piece, invariant, more_than, budget, near=True)):
            continue
        while piece.upper[invariant] - piece.lower[invariant] > 1:
            if not (yield from _ask(oracle, piece, invariant, more_than, budget // _FAR_SHARE, near=False)):
                break
        budget = min(budget * 5 // 4, _LAST_BUDGET)


def _count_kings(oracle: Oracle, encoding: Encoding, invariant: str) -> Work[list[int]]:
    """The variables "more than j kings", for every j that may still be asked about."""
    piece = encoding.piece
    tree = yield from merges(piece)
    longest = piece.upper[invariant]
    counts = [[king(v)] for v in range(piece.n)]
    for one, other in tree:
        left, right = counts[one], counts[other]
        counts.append(encoding.variables(min(len(left) + len(right), longest)))
        yield from oracle.add(sum_clauses(left, right, counts[-1], capping=invariant in MINIMA))
    return counts[-1]


def _ask(oracle: Oracle, piece: Piece, invariant: str, more_than: list[int], budget: int, *, near: bool) -> Work[bool]:
    """Ask for the open size nearest to the witness's, or farthest from it. Was there an answer?"""
    minimum = invariant in MINIMA
    split = piece.upper[invariant] - 1 if near == minimum else piece.lower[invariant]
    found = yield from oracle.solve(-more_than[split] if minimum else more_than[split], budget)
    if found is None:
        return False
    if found:
        piece.offer(invariant, set_of(oracle.true_among_first(piece.n)))
    elif minimum:
        piece.prove_at_least(invariant, split + 1)
    else:
        piece.prove_at_most(invariant, split)
    return True
