"""Why each rule of the two algorithms is safe, on its own sketch or at a firing."""

from irrviz.arguments import exchanges, forced
from irrviz.arguments.argument import Argument, Step
from irrviz.arguments.forced import Teller
from irrviz.arguments.situation import Situation, sketch
from irrviz.narration.rules import RULE_TEXTS, rule_name
from solver.question import RULES, Algorithm
from solver.rules import Firing
from solver.simple.validity import new_restrictions


def _pendant_pair(s: Situation, firing: Firing) -> list[Step]:
    return (forced.last_hope if s.labeling.pendant >> firing[0] & 1 else exchanges.pendant_partner)(s, firing)


TELLERS: dict[Algorithm, dict[int, tuple[Teller, str]]] = {
    "simple": {
        1: (forced.idle_edge, "wild-neighbour"),
        2: (forced.free_king, "lone-vertex"),
        3: (forced.last_hope, "last-hope"),
        4: (forced.no_role_left, "pair"),
    },
    "tailored": {
        1: (forced.two_partners, "two-kings two-gardens"),
        2: (forced.no_partner, "lone-king"),
        3: (forced.stranded, "lone-not-g"),
        4: (forced.free_king, "lone-vertex"),
        5: (forced.idle_edge, "kings-side-by-side"),
        6: (forced.idle_edge, "king-and-not-g"),
        7: (forced.idle_edge, "wild-neighbour"),
        8: (forced.idle_edge, "both-not-g"),
        9: (exchanges.pendant_king, "pendant"),
        10: (forced.castle_walls, "castle"),
        11: (_pendant_pair, "last-hope pendant-partner"),
        12: (forced.between_two, "between-gardens"),
        13: (forced.around_pair, "pair"),
    },
}
"""For each rule, who tells its argument, and on which sketches."""


def sketched_firings(algorithm: Algorithm, number: int) -> list[tuple[Situation, Firing]]:
    sketches = [sketch(name) for name in TELLERS[algorithm][number][1].split()]
    if algorithm == "simple":
        sketches = [s.after(new_restrictions(s.labeling)) for s in sketches]
    return [(s, next(RULES[algorithm][number - 1].places(s.labeling))) for s in sketches]


def _from_docstring(algorithm: Algorithm, number: int, s: Situation, firing: Firing) -> Argument:
    """For a rule that nobody tells yet."""
    (v, cause, marks), told = firing, RULE_TEXTS[algorithm][number]
    why = " ".join((RULES[algorithm][number - 1].places.__doc__ or told.summary).split())
    step = s.after(marks).step("Why it is safe", why, 1 << v, cause)
    return Argument(f"{rule_name(algorithm, number)} · {told.name}", "Not in the paper", [step], (), told.summary)


def rule_argument(algorithm: Algorithm, number: int, at: tuple[Situation, Firing] | None = None) -> Argument:
    if at and number not in TELLERS[algorithm]:
        return _from_docstring(algorithm, number, *at)
    name, tell = rule_name(algorithm, number), TELLERS[algorithm][number][0]
    steps = [step for s, firing in ([at] if at else sketched_firings(algorithm, number)) for step in tell(s, firing)]
    place = "Section 3" if algorithm == "simple" else "Section 4, Table 1"
    told, leans_on = RULE_TEXTS[algorithm][number], ("rule-9-catch",) * (tell is exchanges.pendant_king)
    return Argument(f"{name} · {told.name}", place, steps, leans_on, told.summary)
