"""The handshake with the browser: it gets the library, and gives back what it kept and the link it came by."""

import hashlib
import secrets
from contextlib import suppress
from typing import cast

import streamlit as st

from irrviz.errors import InputError
from irrviz.service.desk import Desk
from irrviz.stored import documents
from irrviz.ui import server
from irrviz.view.library import library, source


def desk() -> Desk:
    if "desk" not in st.session_state:
        st.session_state.update(desk=Desk(), session=secrets.token_hex(6), heard=None)
    return cast(Desk, st.session_state.desk)


def greet() -> bool:
    """False until the browser has answered. A page drawn before that would show the wrong graph for a moment."""
    mine, state = desk(), st.session_state
    greeting = (state.get("greeter") or {}).get("greeting") or {}
    if greeting.get("session") == state.session and greeting["id"] != state.heard:
        if state.heard is None:
            mine.restore(greeting.get("kept") or "")
            _open_served_file(mine)
        if greeting.get("link"):
            mine.follow(greeting["link"])
        state.heard = greeting["id"]
    data = {"session": state.session}
    if state.heard is None:
        data["library"] = library()
    else:
        data |= {"keep": mine.dump(), "heard": state.heard}
    with st.container(key="shell"):
        st.html(f"<style>{source('page.css')}</style>")
        shell = st.components.v2.component("irrviz_shell", js=source("boot.js") + source("shell.js"))
        shell(
            key="greeter",
            data=data,
            on_greeting_change=lambda: None,
            on_reconnected_change=lambda: None,
            on_view_change=_take_view,
        )
    mine.changed = False
    return state.heard is not None


def _take_view() -> None:
    """What the stage showed when a button in the toolbar was clicked."""
    if kept := st.session_state.greeter.get("view"):
        with suppress(InputError):
            desk().remember(documents.field(kept, "visit", str), documents.field(kept, "view", dict))


def _open_served_file(mine: Desk) -> None:
    """Once for each tab, so that a reload keeps what the user has done since."""
    if server.opening:
        mark = hashlib.sha256(documents.dump(server.opening.to_json()).encode()).hexdigest()[:12]
        if mine.served != mark:
            mine.open(server.opening)
            mine.served = mark


def link_to(fragment: str, page: str = "") -> str:
    """`page` is the one that we are on. Links point to the app's root, wherever a proxy has put that."""
    return f"{(st.context.url or '').rstrip('/').removesuffix('/' + page if page else '')}/#{fragment}"
