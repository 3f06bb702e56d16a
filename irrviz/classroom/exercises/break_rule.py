"""Here is a plausible rule: draw a graph that breaks it."""

from __future__ import annotations

from functools import cache, lru_cache

from irrviz.classroom.dice import Dice
from irrviz.classroom.exercises.exercise import Answer, Exercise, Feedback, Field, Slide
from irrviz.classroom.exercises.plausible_rules import PLAUSIBLE, Plausible
from irrviz.classroom.exercises.situations import rule_reference
from irrviz.graphs.model import NamedGraph
from irrviz.graphs.small_layout import sketched
from irrviz.narration import checks, own_rules
from irrviz.narration.words import counted, fenced, listed, vertices
from irrviz.stored.documents import Json
from irrviz.view.harm import harm_of
from irrviz.work import finished
from solver.labeling import Labeling
from solver.own.check import Counterexample, Trial, trial
from solver.own.matching import Matcher
from solver.own.rule import ANY, OwnRule
from solver.own.small_graphs import Graph

MOST_VERTICES = 10
_GRAPH = Field("graph", "graph", "Your graph", most=MOST_VERTICES)
_KEPT_BACK = 2  # edges, by the last hint


class BreakRule(Exercise):
    title = "Break a rule"
    lesson = "exchanges"
    fields = (_GRAPH,)
    reference = rule_reference("tailored")
    own_rule: OwnRule

    def __init__(self, plausible: Plausible) -> None:
        super().__init__(NamedGraph((), (), ()))
        self._plausible, self.own_rule = plausible, plausible.rule
        before = self.own_rule.before
        turn = f"just before Rule {before}" if before else "when none of the paper's rules fits"
        self.prompt = (
            f"{plausible.pitch} That is the idea of the rule in the picture, whose turn comes {turn}. Draw a graph of "
            f"at most {MOST_VERTICES} vertices on which Algorithm 2 with it answers wrongly, for some k."
        )

    @classmethod
    def generate(cls, dice: Dice, level: int, graph: NamedGraph | None) -> BreakRule:
        """A teacher's graph has no part in it: the graph is the answer."""
        return cls(dice.pick(PLAUSIBLE[level]))

    def judge(self, answer: Answer) -> Feedback:
        graph = answer.graph(_GRAPH)
        firings, found = _tried(self.own_rule, graph.adjacency())
        if found:
            firing = _slides(self.own_rule, graph, found)[1]
            return Feedback("right", firing._replace(text=f"{checks.wrong_answer(found)} {firing.text}"))
        if firings:
            return self.wrong(
                f"The rule fired {counted(firings, 'time')} but did no harm: the answer is right for every k. "
                + self._aim()
            )
        shape = OwnRule("", self.own_rule.names, (ANY,) * len(self.own_rule.names), self.own_rule.edges)
        if not Matcher().first_match(shape, blank := Labeling(graph.adjacency(), 0)):
            return self.wrong("The rule never fired: your graph does not contain the edges of its pattern.")
        if Matcher().first_match(self.own_rule, blank):
            return self.wrong(
                "The rule never fired. Its pattern is in your graph, but the paper's rules come first, and they had "
                "changed it by the time the rule's turn came."
            )
        return self.wrong(
            "The rule never fired. Your graph has the edges of its pattern, but whenever its turn came, no place "
            f"fitted in full. Look again at {self._asked()}."
        )

    def _asked(self) -> str:
        rule = self.own_rule
        asked = {
            "the labels that it asks for": set(rule.labels) != {"unlabeled"},
            "the vertices that may have no other edge": rule.closed,
            "the edges that must not be there": rule.non_edges,
        }
        return listed(what for what, is_asked in asked.items() if is_asked)

    def _aim(self) -> str:
        found = _solved(self._plausible)[1]
        if found.claimed > found.upper:
            return "This rule can make the search accept a set that is not irredundant."
        return "Losing one best set is not enough. The rule must cost the search all of them."

    def on_paper(self) -> str:
        return f"{self.prompt} The rule: {own_rules.summary(self.own_rule)}"

    def hints(self) -> list[str]:
        graph, found = _solved(self._plausible)
        kept_back = min(_KEPT_BACK, graph.m - 1)
        return [
            f"{self._aim()} There is a counterexample of {vertices(graph.n)}, with IR = {found.upper}.",
            self._plausible.nudge,
            f"Take {vertices(graph.n)}, join {_edges(graph, graph.m - kept_back)}, and add "
            f"{counted(kept_back, 'more edge')}.",
        ]

    def solution(self) -> list[Slide]:
        return _slides(self.own_rule, *_solved(self._plausible))

    def model_answer(self) -> Json:
        graph = _solved(self._plausible)[0]
        lists = {"edges": graph.edges, "positions": graph.positions or ()}
        return {"graph": {"vertices": list(graph.names), **{key: list(map(list, of)) for key, of in lists.items()}}}


@lru_cache(maxsize=512)  # a class hands in the same few graphs
def _tried(rule: OwnRule, graph: Graph) -> Trial:
    return finished(trial(rule, graph))


@cache
def _solved(plausible: Plausible) -> tuple[NamedGraph, Counterexample]:
    found = _tried(plausible.rule, plausible.counterexample.adjacency()).counterexample
    assert found
    return sketched(plausible.counterexample), found


def _edges(graph: NamedGraph, count: int) -> str:
    return listed((f"{fenced(u)}–{fenced(v)}" for u, v in graph.named_edges()[:count]), limit=count)


@lru_cache(maxsize=64)
def _slides(rule: OwnRule, graph: NamedGraph, found: Counterexample) -> list[Slide]:
    harm = finished(harm_of(graph, rule, found))
    opening = f"{checks.wrong_answer(found)} The graph's edges are {_edges(graph, graph.m)}."
    return [
        Slide(opening, Labeling(found.graph, found.k), graph=graph),
        Slide(harm.text, harm.firing.labeling, harm.firing.emphasis, alarm=True, graph=graph),
        Slide(f"{harm.witness.title} is in the picture: {harm.witness.remark}.", harm.witness.labeling, graph=graph),
    ]
