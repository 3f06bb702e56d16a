"""Where an exchange needs care: Rule 9 inside a branch, and a rule that only looks safe."""

from irrviz.arguments.argument import Argument
from irrviz.arguments.situation import sketch
from solver.bitsets import first
from solver.exchange import into_crown, some_completion
from solver.labeling import INTERNAL_KING, WILDERNESS


def the_catch() -> Argument:
    s = sketch("pendant-at-a-king")
    u, v, adjacency = first(s["u"]), first(s["v"]), s.graph.adjacency()
    exchange = into_crown(some_completion(adjacency, s.labeling) or (), 1 << u, 1 << v)
    fired = s.after(((INTERNAL_KING, 1 << u), (WILDERNESS, 1 << v)))
    moved = s.blank().with_set(exchange.after)
    steps = [
        s.step(
            "In the middle of a search",
            "Picture this as what is left of a larger graph, after guesses have made [a], [b] and [x] kings. The "
            "pendant [u] and its neighbour [v] are unlabeled, so Rule 9 is next.",
            *(s["u"], s["v"]),
        ),
        s.with_set(exchange.before).step(
            "This branch holds a largest set",
            f"It is this set of {len(exchange.before)} kings, in which [v] is the garden of [x].",
            s["x v"],
        ),
        fired.step(
            "Rule 9 kills the branch",
            "[u] becomes a king and [v] wilderness, which leaves [x] without a garden. So the rule can spoil the very "
            "branch that it fires in. Why is the answer right all the same?",
            *(s["x"], s["v"]),
            alarm=True,
        ),
        moved.step(
            "It has moved to another branch",
            f"The exchange does give a set of {len(exchange.after)} kings, but in it [x] is wilderness. So it lies "
            "under a different guess, which is tried too. Notice that it has one pair fewer. Could it be pushed out of "
            "that branch as well, and so on for ever?",
            s["u x"],
        ),
        moved.step(
            "Follow the right set",
            "Among the largest sets, take one with the fewest pairs, and follow it down the search. At a guess, it "
            "fits one of the choices. At Rule 9, it cannot have the pendant's neighbour in a pair: the exchange would "
            "give a largest set with fewer pairs still.",
        ),
        moved.step(
            "It never leaves its branch",
            "So Rule 9 can only move an internal king of it to the pendant, and the other exchanges only swap a "
            "partner that was still open. None of that undoes a guess, or changes the number of kings or of pairs. "
            "So this set, or one as large, is found.",
        ),
    ]
    return Argument("The catch in Rule 9", "Section 4 passes over this", steps)


def an_unsafe_rule() -> Argument:
    s = sketch("tip")
    tip, adjacency = s["u"], s.labeling.adjacency
    base = adjacency[first(tip)]
    exchange = into_crown(some_completion(adjacency, s.labeling) or (), tip, base)
    obeying = some_completion(adjacency, s.labeling, [((INTERNAL_KING, tip),)]) or ()
    steps = [
        s.step(
            "A tempting rule",
            "[u] has two neighbours, and they are adjacent. Why not make [u] an internal king, as in Rule 9? To judge "
            "a new rule, try its exchange on a set that disobeys.",
            *(tip, base),
        ),
        s.with_set(exchange.before).step(
            "Look for the worst set",
            f"Adjacent vertices can both be kings, with their gardens elsewhere. This set of {len(exchange.before)} "
            "kings has both.",
            *(base, tip),
            alarm=True,
        ),
        s.with_set(exchange.after).step(
            "The exchange loses",
            f"{len(exchange.dropped)} kings must go, and only [u] comes. That breaks the proof, but not yet the rule: "
            "some other set that obeys might be as large.",
            *(tip, base),
            edges=(),
        ),
        s.with_set(obeying).step(
            "A counterexample",
            f"None is. The best with [u] as an internal king is this set of {len(obeying)} kings. With k = "
            f"{s.graph.n - len(exchange.before)}, the rule would turn a YES into a NO.",
            tip,
            alarm=True,
        ),
    ]
    return Argument("A rule that is not safe", "not among its rules", steps)
