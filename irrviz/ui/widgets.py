"""Our JavaScript widgets as Streamlit components, and messages that keep a user's text as text."""

import html
from collections.abc import Callable, Sequence
from typing import Any, Literal

import streamlit as st

from irrviz.narration.words import as_html
from irrviz.service.requests import Exchange, Service
from irrviz.ui.shell import desk
from irrviz.view.library import source


@st.cache_resource(scope="session", show_spinner=False)
def while_connected() -> dict[str, Any]:
    """For whatever holds a recording. Streamlit drops it as soon as the tab closes, and it can be built again."""
    return {}


def widget(key: str, identity: str, build: Callable[[], Service]) -> None:
    """A new `identity` mounts the widget afresh, with a new service."""

    def exchange() -> None:
        _exchange(key, identity, build)

    exchange.__qualname__ = key  # or Streamlit would take widgets at the same place on two pages for one fragment
    with st.container(key=key):
        st.fragment(exchange)()


def _exchange(key: str, identity: str, build: Callable[[], Service]) -> None:
    """A request reruns only this fragment."""
    held = while_connected()
    if key not in held or held[key].identity != identity:
        held[key] = Exchange(identity, build())
    message = held[key].message((st.session_state.get(f"{key}-host") or {}).get("requests"))
    if desk().changed:
        st.rerun()
    host = st.components.v2.component("irrviz_host", js=source("host.js"))
    host(key=f"{key}-host", data=message, on_requests_change=lambda: None)


def say(text: str, tone: Literal["note", "good", "bad"] = "note") -> None:
    """st.error and its kin would read the text as Markdown."""
    st.html(f'<p class="message {tone}" role="{"alert" if tone == "bad" else "status"}">{html.escape(text)}</p>')


def table(header: Sequence[object], rows: Sequence[Sequence[object]], formulas: bool = False) -> None:
    """st.table would read each cell as Markdown. With `formulas`, no cell may hold a user's text."""
    written = as_html if formulas else html.escape

    def line(tag: str, cells: Sequence[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{written(str(cell))}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    st.html(
        f'<div class="sheet" tabindex="0"><table><thead>{line("th", header)}</thead><tbody>{body}</tbody></table></div>'
    )


def following(name: str, value: object, on_change: Callable[[Any], None]) -> dict[str, Any]:
    """The key and callback for a Streamlit widget whose default is `value`.

    The key is a new one whenever the old widget shows another value, because setting that widget's state would not
    reach it inside a closed popover.
    """
    state = st.session_state
    generation, shown = state.get(f"{name}-shown", (0, value))
    generation += shown != value
    state[f"{name}-shown"], key = (generation, value), f"{name}-{generation}"

    def changed() -> None:
        # A late request still names the widgets that have left the page, and Streamlit calls that a change.
        current, old = state[f"{name}-shown"]
        new = state.get(key, old)
        if isinstance(new, list):
            new = sorted(new)
        if current == generation and new != old:
            state[f"{name}-shown"] = generation, new
            on_change(new)

    return {"key": key, "on_change": changed}
