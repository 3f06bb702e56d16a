"""The Compare page: two runs on the graph that is open in Explore."""

from functools import partial

import streamlit as st

from irrviz.service.compare import CompareService
from irrviz.service.run import RunService
from irrviz.ui.question import QuestionControls
from irrviz.ui.shell import desk
from irrviz.ui.widgets import while_connected, widget
from solver.question import Question, algorithms_for

SIDES = ("A", "B")


def _rival(question: Question) -> Question:
    """The algorithm's own run if the user steered, else the run with everything on, else the other algorithm."""
    if question.choices or question.switched_off:
        return question.changed() if question.choices else question.changed(switched_off=frozenset())
    others = [algorithm for algorithm in algorithms_for(question.problem) if algorithm != question.algorithm]
    return question.changed(algorithm=others[0]) if others else question.changed(k=question.k + 1)


def page() -> None:
    mine, state, held = desk(), st.session_state, while_connected()
    if state.get("compared-visit") != mine.visit:
        state.update(
            {
                "compared-visit": mine.visit,
                "compared": {"A": mine.workspace.question, "B": _rival(mine.workspace.question)},
            }
        )
    questions: dict[str, Question] = state["compared"]
    workspaces = [mine.workspace.asking(questions[side]) for side in SIDES]
    identity = f"{mine.visit}-{hash(tuple(questions.values()))}"
    if held.get("comparison", ("",))[0] != identity:
        held["comparison"] = identity, CompareService(*workspaces)
    comparison: CompareService = held["comparison"][1]
    step = comparison.parting.agreed if comparison.parting.found else 0

    for side, workspace, column in zip(SIDES, workspaces, st.columns(2, gap="xsmall"), strict=True):
        controls = QuestionControls(f"side-{side}", workspace.question, partial(questions.__setitem__, side))
        with column, st.container(gap="xsmall"):
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
                st.markdown(f"**Run {side}**{' (your choices)' * bool(workspace.question.choices)}", width="content")
                controls.k_and_algorithm()
                controls.options()
            widget(f"run-{side}", identity, partial(RunService, workspace.at_step(step)))
    widget("counts", identity, lambda: comparison)
