"""Sentences for the moves of the two kernelizations."""

from irrviz.narration.words import Moment, Told, agree, counted, listed, number, vertices
from solver.bitsets import set_of
from solver.events import KernelMove, Move
from solver.kernels import maximal_matching


def kernel_move(m: Moment, move: KernelMove) -> Told:
    crown, head = m.all(move.crown, limit=6), m.all(move.head, limit=6)
    match move.move:
        case Move.ISOLATED:
            return Told("Kernel · isolated", f"{_isolated(m, move)} k stays {number(move.k)}.")
        case Move.MAXIMAL_MATCHING:
            return Told(
                "Kernel · matching",
                f"Edges with no common end are picked until none fits: {_edges(m, move)}. Each costs at least 1: an "
                "external king or a garden pays ½, wilderness 1, and an internal king 0 but sees only wilderness. "
                f"So the cost is at least {len(move.matching)}, with a budget of {number(move.k)}.",
            )
        case Move.MAXIMUM_MATCHING:
            return Told("Kernel · second matching", _second_matching(m, move))
        case Move.CROWN:
            return Told(
                "Kernel · crown",
                f"{crown} form a crown: no edge joins two of them, and all their {'remaining ' * _has_lost_a_head(m)}"
                f"neighbours lie in the head, {head}. Each head vertex is matched to a crown vertex of its own.",
            )
        case Move.REMOVAL:
            return Told(
                "Kernel · removal",
                f"Some largest set has the whole crown, {crown}, as internal kings and the head, {head}, as "
                f"wilderness. Both are set aside, and k drops by {move.head.bit_count()} to {number(move.k)}.",
            )
        case Move.HALF:
            return Told("Kernel · half", f"{_half(m, move)} No search is needed.")
        case Move.BOUND:
            return Told("Kernel · done", f"{_bound(m, move)} The search starts from here.")


def _edges(m: Moment, move: KernelMove) -> str:
    return listed((f"{m.name(u)}–{m.name(v)}" for u, v in move.matching), limit=4)


def _has_lost_a_head(m: Moment) -> bool:
    """From then on, a vertex may have neighbours that the kernel does not show."""
    return bool(m.before.wilderness)


def _isolated(m: Moment, move: KernelMove) -> str:
    has = f"{m.all(move.crown, limit=6)} {agree(move.crown, 'has', 'have')} no neighbours"
    if _has_lost_a_head(m):
        aside = agree(move.crown, "it is set aside as an internal king", "they are set aside as internal kings")
        return f"{has} left, so {aside}, for free."
    kings = agree(move.crown, "it is a king", "they are kings")
    return f"{has}, so {kings} in every maximal irredundant set and can be set aside."


def _second_matching(m: Moment, move: KernelMove) -> str:
    unmatched, edges = m.all(move.crown, limit=6), _edges(m, move)
    if move.crown.bit_count() == 1:
        return (
            f"Only {unmatched} is unmatched. A second matching gives it a neighbour: {edges}. So this finds no crown."
        )
    over = move.crown & ~set_of(v for v, _ in move.matching)
    whom, outcome = "each a neighbour of its own", "So this finds no crown."
    if over:
        whom = "as many as possible a neighbour of their own"
        outcome = f"That leaves {m.all(over, limit=4)}, the seed of a crown."
    return (
        f"The unmatched vertices, {unmatched}, have no edges among them. A second matching gives {whom}: {edges}. "
        f"{outcome}"
    )


def _half(m: Moment, move: KernelMove) -> str:
    if not move.left:
        return "The graph has no edge, so its only maximal irredundant set has all n vertices, and k = 0 allows that."
    whole = "With the isolated vertices it" if m.before.internal_kings else "Like every minimal dominating set, it"
    return (
        f"k = {number(move.k)} is at most half of the {vertices(move.left.bit_count())} with neighbours. "
        f"{m.braced(move.crown)} is a minimal dominating set of those and takes at most half, so it leaves out k or "
        f"more. {whole} is maximal irredundant."
    )


def _bound(m: Moment, move: KernelMove) -> str:
    size, k = move.left.bit_count(), move.k
    left = f"The kernel has {vertices(size)} and k = {number(k)}."
    if m.question.problem == "lower-exact":
        return f"{left} For this question only isolated vertices can be set aside."
    if not size:
        return left
    if m.question.problem == "lower":
        return f"{left} Since k is more than half of them, there are at most 2k − 1 = {number(2 * k - 1)}."
    covered = 2 * len(maximal_matching(m.after.adjacency, move.left))
    if covered == size:
        return f"{left} One matching of at most k edges covers them all, so there are at most 2k = {number(2 * k)}."
    return (
        f"{left} The first matching covers {covered}, at most 2k. The second has {counted(size - covered, 'edge')}, at "
        f"most k, and adds one new vertex per edge. That makes at most 2k + k = {number(3 * k)}."
    )
