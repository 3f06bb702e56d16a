"""What the check of a rule has found, in words."""

from collections.abc import Sequence

from irrviz.narration.words import Told, counted, fenced, graph_size, listed, number, vertices
from solver.bitsets import edges_of
from solver.own.check import Check, Counterexample
from solver.own.damage import Damage
from solver.own.small_graphs import LARGEST
from solver.witness import Gardens


def outcome(check: Check) -> Told:
    """True at any moment of the check, also if it was stopped."""
    if found := check.counterexample:
        return Told("The rule is unsound", f"{wrong_answer(found)} {_smallness(check, found)}".rstrip())
    if not check.graphs:
        return Told("Nothing was tried", "The check ended before it had finished a single graph.")
    if not check.firings:
        return Told(
            "The rule never fired",
            f"{_tried(check)} The pattern was never there when the rule's turn came, so this says nothing about it. "
            "Perhaps an earlier rule always gets there first.",
        )
    return Told(
        "No counterexample found",
        f"{_tried(check)} The rule fired {counted(check.firings, 'time')}, on {counted(check.fired_on, 'graph')}, and "
        "every answer was right for every k. This is no proof: it may fail on another graph.",
    )


def doing(check: Check) -> str:
    """What a check is at, while it runs."""
    if found := check.counterexample:
        return f"Found a counterexample of {vertices(len(found.graph))}. Looking for a smaller one…"
    if check.complete_up_to < LARGEST:
        return f"Trying every graph of {vertices(check.complete_up_to + 1)}…"
    return "Trying larger graphs, built around the pattern…"


def wrong_answer(found: Counterexample) -> str:
    n = len(found.graph)
    where = f"On a graph of {graph_size(n, len(edges_of(found.graph))).replace(',', ' and', 1)}, with k = {found.k}"
    if found.claimed > found.upper:
        return f"{where}, the search says YES to {counted(found.claimed, 'king')}, but IR = {found.upper}."
    best = "accepts no set at all" if found.claimed < 0 else f"gets no further than {counted(found.claimed, 'king')}"
    return f"{where}, the search says NO. But IR = {found.upper}, and with the rule the search {best}."


def _smallness(check: Check, found: Counterexample) -> str:
    if not check.complete_up_to:
        return ""
    passed = f"Every graph of up to {vertices(check.complete_up_to)} passed, in at least one order of its vertices."
    return passed + " One of a size in between may fail too." * (len(found.graph) > check.complete_up_to + 1)


def _tried(check: Check) -> str:
    graphs = counted(check.graphs, "graph")
    if check.is_given:
        which = "all that were given" if check.is_exhausted else "the first of those that were given"
        return f"Tried {graphs}: {which}, the largest with {vertices(check.largest)}."
    complete = f"every graph of up to {vertices(check.complete_up_to)}"
    orders = "The search depends on the order of the vertices, and each graph had just one."
    if check.built:
        sizes = f"{LARGEST + 1} to {check.largest}" if check.largest > LARGEST + 1 else check.largest
        built = f"{number(check.built)} of {sizes} vertices built around the pattern"
        return f"Tried {graphs}: {complete}, and {built}. {orders}"
    some = f", and some of {check.largest}" * (check.largest > check.complete_up_to)
    return f"Tried {graphs}: {complete}{some}. {orders} More time would reach larger graphs."


def harm(names: Sequence[str], found: Counterexample, damage: Damage | None) -> str:
    if damage is None:
        return "No single firing is to blame."

    def best(gardens: Gardens) -> str:
        return f"{counted(len(gardens), 'king')} ({listed(fenced(names[king]) for king, _ in gardens) or 'none'})"

    before = "the labels had no completion"
    if damage.before is not None:
        before = f"the best set that kept the labels had {best(damage.before)}"
    if found.claimed < found.upper:
        after = "none is left" if damage.after is None else f"the best has {len(damage.after)}"
    elif damage.after is None:
        after = "the labels are invalid, and the algorithm has no rule that notices"
    else:
        after = f"the edges that are left allow {len(damage.after)}, which the whole graph does not"
    return f"The firing at step {number(damage.step)} does the damage. Before it, {before}. After it, {after}."
