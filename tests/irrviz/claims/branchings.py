"""What the sentences about branchings, choices, components and returns claim."""

import re
from math import prod

import networkx as nx

from irrviz.narration.words import plain
from solver.bitsets import first, members, set_of
from solver.events import Kind
from solver.labeling import Label
from solver.rules import switched_on
from solver.simple.rules import RULES as SIMPLE_RULES
from solver.tailored.rules import RULES as TAILORED_RULES
from tests.irrviz.claims.oracle import largest
from tests.irrviz.claims.scenes import close, other
from tests.irrviz.claims.table import NAME, Listed, Table, list_of

TABLE = Table()
claim = TABLE.claim


def _children(s):
    for marks in s.detail.children:
        child = s.before.copy()
        child.relabel(marks)
        yield child


def _roles_tried(s):
    return [child.label_of(s.v).public_name for child in _children(s)]


def _ways_below(s):
    return {way for child in _children(s) for way in s.oracle.keeping(child, s.waiting)}


def open_part(s):
    """What is left to settle in this step's scope, as a graph."""
    left = s.before.active & s.scope
    return nx.from_dict_of_lists({v: members(s.before.adjacency[v] & left) for v in members(left)})


@claim("No (other )?rule (that is on )?applies, so the search must guess.")
def _(s, but_rule_9, hedged):
    rules = SIMPLE_RULES if s.question.algorithm == "simple" else TAILORED_RULES
    for rule in switched_on(rules, s.question.switched_off) if hedged else rules:
        assert (but_rule_9 and rule.number == 9) or not list(rule.places(s.before))
    assert s.kind is Kind.BRANCH


@claim("You steered this branching.")
def _(s):
    assert (s.event.node, s.v) in [(choice.node, choice.vertex) for choice in s.question.choices]


@claim("<v> can be neither king nor garden, but without R4 it is treated as Not-G.")
def _(s, v):
    assert s.is_off("rule-4") and _roles_tried(s) == ["king", "wilderness"]
    assert all(way.wilderness >> v & 1 for way in s.ways)


@claim("<v> cannot be a <role>, so it ends as a <role> or as wilderness: <n> ways to try.")
def _(s, v, barred, role, count):
    assert v == s.v and _roles_tried(s) == [role, "wilderness"] and count == 2 and not s.unfit(role) >> v & 1
    assert s.never(1 << v, barred) and _ways_below(s) == set(s.ways)


@claim("<role> <v> still needs a <role>, which can only be <vs>: <n> ways? to try.")
def _(s, role, v, partner, hopes, count):
    assert (s.labeled(role) & s.before.unpaired) >> v & 1 and partner == other(role)
    assert hopes == [first(s.before.undecided & ~child.undecided) for child in _children(s)] and count == hopes.count
    assert _ways_below(s) == set(s.ways)


@claim("<v> lies between king <v> and garden <v>, both unpaired, and may be the partner of either: <n> ways to try.")
def _(s, v, king, garden, count):
    assert s.before.adjacency[v] == 1 << king | 1 << garden and count == len(s.detail.children)
    assert s.before.label_of(king) is Label.ACTIVE_KING and s.before.label_of(garden) is Label.ACTIVE_GARDEN
    assert sorted(_roles_tried(s)) == ["garden", "king"]


@claim("As wilderness it would do no better.")
def _(s):
    assert "wilderness" not in _roles_tried(s)
    assert largest(_ways_below(s)) == largest(s.ways)


@claim("<v> has degree 1, which is preferred.")
def _(s, v):
    assert v == s.v and s.before.degree(v) == 1 and s.question.algorithm == "simple"


@claim(
    r"Of the unlabeled vertices( beside a king or garden| in this component)?, <v> has the highest degree \(<n>\)"
    "(, and a neighbour of degree 2)?."
)
def _(s, among, v, degree, bonus):
    rivals = s.before.unlabeled
    if among:
        rivals &= s.scope if "component" in among else s.oracle.around(s.before.kings | s.before.gardens)
    assert v == s.v and rivals >> v & 1 and s.before.degree(v) == degree == max(s.degrees(rivals))
    assert not bonus or 2 in s.degrees(s.before.adjacency[v])


