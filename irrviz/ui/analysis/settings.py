"""Controls whose values the browser keeps, through page switches, reloads and restarts."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from irrviz.ui.widgets import widget


def restore() -> bool:
    """False until the browser has said what it kept. From then on it is given each change."""
    state = st.session_state
    values = {key: state[key] for key in state.get("settings", ()) if key in state} if "kept" in state else None
    if (told := widget("site/settings.js", values=values)) is not None:
        state.setdefault("kept", told)
    return "kept" in state


def kept(key: str, default: object, is_valid: Callable[[Any], bool]) -> dict[str, Any]:
    """The arguments for a control of Streamlit's."""
    state = st.session_state
    value = state.kept.get(key)
    state.setdefault(key, value if value is not None and is_valid(value) else default)
    state.settings = {*state.get("settings", ()), key}
    return {"key": key, "persist_state": "session"}


def slider(key: str, label: str, low: float, high: float, default: float, step: float, decimals: int) -> float:
    keeping = kept(key, default, lambda value: type(value) in (int, float) and low <= value <= high)
    return float(st.slider(label, low, high, step=step, format=f"%.{decimals}f", **keeping))
