"""What the question, the leaves, the verdict and the titles claim."""

import operator
from math import inf, nan

from irrviz.narration.words import names_in
from solver.bitsets import members
from solver.events import Kind
from solver.labeling import Label, pair
from tests.irrviz.claims.branchings import open_part
from tests.irrviz.claims.oracle import largest
from tests.irrviz.claims.scenes import close
from tests.irrviz.claims.table import NAME, Listed, Table, list_of, vertex_of

TABLE = Table()
claim = TABLE.claim

_SIZE = "n − k = <n> − <n> = <n> kings?"
_BUDGET = "(k|k′) = <n>"
_ASKED = {"upper": "IR ≥", "lower": "ir ≤", "lower-exact": "ir ="}
_RELATIONS = {"≥": operator.ge, "<": operator.lt, "≤": operator.le, ">": operator.gt, "=": operator.eq}
_RELATIONS["≠"] = operator.ne


def _is_the_budget(s, name, k):
    return name == ("k" if s.is_upper else "k′") and k == s.after.k


def _asks(s, problem, n, k, size):
    return (s.question.problem, s.n, s.question.k, s.target) == (problem, n, k, size)


@claim(
    f"Is there a set of at least {_SIZE} in which each has a garden: a neighbour, or itself, that no other king "
    r"sees\?"
)
def _(s, *numbers):
    assert _asks(s, "upper", *numbers)


@claim(
    f"Is there a set of at most {_SIZE} in which each has a garden that no other king sees, with no room for one more "
    r"king\?"
)
def _(s, *numbers):
    assert _asks(s, "lower", *numbers)


@claim("Take the sets in which each king has a garden that no other king sees, with no room for one more king.")
def _(s):
    assert not s.is_upper


@claim(rf"Does the smallest have exactly {_SIZE}\?")
def _(s, *numbers):
    assert _asks(s, "lower-exact", *numbers)


@claim("The measure φ counts (how many vertices may still be left out|down as vertices are left out).")
def _(s, what):
    assert what.startswith("how") == s.is_upper, "for ir, k is the least that must be left out"


@claim(
    "k = <n> is more than all <n> vert(?:ex|ices), so (every set of kings is large|no set of kings is small) enough."
)
def _(s, k, n, outcome):
    assert s.question.k == k > n == s.n and outcome.startswith("every") == s.is_upper


@claim("This branch fails.")
def _(s):
    assert s.kind is Kind.REJECT
    assert not any(map(s.suits, s.oracle.keeping(s.after)))


@claim("Internal king <v> may see only wilderness, but it sees <vs>.")
def _(s, v, intruders):
    still_open = s.before.undecided if s.question.start and s.step == 1 else 0  # these can yet become wilderness
    assert s.before.internal_kings >> v & 1 and intruders == s.oracle.adjacency[v] & ~s.before.wilderness & ~still_open


@claim("φ = <n> is below zero.")
def _(s, phi):
    assert phi < 0 and close(phi, s.question.measure.of(s.after))


@claim(
    "With (?:<vs> left out)?(?:, and )?(what the (?:other )?labels must still cost)?, more vertices are lost than "
    f"{_BUDGET} allows."
)
def _(s, lost, more, *budget):
    assert _is_the_budget(s, *budget) and (lost or 0) == s.after.wilderness | s.after.gardens
    assert ("other" in more) == bool(lost) if more else lost.count > s.after.k
    assert not s.oracle.keeping(s.after) or largest(s.oracle.keeping(s.after)) < s.target


@claim("To beat the best labeling so far, φ must stay at <n> or more.")
def _(s, floor):
    assert s.best_so_far is not None and close(floor, s.best_so_far + 1)


@claim("It is down to <n> and never rises, so this branch is given up.")
def _(s, phi):
    assert close(phi, s.question.measure.of(s.after)) and s.best_so_far is not None and phi < s.best_so_far + 1
    for way in s.ways:
        finished = s.after.copy()
        finished.relabel(
            ((Label.WILDERNESS, way.wilderness & s.scope), *pair(way.external & s.scope, way.gardens & s.scope))
        )
        assert s.question.measure.of(finished) <= s.event.phi


@claim(
    "Only paths and cycles are left( in this component)?, and no labeling of them finds "
    "[>a partner for/partners for all of] <vs>."
)
def _(s, inside, unpaired):
    assert bool(inside) == bool(s.waiting) and unpaired == s.before.unpaired & s.scope
    assert all(degree <= 2 for _, degree in open_part(s).degree)
    assert not s.ways


@claim(f"Gardens and wilderness add up to {_BUDGET}, so guessing stops and all the rest is tested as the set.")
def _(s, *budget):
    assert _is_the_budget(s, *budget) and (s.after.gardens | s.after.wilderness).bit_count() == s.after.k
    assert s.after.undecided


@claim(f"External kings and wilderness add up to {_BUDGET}, and each costs 1 in the end.")
def _(s, *budget):
    assert _is_the_budget(s, *budget) and (s.after.kings | s.after.wilderness).bit_count() == s.after.k
    assert all(way.size <= s.target for way in s.ways)


@claim("So guessing stops, and all but gardens and wilderness is tested.")
def _(s):
    assert s.event.line == 6 and s.after.undecided


