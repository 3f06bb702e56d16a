"""The pages and the way between them."""

import gc
import sys
from base64 import b64encode
from functools import cache

import streamlit as st

from irrviz.export.svg import glyph_svg
from irrviz.ui import analysis, compare, draw, explore, learn, patches, practice, teach
from irrviz.ui.shell import desk, greet
from solver.labeling import Label

PAGES = {
    "explore": explore.page,
    "draw": draw.page,
    "learn": learn.page,
    "practice": practice.page,
    "analysis": analysis.page,
    "compare": compare.page,
    "teach": teach.page,
}


@cache
def _prepare_process() -> None:
    patches.stay_inside()
    patches.drop_requests_of_pages_left()
    patches.deliver_the_ends_of_runs()
    gc.freeze()  # or every full collection would pause to look through all the imported modules
    # A request changes threads a dozen times, and each time waits this long for a running search.
    sys.setswitchinterval(0.001)


def main() -> None:
    _prepare_process()
    patches.start_at_the_top()
    crown = f"data:image/svg+xml;base64,{b64encode(glyph_svg(Label.PAIRED_KING).encode()).decode()}"
    st.set_page_config(page_title="irrviz", page_icon=crown, layout="wide")
    st.logo(crown)
    pages = {
        name: st.Page(page, title=name.title(), url_path=name, default=name == "explore")
        for name, page in PAGES.items()
    }
    current = st.navigation(list(pages.values()), position="top")
    if not greet():
        return
    wanted, desk().next_page = desk().next_page, None
    if wanted and wanted != current.title.lower():
        st.switch_page(pages[wanted])
    current.run()
