"""The rules that only draw a conclusion: every set that fits the labels before fits them afterwards."""

from collections.abc import Callable
from itertools import product

from irrviz.arguments.argument import NoExampleError, Row, Step, Table
from irrviz.arguments.situation import Situation
from irrviz.narration.words import agree
from solver.bitsets import VertexSet, first, members
from solver.events import Flaw
from solver.labeling import ACTIVE_GARDEN, ACTIVE_KING, INTERNAL_KING, NOT_G, NOT_K, WILDERNESS, Label, Labeling
from solver.rules import Firing
from solver.simple.validity import first_flaw

Teller = Callable[[Situation, Firing], list[Step]]

ROLES = {"king": ACTIVE_KING, "garden": ACTIVE_GARDEN, "internal king": INTERNAL_KING, "wilderness": WILDERNESS}
_BARRED = {"king": "Not-K", "garden": "Not-G"}


def _as(s: Situation, v: int, role: str) -> Situation:
    return s.after(((ROLES[role], 1 << v),)) if s.labeling.undecided >> v & 1 else s


def _marked(firing: Firing, *labels: Label) -> VertexSet:
    return sum(vertices for label, vertices in firing[2] if label in labels)


def two_partners(s: Situation, firing: Firing) -> list[Step]:
    v, others, _ = firing
    if s.labeling.gardens >> v & 1:
        return [
            s.step("Two kings", f"Garden {s.name(v)} has the kings {s.all(others)} beside it.", 1 << v, others),
            s.step(
                "Private to neither",
                "A garden is seen by one king alone. Further down this branch labels are only added, never taken "
                "back, so nothing can mend this. The branch holds no set, and is given up.",
                *(1 << v, others),
                alarm=True,
            ),
        ]
    return [
        s.step(
            "Two gardens",
            f"King {s.name(v)} sees the gardens {s.all(others)}. A garden belongs to the one king that sees it, so "
            f"{s.name(v)} would own more than one.",
            *(1 << v, others),
        ),
        s.step(
            "One is enough",
            "A king may well have several private neighbours. But a labeling calls just one of them its garden, and "
            "the others wilderness. Every set can be labeled that way, so giving up this labeling loses none.",
            *(1 << v, others),
            alarm=True,
        ),
    ]


def no_partner(s: Situation, firing: Firing) -> list[Step]:
    v, (role, partner) = firing[0], s.roles(firing[0])
    return [
        s.step(
            "No edge left",
            f"{role.title()} {s.name(v)} needs a {partner} beside it, and all its edges are deleted.",
            1 << v,
        ),
        s.step(
            "No way back",
            "An edge is deleted only when its ends can no longer be a king and a garden. So none of the former "
            f"neighbours can be the {partner} of {s.name(v)}.",
            *(1 << v, s.graph.adjacency()[v]),
        ),
        s.step(
            "A dead end",
            f"No set fits these labels. Sets in which {s.name(v)} has another role are the business of other branches.",
            1 << v,
            alarm=True,
        ),
    ]


def stranded(s: Situation, firing: Firing) -> list[Step]:
    v, (role, partner) = firing[0], s.roles(firing[0])
    name, beside = s.name(v), s.graph.adjacency()[v] & (s.labeling.kings if role == "king" else s.labeling.gardens)
    return [
        s.step(
            "Two roles left",
            f"{name} is {_BARRED[partner]} because of the {role} beside it. That also keeps it from being an internal "
            f"king, so it ends as a {role} with a partner, or as wilderness.",
            *(1 << v, beside & -beside),
        ),
        _as(s, v, role).step(
            f"Try it as a {role}",
            f"It has no edge left, so no neighbour could be its {partner}.",
            1 << v,
            alarm=True,
        ),
        s.after(firing[2]).step("So it is wilderness", f"That is the one role that {name} can still have.", 1 << v),
    ]