def _is_tested(s, kings):
    """If the set holds vertices that the board does not show as kings, the step must say why."""
    return kings == s.proposed and bool(s.after.undecided) == ("guessing stops" in s.told.text)


@claim("In <set>, <v> has no private neighbour.")
def _(s, kings, v):
    assert _is_tested(s, kings) and s.proposed >> v & 1 and not s.oracle.private(s.proposed, v)


@claim("n − k = <n>, and no maximal irredundant set of this graph is that small.")
def _(s, size):
    assert size == s.target < min(s.oracle.maximal_sizes, default=inf)


@claim("The set <set> is irredundant, but it has <n> vert(?:ex|ices) and this search wants (at least|exactly) <n>.")
def _(s, kings, size, how, wanted):
    assert _is_tested(s, kings) and s.oracle.is_irredundant(s.proposed) and size == s.proposed.bit_count()
    assert wanted == s.target and (how == "at least") == s.is_upper
    assert size < wanted if s.is_upper else size != wanted


@claim(
    "The set <set> is irredundant but not maximal: <v> could join it with (?:<v>|itself) as its garden, and no king "
    "would be left without one."
)
def _(s, kings, v, garden):
    larger = s.proposed | 1 << v
    assert _is_tested(s, kings) and larger != s.proposed and s.oracle.is_irredundant(larger)
    assert s.oracle.private(larger, v) >> (v if garden is None else garden) & 1


@claim("Every vertex of this component is settled with φ = <n> left, so this labeling of it works.")
def _(s, phi):
    assert s.waiting and not s.after.active & s.scope and phi >= 0 and close(phi, s.question.measure.of(s.after))
    assert s.ways


@claim("The set <set> is irredundant in the original graph, and no vertex can join it.")
def _(s, kings):
    assert _is_tested(s, kings) and s.oracle.is_maximal(s.proposed)


@claim("Nothing is left to label, and the budget holds even without a king.")
def _(s):
    assert not s.after.active and not s.proposed and s.n <= s.after.k


@claim("[>King/The kings] <vs> [has/each have] (a garden|a private neighbour, whatever the labels say).")
def _(s, kings, what):
    assert _is_tested(s, kings) and s.oracle.is_irredundant(s.proposed)
    assert what != "a garden" or s.ways


@claim(f"That leaves out <n> vert(?:ex|ices), within the budget {_BUDGET}.")
def _(s, count, *budget):
    assert _is_the_budget(s, *budget) and count == s.n - s.proposed.bit_count() <= s.after.k


def _holds(s, number, relation, value):
    size = largest(s.oracle.ways) if number == "IR" else min(s.oracle.maximal_sizes, default=inf)
    return _RELATIONS[relation](size if s.oracle.ways else nan, value)  # a start may have no completion


@claim("The answer is (YES|NO)(, because ir is smaller|, because a smaller one exists)?.")
def _(s, answer, smaller):
    target = s.n - s.question.k
    assert _holds(s, *_ASKED[s.question.problem].split(), target) == (answer == "YES")
    assert not smaller or _holds(s, "ir", "<", target)


@claim(
    "Every possibility is ruled out, after <n> nodes?, so no (maximal )?irredundant set( that keeps the start)? "
    "has( at least| at most| exactly)? <n> vert(?:ex|ices)."
)
def _(s, nodes, maximal, keeping, how, size):
    assert nodes == len(s.run.entries) + 1 and size == s.n - s.question.k and bool(keeping) == bool(s.question.start)
    fits = {" at least": operator.ge, " at most": operator.le}.get(how, operator.eq)
    assert not any(fits(way.size, size) and (way.is_maximal or not maximal) for way in s.oracle.ways)


_KING = rf"{NAME} \((?:its own garden|garden {NAME})\)"


@claim(
    "(?:Checked on the original graph, here|Here) is (an|a maximal) irredundant set of <n> vert(?:ex|ices)"
    f"( that keeps the start)?(?:: ({list_of(_KING)}))?."
)
def _(s, kind, size, keeping, witness):
    assert not keeping or s.oracle.keeping(s.after)
    kings = s.proposed
    assert size == kings.bit_count() and (s.oracle.is_irredundant if kind == "an" else s.oracle.is_maximal)(kings)
    items = [names_in(item) for item in (witness or "").split(")") if names_in(item)]
    assert [vertex_of(item[0]) for item in items] == list(members(kings))[: len(items)]
    assert len(items) + Listed((witness or "").split(")")[-1]).count == size
    assert all(s.oracle.private(kings, vertex_of(item[0])) >> vertex_of(item[-1]) & 1 for item in items)


@claim("No smaller one exists.")
def _(s):
    assert s.proposed.bit_count() == min(s.oracle.maximal_sizes, default=inf)


@claim(r"Is (IR ≥|ir ≤|ir =) <n>\?")
def _(s, asked, size):
    assert asked == _ASKED[s.question.problem] and size == s.target and not s.question.start


@claim("(YES|NO) · (IR|ir) (≥|<|≤|>|=|≠) <n>")
def _(s, answer, number, relation, size):
    assert (f"{number} {relation}" == _ASKED[s.question.problem]) == (answer == "YES") and size == s.n - s.question.k
    assert _holds(s, number, relation, size) and not s.question.start
