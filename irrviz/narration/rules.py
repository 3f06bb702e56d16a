"""The reduction rules in words: a line for the table, and a sentence for each firing."""

from collections.abc import Callable
from typing import NamedTuple

from irrviz.narration.words import Moment, agree, listed
from solver.bitsets import members
from solver.labeling import NEITHER, NOT_G, NOT_K, WILDERNESS
from solver.question import Algorithm


class RuleText(NamedTuple):
    name: str
    summary: str
    sentence: Callable[[Moment], str]


def _the_edges(m: Moment) -> str:
    return agree(m.event.cause, "The edge is deleted.", "Those edges are deleted.")


def two_partners(m: Moment) -> str:
    if m.is_in(m.before.gardens):
        return f"Garden {m.v} is seen by the kings {m.causes}, so it is private to none of them. This branch fails."
    return f"King {m.v} sees the gardens {m.causes}, but a king may see no garden but its own. This branch fails."


def no_partner(m: Moment) -> str:
    role, partner = m.roles
    return (
        f"{role.title()} {m.v} still needs a {partner}, but no neighbour is left that could be one. This branch fails."
    )


def _abandon_isolated(m: Moment) -> str:
    role, partner = m.roles
    return (
        f"{m.v} could only be of use as a {role}, but no neighbour is left to be its {partner}. It becomes wilderness."
    )


def _crown_isolated(m: Moment) -> str:
    left = " left" if m.adjacency[m.event.vertex] else ""
    return (
        f"{m.v} has no neighbours{left}, so nobody can see it. It becomes an internal king, its own garden, for free."
    )


def _separate_equals(m: Moment) -> str:
    role, _ = m.roles
    others = agree(m.event.cause, role, role + "s")
    return f"{role.title()} {m.v} and {others} {m.causes} may stand side by side without any harm. {_the_edges(m)}"


def _separate_from_unfit(m: Moment) -> str:
    role, partner = m.roles
    never = agree(m.event.cause, f"a {partner}, so it does", f"{partner}s, so they do")
    return f"{m.causes} can never be {never} not matter to {role} {m.v}. {_the_edges(m)}"


def _detach_wilderness(m: Moment) -> str:
    edges = agree(m.event.cause, f"Its edge to {m.causes} is", f"Its edges to {m.causes} are")
    return f"{m.v} is wilderness, so it can neither help nor disturb a neighbour. {edges} deleted."


def _separate_restricted(m: Moment) -> str:
    _, barred = m.roles
    return (
        f"{m.v} cannot be a {barred}, and neither can {m.causes}, so they will never be a king and a garden "
        f"side by side. {_the_edges(m)}"
    )


def _crown_pendant(m: Moment) -> str:
    text = (
        f"{m.v} has only one neighbour, {m.causes}, and both are unlabeled. At most one king can live off the two, "
        f"and {m.v} is the safest place for it, so {m.v} becomes an internal king."
    )
    if waiting := m.before.adjacency[m.cause] & m.before.unpaired:
        text += f" This takes {m.causes} away from {m.all(waiting, limit=2)}; another branch makes up for any loss."
    return text


def _clear_around_castle(m: Moment) -> str:
    wild = m.marked(WILDERNESS)
    become = agree(wild, f"neighbour {m.all(wild)} becomes", f"neighbours {m.all(wild)} become")
    return f"Internal king {m.v} is its own garden, so no king or garden may stand beside it. Its {become} wilderness."


def _pair_with_last_hope(m: Moment) -> str:
    role, partner = m.roles
    return f"{role.title()} {m.v} needs a {partner}, and {m.causes} is the only neighbour left. The two are paired."


def _pair_pendant(m: Moment) -> str:
    if m.is_in(m.before.pendant):
        return _pair_with_last_hope(m)
    role, partner = m.roles
    return (
        f"{role.title()} {m.v} needs a {partner}, and {m.causes} has no other neighbour. Pairing them is not forced, "
        f"but any other {partner} of {m.v} could be exchanged for {m.causes} at no loss."
    )


