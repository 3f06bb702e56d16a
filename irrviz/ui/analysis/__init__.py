"""The Analysis page. Only the open tab is computed."""

import streamlit as st

from irrviz.ui.analysis import growth, recurrences, weights, winwin

TABS = {
    "Measure & Conquer": weights.tab,
    "Algorithm 1": recurrences.simple_tab,
    "Calculator": recurrences.calculator_tab,
    "Win-win": winwin.tab,
    "Theory and practice": growth.tab,
}


def page() -> None:
    with st.container(key="prose"):
        for tab, show in zip(st.tabs(list(TABS), key="analysis-tab", on_change="rerun"), TABS.values(), strict=True):
            if tab.open:
                with tab:
                    show()
