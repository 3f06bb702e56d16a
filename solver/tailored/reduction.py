"""Line 2 of Algorithm 2: fire the first rule that applies, at its first vertex, until none does.

Most of a search is spent here. So a rule that found nothing sleeps until a change that could make it apply;
the firings are those of a scan that starts from Rule 1 every time. Sets of rules are bitsets.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from solver.bitsets import first, set_of
from solver.events import REDUCE, Event, Flaw
from solver.labeling import Label, Labeling
from solver.own.matching import Matcher, effects
from solver.own.rule import FIRST_OWN_RULE, OwnRule
from solver.rules import ANY_CHANGE, Firings, Loss, Rule, switched_on
from solver.search import Call, Search, record
from solver.start import Start, given_as
from solver.tailored.rules import RULES, crown_pendant


class Agenda(NamedTuple):
    """The rules of one run. Each has a bit, and the lowest has the first turn."""

    built_in: dict[int, tuple[int, Callable[[Labeling], Firings], Flaw | None]]
    own: dict[int, tuple[int, OwnRule]]
    everything: int
    woken_by_label: tuple[int, ...]
    woken_by_deletion: int
    woken_by_isolation: int


def rules_for(switched_off: frozenset[str], start: Start) -> tuple[Rule, ...]:
    """Rule 9 may cost a king or garden its partner, and leaves it to another branch to do without the two.

    No branch does without a king or garden of the start, so beside one of them the rule holds back.
    """
    rules, fixed = switched_on(RULES, switched_off), given_as(start, "king", "garden")

    def sparing(labeling: Labeling) -> Firings:
        return (place for place in crown_pendant(labeling) if not labeling.adjacency[first(place[1])] & fixed)

    return tuple(rule._replace(places=sparing) if fixed and rule.places is crown_pendant else rule for rule in rules)


@lru_cache(maxsize=256)
def _agenda(switched_off: frozenset[str], start: Start, own_rules: tuple[OwnRule, ...]) -> Agenda:
    rules = {rule.number: rule for rule in rules_for(switched_off, start)}
    own = dict(enumerate(own_rules, FIRST_OWN_RULE))
    turns = sorted([*own, *rules], key=lambda number: own[number].before or number if number in own else number)
    bits = {number: 1 << turn for turn, number in enumerate(turns)}

    def woken_by(change: Label | Loss) -> int:
        return sum(bit for n, bit in bits.items() if change in (ANY_CHANGE if n in own else rules[n].woken_by))

    return Agenda(
        {bits[number]: (number, rule.places, rule.rejects) for number, rule in rules.items()},
        {bits[number]: (number, rule) for number, rule in own.items()},
        sum(bits.values()),
        tuple(map(woken_by, Label)),
        woken_by(Loss.EDGE),
        woken_by(Loss.LAST_EDGE),
    )


def reduce(search: Search, call: Call) -> bool:
    """False if a rule rejects."""
    labeling, node, log, question = call.labeling, call.node, search.log.append, search.question
    units_of, unit = search.measure.units, search.measure.unit
    phi = call.units / unit
    agenda = _agenda(question.switched_off, question.start, question.rules)
    built_in, own, everything, woken_by_label, woken_by_deletion, woken_by_isolation = agenda
    matcher = None
    awake = everything if call.news is None else 0
    for label, _ in call.news or ():
        awake |= woken_by_label[label]

    while awake:
        current = awake & -awake
        if current in own:
            matcher = matcher or Matcher()
            number, rule = own[current]
            if not _fire_own(search, call, number, rule, matcher):
                awake ^= current
            elif rule.reject:
                return False
            else:
                awake, phi = everything, call.units / unit
            continue
        number, places, rejects = built_in[current]
        for v, cause, marks in places(labeling):
            if marks:
                labeling.relabel(marks)
                call.units = units_of(labeling)
                phi = call.units / unit
                log(record(Event, (REDUCE, node, phi, 2, number, v, cause, marks, (), None)))
                for label, _ in marks:
                    awake |= woken_by_label[label]
                break
            if rejects:
                search.reject(call, 2, rejects, v, cause, number)
                return False
            log(record(Event, (REDUCE, node, phi, 2, number, v, cause, (), ((v, cause),), None)))
            awake |= woken_by_deletion
            if (isolated := labeling.cut(v, cause)) and isolated & labeling.active:
                awake |= woken_by_isolation
                break
        else:
            awake ^= current
    return True


def _fire_own(search: Search, call: Call, number: int, rule: OwnRule, matcher: Matcher) -> bool:
    """True if it fired."""
    if matcher.tries < 0:
        return False
    if (match := matcher.first_match(rule, call.labeling)) is None:
        search.unmatched += matcher.tries < 0
        return False
    search.own_firings += 1
    v = match[rule.focus]
    cause = set_of(match) ^ 1 << v
    if rule.reject:
        search.reject(call, 2, Flaw.OWN_RULE, v, cause, number)
    else:
        marks, cuts = effects(rule, call.labeling, match)
        search.report(call, REDUCE, 2, rule=number, vertex=v, cause=cause, marks=marks, cuts=cuts)
    return True