def _restrict_between_two(m: Moment) -> str:
    if m.event.cause & m.before.gardens:
        reason, label = f"{m.v} sees the gardens {m.causes}, and a king may see only one", "Not-K"
    else:
        reason, label = f"{m.v} is seen by the kings {m.causes}, so it cannot be a private garden", "Not-G"
    if m.marked(WILDERNESS):
        return f"{reason}. It already could not be a {m.roles[1]}, so it becomes wilderness."
    return f"{reason}. It is marked {label}."


def _restrict_around_pair(m: Moment) -> str:
    no_garden, no_king, wild = m.marked(NOT_G), m.marked(NOT_K), m.marked(WILDERNESS)
    effects = [
        no_garden
        and f"{m.all(no_garden, limit=5)}, beside the king, cannot be {agree(no_garden, 'a garden', 'gardens')}",
        no_king and f"{m.all(no_king, limit=5)}, beside the garden, cannot be {agree(no_king, 'a king', 'kings')}",
        wild
        and f"{m.all(wild, limit=5)} can now be neither king nor garden and {agree(wild, 'becomes', 'become')} "
        "wilderness",
    ]
    return (
        f"King {m.v} has its garden {m.causes}, and that must stay private. So "
        f"{'; '.join(effect for effect in effects if effect)}."
    )


def _abandon_neither(m: Moment) -> str:
    return f"Next to {m.causes}, {m.v} can be neither a king nor a garden, so it becomes wilderness."


def restrictions(m: Moment) -> str:
    """Algorithm 1 derives Not-G and Not-K instead of having rules for them."""
    clauses, culprits = [], 0
    for label, loss in ((NOT_G, "a garden (Not-G)"), (NOT_K, "a king (Not-K)"), (NEITHER, "a king or a garden")):
        if marked := m.marked(label):
            clauses.append(f"{m.all(marked, limit=5)} can no longer be {loss}")
            for v in members(marked):
                culprits |= m.before.adjacency[v] & (m.before.kings | m.before.gardens)
    neighbours = [
        f"{agree(side, role, role + 's')} {m.all(side, limit=4)}"
        for role, side in (("king", culprits & m.before.kings), ("garden", culprits & m.before.gardens))
        if side
    ]
    return (
        f"Each king needs exactly one garden beside it, and each garden one king. Given {listed(neighbours)}: "
        f"{'; '.join(clauses)}."
    )


_ISOLATED = RuleText("Free king", "An isolated unlabeled vertex is an internal king.", _crown_isolated)
_WILD = RuleText("Wilderness", "Delete the edges at wilderness.", _detach_wilderness)

RULE_TEXTS: dict[Algorithm, dict[int, RuleText]] = {
    "simple": {
        1: _WILD,
        2: _ISOLATED,
        3: RuleText("Last hope", "Pair a king or garden with its only open neighbour.", _pair_with_last_hope),
        4: RuleText("No role left", "A vertex both Not-G and Not-K is wilderness.", _abandon_neither),
    },
    "tailored": {
        1: RuleText("Two partners", "A king sees two gardens, or a garden two kings: NO.", two_partners),
        2: RuleText("No partner", "A king or garden is isolated: NO.", no_partner),
        3: RuleText("Stranded", "An isolated Not-G or Not-K vertex is wilderness.", _abandon_isolated),
        4: _ISOLATED,
        5: RuleText("Two of a kind", "Delete king–king and garden–garden edges.", _separate_equals),
        6: RuleText("Unfit neighbour", "Delete king–Not-G and garden–Not-K edges.", _separate_from_unfit),
        7: _WILD,
        8: RuleText("Barred alike", "Delete Not-G–Not-G and Not-K–Not-K edges.", _separate_restricted),
        9: RuleText("Pendant king", "An unlabeled leaf on an unlabeled vertex is an internal king.", _crown_pendant),
        10: RuleText("Castle walls", "The neighbours of an internal king are wilderness.", _clear_around_castle),
        11: RuleText("Pendant pair", "Pair a king or garden along an edge with an end of degree 1.", _pair_pendant),
        12: RuleText("Between two", "Beside two gardens: no king. Beside two kings: no garden.", _restrict_between_two),
        13: RuleText("Around a pair", "Beside its king: no garden. Beside its garden: no king.", _restrict_around_pair),
    },
}


def rule_name(algorithm: Algorithm, rule: int) -> str:
    """As the paper writes it."""
    return f"R{rule}" if algorithm == "simple" else f"Rule {rule}"
