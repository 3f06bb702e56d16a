"""The one place where an event becomes a sentence."""

from collections.abc import Sequence

from irrviz.narration import branchings, endings, kernels, own_rules, rules, verdicts
from irrviz.narration.words import Moment, Told
from solver.bitsets import Adjacency, VertexSet
from solver.events import Branching, Entry, Event, KernelMove, Kind, Rejection, Return, Sizes, Split, Verdict
from solver.labeling import Labeling
from solver.question import Question


class Narrator:
    """Wants to hear every event on the way to a step, also those that need no sentence."""

    def __init__(self, names: Sequence[str], adjacency: Adjacency, question: Question) -> None:
        self._setting = names, adjacency, question
        self._algorithm = question.algorithm
        self._taken_by_rule_9: VertexSet = 0
        self._floor = 0.0  # of the node entered last

    def hear(self, event: Event) -> None:
        if isinstance(event.detail, Entry):
            self._floor = event.detail.floor
        if event.kind is not Kind.REDUCE and event.kind is not Kind.REJECT:
            self._taken_by_rule_9 = 0
        elif event.rule == 9:
            self._taken_by_rule_9 |= event.cause

    def tell(self, event: Event, before: Labeling, after: Labeling) -> Told:
        self.hear(event)
        moment = Moment(*self._setting, event, before, after)
        if event.rule:
            return self._firing(moment)
        match event.detail:
            case Entry() as detail:
                return branchings.entry(moment, detail)
            case Branching() as detail:
                return branchings.branching(moment, detail)
            case Return() as detail:
                return branchings.comeback(moment, detail)
            case Split() as detail:
                return branchings.split(moment, detail)
            case Sizes() as detail:
                return branchings.sizes(moment, detail)
            case Rejection() as detail:
                return endings.rejection(moment, detail, self._floor)
            case Verdict() as detail:
                return verdicts.verdict(moment, detail)
            case KernelMove() as detail:
                return kernels.kernel_move(moment, detail)
        if event.kind is Kind.DERIVE and event.vertex >= 0:
            return Told("Castle walls", rules.clear_around_castle(moment))
        if event.kind is Kind.DERIVE:
            return Told("Not-G and Not-K", rules.restrictions(moment))
        plain_kinds = {
            Kind.START: verdicts.start,
            Kind.ACCEPT: endings.acceptance,
            Kind.DYNAMIC_PROGRAM: branchings.dynamic_program,
        }
        return plain_kinds[event.kind](moment)

    def _firing(self, moment: Moment) -> Told:
        event = moment.event
        if own := moment.question.own_rules.get(event.rule):
            return Told(f"{rules.rule_name(self._algorithm, event.rule)} · {own.name}", own_rules.firing(moment, own))
        rule = rules.RULE_TEXTS[self._algorithm][event.rule]
        text = rule.sentence(moment)
        if event.rule == 2 and (taken := self._taken_by_rule_9 & moment.adjacency[event.vertex]):
            text += (
                f" It was Rule 9 that gave up {moment.all(taken, limit=2)}. If that lost a solution, another branch "
                "has one just as large, with fewer pairs."
            )
        return Told(f"{rules.rule_name(self._algorithm, event.rule)} · {rule.name}", text)
