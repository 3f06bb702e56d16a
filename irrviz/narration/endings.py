"""Sentences for the leaves."""

from irrviz.narration import rules
from irrviz.narration.branchings import here
from irrviz.narration.words import Moment, Told, agree, counted, number, vertices
from solver.events import Flaw, Rejection
from solver.witness import first_redundant, kings_of

FLAW_CAPTIONS = {
    Flaw.TWO_PARTNERS: "invalid",
    Flaw.NO_PARTNER: "invalid",
    Flaw.CROWDED_CASTLE: "invalid",
    Flaw.OVER_BUDGET: "φ < 0",
    Flaw.OVER_ALLOWANCE: "no gain",
    Flaw.NO_COMPLETION: "stuck",
    Flaw.REDUNDANT: "redundant",
    Flaw.WRONG_SIZE: "size",
    Flaw.NOT_MAXIMAL: "not max.",
    Flaw.LARGE_MATCHING: "matching",
    Flaw.AGAINST_START: "invalid",
    Flaw.OWN_RULE: "own rule",
}

FLAW_TEXTS = {
    Flaw.TWO_PARTNERS: "A king sees two gardens, or a garden two kings",
    Flaw.NO_PARTNER: "A king or garden has no partner left",
    Flaw.CROWDED_CASTLE: "An internal king sees a king or garden",
    Flaw.OVER_BUDGET: "φ < 0",
    Flaw.OVER_ALLOWANCE: "Cannot beat the best labeling so far",
    Flaw.NO_COMPLETION: "The dynamic program finds no labeling",
    Flaw.REDUNDANT: "A vertex of the set has no private neighbour",
    Flaw.WRONG_SIZE: "The set has the wrong size",
    Flaw.NOT_MAXIMAL: "The set is not maximal",
    Flaw.LARGE_MATCHING: "A matching costs more than the budget left",
    Flaw.AGAINST_START: "A vertex has a role that the start denies it",
    Flaw.OWN_RULE: "An own rule rejects",
}


def rejection(m: Moment, rejected: Rejection, floor: float) -> Told:
    """`floor` is the least φ that is still of use in this node."""
    return Told("Dead end", _early_stop(m) + _rejection_text(m, rejected, floor))


def _budget(m: Moment) -> str:
    return f"{'k' if m.question.problem == 'upper' else 'k′'} = {number(m.after.k)}"


def _early_stop(m: Moment) -> str:
    """Why Algorithm 1 tests a set while vertices are still open."""
    labeling = m.after
    if m.question.algorithm != "simple" or m.event.line != 6 or not labeling.undecided:
        return ""
    if (labeling.gardens | labeling.wilderness).bit_count() == labeling.k:
        return (
            f"Gardens and wilderness add up to {_budget(m)}, so guessing stops and all the rest is tested as the set. "
        )
    return (
        f"External kings and wilderness add up to {_budget(m)}, and each costs 1 in the end. So guessing stops, and "
        "all but gardens and wilderness is tested. "
    )


def _rejection_text(m: Moment, rejected: Rejection, floor: float) -> str:
    kings = kings_of(m.after)
    match rejected.flaw:
        case Flaw.TWO_PARTNERS:
            return rules.two_partners(m)
        case Flaw.NO_PARTNER:
            return rules.no_partner(m)
        case Flaw.CROWDED_CASTLE:
            return f"Internal king {m.v} may see only wilderness, but it sees {m.causes}. This branch fails."
        case Flaw.AGAINST_START:
            return f"The start says that {m.v} is no {m.roles[0]}, yet it has become one. This branch fails."
        case Flaw.OWN_RULE:
            raise AssertionError("a firing has its rule's sentence")
        case Flaw.OVER_BUDGET:
            return _over_budget(m)
        case Flaw.OVER_ALLOWANCE:
            return (
                f"To beat the best labeling so far, φ must stay at {number(floor)} or more. It is down to "
                f"{number(m.event.phi)} and never rises, so this branch is given up."
            )
        case Flaw.NO_COMPLETION:
            waiting = m.event.cause & m.after.unpaired
            return (
                f"Only paths and cycles are left{here(m, m.event.cause)}, and no labeling of them finds "
                f"{agree(waiting, 'a partner for', 'partners for all of')} {m.all(waiting)}. This branch fails."
            )
        case Flaw.REDUNDANT:
            return f"In {m.braced(kings)}, {m.v} has no private neighbour. This branch fails."
        case Flaw.WRONG_SIZE if not m.event.line:
            return f"n − k = {number(m.target)}, and no maximal irredundant set of this graph is that small."
        case Flaw.WRONG_SIZE:
            wanted = "at least" if m.question.problem == "upper" else "exactly"
            return (
                f"The set {m.braced(kings)} is irredundant, but it has {vertices(kings.bit_count())} and this search "
                f"wants {wanted} {number(m.target)}. This branch fails."
            )
        case Flaw.NOT_MAXIMAL:
            garden = "itself" if rejected.garden == m.event.vertex else m.name(rejected.garden)
            return (
                f"The set {m.braced(kings)} is irredundant but not maximal: {m.v} could join it with {garden} "
                "as its garden, and no king would be left without one. This branch fails."
            )
        case Flaw.LARGE_MATCHING:
            return (
                f"The matching has {counted(m.event.cause.bit_count() // 2, 'edge')}, and a matched edge costs at "
                f"least 1 whatever the labels. That is more than the {number(m.event.phi)} that may be spent, so no "
                "search is needed."
            )


def _over_budget(m: Moment) -> str:
    lost = m.after.wilderness | m.after.gardens
    causes = [f"{m.all(lost, limit=6)} left out"] if lost else []
    causes += [f"what the {'other ' * bool(lost)}labels must still cost"] if lost.bit_count() <= m.after.k else []
    return (
        f"φ = {number(m.event.phi)} is below zero. With {', and '.join(causes)}, more vertices are lost than "
        f"{_budget(m)} allows. This branch fails."
    )


def acceptance(m: Moment) -> Told:
    if m.question.algorithm == "tailored" and m.after.active:
        return Told(
            "Component labeled",
            f"Every vertex of this component is settled with φ = {number(m.event.phi)} left, so this labeling of it "
            "works.",
        )
    return Told("Found", _early_stop(m) + _found(m))


def _found(m: Moment) -> str:
    kings = kings_of(m.after)
    if m.question.problem != "upper":
        return f"The set {m.braced(kings)} is irredundant in the original graph, and no vertex can join it."
    if not kings:
        return "Nothing is left to label, and the budget holds even without a king."
    if m.question.rules and (v := first_redundant(m.adjacency, kings)) is not None:
        return (
            f"Every vertex is settled within the budget {_budget(m)}, so the search accepts {m.braced(kings)}. But in "
            f"the original graph {m.name(v)} has no private neighbour: an own rule has misled it."
        )
    # Line 6 of Algorithm 1 tests the set alone, whose gardens need not be the labeled ones.
    has = "a private neighbour, whatever the labels say" if m.after.undecided else "a garden"
    return (
        f"{agree(kings, 'King', 'The kings')} {m.all(kings)} {agree(kings, 'has', 'each have')} {has}. That leaves "
        f"out {vertices(len(m.names) - kings.bit_count())}, within the budget {_budget(m)}."
    )
