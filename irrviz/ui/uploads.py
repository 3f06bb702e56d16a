"""Teach's graph files. Each is read as it arrives, so that the teacher sees how before an assignment is made."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from streamlit.typing import UploadedFile

from irrviz.classroom.assignment import LARGEST_GRAPH, MOST_GRAPHS
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import graph_size
from irrviz.stored.opening import Offer, format_title, offers_in
from irrviz.ui.turns import in_turn
from irrviz.ui.widgets import say


def graphs_from_files(label: str) -> Callable[[], list[NamedGraph]]:
    """Shows the uploader. What it gives raises InputError if a file was refused."""
    files = st.file_uploader(label, accept_multiple_files=True)
    known = st.session_state.get("uploaded", {})  # the page runs again at each key
    read = {file.file_id: known.get(file.file_id) or in_turn(partial(_read, file)).result() for file in files}
    st.session_state.uploaded = read
    for file in files:
        _report(file.name, read[file.file_id])
    return lambda: [graph for offers in read.values() for graph in in_turn(partial(_graphs, offers)).result()]


def _read(file: UploadedFile) -> list[Offer] | str:
    """Or the refusal."""
    try:
        return offers_in(file.getvalue(), file.name)[: MOST_GRAPHS + 1]
    except InputError as error:
        return f"{file.name}: {error}"


def _report(name: str, offers: list[Offer] | str) -> None:
    if isinstance(offers, str):
        say(offers, "bad")
        return
    facts, warnings = [], []
    for number, (reading, _) in enumerate(offers, 1):
        which = f"{name}, graph {number}" if len(offers) > 1 else name
        size = graph_size(reading.graph.n, reading.graph.m)
        facts.append(" ".join((f"{which}: {size}. {format_title(reading.format)}.", *reading.notes)))
        warnings += [f"Check {which}: {warning}" for warning in reading.warnings]
    say("\n".join(facts))
    if warnings:
        say("\n".join(warnings), "warning")


def _graphs(offers: list[Offer] | str) -> list[NamedGraph]:
    if isinstance(offers, str):
        raise InputError(offers)
    return [workspace().graph if reading.graph.n <= LARGEST_GRAPH else reading.graph for reading, workspace in offers]
