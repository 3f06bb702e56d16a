"""The Explore page: a toolbar and the stage."""

import streamlit as st

from irrviz.service.explore import ExploreService
from irrviz.ui.opening import choose_graph
from irrviz.ui.question import QuestionControls
from irrviz.ui.sharing import export, share
from irrviz.ui.shell import desk
from irrviz.ui.widgets import widget


def page() -> None:
    mine = desk()
    controls = QuestionControls("question", mine.workspace.question, lambda new: mine.rerun(mine.workspace.asking(new)))
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center", gap="xsmall"):
        choosing = st.button("Open a graph", type="primary")
        st.button("Edit", on_click=lambda: mine.draw(mine.workspace.graph))
        controls.problem()
        controls.k_and_algorithm()
        controls.options()
        st.space("stretch")
        sharing, exporting = st.button("Share"), st.button("Export")
    widget("stage", mine.visit, lambda: ExploreService(mine))
    # After the stage, whose last report carries the current step.
    if choosing:
        choose_graph()
    elif sharing:
        share()
    elif exporting:
        export()
