"""What the charts share."""

from collections.abc import Iterable
from typing import Any

import streamlit as st

INDIGO, ORANGE, GREEN, GREY = "#6661ea", "#d9730d", "#0f9f75", "#838ea8"


def values(rows: Iterable[dict[str, Any]]) -> dict[str, Any]:
    return {"values": list(rows)}


def show(chart: Any) -> None:
    st.altair_chart(chart, width="stretch")
