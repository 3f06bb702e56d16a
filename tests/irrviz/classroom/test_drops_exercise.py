"""The drops are held against φ itself, with the rules fired at random places and no ledger."""

import random
import re
from fractions import Fraction
from itertools import product

from irrviz.classroom.exercises.catalogue import LEVELS
from irrviz.narration.words import names_in
from solver.analysis.cases import Drop, drops
from solver.bitsets import members
from solver.labeling import Label
from solver.measure import Weights, tailored_measure
from solver.rules import first_applicable
from solver.tailored.branchings import BRANCHINGS
from solver.tailored.rules import RULES
from tests.irrviz.classroom.posing import exercises, passes, said


def reduced(labeling, marks, rng):
    labeling = labeling.copy()
    labeling.relabel(marks)
    while applicable := first_applicable(RULES, labeling):
        assert not applicable[0].rejects
        v, cause, marks = rng.choice(applicable[1])
        labeling.apply(marks, () if marks else ((v, cause),))
    return labeling


def drop_between(before, after):
    """φ is linear in the weights, so three of its values give the three factors."""
    measures = (tailored_measure(Weights(Fraction(ell), Fraction(n))) for ell, n in ((0, 0), (1, 0), (0, 1)))
    whole, ell, n = (measure.units(before) - measure.units(after) for measure in measures)
    return [whole, ell - whole, n - whole]


def test_each_level_has_its_cases_and_each_question_is_a_branching_of_the_algorithm():
    for level, cases in zip(LEVELS, ({"1a", "4a", "4b"}, {"1b", "1c", "3"}, {"2a", "2b", "2c"}), strict=True):
        posed = exercises("drops", 25, [level])
        assert {exercise.case for exercise in posed} == cases
        for exercise in posed:
            labeling, v = exercise.labeling, exercise.vertex
            rule = next(rule for rule in BRANCHINGS if rule.candidates(labeling, labeling.vertices))
            assert not first_applicable(RULES, labeling)
            assert rule.candidates(labeling, labeling.vertices) >> v & 1
            assert rule.case(labeling, v) == exercise.case
            for child, promised in exercise.branches:
                assert child.marks in rule.children(labeling, v)
                assert promised in drops(exercise.case, labeling.degree(v))
                assert child.drop.at(0.7455, 0.2455) > promised.at(0.7455, 0.2455) - 1e-9
                assert all(abs(factor) <= most for factor, most in zip(child.drop, (9, 4, 7), strict=True))  # drop.js


def test_only_the_true_payers_and_the_true_drop_pass_however_ties_are_broken():
    rng = random.Random(1)
    for exercise, i in product(exercises("drops", 8), (1, 2)):
        model, before = exercise.model_answer(), exercise.labeling
        after = reduced(before, exercise.branches[i - 1].child.marks, rng)
        drop, old, new = drop_between(before, after), before.labels(), after.labels()
        payers = {v for v in range(len(old)) if old[v] != new[v] and new[v] != Label.INTERNAL_KING}
        for errors in product((-1, 0, 1), repeat=3):
            answer = {f"payers{i}": [*payers], f"drop{i}": [sum(both) for both in zip(drop, errors, strict=True)]}
            assert passes(exercise, **model | answer) == (errors == (0, 0, 0))
        for v in range(len(old)):
            is_half_a_pair = v in payers and after.paired >> v & 1
            assert passes(exercise, **model | {f"payers{i}": [*payers ^ {v}]}) == is_half_a_pair
        if paired := payers & set(members(after.paired)):
            assert not passes(exercise, **model | {f"payers{i}": [*payers - paired]})


def test_slips_are_named_when_they_explain_the_answer_and_only_then():
    named = set()
    for exercise in exercises("drops", 8):
        model, before, (child, promised) = exercise.model_answer(), exercise.labeling, exercise.branches[0]
        whole, ell, n = drop = drop_between(before, child.reduced)
        old, new = before.labels(), child.reduced.labels()
        was = [label for label, now in zip(old, new, strict=True) if label != now]
        ells, ns = (sum(label.name.startswith(start) for label in was) for start in ("ACTIVE", "NOT"))
        slips = {
            "swap ω_ℓ and ω_n": [[whole, n, ell]],
            "not the reductions": [drop_between(before, child.guessed)],
            "forget to refund": [
                [whole, ell + ells, n + ns],
                *[[whole, ell + 1, n]] * ells,
                *[[whole, ell, n + 1]] * ns,
            ],
            "what the analysis promises": [list(promised)],
        }
        for given in map(list, product(range(6), range(-2, 4), range(-3, 5))):
            text = said(exercise, **model | {"drop1": given}) if any(given) and given != drop else ""
            fitting = {slip for slip, results in slips.items() if given in results}
            told = {slip for slip in slips if slip in text}
            assert told <= fitting
            assert not text or bool(told) == bool(fitting)
            named |= told
    assert named == set(slips)


def test_the_solution_lights_who_pays_each_term_and_the_terms_add_up():
    for exercise in exercises("drops", 8):
        slides = exercise.solution()
        ends = [i for i, slide in enumerate(slides) if slide.text.startswith("In child")]
        for start, end, (child, promised) in zip((0, ends[0] + 1), ends, exercise.branches, strict=True):
            for slide in slides[start:end]:
                lit = members(slide.emphasis.changed)
                assert {exercise.graph.names[v] for v in lit} <= set(names_in(slide.text))
                alone = exercise.labeling.copy()
                alone.relabel(tuple((slide.labeling.label_of(v), 1 << v) for v in lit))
                due = re.search(r"(?:weighs|only) ([^.,]*?)(?: is due)?\.$", slide.text)
                assert (due[1] if due else "0") == str(Drop(*drop_between(exercise.labeling, alone)))
            assert f"{child.drop}. " in slides[end].text
            assert ("just what" if child.drop == promised else f"at least {promised}.") in slides[end].text
