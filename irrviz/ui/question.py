"""The controls that set a question: the problem, k, the algorithm and its options."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import streamlit as st

from irrviz.narration.endings import QUESTIONS
from irrviz.narration.pseudocode import ALGORITHM_NAMES, switch_name
from irrviz.ui.shell import desk
from irrviz.ui.widgets import following, say
from solver.measure import PAPER_WEIGHTS, Weights
from solver.question import MAX_K, PROBLEMS, SWITCHES, Question, QuestionError, algorithms_for

Ask = Callable[[Question], None]


class QuestionControls:
    """They always show `question`. A change goes to `ask`; one that makes no sense is refused in words."""

    def __init__(self, key: str, question: Question, ask: Ask) -> None:
        self.key, self.question, self.ask = key, question, ask

    def _bound(self, field: str, value: object, convert: Callable[[Any], Any] = lambda value: value) -> dict[str, Any]:
        return following(f"{self.key}-{field}", value, lambda new: self._change(field.partition(".")[0], convert(new)))

    def _change(self, field: str, value: object) -> None:
        try:
            self.question = self.question.changed(**{field: value})
        except QuestionError as error:
            st.session_state[f"{self.key}-refusal"] = str(error)
        else:
            self.ask(self.question)
        desk().changed = True

    def problem(self) -> None:
        st.selectbox(
            "Question",
            PROBLEMS,
            PROBLEMS.index(self.question.problem),
            format_func=lambda problem: f"Is {QUESTIONS[problem]}?",
            **self._bound("problem", self.question.problem),
            label_visibility="collapsed",
            filter_mode=None,
            width=150,
        )

    def k_and_algorithm(self) -> None:
        question = self.question
        with st.container(horizontal=True, wrap=False, vertical_alignment="center", gap="xsmall", width="content"):
            st.markdown("*k* =", width="content")
            st.number_input(
                "k", 0, MAX_K, question.k, **self._bound("k", question.k), label_visibility="collapsed", width=130
            )
        st.selectbox(
            "Algorithm",
            algorithms := algorithms_for(question.problem),
            algorithms.index(question.algorithm),
            format_func=ALGORITHM_NAMES.__getitem__,
            **self._bound("algorithm", question.algorithm),
            label_visibility="collapsed",
            filter_mode=None,
            width=200,
        )

    def options(self) -> None:
        question = self.question
        reweighted = question.algorithm == "tailored" and question.weights != PAPER_WEIGHTS
        changes = question.kernel + reweighted + len(question.switched_off)
        with st.popover(f"Options ({changes})" if changes else "Options", key=f"{self.key}-options"):
            st.toggle("Shrink the graph to its kernel first", question.kernel, **self._bound("kernel", question.kernel))
            st.pills(
                "Switch off, and watch the tree grow. The answer stays the same.",
                SWITCHES[question.algorithm],
                format_func=lambda switch: switch_name(question.algorithm, switch),
                selection_mode="multi",
                default=sorted(question.switched_off),
                **self._bound(f"switched_off.{question.algorithm}", sorted(question.switched_off), frozenset),
                width=440,
            )
            if question.algorithm == "tailored":
                self._weights()
            if refusal := st.session_state.pop(f"{self.key}-refusal", None):
                say(refusal, "bad")

    def _weights(self) -> None:
        weights = self.question.weights
        with st.container(horizontal=True, vertical_alignment="bottom", width=440):
            for name, label in (("ell", r"$\omega_\ell$, unpaired"), ("n", r"$\omega_n$, Not-G or Not-K")):

                def convert(value: float, name: str = name) -> Weights:
                    return self.question.weights._replace(**{name: Fraction(f"{value:.6f}")})

                shown = float(getattr(weights, name))
                st.number_input(label, 0.0, 1.0, shown, 0.01, "%.4f", **self._bound(f"weights.{name}", shown, convert))
            st.button("The paper's", f"{self.key}-reset", on_click=self._change, args=("weights", PAPER_WEIGHTS))