@claim(f"That gives <n> ways? to try: ({list_of('(?:wilderness|internal king|king|half of a pair)')}).")
def _(s, count, roles):
    words = {"internal-king": "internal king"}
    if s.before.unlabeled >> s.v & 1:
        words |= dict.fromkeys(("king", "garden"), "half of a pair")
    assert count == len(s.detail.children)
    assert set(re.split(", | or ", roles)) == {words.get(role, role) for role in _roles_tried(s)}
    assert _ways_below(s) == set(s.ways)
    is_doomed = "internal king" in roles and s.oracle.adjacency[s.v] & (s.before.kings | s.before.gardens)
    assert bool(is_doomed) == ("bound to fail" in s.told.text)


@claim("Beside <vs>, an internal king is bound to fail.")
def _(s, beside):
    assert beside == s.oracle.adjacency[s.v] & (s.before.kings | s.before.gardens)
    assert not any(way.internal >> s.v & 1 for way in s.ways)


@claim("Suppose <v> is an internal king: its own garden, (?:so <vs> must be wilderness|which no other king may see).")
def _(s, v, wild):
    assert s.gained("internal_kings") == 1 << v and (wild or 0) == s.gained("wilderness")
    assert not s.gained("wilderness") & ~s.oracle.adjacency[v]


@claim("Suppose <v> is wilderness: neither king nor garden, so it is one of the vertices left out of the set.")
def _(s, v):
    assert s.gained("wilderness") == 1 << v


@claim("Suppose (?:<v> is a king with garden <v>|<v> is the garden of king <v>).")
def _(s, king, garden, garden_first, king_second):
    if king is None:
        king, garden = king_second, garden_first
    assert s.after.label_of(king) is Label.PAIRED_KING and s.after.label_of(garden) is Label.PAIRED_GARDEN
    assert s.oracle.adjacency[king] >> garden & 1 and s.gained("paired") == 1 << king | 1 << garden


@claim("Together they cost 1, because <v> is left out of the set.")
def _(s, v):
    assert s.gained("paired") & s.after.gardens == 1 << v


@claim("Suppose <v> is a <role>, whose <role> is still to be found among its neighbours.")
def _(s, v, role, partner):
    assert s.gained(role + "s") == s.gained("unpaired") == 1 << v and partner == other(role)


@claim("The component of <vs> is solved next.")
def _(s, part):
    assert part == s.scope and nx.is_connected(open_part(s))
    assert not any(s.before.adjacency[v] & s.waiting for v in members(s.scope))


def _least_useful_phi(s):
    return 0 if s.best_so_far is None else s.best_so_far + 1


@claim("To (beat the best labeling so far|stay within the budget), it may lower φ by <n> at most.")
def _(s, goal, allowance):
    assert goal.startswith("beat") == (s.best_so_far is not None)
    assert allowance >= 0 and close(allowance, s.event.phi - _least_useful_phi(s))


@claim("φ is already too low, but the early test of φ is switched off.")
def _(s):
    assert s.is_off("measure") and s.event.phi < _least_useful_phi(s)


_PART = rf"{NAME} \(\d+ vert\w+\)"


@claim(f"What is left to settle( in this component)? falls into <n> components, around ({list_of(_PART)}).")
def _(s, inside, count, each):
    parts = sorted(nx.connected_components(open_part(s)), key=lambda part: (len(part), min(part)))
    sizes = [int(size) for size in re.findall(r"\((\d+)", plain(each))]
    assert bool(inside) == bool(s.waiting) and count == len(parts)
    assert Listed(each) == [min(part) for part in parts] and sizes == [len(part) for part in parts][: len(sizes)]


@claim("They share only the budget, so they are solved one by one, each( but the last)? as cheaply as the search can.")
def _(s, but_last):
    assert bool(but_last) != bool(s.waiting)
    parts = [set_of(part) for part in nx.connected_components(open_part(s))]
    alone = [{way.kings & part for way in s.oracle.keeping(s.before, s.before.active & ~part)} for part in parts]
    together = {tuple(way.kings & part for part in parts) for way in s.ways}
    assert len(together) == prod(map(len, alone))


@claim("Algorithm 1 looks for a maximal irredundant set of one exact size, n − k′.")
def _(s):
    assert not s.is_upper


@claim("So k′ runs from <n> to <n>, until the answer is clear.")
def _(s, least, most):
    assert s.question.k == least == s.detail.budgets[0] < most == s.detail.budgets[-1]
    assert min(s.oracle.maximal_sizes, default=s.n) >= s.n - most


@claim("Only k′ = <n> is tried, since no maximal set has fewer than n − k′ vertices.")
def _(s, k):
    assert list(s.detail.budgets) == [k] == [s.question.k]
    assert min(s.oracle.maximal_sizes, default=s.n) >= s.n - k


@claim("Any set that is found answers YES.")
def _(s):
    assert s.question.problem == "lower"