def free_king(s: Situation, firing: Firing) -> list[Step]:
    v = firing[0]
    name, neighbours = s.name(v), s.graph.adjacency()[v]
    why = "all its neighbours are wilderness" if neighbours else "it has no neighbours"
    return [
        s.step("Nobody near", f"No king or garden will ever stand beside {name}: {why}.", 1 << v, neighbours),
        _as(s, v, "wilderness").step(
            "Suppose it is left out",
            f"With no partner in reach, {name} is either wilderness or an internal king. Take any set that leaves it "
            "as wilderness.",
            1 << v,
            alarm=True,
        ),
        s.after(firing[2]).step(
            "It can always join",
            f"{name} is its own garden and sees nobody else's. So that set was not even maximal, and neither IR nor "
            "ir depends on it.",
            1 << v,
        ),
    ]


def final_roles(labeling: Labeling, v: int) -> list[str]:
    """What a vertex can still end as."""
    if labeling.unlabeled >> v & 1:
        return list(ROLES)
    holders = {
        "king": labeling.kings | labeling.not_g & ~labeling.not_k,
        "garden": labeling.gardens | labeling.not_k & ~labeling.not_g,
        "internal king": labeling.internal_kings,
        "wilderness": labeling.wilderness | labeling.not_g | labeling.not_k,
    }
    return [role for role, vertices in holders.items() if vertices >> v & 1]


def idle_edge(s: Situation, firing: Firing) -> list[Step]:
    """Rules 5 to 8, and R1."""
    v, ends, _ = firing
    u = max(members(ends), key=lambda end: len(final_roles(s.labeling, end)))
    endings = list(product(final_roles(s.labeling, v), final_roles(s.labeling, u)))
    rows = [
        Row((one, other), picture=_as(_as(s, v, one), u, other).picture(1 << v | 1 << u, edges=[(u, v)]))
        for one, other in endings
    ]
    table = Table((f"{s.name(v)} ends as", f"{s.name(u)} ends as"), rows, "Point at a row to see it.")
    matters = Table(
        ("An edge between", "means"),
        [Row(("a king and a garden", "they are a pair")), Row(("an internal king and a king or garden", "a conflict"))],
    )
    every = "The table has " + {1: "the one way", 2: "both ways"}.get(len(rows), f"all {len(rows)} ways")
    return [
        s.step(
            "When does an edge matter?",
            "In two cases only. Kings may stand side by side, since their gardens lie elsewhere; so may gardens; and "
            "wilderness asks nothing of anyone.",
            *(1 << v, 1 << u, matters),
        ),
        s.step(
            "This one never will",
            f"{every} in which {s.name(v)} and {s.name(u)} can end. A king beside a garden is not among them, nor an "
            "internal king beside either.",
            *(1 << v, 1 << u, table),
        ),
        s.after((), ((v, ends),)).step(
            "Delete it",
            f"The same sets fit with the edge and without it{agree(ends, '', ', and so it is with the others here')}. "
            "The gain is lower degrees, which let other rules fire.",
            *(1 << v, ends, table),
        ),
    ]


def castle_walls(s: Situation, firing: Firing) -> list[Step]:
    v, walls = firing[0], _marked(firing, WILDERNESS)
    u = first(walls)
    return [
        s.step(
            "Its own garden", f"{s.name(v)} is an internal king: no other king may see it.", 1 << v, walls, edges=()
        ),
        _as(s, u, "king").step(
            "A king beside it?",
            f"King {s.name(u)} would see {s.name(v)}, which would then be private no more.",
            *(1 << u, 1 << v),
            alarm=True,
        ),
        _as(s, u, "garden").step(
            "A garden beside it?",
            f"Garden {s.name(u)} would be seen by its own king, and by {s.name(v)} too.",
            *(1 << u, 1 << v),
            alarm=True,
        ),
        s.after(firing[2]).step("Only wilderness", "The same goes for each of its neighbours.", walls, 1 << v),
    ]


def last_hope(s: Situation, firing: Firing) -> list[Step]:
    """R3, and the first half of Rule 11."""
    u, hope, marks = firing
    role, partner = s.roles(u)
    return [
        s.step(
            "One candidate",
            f"{role.title()} {s.name(u)} needs a {partner}, and {s.all(hope)} is its only neighbour whose role is "
            "still open.",
            *(1 << u, hope),
        ),
        _as(s, first(hope), "wilderness").step(
            "Suppose it is not",
            f"With {s.all(hope)} as wilderness, or in any other role, {s.name(u)} is left without a {partner}.",
            *(1 << u, hope),
            alarm=True,
        ),
        s.after(marks).step("So they are a pair", "Every set that fits the labels has this pair.", 1 << u | hope),
    ]


