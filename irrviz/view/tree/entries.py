"""What a drawn thing is, apart from its place: its words, and how it looks from which step on."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from irrviz.narration.endings import FLAW_CAPTIONS, FLAW_TEXTS
from irrviz.narration.rules import rule_name
from irrviz.narration.words import counted, listed, number, shortened
from irrviz.recording.tree import NOT_YET, Ending
from irrviz.view.fans import Choice, Fans
from irrviz.view.space import text_width
from irrviz.view.tree.looks import CHOICE_SIZE, FOLD_WIDTH, LONGEST_NAME, LOOKS, look_of
from irrviz.view.tree.outline import Form, Twig
from solver.events import Flaw, Kind
from solver.labeling import Label

_THINNEST_SHARE = 2.5  # pixels, so that one YES among thousands still shows


Sized = tuple[Label | None, str, int]
"""A piece of a label, and the width of its text. After a glyph, the text is a vertex's number."""


def name_widths(names: Sequence[str]) -> tuple[int, ...]:
    """All that the layout knows of the names."""
    return tuple(round(text_width(shortened(name, LONGEST_NAME), CHOICE_SIZE)) for name in names)


class Phase(NamedTuple):
    since: int
    look: str
    caption: str = ""
    meaning: str = ""


class Entry(NamedTuple):
    """It is not drawn before its first phase. Steps beyond the horizon are None."""

    choice: str
    label: tuple[Sized, ...]
    phases: list[Phase]
    node: int | None = None
    entered: int | None = None
    decided: int | None = None
    phi: float | None = None
    steered: bool = False
    shares: tuple[tuple[str, float, float], ...] = ()  # of a fold's bar: the look of an ending, left end and width

    def phase_at(self, step: int) -> Phase | None:
        return next((phase for phase in reversed(self.phases) if phase.since <= step), None)


TwigEntries = dict[Twig, Entry]
"""Everything on a sheet, parents first."""


def short_count(count: int) -> str:
    """Four characters at most, rounded down.

    >>> [short_count(count) for count in (999, 1_290, 99_999, 120_000, 3_400_000)]
    ['999', '1.2k', '99k', '120k', '3.4M']
    """
    unit, letter = (1, "") if count < 1_000 else (1_000, "k") if count < 1_000_000 else (1_000_000, "M")
    return f"{count * 10 // unit / 10 if count < 10 * unit else count // unit:g}{letter}"