@claim("YES needs a set of size <n>, and no smaller one.")
def _(s, size):
    assert s.question.problem == "lower-exact" and size == s.n - s.question.k


@claim("With k′ = <n>, the search looks for a maximal irredundant set of exactly <n> vert(?:ex|ices).")
def _(s, k, size):
    assert not s.is_upper and k == s.after.k == s.n - size


@claim("There is (a|no) maximal irredundant set of <n> vert(?:ex|ices)( that keeps the start)?.")
def _(s, exists, size, keeping):
    assert bool(keeping) == bool(s.question.start)
    assert size == s.run.entries[s.detail.child].target
    assert (size in s.oracle.maximal_sizes) == (exists == "a")


@claim("The next smaller size follows.")
def _(s):
    assert s.next.kind is Kind.ENTER and s.next.detail.k == s.run.entries[s.detail.child].after.k + 1


@claim("No other size needs to be tried.")
def _(s):
    assert s.next.kind is Kind.VERDICT


@claim(
    "The search found no labeling of that component that (could help to beat the best so far|fits the budget), so this "
    "whole node fails."
)
def _(s, goal):
    assert not s.finished_in(s.detail.child) and ("beat" in goal) == (s.best_so_far is not None)
    assert s.next.kind is Kind.VERDICT or (s.next.kind is Kind.RETURN and s.next.node != s.event.node)


@claim("The cheapest labeling found for that component is kept, and φ = <n> is left.")
def _(s, phi):
    assert close(phi, max((leaf.event.phi for leaf in s.finished_in(s.detail.child)), default=-1))
    assert close(phi, s.question.measure.of(s.after))
    entry = s.run.entries[s.detail.child]
    if not any(below.event.rule == 9 for below in s.run.scenes[entry.step : s.step]):
        assert largest(entry.ways_after) == largest(s.oracle.keeping(s.after, entry.waiting))


@claim("(?:<n> components? to go|That was the last one).")
def _(s, count):
    assert (count or 0) == s.untried and count != 0


def _goes_on(s):
    return s.next.kind is Kind.ENTER and s.next.detail.parent == s.event.node


@claim("That choice worked, and no other choice for <v> can be cheaper, so this branching is finished.")
def _(s, v):
    assert v == s.run.forks[s.event.node].v and s.finished_in(s.detail.child) and not _goes_on(s)
    assert largest(s.ways_after) == largest(s.oracle.keeping(s.finished_in(s.detail.child)[-1].after, s.waiting))


@claim("That choice worked, and it was the last one for <v>, so this branching is finished.")
def _(s, v):
    assert v == s.run.forks[s.event.node].v and s.finished_in(s.detail.child) and not s.untried


@claim(
    "That choice (?:(worked), but a cheaper labeling may exist, so the search goes back to|"
    "(?:(did not beat the best labeling so far)|led nowhere), so it is undone and the search is back at) "
    "the branching on <v>(?:, with <n> choices? left to try)?."
)
def _(s, worked, beaten, v, count):
    fork, child = s.run.forks[s.event.node], s.run.entries[s.detail.child]
    assert v == fork.v and s.after.classes() == fork.after.classes()
    assert (count or 0) == s.untried and bool(count) == _goes_on(s)
    if worked:
        assert s.finished_in(s.detail.child) and s.event.phi >= s.best_so_far + 1 - 1e-9
        return
    assert not s.detail.succeeded and bool(beaten) == (s.best_so_far is not None)
    if not beaten and not any(below.event.rule == 9 for below in s.run.scenes[child.step : s.step] if s.is_upper):
        assert not any(map(s.suits, s.oracle.keeping(child.after)))


@claim("No choice is left for <v>, so this branching is finished.")
def _(s, v):
    assert v == s.run.forks[s.event.node].v and not s.untried


@claim(
    "What is left to settle( in this component)?, <n> vert(?:ex|ices), forms only paths and cycles, so a walk along "
    "them finds the best labeling without guessing."
)
def _(s, inside, count):
    part = open_part(s)
    assert count == len(part) and bool(inside) == bool(s.waiting) and all(degree <= 2 for _, degree in part.degree)
    assert largest(s.ways_after) == largest(s.ways) >= 0


@claim("It has (?:<vs> as [its king/kings]|no king) and leaves out (?:<vs>|nothing).")
def _(s, kings, out):
    settled = s.before.active & ~s.after.active
    assert (kings or 0) == settled & s.proposed and (out or 0) == settled & ~s.proposed
