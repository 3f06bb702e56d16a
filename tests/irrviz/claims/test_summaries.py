"""What is said in short: of a node of the tree, in the quiz, beside the domination chain and in the gallery."""

import re
from collections import Counter
from itertools import chain, combinations_with_replacement

import networkx as nx

from irrviz.classroom.quiz import quiz_after
from irrviz.graphs import gallery
from irrviz.narration.endings import FLAW_TEXTS
from irrviz.narration.invariants import advice
from irrviz.narration.words import number
from irrviz.view.fans import Choice, Fans
from irrviz.view.tree.entries import Entries, name_widths
from irrviz.view.tree.looks import legend_of
from solver.chain import Bounds
from solver.events import Flaw, Kind, topics_of
from solver.question import PROBLEMS
from tests.brute_force import expected_answer
from tests.irrviz.claims.scenes import Run, rare_runs, small_runs


def _sees_two(s):
    kings, gardens = s.after.kings | s.after.internal_kings, s.after.gardens
    return (s.oracle.adjacency[s.v] & (kings if gardens >> s.v & 1 else gardens)).bit_count() > 1


def _is_the_answer(s):
    return s.next.kind is Kind.VERDICT and s.next.detail.answer and s.question.problem != "lower-exact"


MEANINGS = {
    FLAW_TEXTS[Flaw.TWO_PARTNERS]: _sees_two,
    FLAW_TEXTS[Flaw.NO_PARTNER]: lambda s: s.after.unpaired >> s.v & 1 and not s.ways,
    FLAW_TEXTS[Flaw.CROWDED_CASTLE]: lambda s: (
        s.after.internal_kings >> s.v & 1 and s.oracle.adjacency[s.v] & (s.after.kings | s.after.gardens)
    ),
    "Over budget": lambda s: s.event.phi < 0,
    FLAW_TEXTS[Flaw.OVER_ALLOWANCE]: lambda s: s.event.phi < s.best_so_far + 1,
    FLAW_TEXTS[Flaw.NO_COMPLETION]: lambda s: not s.ways,
    FLAW_TEXTS[Flaw.REDUNDANT]: lambda s: not s.oracle.is_irredundant(s.proposed),
    FLAW_TEXTS[Flaw.WRONG_SIZE]: lambda s: s.event.line == 6 and s.proposed.bit_count() != s.target,
    "No maximal set is that small": lambda s: min(s.oracle.maximal_sizes) > s.target,
    FLAW_TEXTS[Flaw.NOT_MAXIMAL]: lambda s: not s.oracle.is_maximal(s.proposed),
    FLAW_TEXTS[Flaw.LARGE_MATCHING]: lambda s: len(s.run.scenes[s.step - 1].detail.matching) > s.event.phi,
    "A maximal irredundant set of this size": lambda s: (
        s.oracle.is_maximal(s.proposed) and s.proposed.bit_count() == s.target
    ),
    "This component is settled within the budget; others remain": lambda s: (
        s.waiting and not s.after.active & s.scope and s.event.phi >= 0
    ),
    "The set found here answers the question": _is_the_answer,
    "Branching": lambda s: s.kind is Kind.BRANCH,
    "Components, all of which must be solved": lambda s: len(s.detail.components) > 1,
    "One search for each size": lambda s: s.kind is Kind.SIZES,
}


def test_the_meaning_of_each_node_and_the_quiz_on_each_success():
    met = set()
    for run in chain(small_runs(60, seed=2), rare_runs()):
        recording = run.recording
        entries = Entries(Fans(recording), name_widths(run.names), len(recording))
        for scene in run.scenes:
            if recording.tree.decided[scene.event.node] != scene.step:
                continue
            _, phase, *_ = entries._node(scene.event.node, Choice((), ""), []).phases
            meaning, phi = re.match(r"(.*?)(?:, case \w+)? · φ = ([^,]*)", phase.meaning).groups()
            assert MEANINGS[meaning](scene) and phi == number(scene.event.phi), (meaning, str(scene))
            assert (phase.look == "yes") == (phase.caption == "YES") == _says_yes(scene), str(scene)
            assert phase.look in legend_of(run.question.algorithm)
            met.add(meaning)
            if scene.kind is Kind.ACCEPT:
                quiz = quiz_after(recording, scene.step - 1)
                assert "YES" not in quiz.options[quiz.right] or _says_yes(scene)
    assert met == set(MEANINGS)


def _says_yes(scene):
    return scene.kind is Kind.ACCEPT and _is_the_answer(scene)


def test_the_advice_on_k_holds_for_every_value_within_the_bounds():
    n = 5
    for problem in PROBLEMS:
        for lower, upper in combinations_with_replacement(range(1, n + 1), 2):
            text = "".join(map(str, advice(dict.fromkeys(("ir", "IR"), Bounds(lower, upper, None)), problem, n)))
            for value in range(lower, upper + 1):
                answers = ["YES" if expected_answer(problem, (value, value), n, k) else "NO" for k in range(n + 2)]
                if one := re.fullmatch(r"YES (?:only for|for one k, from) (\d)(?: to (\d))?\.", text):
                    assert answers.count("YES") == 1 and int(one[1]) <= answers.index("YES") <= int(one[2] or one[1])
                    continue
                for clause in text.removesuffix(".").split(", "):
                    answer, reach, k = re.fullmatch(r"(YES|NO) (up to|from) (\d)", clause).groups()
                    assert set(answers[int(k) :] if reach == "from" else answers[: int(k) + 1]) == {answer}


def _run_of(name):
    exhibit = gallery.exhibit(name)
    return Run(exhibit.graph.adjacency(), exhibit.question, 1_000)


def _seen(name):
    return Counter(topic for scene in _run_of(name).scenes for topic in topics_of(scene.event))


def _branchings(name):
    return [scene for scene in _run_of(name).scenes if scene.kind is Kind.BRANCH]


def test_what_the_captions_say_of_their_runs():
    """Their numbers, such as IR = 5, are checked with the gallery."""
    assert _seen("first-steps")["reject"] == 2
    assert {topic for topic in _seen("path") if topic.startswith("rule-")} == {"rule-0", "rule-7", "rule-9", "rule-10"}
    assert not _seen("path")["branch"] and not _seen("cycle")["reduce"] and not _seen("cycle")["branch"]
    assert [scene.event.phi for scene in _run_of("two-triangles").scenes if scene.event.marks] == [1, -1]
    assert all(way.wilderness & 1 for way in _run_of("wheel").oracle.ways if way.size > 1)
    assert len(_branchings("utilities")[0].detail.children) == 8 and not _run_of("utilities").recording.verdict.answer
    assert [s.event.node for s in _branchings("cube") if (s.detail.case, s.detail.degree) == ("4b", 3)] == [0]
    assert _seen("grid")["split"] and nx.is_connected(_run_of("grid").oracle.graph)
    assert _run_of("karate").recording.verdict.nodes < 20
    assert _seen("triangles-and-square")["rule-1"] and _seen("rings")["rule-2"] and _seen("rings")["case-1b"]
    for case, degrees in ("2a", [3, 3]), ("2b", [2, 2]), ("2c", [2, 3]):
        found = [s for s in _branchings(f"case-{case}") if s.detail.case == case]
        assert found and all(sorted(s.degrees(s.before.adjacency[s.v])) == degrees for s in found)