class Entries(dict[str, Entry]):
    """By key. They tell nothing of the steps from `horizon` on, and call each vertex by its number."""

    def __init__(self, fans: Fans, widths: tuple[int, ...], horizon: int) -> None:
        self._widths, self._numbers = widths, _numbers(len(widths))
        self._fans, self._tree, self._horizon = fans, fans.recording.tree, horizon

    def of(self, twig: Twig) -> Entry:
        key = twig.key
        return self.get(key) or self.setdefault(key, self._new(twig))

    def _sized(self, choice: Choice) -> tuple[Sized, ...]:
        return tuple(
            (glyph, text, round(text_width(text, CHOICE_SIZE)) if glyph is None else self._widths[int(text)])
            for glyph, text in choice.label
        )

    def _known(self, step: int) -> int | None:
        return step if NOT_YET < step < self._horizon else None

    def _new(self, twig: Twig) -> Entry:
        tree, (parent, first, _) = self._tree, twig.siblings
        if twig.form is Form.ABOVE:
            levels = tree.depth[parent] + 1
            phase = Phase(0, "open", f"↑ {levels}")
            return Entry(f"{counted(levels, 'level')} above", (), [phase], decided=tree.decided[parent])
        if parent == NOT_YET:
            return self._node(0, Choice((), "The whole problem"), [])
        fan = self._fans[parent]
        choice = (
            fan.choice(fan.positions[first], self._numbers)
            if twig.count == 1
            else Choice((), counted(twig.count, "choice"))
        )
        if twig.form is Form.FOLD:
            return self._fold(twig, choice)
        caption = f"+{twig.count}" * (twig.count > 1)
        phases = [Phase(tree.decided[parent], "untried", caption, "Still to try")]
        entered = self._known(tree.entered[fan.entered[first]]) if first < len(fan.entered) else None
        if entered and twig.count == 1:
            return self._node(fan.entered[first], choice, phases)
        if not entered and (ended := self._known(tree.ended[parent])):
            phases.append(Phase(ended, "unneeded", caption, "Did not have to be tried"))
        return Entry(choice.text, self._sized(choice), phases)

    def _node(self, node: int, choice: Choice, phases: list[Phase]) -> Entry:
        tree = self._tree
        entered, decided, ending = tree.entered[node], self._known(tree.decided[node]), tree.ending[node]
        phases = [*phases, Phase(entered, "open", "…", "Being reduced")]
        if decided is None:
            return Entry(choice.text, self._sized(choice), phases, node, entered)
        caption, meaning = self._words(node)
        meaning += f" · φ = {number(tree.phi[node])}" + ", after the dynamic program" * tree.by_program[node]
        phases.append(Phase(decided, look_of(ending) if ending else "open", caption, meaning))
        if not ending and (ended := self._known(tree.ended[node])):
            phases.append(Phase(ended + 1, "won" if tree.succeeded[node] else "lost", caption, meaning))
        steered = not ending and bool(self._fans.recording.question.choices) and self._fans[node].is_steered
        return Entry(choice.text, self._sized(choice), phases, node, entered, decided, tree.phi[node], steered)

    def _words(self, node: int) -> tuple[str, str]:
        tree, kind, question = self._tree, self._tree.kind(node), self._fans.recording.question
        if kind is Kind.REJECT:
            flaw, rule = Flaw(tree.flaw[node]), tree.rule[node]
            if flaw is Flaw.WRONG_SIZE and not node and question.problem != "upper":
                return FLAW_CAPTIONS[flaw], "No maximal set is that small"
            meaning = "Over budget" if flaw is Flaw.OVER_BUDGET else FLAW_TEXTS[flaw]  # φ itself follows
            return rule_name(question.algorithm, rule) if rule else FLAW_CAPTIONS[flaw], meaning
        if kind is Kind.ACCEPT and question.problem == "lower-exact":
            return "found", "A maximal irredundant set of this size"
        if tree.ending[node] == Ending.PART_SOLVED:
            return "solved", "This component is settled within the budget; others remain"
        if kind is Kind.ACCEPT and question.rules:
            return "YES", "The search accepts the set found here"
        if kind is Kind.ACCEPT:
            return "YES", "The set found here answers the question"
        if kind is Kind.BRANCH:
            return tree.case(node) or "or", f"Branching, case {tree.case(node)}" if tree.case(node) else "Branching"
        if kind is Kind.SPLIT:
            return "parts", "Components, all of which must be solved"
        return "sizes", "One search for each size"

    def _fold(self, twig: Twig, choice: Choice) -> Entry:
        """Folded siblings stand at the highest φ among them."""
        tree, (parent, first, stop), nodes = self._tree, twig.siblings, twig.nodes
        endings = tree.endings_in(nodes)
        leaves = listed(f"{number(count)} {_ending_in_words(kind)}" for kind, count in endings.items())
        meaning = f"{counted(len(nodes), 'node')}. Leaves: {leaves}"
        return Entry(
            choice.text,
            self._sized(choice),
            [Phase(0, "fold", short_count(len(nodes)), meaning)],
            nodes.start if twig.count == 1 else None,
            tree.entered[nodes.start],
            tree.decided[nodes.start],
            max(tree.phi[child] for child in self._fans[parent].entered[first:stop]),
            shares=_shares(endings),
        )


@lru_cache(maxsize=16)
def _numbers(n: int) -> tuple[str, ...]:
    return tuple(map(str, range(n)))


def _ending_in_words(ending: Ending) -> str:
    title = LOOKS[look_of(ending)].title
    return title if title.isupper() else title.lower()


def _shares(endings: dict[Ending, int]) -> tuple[tuple[str, float, float], ...]:
    each = (FOLD_WIDTH - _THINNEST_SHARE * len(endings)) / sum(endings.values())
    shares, left = [], -FOLD_WIDTH / 2
    for ending, count in endings.items():
        width = _THINNEST_SHARE + each * count
        shares.append((look_of(ending), round(left, 1), round(width, 1)))
        left += width
    return tuple(shares)
