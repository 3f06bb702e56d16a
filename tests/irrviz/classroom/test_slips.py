"""Feedback names a slip when that slip gives the student's answer, and never when it does not."""

import re
from collections import Counter
from itertools import product

import pytest

from solver.analysis.branching import branching_number
from solver.bitsets import members
from solver.definitions import private_neighbours
from solver.labeling import Label, Labeling
from solver.tailored.rules import RULES
from tests.irrviz.classroom.posing import exercises, passes, said


def named_among(slips, text, value, tolerance):
    """`slips` has the values that each gives. At most two are named, so one may hide behind two others."""
    fitting = {slip for slip, results in slips.items() if any(abs(value - one) <= tolerance for one in results)}
    told = {slip for slip in slips if slip in text}
    assert told <= fitting
    assert told == fitting or not text or ", or if you " in text
    return told


def test_the_measure_with_other_weights():
    named = Counter()
    for exercise in exercises("measure", 20):
        count, k = Counter(label.name for label in exercise.labeling.labels()), exercise.labeling.k

        def phi(ell, n, count=count, k=k):
            unpaired, restricted = count["ACTIVE_KING"] + count["ACTIVE_GARDEN"], count["NOT_G"] + count["NOT_K"]
            return (
                k - count["WILDERNESS"] - count["PAIRED_GARDEN"] - ell * unpaired - n * (restricted + count["NEITHER"])
            )

        if weights := [float(found) for found in re.findall(r"ω_. = ([0-9.]*[0-9])", exercise.prompt)]:
            slips = {"use Algorithm 1's weights": [phi(0.5, 0)], "swap ω_ℓ and ω_n": [phi(*weights[::-1])]}
        else:
            slips = {"use Algorithm 2's weights": [phi(0.7455, 0.2455), phi(0.7455, 0), phi(0.5, 0.2455)]}
        slips["do not take them from k"] = [k - exercise.phi]
        for value in [one + error for results in slips.values() for one in results for error in (0, 0.02, -0.5)]:
            text = said(exercise, phi=f"{value:.4f}", cut=int(exercise.phi >= 0))
            named.update(named_among(slips, text, value, 0.0051))
    assert len(named) == 4
    assert min(named.values()) > 5


def test_a_branching_number_that_is_something_else():
    named = set()
    for exercise in exercises("branching-number", 20):
        drops = exercise.amounts
        slips = {
            "1/x": [1 / branching_number(drops)],
            "count the children": [len(drops)],
            "the average drop": [branching_number([sum(drops) / len(drops)] * len(drops))],
        }
        for (value,), error in product(slips.values(), (0, 0.03)):
            named |= named_among(slips, said(exercise, number=f"{value + error:.4f}"), value + error, 0.0101)
    assert named == set(slips)


@pytest.mark.parametrize("kind", ["restrictions", "crown"])
def test_two_fields_are_called_swapped_just_when_swapping_them_back_is_right(kind):
    swaps = 0
    for exercise in exercises(kind):
        (one, first), (other, second) = exercise.model_answer().items()
        for these, those in (second, first), (second[1:], first), (first, second[1:]), (second, first[1:]):
            if these and (text := said(exercise, **{one: these, other: those})):
                assert ("You have swapped" in text) == passes(exercise, **{one: those, other: these})
                swaps += "You have swapped" in text
    assert swaps > 15


def test_a_rule_that_fits_only_along_dashed_edges():
    seen = 0
    for exercise in exercises("next-rule", 10, [1, 2]):
        undashed = Labeling(exercise.adjacency, 0)
        undashed.relabel(tuple(zip(Label, exercise.labeling.classes(), strict=True))[1:])
        for rule in RULES:
            text = said(exercise, **exercise.model_answer() | {"rule": rule.number - 1})
            is_slip = not list(rule.places(exercise.labeling)) and bool(list(rule.places(undashed)))
            assert ("if the dashed edges counted" in text) == is_slip
            seen += is_slip
    assert seen > 10


def test_why_a_vertex_or_a_child_does_not_belong_to_a_branching():
    seen = Counter()
    for exercise in exercises("branch", 15):
        labeling, graph, model = exercise.labeling, exercise.graph.to_networkx(), exercise.model_answer()
        unlabeled, v = members(labeling.unlabeled), model["vertex"]
        for u in graph:
            text = said(exercise, **model | {"vertex": u})
            if "It would do for line 15" in text or "Its degree is the highest" in text:
                assert u in unlabeled
                assert labeling.degree(u) == max(map(labeling.degree, unlabeled))
                assert (exercise.line < 15) == ("comes first" in text)
                seen["order"] += 1
            if "dashed edges counted" in text and exercise.line == 15:
                assert graph.degree[u] == max(graph.degree[w] for w in unlabeled)
                seen["dashed"] += 1
        if exercise.line == 7:
            barred, other = (3, 1) if labeling.not_g >> v & 1 else (2, 1)
            assert "swapped Not-G and Not-K" in said(exercise, vertex=v, roles=[0, barred])
            assert "swapped" not in said(exercise, vertex=v, roles=[0, other])
            seen["swapped"] += 1
    assert set(seen) >= {"order", "swapped"}


def test_what_is_said_of_private_neighbours_is_so():
    seen = Counter()
    for exercise in exercises("judge-set"):
        graph, kings = exercise.graph.to_networkx(), set(members(exercise.kings))
        for v in graph:
            text, is_beside_king = said(exercise, verdict=int(v not in kings), reason=v), bool(kings & set(graph[v]))
            claims = {
                "no other king sees is its own": private_neighbours(graph, kings).get(v) == [v],
                "A king beside another king": v in kings and is_beside_king,
                "No king sees": v not in kings and not is_beside_king,
            }
            for claim, holds in claims.items():
                assert holds or claim not in text
                seen[claim] += claim in text
    assert all(seen.values())
