"""Line 2 of Algorithm 2: fire the first rule that applies, at its first vertex, until none does.

Most of a search is spent here. So a rule that found nothing sleeps until a change that could make it apply;
the firings are those of a scan that starts from Rule 1 every time. Sets of rules are bitsets.
"""

from functools import cache

from solver.bitsets import set_of
from solver.events import REDUCE, Event
from solver.labeling import Label
from solver.rules import switched_on
from solver.search import Call, Search, record
from solver.tailored.rules import RULES

WOKEN_BY_LABEL = {
    Label.ACTIVE_KING: set_of((1, 2, 5, 6, 11, 12)),
    Label.ACTIVE_GARDEN: set_of((1, 2, 5, 6, 11, 12)),
    Label.PAIRED_KING: set_of((1, 5, 6, 12, 13)),
    Label.PAIRED_GARDEN: set_of((1, 5, 6, 12, 13)),
    Label.INTERNAL_KING: set_of((1, 10)),
    Label.WILDERNESS: set_of((7,)),
    Label.NOT_G: set_of((6, 8)),
    Label.NOT_K: set_of((6, 8)),
}
WOKEN_BY_DELETION = set_of((9, 11))
WOKEN_BY_ISOLATION = set_of((2, 3, 4))

_BY_BIT = {1 << rule.number: rule for rule in RULES}


@cache
def _enabled(switched_off: frozenset[str]) -> int:
    return set_of(rule.number for rule in switched_on(RULES, switched_off))


def reduce(search: Search, call: Call) -> bool:
    """False if a rule rejects."""
    labeling, node, log = call.labeling, call.node, search.log.append
    units_of, unit = search.measure.units, search.measure.unit
    phi = call.units / unit
    enabled = _enabled(search.question.switched_off)
    awake = enabled if call.news is None else 0
    for label, _ in call.news or ():
        awake |= WOKEN_BY_LABEL[label]

    while awake := awake & enabled:
        current = awake & -awake
        number, places, rejects = _BY_BIT[current]
        for v, cause, marks in places(labeling):
            if marks:
                labeling.relabel(marks)
                call.units = units_of(labeling)
                phi = call.units / unit
                log(record(Event, (REDUCE, node, phi, 2, number, v, cause, marks, (), None)))
                for label, _ in marks:
                    awake |= WOKEN_BY_LABEL[label]
                break
            if rejects:
                search.reject(call, 2, rejects, v, cause, number)
                return False
            log(record(Event, (REDUCE, node, phi, 2, number, v, cause, (), ((v, cause),), None)))
            awake |= WOKEN_BY_DELETION
            if (isolated := labeling.cut(v, cause)) and isolated & labeling.active:
                awake |= WOKEN_BY_ISOLATION
                break
        else:
            awake ^= current
    return True
