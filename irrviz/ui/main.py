"""The pages and the way between them."""

from base64 import b64encode
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from irrviz.export.svg import glyph_svg
from irrviz.ui import analysis, teach
from irrviz.ui.widgets import widget
from irrviz.view.library import source
from solver.labeling import Label

PAGES: dict[str, Callable[[], Any]] = {
    "explore": partial(widget, "explore/explore.js"),
    "draw": partial(widget, "editor/editor.js"),
    "learn": partial(widget, "learn/learn.js"),
    "practice": partial(widget, "practice/practice.js"),
    "analysis": analysis.page,
    "compare": partial(widget, "compare/compare.js"),
    "lab": partial(widget, "lab/lab.js"),
    "teach": teach.page,
}


def main() -> None:
    crown = f"data:image/svg+xml;base64,{b64encode(glyph_svg(Label.PAIRED_KING).encode()).decode()}"
    st.set_page_config(page_title="irrviz", page_icon=crown, layout="wide")
    st.logo(crown)
    pages = [
        st.Page(page, title=name.title(), url_path=name, default=name == "explore") for name, page in PAGES.items()
    ]
    current = st.navigation(pages, position="top")
    if st.session_state.get("page") != current.url_path:
        st.session_state.update({"page": current.url_path, "kept": None, "kept-keys": set()})
    st.html(f"<style>{source('page.css')}</style>")
    widget("site/notices.js")
    current.run()
