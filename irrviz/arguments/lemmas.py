"""What a labeling looks like once no rule applies. The branching cases count on it."""

from irrviz.arguments.argument import Argument, Step
from irrviz.arguments.situation import sketch
from solver.rules import first_applicable
from solver.tailored.rules import RULES

_PLACE = "Section 4, the lemmas after Table 1"


def _ruled_out(name: str, heading: str, text: str) -> Step:
    """The text's {rule} is the rule that the solver fires there."""
    s = sketch(name)
    found = first_applicable(RULES, s.labeling)
    assert found
    rule, ((v, cause, _), *_) = found
    return s.step(heading, text.format(rule=f"Rule {rule.number}"), 1 << v, cause, alarm=True)


def restricted() -> Argument:
    s = sketch("1b")
    steps = [
        _ruled_out(
            "king-and-not-g",
            "No king beside it",
            "The search branches only when no rule applies, and that tells us a lot. A Not-G vertex such as [u] has no "
            "edge to a king then: {rule} would delete it.",
        ),
        _ruled_out(
            "not-g-between-gardens",
            "One garden at most",
            "If the Not-G vertex [v] had two gardens beside it, {rule} would make it wilderness.",
        ),
        _ruled_out(
            "not-g-at-a-garden",
            "Never the garden alone",
            "If the unpaired garden [u] were the only neighbour of [v], {rule} would pair them.",
        ),
        s.step(
            "So somebody else is near",
            "A Not-G vertex has at most one garden waiting beside it. If it has one, it also has a neighbour such as "
            "[a] that is still open, and that will pay when the pair forms. For Not-K, exchange kings and gardens.",
            *(s["v"], s["u a"]),
        ),
    ]
    return Argument("Around Not-G and Not-K", _PLACE, steps)


def unpaired() -> Argument:
    s = sketch("3")
    steps = [
        _ruled_out(
            "kings-side-by-side",
            "Only possible gardens",
            "When no rule applies, each neighbour of an unpaired king could be its garden. Here {rule} would delete "
            "the edge to king [u]; edges to Not-G and wilderness go too. And a king and a garden count as a pair "
            "from the moment that they are neighbours.",
        ),
        _ruled_out("last-hope", "At least two of them", "If king [u] had just one neighbour, {rule} would pair them."),
        _ruled_out(
            "pendant-partner",
            "Each with another neighbour",
            "If some neighbour [v] had no other edge, {rule} would pair that one with the king.",
        ),
        s.step(
            "So both ends have company",
            "Whichever garden [v] gets, both have another neighbour. In case 3 the garden even has an unlabeled one: "
            "nothing is Not-G or Not-K then, and a vertex with only a king and a garden beside it is case 2.",
            *(s["v"], s["a b c"]),
        ),
    ]
    return Argument("Around an unpaired king", _PLACE, steps)


def unlabeled() -> Argument:
    ring, s = sketch("ring"), sketch("4a")
    steps = [
        _ruled_out(
            "lone-vertex",
            "No degree 0",
            "Case 4 comes last, when all open vertices are unlabeled. None of them is without an edge, or {rule} would "
            "make it an internal king.",
        ),
        _ruled_out("pendant", "No degree 1", "None has just one edge, or {rule} would make it an internal king."),
        ring.step(
            "Not only degree 2",
            "If all had degree 2, only cycles would be left. Line 5 finishes those without branching.",
            ring.labeling.unlabeled,
            alarm=True,
        ),
        s.step(
            "So d is at least 3",
            "The branching vertex [v] has the highest degree, 3 or more, and each neighbour has degree 2 or more. So a "
            "pair at [v] has neighbours on both sides, which pay.",
            *(s["v"], s["a b c"]),
        ),
    ]
    return Argument("When all is unlabeled", "Section 4, case 4 in the appendix", steps)
