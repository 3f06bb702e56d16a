"""From a bound in k to a bound in n, and why measuring in n directly fails."""

import streamlit as st

from irrviz.narration.analysis import figure
from irrviz.ui.analysis import charts
from irrviz.ui.settings import slider
from irrviz.ui.widgets import prose, table
from solver.analysis import measure_in_n, simple, weights, winwin

_ENUMERATION = "Trying all small sets"


def tab() -> None:
    searches = {"ir, by Algorithm 1": simple.rounded_alpha(), "IR, by Algorithm 2": weights.optimize().rounded_bound}
    words, chart = st.columns([2, 3], gap="medium")
    with words:
        prose(
            "Pick a threshold t. Try every set of up to t·n vertices by brute force. For larger sets, k is at most "
            "(1 − t)·n, so use the search.",
            "A higher threshold makes the first half dearer and the second cheaper. The best one is where the curves "
            "cross, and for both ir and IR that lies below 2.",
        )
        balances = {name: winwin.balance(base) for name, base in searches.items()}
        table(
            ["", "Search", "t", "Together"],
            [
                [name, f"{searches[name]}ᵏ", f"{t:.5f}", f"{winwin.quoted(base)}ⁿ"]
                for name, (t, base) in balances.items()
            ],
        )
    with chart:
        charts.show(_chart(searches))
    _measure_in_n()


def _chart(searches: dict[str, float]) -> object:
    import altair as alt

    curves = {
        name: [costs for costs in winwin.curves(base, 400) if 0.3 <= costs.threshold <= 0.56]
        for name, base in searches.items()
    }
    rows = [{"t": t, "base": search, "half": name} for name, curve in curves.items() for t, _, search in curve]
    rows += [{"t": t, "base": enumeration, "half": _ENUMERATION} for t, enumeration, _ in next(iter(curves.values()))]
    crossings = [
        {"t": t, "base": base, "label": f"{winwin.quoted(base)}ⁿ"} for t, base in map(winwin.balance, searches.values())
    ]
    across = alt.X("t:Q", title="threshold t", scale=alt.Scale(domain=[0.3, 0.56], nice=False))
    up = alt.Y("base:Q", title="cost, as the c of cⁿ", scale=alt.Scale(domain=[1.8, 2.15], nice=False, zero=False))
    colours = alt.Scale(domain=[_ENUMERATION, *searches], range=[charts.GREEN, charts.ORANGE, charts.INDIGO])
    lines = (
        alt.Chart(charts.values(rows))
        .mark_line(clip=True)
        .encode(across, up, alt.Color("half:N", scale=colours, title=None, legend=alt.Legend(orient="top")))
    )
    barrier = alt.Chart(charts.values([{"base": 2}])).mark_rule(strokeDash=[5, 4], color=charts.GREY).encode(up)
    marks = alt.Chart(charts.values(crossings)).encode(across, up)
    labels = marks.mark_text(align="right", dx=-8, dy=14, fontSize=14, fontWeight="bold", color=charts.GREY).encode(
        text="label:N"
    )
    return (barrier + lines + marks.mark_point(filled=True, size=90, color=charts.GREY, opacity=1) + labels).properties(
        height=360
    )


def _measure_in_n() -> None:
    st.markdown("### Why not measure in n directly?")
    total, best = measure_in_n.total_drop(), measure_in_n.optimize()
    prose(
        "Start the measure at n, and the same cases give other drops. A branching into two beats 2 only if its drops "
        f"add up to more than 2. The four drops below add up to {total}, so one of the two cases always fails: the "
        f"best weights give {figure(best.bound)}ⁿ. The sliders start at the weights of the paper's conclusion."
    )
    left, right = st.columns(2, gap="medium")
    with left:
        ell = slider("in-n-ell", "ωℓ", 0.0, 2.0, measure_in_n.PAPER_WEIGHTS[0], 0.01, 2)
        n = slider("in-n-n", "ωₙ", 0.0, 1.0, measure_in_n.PAPER_WEIGHTS[1], 0.01, 2)
    numbers = measure_in_n.numbers(ell, n)
    with right:
        table(
            ["Case", "Drops", "Branching number"],
            [
                [case, "; ".join(map(str, drops)), figure(numbers[case])]
                for case, drops in measure_in_n.recurrences().items()
            ],
            formulas=True,
        )
