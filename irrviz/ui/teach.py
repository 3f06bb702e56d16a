"""The Teach page: build an assignment, and grade what comes back."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from irrviz.classroom.assignment import (
    LARGEST_GRAPH,
    LONGEST_NAME,
    MOST_GRAPHS,
    MOST_QUESTIONS,
    Assignment,
    read_assignment,
)
from irrviz.classroom.exercises.catalogue import KINDS, LEVELS
from irrviz.classroom.gradebook import Gradebook
from irrviz.errors import InputError
from irrviz.export.worksheet import worksheet
from irrviz.graphs import gallery
from irrviz.graphs.model import NamedGraph, one_line
from irrviz.narration.words import counted
from irrviz.stored import documents
from irrviz.stored.opening import offers_in
from irrviz.ui.sharing import download, file_stem, show_link
from irrviz.ui.shell import desk
from irrviz.ui.widgets import say, table

_FIRST_DRAFT = Assignment("Irredundance", 1, tuple(KINDS)[:5], (1,), 5)


def page() -> None:
    with st.container(key="prose"):
        build, grade = st.tabs(["Build an assignment", "Grade results"])
        with build:
            _build()
        with grade:
            _grade()


def _build() -> None:
    """A form, so that the link and the file always come from the same settings."""
    settings, handouts = st.columns([3, 2], gap="large")
    last = desk().built or _FIRST_DRAFT
    with settings, st.form("assignment", border=False):
        title = st.text_input("Title", last.title, LONGEST_NAME, "title")
        kinds = st.pills(
            "Kinds of exercise, which take turns",
            KINDS,
            selection_mode="multi",
            default=last.kinds,
            format_func=lambda kind: KINDS[kind].title,
            key="kinds",
            wrap=True,
        )
        with st.container(horizontal=True, gap="medium"):
            levels = st.pills("Levels, rising", LEVELS, selection_mode="multi", default=last.levels, key="levels")
            count = st.number_input("Questions", 1, MOST_QUESTIONS, last.count, key="count", width=140)
            seed = st.number_input(
                "Seed", 0, 999_999_999, last.seed, key="seed", width=140, help="Another seed gives other questions."
            )
        varied = st.toggle("Vary the questions by student's name", last.varied, "varied")
        own_graphs = _own_graphs()
        if st.form_submit_button("Make the assignment", type="primary"):
            try:
                ordered = tuple(kind for kind in KINDS if kind in kinds), tuple(sorted(levels))
                desk().built = Assignment(one_line(title, LONGEST_NAME), seed, *ordered, count, varied, own_graphs())
            except InputError as error:
                say(str(error), "bad")
            else:
                st.rerun()  # so that the browser keeps it
    with handouts:
        if built := desk().built:
            _handouts(built)
        else:
            say(
                "Make an assignment to get its link, its file and a worksheet. Students need no account: they hand "
                "in a result file, which you grade in the other tab."
            )


def _own_graphs() -> Callable[[], tuple[NamedGraph, ...]]:
    """Shows the controls. What it gives reads the files, and may raise InputError."""
    with st.expander("Use your own graphs"):
        st.caption(
            f"Up to {MOST_GRAPHS} graphs of 3 to {LARGEST_GRAPH} vertices. A question that none of them suits gets a "
            "generated graph."
        )
        graphs = [desk().workspace.graph] if st.checkbox("The graph that is open in Explore") else []
        small = [name for name in gallery.catalogue() if gallery.exhibit(name).graph.n <= LARGEST_GRAPH]
        chosen = st.multiselect("From the gallery", small, format_func=lambda name: gallery.exhibit(name).title)
        graphs += [gallery.exhibit(name).graph for name in chosen]
        files = st.file_uploader("From files", accept_multiple_files=True)
    return lambda: (*graphs, *(graph for file in files for graph in _graphs_in(file)))


def _graphs_in(file: UploadedFile) -> list[NamedGraph]:
    try:
        offers = offers_in(file.getvalue(), file.name)[: MOST_GRAPHS + 1]
    except InputError as error:
        raise InputError(f"{file.name}: {error}") from None
    return [offer.workspace().graph if offer.graph.n <= LARGEST_GRAPH else offer.graph for offer in offers]


def _handouts(assignment: Assignment) -> None:
    stem = file_stem(assignment.title)
    own = f", on {counted(len(assignment.graphs), 'graph')} of yours" * bool(assignment.graphs)
    say(
        f"{assignment.title}: {counted(assignment.count, 'question')}{own}, "
        f"{'varied by student' if assignment.varied else 'the same for all'}.",
        "good",
    )
    st.markdown("**Give students this link**, or the file, which they open under Practice.")
    show_link(assignment.to_fragment, "teach")
    st.markdown("**Keep the file.** You need it to grade.")
    with st.container(horizontal=True):
        download("Assignment file", documents.dump(assignment.to_json()), f"{stem}.assignment.json", primary=True)
        st.button("Try it yourself", on_click=_try, args=(assignment,))
    st.markdown("**On paper.** Open either page in a browser and print it.")
    student = (
        one_line(st.text_input("For the student", max_chars=LONGEST_NAME), LONGEST_NAME) if assignment.varied else ""
    )
    with st.container(horizontal=True):
        download("Worksheet", partial(worksheet, assignment, student), f"{stem}-worksheet.html")
        download("Answer key", partial(worksheet, assignment, student, key=True), f"{stem}-key.html")
    st.caption("This is for practice, not for proctored exams: anyone who has irrviz can compute the answers.")


def _try(assignment: Assignment) -> None:
    desk().assignment, desk().next_page = assignment, "practice"


def _grade() -> None:
    left, right = st.columns(2)
    with left:
        given = st.file_uploader("The assignment file")
    with right:
        results = st.file_uploader("The students' result files", accept_multiple_files=True)
    try:
        assignment = read_assignment(given.getvalue()) if given else desk().built
    except InputError as error:
        say(str(error), "bad")
        return
    if assignment is None:
        return
    if not given:
        say(f"Without an assignment file, results are marked against the one you made last: {assignment.title}.")
    book = Gradebook(assignment)
    _mark(book, results)
    for problem in book.problems:
        say(problem, "bad")
    if not book.rows:
        return
    header, *rows = book.table()
    with st.container(horizontal=True, vertical_alignment="center"):
        download("Gradebook (CSV)", book.csv(), f"{file_stem(book.assignment.title)}-grades.csv", primary=True)
        st.markdown(f"{counted(len(rows), 'result')}, marked afresh from the answers.")
    table(header, rows)
    if missed := book.most_missed():
        st.subheader("Most missed")
        table(["Question", "Wrong or blank at first", "Never solved"], missed)


def _mark(book: Gradebook, results: list[UploadedFile]) -> None:
    bar = st.empty()
    for done, file in enumerate(results):
        bar.progress(done / len(results), "Marking…")
        book.add(file.name, file.getvalue())
    bar.empty()
