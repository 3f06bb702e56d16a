import re

import pytest

from irrviz.narration.invariants import SYMBOLS
from irrviz.view.glossary import glossary, glossed_html
from irrviz.view.stage import measure_terms
from solver.labeling import Label
from solver.question import ALGORITHMS, Question


def terms_in(text):
    return re.findall(r'data-term="([^"]*)"', glossed_html(text))


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("ir ≤ γ, and IR ≥ n − k.", ["ir", "gamma", "IR", "n", "k"]),
        ("Not-G pays 0.2455, not 10.24551 or ω_ℓ.", ["not_g", "restricted", "ell"]),
        ("Case 3 and 4a, but 3 of Rule 13 and Rule 1.", ["case 3", "case 4a", "Rule 13", "Rule 1"]),
        ("An internal king, a king, a king.", ["internal_king", "paired_king"]),
        ("Their thinking is x^(k) at k′.", ["k-prime"]),
        ("A branching number of a branching: T(φ).", ["branching-number", "branching", "leaves"]),
    ],
)
def test_terms_are_found_as_whole_words_and_once(text, terms):
    assert terms_in(text) == terms


def test_all_that_a_control_names_is_in_the_glossary():
    entries = {term["entry"] for algorithm in ALGORITHMS for term in measure_terms(Question(0, algorithm=algorithm))}
    assert {*SYMBOLS, *entries, *(label.name.lower() for label in Label)} <= set(glossary())
    assert all(term.text.endswith(".") for term in glossary().values())
    assert "0.7455" in glossary()["ell"].text


def test_text_stays_text():
    assert glossed_html("<b> ω_n").startswith('&lt;b&gt; <span class="gloss"')
