"""The reduction rules in words: a line for the table, and a sentence for each firing."""

from collections.abc import Callable
from typing import NamedTuple

from irrviz.narration import own_rules
from irrviz.narration.words import Moment, agree
from solver.bitsets import members
from solver.labeling import NEITHER, NOT_G, NOT_K, WILDERNESS
from solver.own.rule import FIRST_OWN_RULE
from solver.question import Algorithm, Question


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


def _left(m: Moment, v: int) -> str:
    """To follow a word on v's neighbours, if it has lost some."""
    return " left" * (m.before.adjacency[v] != m.adjacency[v])


def _crown_isolated(m: Moment) -> str:
    return (
        f"{m.v} has no neighbours{_left(m, m.event.vertex)}, so no other king can see it. It becomes an internal king, "
        "its own garden, for free."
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
        f"{m.v} has only one neighbour{_left(m, m.event.vertex)}, {m.causes}, and both are unlabeled. At most one king "
        f"can stand or have its garden on the two, and {m.v} is in nobody's way, so it becomes an internal king."
    )
    if waiting := m.before.adjacency[m.cause] & m.before.unpaired:
        text += f" This takes {m.causes} away from {m.all(waiting, limit=2)}; another branch makes up for any loss."
    return text


def clear_around_castle(m: Moment) -> str:
    wild = m.marked(WILDERNESS)
    return (
        f"Internal king {m.v} is its own garden, so no king or garden may stand beside it. "
        f"{m.all(wild)} {agree(wild, 'becomes', 'become')} wilderness."
    )


def _pair_with_last_hope(m: Moment) -> str:
    role, partner = m.roles
    need = f"{role.title()} {m.v} needs a {partner}, and {m.causes} is its only neighbour whose role is still open."
    if m.event.cause & (m.before.not_g if role == "king" else m.before.not_k):
        return (
            f"{need} {m.causes} cannot be a {partner}, but R3 does not look at that. It pairs the two, which makes the "
            "labeling invalid."
        )
    return f"{need} The two are paired."


def _pair_pendant(m: Moment) -> str:
    role, partner = m.roles
    need = f"{role.title()} {m.v} needs a {partner}, and {m.causes}"
    if m.is_in(m.before.pendant):
        return f"{need} is the only neighbour left. The two are paired."
    return (
        f"{need} has no other neighbour{_left(m, m.cause)}. The two are paired, by exchange and not by force: any "
        f"other {partner} of {m.v} could be swapped for {m.causes} at no loss."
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
        f"King {m.v} and garden {m.causes} are a pair, and neither may see a second partner. So "
        f"{'; '.join(effect for effect in effects if effect)}."
    )


def _abandon_neither(m: Moment) -> str:
    return f"Next to {m.causes}, {m.v} can be neither a king nor a garden, so it becomes wilderness."


def restrictions(m: Moment) -> str:
    """Algorithm 1 derives Not-G and Not-K instead of having rules for them."""
    clauses, culprits = [], 0
    for label, one, many in (
        (NOT_G, "can no longer be a garden (Not-G)", "can no longer be gardens (Not-G)"),
        (NOT_K, "can no longer be a king (Not-K)", "can no longer be kings (Not-K)"),
        (NEITHER, "can now be neither king nor garden", "can now be neither kings nor gardens"),
    ):
        if marked := m.marked(label):
            clauses.append(f"{m.all(marked, limit=5)} {agree(marked, one, many)}")
            for v in members(marked):
                culprits |= m.before.adjacency[v] & (m.before.kings | m.before.gardens)
    neighbours = [
        f"{agree(side, role, role + 's')} {m.all(side, limit=4)}"
        for role, side in (("king", culprits & m.before.kings), ("garden", culprits & m.before.gardens))
        if side
    ]
    return (
        "Each external king needs exactly one garden beside it, and each garden one king. "
        f"Given {', and '.join(neighbours)}: {'; '.join(clauses)}."
    )


_ISOLATED = RuleText("Free king", "An isolated unlabeled vertex is an internal king.", _crown_isolated)
_WILD = RuleText("Wilderness", "Delete the edges at wilderness.", _detach_wilderness)

RULE_TEXTS: dict[Algorithm, dict[int, RuleText]] = {
    "simple": {
        1: _WILD,
        2: _ISOLATED,
        3: RuleText("Last hope", "Pair an unpaired king or garden with its only open neighbour.", _pair_with_last_hope),
        4: RuleText("No role left", "A vertex both Not-G and Not-K is wilderness.", _abandon_neither),
    },
    "tailored": {
        1: RuleText("Two partners", "A king sees two gardens, or a garden two kings: NO.", two_partners),
        2: RuleText("No partner", "An external king or a garden is isolated: NO.", no_partner),
        3: RuleText("Stranded", "An isolated Not-G or Not-K vertex is wilderness.", _abandon_isolated),
        4: _ISOLATED,
        5: RuleText("Two of a kind", "Delete king–king and garden–garden edges.", _separate_equals),
        6: RuleText("Unfit neighbour", "Delete king–Not-G and garden–Not-K edges.", _separate_from_unfit),
        7: _WILD,
        8: RuleText("Barred alike", "Delete Not-G–Not-G and Not-K–Not-K edges.", _separate_restricted),
        9: RuleText("Pendant king", "An unlabeled pendant on an unlabeled vertex is an internal king.", _crown_pendant),
        10: RuleText("Castle walls", "The neighbours of an internal king are wilderness.", clear_around_castle),
        11: RuleText(
            "Pendant pair", "Pair an unpaired king or garden along an edge with an end of degree 1.", _pair_pendant
        ),
        12: RuleText("Between two", "Beside two gardens: no king. Beside two kings: no garden.", _restrict_between_two),
        13: RuleText("Around a pair", "Beside its king: no garden. Beside its garden: no king.", _restrict_around_pair),
    },
}


def rule_name(algorithm: Algorithm, rule: int) -> str:
    """As the paper writes it."""
    if rule >= FIRST_OWN_RULE:
        return f"Own rule {rule - FIRST_OWN_RULE + 1}"
    return f"R{rule}" if algorithm == "simple" else f"Rule {rule}"


class RuleRow(NamedTuple):
    label: str
    name: str  # of an own rule, these two hold the user's text
    summary: str


def rule_rows(question: Question) -> dict[int, RuleRow]:
    """The rules of a run by their numbers, own rules last."""
    algorithm = question.algorithm
    texts = {number: (text.name, text.summary) for number, text in RULE_TEXTS[algorithm].items()}
    texts |= {number: (rule.name, own_rules.summary(rule)) for number, rule in question.own_rules.items()}
    return {number: RuleRow(rule_name(algorithm, number), *text) for number, text in texts.items()}
