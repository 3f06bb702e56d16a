"""The Explore page: a toolbar and the stage."""

import streamlit as st

from irrviz.service.explore import ExploreService
from irrviz.ui.opening import choose_graph
from irrviz.ui.question import QuestionControls
from irrviz.ui.sharing import export, share
from irrviz.ui.shell import desk
from irrviz.ui.widgets import widget

DIALOGS = {"open": choose_graph, "share": share, "export": export}


def _ask_for(dialog: str) -> None:
    """A callback, because Streamlit may fold the click into a request of the stage, which reruns only the stage."""
    st.session_state.dialog, desk().changed = dialog, True


def page() -> None:
    mine = desk()
    controls = QuestionControls("question", mine.workspace.question, lambda new: mine.rerun(mine.workspace.asking(new)))
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.button("Open a graph", type="primary", on_click=_ask_for, args=("open",))
        st.button("Edit", on_click=lambda: mine.draw(mine.workspace.graph))
        controls.problem()
        controls.k_and_algorithm()
        controls.options()
        st.space("stretch")
        st.button("Share", on_click=_ask_for, args=("share",))
        st.button("Export", on_click=_ask_for, args=("export",))
    widget("stage", mine.visit, lambda: ExploreService(mine))
    if dialog := st.session_state.pop("dialog", None):
        DIALOGS[dialog]()
