"""The dialog that opens a graph: from the gallery, from pasted text or from a file."""

import streamlit as st

from irrviz.errors import InputError
from irrviz.formats.reader import FORMATS
from irrviz.narration.words import counted, vertices
from irrviz.service.gallery import GalleryService
from irrviz.stored.opening import MOST_GRAPHS, Offer, offers_in
from irrviz.ui.shell import desk
from irrviz.ui.widgets import say, while_connected, widget

_FORMATS = "Edge list, adjacency list or matrix, graph6, sparse6, DIMACS, PACE, METIS, Matrix Market, GML, GraphML, \
GEXF, Pajek, DOT, TGF, LEDA, node-link or Cytoscape JSON, or an irrviz workspace."


@st.dialog("Open a graph", width="large")
def choose_graph() -> None:
    gallery, paste, upload = st.tabs(["Gallery", "Paste", "Upload"])
    with gallery, st.container(height=480, border=False):
        widget("gallery", desk().visit, lambda: GalleryService(desk()))
    with paste:
        with st.form("paste", border=False):
            text = st.text_area(
                "A graph as text", placeholder="a b\nb c\nc a", height=190, key="pasted", persist_state="session"
            )
            st.caption(_FORMATS)
            submitted = st.form_submit_button("Read", type="primary")
        if submitted or text:
            _offer("paste", text, "", fresh=submitted)
    with upload:
        file = st.file_uploader("A graph file")
        st.caption(_FORMATS)
        if file:
            # Noted first, since opening ends this run and a late request may bring the file back.
            seen, st.session_state["seen-upload"] = st.session_state.get("seen-upload"), file.file_id
            _offer("upload", file.getvalue(), file.name, fresh=seen != file.file_id)


def _offer(key: str, data: bytes | str, filename: str, fresh: bool) -> None:
    """A clear file opens at once. One that leaves a choice shows what was read, and waits."""
    format_key = f"{key}-format"
    if fresh or format_key not in st.session_state:
        st.session_state[format_key] = None
    try:
        offers = _read(data, filename, st.session_state[format_key])
    except InputError as error:
        offers = []
        say(str(error), "bad")
    if fresh and len(offers) == 1 and not offers[0].alternatives:
        _open(offers[0])
    with st.container(horizontal=True):
        st.selectbox(
            "Read as",
            FORMATS,
            index=None,
            format_func=lambda name: FORMATS[name].title,
            placeholder="Whatever the content looks like",
            key=format_key,
        )
        index = 0
        if len(offers) > 1:
            label = (
                f"The file has {len(offers):,} graphs"
                if len(offers) < MOST_GRAPHS
                else f"Its first {MOST_GRAPHS:,} graphs"
            )
            index = st.selectbox(
                label,
                range(len(offers)),
                format_func=lambda i: f"Graph {i + 1}: {_size(offers[i])}",
                key=f"{key}-index",
            )
    if not offers:
        return
    offer = offers[index]
    say(f"{_size(offer).capitalize()}. {offer.caption}")
    with st.container(horizontal=True):
        if st.button("Open this graph", f"{key}-open", type="primary"):
            _open(offer)
        for other in offer.alternatives:
            st.button(
                other.description,
                f"{key}-{other.format}",
                on_click=st.session_state.update,
                args=({format_key: other.format},),
            )


def _read(data: bytes | str, filename: str, format: str | None) -> list[Offer]:
    held, source = while_connected(), (data, filename, format)
    if held.get("offers", (None,))[0] != source:
        held["offers"] = source, offers_in(*source)
    offers: list[Offer] = held["offers"][1]
    return offers


def _size(offer: Offer) -> str:
    return f"{vertices(offer.graph.n)}, {counted(offer.graph.m, 'edge')}"


def _open(offer: Offer) -> None:
    desk().open(offer.workspace())
    while_connected().pop("offers", None)
    st.rerun()
