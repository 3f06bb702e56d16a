"""Algorithm 1's inequalities, and the calculator for any branching vector."""

import re
from itertools import groupby

import streamlit as st

from irrviz.arguments.simple_cases import leaves_of_k33
from irrviz.formats.lines import number_in, shown
from irrviz.narration.analysis import figure
from irrviz.ui.analysis import cards
from irrviz.ui.settings import kept, slider
from irrviz.ui.widgets import prose, say, table
from solver.analysis import simple
from solver.analysis.branching import branching_number

MOST_DROPS = 1_000


def simple_tab() -> None:
    prose(
        "Algorithm 1 charges 1 for wilderness and ½ for each king or garden. The paper sets out to show that a node "
        "has at most α^(φ) leaves. Each case adds up its children's shares of that, and the sum may not pass 1. A "
        "child that gains a Not-G or Not-K vertex will soon branch cheaply, which shrinks its share by β = 1/α + 1/√α."
    )
    alpha = slider("alpha", "α, the base to be proved", 3.0, 4.5, simple.rounded_alpha(), 0.001, 3)
    rows = simple.table(alpha)
    failing = sorted({row.case for row in rows if not row.holds})
    if failing:
        say(f"α = {alpha:.3f} is too small: it fails in case {', '.join(failing)}.", "bad")
    else:
        say(
            f"Every case holds, so the paper's argument gives O*({alpha:.3f}ᵏ). The least α that works is "
            f"{figure(simple.least_alpha())}.",
            "good",
        )
    largest = max(row.share for row in rows)
    worst = (max(same, key=lambda row: row.share) for _, same in groupby(rows, lambda row: row.case))
    cards.show(_card(row, "fails" if not row.holds else "tight" * (row.share == largest)) for row in worst)
    prose(
        "Case 5 mirrors Case 4. A single node may branch worse than α.",
        "The paper's claim is false as it stands: with k = 1, the graph K₃,₃ has "
        f"{leaves_of_k33()} leaves that reach line 6, which is more than {simple.rounded_alpha()}. "
        "The proof assumes that a branch stops once its Not-G or Not-K vertices exceed the budget, and no line tests "
        "that, although it would be safe to. The excess looks polynomial, which O* would hide, but that is not "
        "proved.",
    )


def _card(row: simple.Row, remark: str) -> str:
    words = f"{simple.CASES[row.case].situation}." + f" Worst at d = {row.degree}:" * bool(row.degree)
    return cards.card("simple", row.case, remark, f"{row.share:.5f}", words, row.formula)


def calculator_tab() -> None:
    prose(
        "If the children of every node lower φ by d₁, d₂, …, the tree grows like x^(φ), where "
        "x^(−d₁) + x^(−d₂) + … = 1. That x is the branching number."
    )
    keeping = kept("drops", "1, 2", lambda value: isinstance(value, str))
    text = st.text_input("Drops, separated by spaces or commas", max_chars=10 * MOST_DROPS, **keeping)
    words = re.findall(r"[^\s,;()\[\]]+", text)
    try:
        x = branching_number(drops := [_drop(word) for word in words])
    except ValueError as error:
        say(str(error), "bad")
        return
    st.markdown(f"### Branching number {figure(x)}")
    if x < float("inf"):
        table(
            ["Drop", "Share of the leaves"],
            [[word, f"{x**-drop:.1%}"] for word, drop in zip(words[:30], drops, strict=False)],
        )
    else:
        say("One child gains (almost) nothing, so this branching bounds nothing.")


def _drop(word: str) -> float:
    top, slash, bottom = word.partition("/")
    numerator, denominator = number_in(top), number_in(bottom) if slash else 1
    if numerator is None or not denominator:
        raise ValueError(f"{shown(word)} is not a number such as 2, 0.75 or 3/2.")
    return numerator / denominator
