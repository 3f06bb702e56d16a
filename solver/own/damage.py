"""Which firing of an unsound rule does the damage?"""

from collections.abc import Generator
from typing import NamedTuple

from solver import run
from solver.completion import Completion
from solver.events import Return
from solver.labeling import Labeling
from solver.own.check import Counterexample
from solver.own.rule import FIRST_OWN_RULE, OwnRule
from solver.question import Question
from solver.replay import RESUMABLE, replay
from solver.witness import Gardens


class Damage(NamedTuple):
    """The largest sets that keep the labels, among the edges that are left, on either side of a firing."""

    step: int
    before: Gardens | None
    after: Gardens | None


def _best(labeling: Labeling) -> Generator[None, None, Gardens | None]:
    completion = Completion(labeling.adjacency, labeling, "upper")
    while not completion.advance(0.005):
        yield
    return completion.gardens


def damage(rule: OwnRule, found: Counterexample) -> Generator[None, None, Damage | None]:
    """Of a wrong NO, the first firing that loses the last large set of its branch.

    Of a wrong YES, the firing on the way to the accepted leaf that makes room for a large set, or else the one that
    leaves no valid labeling. None if no single firing is to blame.
    """
    graph, k = found.graph, found.k
    is_wrong_no = found.upper > found.claimed

    def suffices(gardens: Gardens | None) -> bool:
        return gardens is not None and len(gardens) >= len(graph) - k

    before = Labeling(graph, k)
    on_the_way: list[tuple[int, Labeling, Labeling]] = []
    ways: dict[int, list[tuple[int, Labeling, Labeling]]] = {}
    for step, (event, after) in enumerate(replay(graph, k, run.events(graph, Question(k, rules=(rule,))))):
        if isinstance(event.detail, Return):
            on_the_way = ways[event.detail.resume][:]
        elif event.kind in RESUMABLE:
            ways[step] = on_the_way[:]
        elif event.rule == FIRST_OWN_RULE and not is_wrong_no:
            on_the_way.append((step, before, after.copy()))
        elif event.rule == FIRST_OWN_RULE and suffices(best := (yield from _best(before))):
            left = None if rule.reject else (yield from _best(after))
            if not suffices(left):
                return Damage(step, best, left)
        before = after.copy()
        yield
    effects = []
    for step, before, after in on_the_way:
        effects.append(Damage(step, (yield from _best(before)), (yield from _best(after))))
    opening = (one for one in effects if suffices(one.after) and not suffices(one.before))
    spoiling = (one for one in effects if one.after is None and one.before is not None)
    return next(opening, None) or next(spoiling, None)
