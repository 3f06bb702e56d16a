"""Sentences for the moves of the two kernelizations."""

from irrviz.narration.words import Moment, Told, agree, counted, listed, number, vertices
from solver.events import KernelMove, Move


def kernel_move(m: Moment, move: KernelMove) -> Told:
    edges = listed((f"{m.name(u)}–{m.name(v)}" for u, v in move.matching), limit=5)
    size, crown, head = len(move.matching), m.all(move.crown, limit=6), m.all(move.head, limit=6)
    match move.move:
        case Move.ISOLATED:
            return Told(
                "Kernel · isolated",
                f"{crown} "
                f"{agree(move.crown, 'has no neighbours, so it is a king', 'have no neighbours, so they are kings')}"
                f" in every maximal irredundant set and can be set aside. k stays {number(move.k)}.",
            )
        case Move.MAXIMAL_MATCHING:
            return Told(
                "Kernel · matching",
                f"Edges with no common end are picked until none fits: {edges}. Each costs at least 1, so "
                f"{size} of the "
                f"budget {number(move.k)} is certain to go. The unmatched vertices have no edges among them.",
            )
        case Move.MAXIMUM_MATCHING:
            return Told(
                "Kernel · second matching",
                f"A second matching gives as many as possible of the unmatched vertices ({crown}) a neighbour of "
                f"their own: {edges}. "
                + (
                    "Those left over are the seed of a crown."
                    if size < move.crown.bit_count()
                    else "All get one, so this finds no crown."
                ),
            )
        case Move.CROWN:
            return Told(
                "Kernel · crown",
                f"{crown} form a crown: no edge joins two of them, and all their neighbours lie in the head, {head}. "
                "Each head vertex is matched to a crown vertex of its own.",
            )
        case Move.REMOVAL:
            return Told(
                "Kernel · removal",
                f"Some largest set has the whole crown, {crown}, as internal kings and the head, {head}, as "
                "wilderness. "
                f"Both are set aside, and k drops by {move.head.bit_count()} to {number(move.k)}.",
            )
        case Move.HALF:
            return Told(
                "Kernel · half",
                f"k = {number(move.k)} is at most half of the {vertices(move.left.bit_count())} with neighbours. Some "
                f"minimal dominating set, here {m.braced(move.crown)}, takes no more than half of those, and such a "
                "set is always "
                "maximal irredundant. No search is needed.",
            )
        case Move.BOUND:
            return Told("Kernel · done", _bound(m, move))


def _bound(m: Moment, move: KernelMove) -> str:
    left = f"The kernel has {counted(move.left.bit_count(), 'vertex', 'vertices')} and k = {number(move.k)}"
    if m.question.problem == "upper":
        return (
            f"{left}. The two matchings cover it, so it cannot have more than 3k = {number(3 * move.k)}. The search "
            "starts from here."
        )
    if m.question.problem == "lower":
        return (
            f"{left}. Since k is more than half of them, there are at most 2k − 1 = {number(2 * move.k - 1)}. The "
            "search starts from here."
        )
    return f"{left}. The bound ir ≤ n/2 does not tell whether ir is exactly n − k, so the search starts from here."
