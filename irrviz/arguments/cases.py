"""Algorithm 2's branching cases: where each recurrence comes from."""

from collections import Counter

from irrviz.arguments.argument import Argument, Row, Step, Table
from irrviz.arguments.ledgers import Prices, ledger, price_list
from irrviz.arguments.situation import Situation, sketch
from irrviz.narration.branchings import choice
from solver.analysis.branching import branching_number
from solver.analysis.cases import THREE_REGULAR, Drop
from solver.bitsets import first
from solver.events import Branching
from solver.labeling import INTERNAL_KING, WILDERNESS, Labeling
from solver.ledger import Child, child_of
from solver.tailored.branchings import BRANCHINGS
from solver.tailored.promises import promised_drops

_LEANS_ON = {
    "1": ("lemma-restricted", "lemma-unpaired"),
    "2": ("no-wilderness", "lemma-unpaired"),
    "3": ("lemma-unpaired",),
    "4": ("lemma-unlabeled",),
}


def branching_at(labeling: Labeling, v: int) -> Branching:
    found = ((rule, rule.candidates(labeling, labeling.vertices)) for rule in BRANCHINGS)
    return next(rule.at(labeling, v, candidates) for rule, candidates in found if candidates)


def _situation(s: Situation, v: int, fan: Branching) -> str:
    labeling, name, d, (role, partner) = s.labeling, s.name(v), fan.degree, s.roles(v)
    waiting = labeling.adjacency[v] & labeling.unpaired
    match fan.case:
        case "1a":
            return (
                f"{name} can only be a {role} or wilderness, and no unpaired {partner} waits beside it. Two children."
            )
        case "1b" | "1c":
            return (
                f"{name} can only be a {role} or wilderness. Beside it waits the unpaired {partner} {s.all(waiting)}, "
                f"of degree {labeling.degree(first(waiting))}. Two children."
            )
        case "2a" | "2b" | "2c":
            king, garden = first(waiting & labeling.kings), first(waiting & labeling.gardens)
            return (
                f"{name} lies between the unpaired king {s.name(king)}, of degree {labeling.degree(king)}, and the "
                f"unpaired garden {s.name(garden)}, of degree {labeling.degree(garden)}. It is paired with each in "
                "turn; wilderness need not be tried."
            )
        case "3":
            return (
                f"{role.title()} {name} is unpaired and has degree d = {d}. Each neighbour is tried as its {partner}."
            )
    low = "and a neighbour" if fan.case == "4a" else "but no neighbour"
    return (
        f"All that is open here is unlabeled. {name} has the highest degree, d = {d}, {low} of degree 2. It is tried "
        f"as wilderness, as an internal king, and paired with each neighbour in both ways: 2 + 2d = {2 + 2 * d} "
        "children."
    )


def _reason(s: Situation, v: int, case: str, child: Child, promised: Drop) -> str:
    """Why the child drops that far in every graph."""
    name, label, waiting = s.name(v), child.marks[0][0], s.labeling.adjacency[v] & s.labeling.unpaired
    if label is INTERNAL_KING:
        return f"{name} is free, but Rule 10 makes all its neighbours wilderness."
    if label is WILDERNESS:
        return {
            "1b": f"{name} owes the rest of 1. Then {s.all(waiting)} has one neighbour left, and Rule 11 completes its "
            "pair for 1 − ω_ℓ. (If that neighbour gets an advance back, one of its own neighbours pays as much.)",
            "4a": f"{name} pays 1. Its neighbour of degree 2 is left with one edge, so Rules 9 and 10 make one more "
            "vertex wilderness.",
            "4b": f"{name} pays 1, and nothing else is certain.",
        }.get(case, f"{name} had paid ω_n in advance, and owes the rest of 1.")
    if case == "1a":
        return f"{name} had paid ω_n, and now weighs ω_ℓ. Its partner is still to be found."
    mate = sum(vertices for _, vertices in child.marks) & ~(1 << v)
    other = s.all(mate)
    if case[0] == "1":
        beside = f"{name} has another neighbour, and {other} {'one' if case == '1b' else 'two or more'}"
        return f"The pair costs 1, less the ω_ℓ and ω_n already paid. {beside}; each loses a role, for ω_n."
    if case[0] == "2":
        text = f"The pair costs 1, less the ω_ℓ that {other} had paid. Each other neighbour of {other} pays ω_n"
        if promised.constant == 2:
            rest = s.all(waiting & ~mate)
            return f"{text}; the paper counts just one. And {rest} has one neighbour left, so Rule 11 pairs it too."
        return f"{text}: {'two or more' if case == '2a' else 'there is one'}."
    cost = f"1, less the ω_ℓ that {name} had paid" if case == "3" else "1"
    return (
        f"The pair costs {cost}. All the other neighbours of {name} lose a role, for ω_n each, and so "
        f"{'do two or more' if case == '4b' else 'does at least one'} beside {other}. A neighbour of both pays for two."
    )


