"""A card for each branching case: its picture, its situation and its figures."""

from base64 import b64encode
from collections.abc import Iterable

import streamlit as st

from irrviz.export.cases import case_picture
from irrviz.narration.words import as_html
from irrviz.view.glossary import glossed_html
from solver.question import Algorithm


def card(algorithm: Algorithm, case: str, remark: str, figure: str, words: str, numbers: str = "") -> str:
    """With a remark, such as "tight", it stands out."""
    picture = b64encode(case_picture(algorithm, case).encode()).decode()
    return (
        f'<div class="case {remark}"><img alt="" src="data:image/svg+xml;base64,{picture}"><div>'
        f'<p class="heading"><span>Case {case}{remark and " · "}{remark}</span><span>{figure}</span></p>'
        f"<p>{glossed_html(words)}</p><p><b>{as_html(numbers)}</b></p></div></div>"
    )


def show(cards: Iterable[str]) -> None:
    st.html(f'<div class="cases">{"".join(cards)}</div>')
