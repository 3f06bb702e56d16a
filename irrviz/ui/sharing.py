"""The Share and Export dialogs."""

import re
from collections.abc import Callable
from functools import partial

import streamlit as st

from irrviz.errors import InputError
from irrviz.export import gif, page
from irrviz.export.files import export_as
from irrviz.formats.writers import WRITERS
from irrviz.service.link import LinkService
from irrviz.service.pool import turn
from irrviz.stored import documents
from irrviz.ui.shell import desk, link_to
from irrviz.ui.widgets import say, widget


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[:40] or "irrviz"


def download(label: str, content: Callable[[], bytes | str] | bytes | str, name: str, primary: bool = False) -> None:
    st.download_button(label, content, name, on_click="ignore", type="primary" if primary else "secondary")


def show_link(fragment: Callable[[], str], page: str = "") -> None:
    try:
        url = link_to(fragment(), page)
    except InputError as error:
        say(str(error))
    else:
        widget("link", str(hash(url)), partial(LinkService, url))


@st.dialog("Share", width="medium")
def share() -> None:
    workspace = desk().workspace
    stem = file_stem(workspace.title)
    st.markdown(
        f"**A link to step {workspace.step:,}.** It carries the graph, the question, and your breakpoints, choices and "
        "bookmarks. Nothing is stored on the server."
    )
    show_link(workspace.to_fragment)
    st.markdown("**The same as a file**, for a graph of any size. Open it with *Open a graph → Upload*.")
    download("Workspace", documents.dump(workspace.to_json()), f"{stem}.irrviz.json")
    st.markdown("**Only the graph**, for other programs.")
    with st.container(horizontal=True):
        for writer in WRITERS:
            download(writer.title, partial(writer.write, workspace.graph), f"{stem}.{writer.extension}")


@st.dialog("Export", width="medium")
def export() -> None:
    workspace = desk().workspace
    stem, step = file_stem(workspace.title), workspace.step

    def rendered(extension: str, step: int = step, count: int = 1) -> bytes:
        with turn():
            return export_as(extension, workspace.at_step(step), count)

    st.markdown(
        f"**One HTML page** with this stage and up to {page.MOST_STEPS:,} steps of the run. "
        "It opens offline and can go on any course site."
    )
    download(
        "HTML page", partial(rendered, "html", step if step < page.MOST_STEPS else 0), f"{stem}.html", primary=True
    )
    st.markdown(f"**Step {step:,} as a figure.**")
    with st.container(horizontal=True):
        download("SVG", partial(rendered, "svg"), f"{stem}-{step}.svg")
        download("TikZ", partial(rendered, "tex"), f"{stem}-{step}.tex")
    st.markdown(f"**A stretch of steps as an animation**, from step {step:,} on.")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        count = st.number_input("Steps", 1, gif.MOST_FRAMES, gif.USUAL_FRAMES, width=140)
        download("GIF", partial(rendered, "gif", step, count), f"{stem}.gif")
