"""Algorithm 2's analysis: the weights, the cases, and the map of the bound."""

from functools import cache
from itertools import groupby
from math import inf

import streamlit as st

from irrviz.narration.analysis import drops_in_numbers, drops_in_words, figure
from irrviz.ui.analysis import cards, charts
from irrviz.ui.settings import kept, slider
from irrviz.ui.widgets import prose, widget
from solver.analysis import bound, weights
from solver.analysis.cases import CASES
from solver.measure import PAPER_WEIGHTS

_MAP_STEPS, _MAP_CEILING = 40, 6


def tab() -> None:
    controls, map_column = st.columns([11, 9], gap="medium")
    with controls:
        prose(
            "Each branching lowers the measure φ by some amount in each child. Those drops fix a branching number: "
            "the factor by which the tree grows for each unit of φ. The worst case gives the running time. "
            "Measure & Conquer is choosing what each label weighs, so that the worst case is as mild as possible."
        )
        paper_ell, paper_n = map(float, PAPER_WEIGHTS)
        label = "The weight of an unpaired king or garden, ωℓ"
        ell = slider("weight-ell", label, 0.5, 1.0, paper_ell, 0.0005, 4)
        # The browser may have kept a pair from outside the region, so n gives way to any ell, not only to a moved one.
        kept("weight-n", paper_n, lambda value: type(value) in (int, float) and 0 <= value <= 0.5)
        _give_way("weight-n", to="weight-ell")
        label = "The weight of a Not-G or Not-K vertex, ωₙ"
        n = slider("weight-n", label, 0.0, 0.5, paper_n, 0.0005, 4, lambda: _give_way("weight-ell", to="weight-n"))
        st.caption(
            "The two add up to 1 at most, so one gives way to the other. Beyond that, pairing a king with a Not-K "
            "vertex would raise φ."
        )
        with st.container(horizontal=True):
            st.button("Find the best weights", type="primary", on_click=lambda: _set(*weights.optimize()[:2]))
            st.button("The paper's", on_click=_set, args=(paper_ell, paper_n))
            is_run = st.button("Run with these weights")
        if is_run:
            widget("explore/errand.js", problem="upper", algorithm="tailored", ell=ell, n=n)
        base = bound.bound(ell, n)
        st.markdown(f"### Running time O*({figure(base)}ᵏ)" if base < inf else "### No bound: some case gains nothing")
    with map_column:
        charts.show(_map(ell, n))
    by_case = groupby(bound.table(ell, n), lambda row: row.case)
    cards.show(_card(list(rows)) for _, rows in by_case)
    st.caption(
        f"Case 4b at d = 3 gives {figure(bound.three_regular_exception(ell, n).number)} but does not count: "
        "it needs a 3-regular component, which a path of the tree meets at most once."
    )


def _give_way(key: str, to: str) -> None:
    state = st.session_state
    if state[key] > (most := round(1 - state[to], 6)):
        state[key] = most


def _set(ell: float, n: float) -> None:
    st.session_state.update({"weight-ell": round(ell, 6), "weight-n": round(n, 6)})


def _card(rows: list[bound.Row]) -> str:
    worst = max(rows, key=lambda row: row.number)
    degree = (
        "It grows without end with d."
        if worst.degree is None
        else f"Worst at d = {worst.degree:,.12g}: "
        if worst.degree
        else "Drops: "
    )
    words = f"{CASES[worst.case].situation}. {degree}{drops_in_words(worst)}"
    remark = "tight" * worst.tight
    return cards.card("tailored", worst.case, remark, figure(worst.number), words, drops_in_numbers(worst))


@cache
def _cells() -> list[dict[str, object]]:
    half = 0.25 / _MAP_STEPS
    return [
        {"left": ell - half, "right": ell + half, "low": n - half, "high": n + half, "ω_ℓ": ell, "ω_n": n}
        | {"shade": min(base, _MAP_CEILING), "bound": figure(base)}
        for ell, n, base in weights.grid(_MAP_STEPS)
    ]


def _map(ell: float, n: float) -> object:
    import altair as alt

    across = alt.X(
        "left:Q",
        title="weight of an unpaired king or garden",
        scale=alt.Scale(domain=[0.49, 1.01], nice=False),
        axis=alt.Axis(grid=False),
    )
    up = alt.Y(
        "low:Q",
        title="weight of Not-G and Not-K",
        scale=alt.Scale(domain=[-0.01, 0.51], nice=False),
        axis=alt.Axis(grid=False),
    )
    shade = alt.Color(
        "shade:Q",
        title="bound",
        legend=alt.Legend(
            values=[3.1, 3.5, 4, 5, _MAP_CEILING],
            labelExpr=f"datum.label + (datum.value == {_MAP_CEILING} ? '+' : '')",
            format=".1f",
        ),
        scale=alt.Scale(scheme="viridis", reverse=True, type="log", nice=False),
    )
    cells = (
        alt.Chart(charts.values(_cells()))
        .mark_rect()
        .encode(across, up, shade, x2="right:Q", y2="high:Q", tooltip=["ω_ℓ:Q", "ω_n:Q", "bound:N"])
    )
    here = alt.Chart(charts.values([{"left": ell, "low": n}])).mark_point(
        size=170, filled=True, color="#d8434a", stroke="white", strokeWidth=2, opacity=1
    )
    return (cells + here.encode(across, up)).properties(height=370, title="The bound; the dot is your weights")
