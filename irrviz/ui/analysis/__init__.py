"""The Analysis page. Only the open tab is computed. Its name is part of the address."""

import streamlit as st

from irrviz.ui.analysis import growth, recurrences, weights, winwin
from irrviz.ui.settings import restore

TABS = {
    "Measure & Conquer": weights.tab,
    "Algorithm 1": recurrences.simple_tab,
    "Calculator": recurrences.calculator_tab,
    "Win-win": winwin.tab,
    "Theory and practice": growth.tab,
}


def page() -> None:
    if not restore():
        return
    with st.container(key="prose"):
        for tab, show in zip(st.tabs(list(TABS), key="tab", bind="query-params"), TABS.values(), strict=True):
            if tab.open:
                with tab:
                    show()