def between_two(s: Situation, firing: Firing) -> list[Step]:
    v, others, marks = firing
    side, barred = ("garden", "king") if others & s.labeling.gardens else ("king", "garden")
    fault = "see both, and a king has one garden" if barred == "king" else "be seen by both, and private to neither"
    two = others & -others | (rest := others & others - 1) & -rest
    outcome = (
        f"{s.name(v)} was {_BARRED[side]} already. With both roles gone, it is wilderness."
        if _marked(firing, WILDERNESS)
        else f"{s.name(v)} is marked {_BARRED[barred]}. It can still be a {side}, or wilderness."
    )
    return [
        s.step(f"Two {side}s", f"{s.name(v)} stands beside the {side}s {s.all(two)}.", 1 << v, two),
        _as(s, v, barred).step(f"Try it as a {barred}", f"It would {fault}.", 1 << v, two, alarm=True),
        s.after(marks).step("Note that down", outcome, 1 << v, two),
    ]


def around_pair(s: Situation, firing: Firing) -> list[Step]:
    king, garden, labeling = firing[0], first(firing[1]), s.labeling
    both, marked = 1 << king | 1 << garden, _marked(firing, NOT_G, NOT_K, WILDERNESS)
    no_garden, no_king = (
        _marked(firing, label) or marked & labeling.adjacency[v] & ~unfit
        for v, label, unfit in ((king, NOT_G, labeling.not_g), (garden, NOT_K, labeling.not_k))
    )
    steps = [s.step("A pair", f"King {s.name(king)} has the garden {s.name(garden)}.", both)]
    if no_garden:
        text = f"King {s.name(king)} would see {s.name(first(no_garden))} too, and a king sees no garden but its own."
        trial = _as(s, first(no_garden), "garden")
        steps.append(trial.step("A garden beside the king?", text, no_garden & -no_garden, 1 << king, alarm=True))
    if no_king:
        text = f"King {s.name(first(no_king))} would see {s.name(garden)}, which would then be private no more."
        trial = _as(s, first(no_king), "king")
        steps.append(trial.step("A king beside the garden?", text, no_king & -no_king, 1 << garden, alarm=True))
    text = "The king's neighbours are Not-G, and the garden's are Not-K. A vertex that loses both roles is wilderness."
    return [*steps, s.after(firing[2]).step("Note that down", text, marked, both)]


def _trial(s: Situation, v: int, role: str) -> Step:
    labeling = s.labeling
    tried = s.after(labeling.as_king(v) if role == "king" else labeling.as_garden(v))
    if not (found := first_flaw(tried.labeling)) or found[0] is Flaw.CROWDED_CASTLE:
        raise NoExampleError
    flaw, at, others = found
    own, partner = tried.roles(at)
    fault = (
        f"has the {partner}s {s.all(others)} beside it, where one is allowed"
        if flaw is Flaw.TWO_PARTNERS
        else f"has no neighbour left to be its {partner}"
    )
    text = f"With {s.name(v)} as a {role}, {own} {s.name(at)} {fault}. So {s.name(v)} is {_BARRED[role]}."
    return tried.step(f"Try it as a {role}", text, 1 << at, others, alarm=True)


def no_role_left(s: Situation, firing: Firing) -> list[Step]:
    v, others, marks = firing
    return [
        s.step(
            "Derived marks",
            "Algorithm 1 has no rules for Not-G and Not-K. It tries each open vertex in each role, and looks whether "
            f"the labeling stays valid. Take {s.name(v)}.",
            *(1 << v, others),
        ),
        _trial(s, v, "garden"),
        _trial(s, v, "king"),
        s.after(marks).step(
            "So it is wilderness",
            f"Beside a king or a garden, {s.name(v)} cannot be an internal king either. One role is left.",
            1 << v,
        ),
    ]