def child_steps(
    s: Situation, v: int, place: int, child: Child, prices: Prices, text: str, promised: Drop | None = None
) -> list[Step]:
    """The guess and what the rules make of it; in one step if they change no label."""
    guess = child.for_the_guess
    marked, supposing = (
        sum(vertices for _, vertices in child.marks),
        f"Suppose {choice(s.graph.names, v, child.marks)}.",
    )
    payers = child.relabeled
    whole = ledger(s, child.payments, prices, promised)
    reduced = s.showing(child.reduced)
    if guess == child.payments:
        return [reduced.step(f"Child {place}", f"{supposing} {text}", payers, 0, whole, alarm=not child.is_alive)]
    opening = f"{supposing} This is what the guess itself costs. Now the rules run."
    return [
        s.showing(child.guessed).step(f"Child {place}: the guess", opening, marked, 0, ledger(s, guess, prices)),
        reduced.step(f"Child {place}: after the rules", text, payers, 0, whole, alarm=not child.is_alive),
    ]


def child_row(s: Situation, v: int, child: Child, *cells: str) -> Row:
    payers = child.relabeled
    picture = s.showing(child.reduced).picture(payers, alarm=not child.is_alive)
    return Row((choice(s.graph.names, v, child.marks), *cells), picture=picture)


def recurrence(drops: tuple[Drop, ...], prices: Prices) -> str:
    counts = Counter(f"T(φ − {prices.value(drop):g})" for drop in drops)
    return "T(φ) ≤ " + " + ".join(term if times == 1 else f"{times}·{term}" for term, times in counts.items())


def case_argument(s: Situation, v: int, fan: Branching, prices: Prices) -> Argument:
    children = [child_of(s.labeling, marks) for marks in fan.children]
    promises, neighbours = promised_drops(s.labeling, v, fan), s.labeling.adjacency[v]
    steps, told = [s.step("The situation", _situation(s, v, fan), 1 << v, neighbours, price_list(prices))], set()
    for place, (child, promised) in enumerate(zip(children, promises, strict=True), 1):
        if (kind := (child.marks[0][0], promised)) in told:
            continue
        told.add(kind)
        text = f"{_reason(s, v, fan.case, child, promised)} So φ drops by at least {promised}."
        if not child.is_alive:
            text = "The rules find a conflict. A child that fails at once has no tree below it, and does not count."
        steps += child_steps(s, v, place, child, prices, text, promised)

    rows = [
        child_row(
            s, v, child, f"{prices.value(child.drop):g}" if child.is_alive else "fails", f"{prices.value(drop):g}"
        )
        for child, drop in zip(children, promises, strict=True)
    ]
    base = f"{branching_number([prices.value(drop) for drop in promises]):.4f}".replace("inf", "∞")
    alike = "The other children are alike. " * (len(told) < len(children))
    text = (
        f"{alike}If T(φ) is the most leaves that a node with measure φ can have, then for this case "
        f"{recurrence(promises, prices)}. The branching number is {base}."
    )
    if (fan.case, fan.degree) == THREE_REGULAR:
        text += " This is the one case that the bound sets aside."
    table = Table(("Child", "Drop here", "At least"), rows, "Point at a child to see it.")
    steps.append(s.step("The recurrence", text, 1 << v, neighbours, table))
    return Argument(f"Case {fan.case}", "Section 4, Table 2 and the appendix", steps, _LEANS_ON[fan.case[0]])


def sketched_case(case: str) -> Argument:
    s = sketch(case)
    return case_argument(s, 0, branching_at(s.labeling, 0), Prices())
