"""The Learn page: a lesson's text and task beside a live stage or the playground."""

import streamlit as st

from irrviz.classroom.lessons import TOLERANCE, Lesson, Task, lesson_files, read_lesson
from irrviz.errors import InputError
from irrviz.formats.lines import number_in
from irrviz.service.playground import PlaygroundService
from irrviz.service.run import RunService
from irrviz.ui.shell import desk
from irrviz.ui.widgets import following, say, widget


def page() -> None:
    mine, files = desk(), lesson_files()
    lessons: dict[str, Lesson | InputError] = {}
    for name, path in files.items():
        try:
            lessons[name] = read_lesson(path)
        except InputError as error:
            lessons[name] = error
    names = list(lessons)
    current = mine.lesson if mine.lesson in lessons else names[0]

    def title(name: str) -> str:
        lesson = lessons[name]
        return (
            f"{names.index(name) + 1}. "
            f"{lesson.title if isinstance(lesson, Lesson) else name}{' ✓' * (name in mine.lessons_done)}"
        )

    words, stage = st.columns([34, 66], gap="xsmall")
    with words, st.container(key="lesson"):
        st.selectbox(
            "Lesson",
            names,
            names.index(current),
            title,
            **following(f"lesson-{len(mine.lessons_done)}", current, _turn_to),
            label_visibility="collapsed",
            filter_mode=None,
        )
        lesson = lessons[current]
        if isinstance(lesson, InputError):
            say(str(lesson), "bad")
            return
        st.markdown(f"### {lesson.title}\n{lesson.text}")
        k = _task(current, lesson, lesson.task) if lesson.task else lesson.workspace.question.k
        if current != names[-1]:
            following_lesson = names[names.index(current) + 1]
            st.button(
                "Next lesson",
                type="primary" if current in mine.lessons_done else "secondary",
                on_click=_turn_to,
                args=(following_lesson,),
            )
    with stage:
        workspace = lesson.workspace
        if k != workspace.question.k:
            workspace = workspace.asking(workspace.question.changed(k=k))
        widget(
            "lesson-stage",
            f"{current}-{k}",
            lambda: (
                PlaygroundService(mine, current, lesson)
                if lesson.goals
                else RunService(workspace, f"lesson.{current}.{k}")
            ),
        )


def _turn_to(name: str) -> None:
    desk().lesson, desk().changed = name, True


def _task(name: str, lesson: Lesson, task: Task) -> int:
    """Gives the k that the stage should show."""
    mine, k = desk(), lesson.workspace.question.k

    def check() -> None:
        typed = number_in(st.session_state[f"{name}-answer"].strip())
        st.session_state[f"{name}-right"] = right = typed is not None and abs(typed - task.answer) <= TOLERANCE
        if right:
            mine.lessons_done.add(name)

    with st.container(key="task", border=True):
        st.markdown(f"**Your turn.** {task.question}")
        if lesson.adjustable:
            k = st.number_input("Try another k", 0, lesson.workspace.graph.n, k, key=f"{name}-k", width=150)
        with st.form(f"{name}-form", border=False), st.container(horizontal=True):
            st.text_input(
                "Your answer", key=f"{name}-answer", placeholder="a number", label_visibility="collapsed", width=150
            )
            st.form_submit_button("Check", on_click=check)
        if st.session_state.get(f"{name}-right", name in mine.lessons_done):
            st.success(f"Right. {task.explanation}")
        elif f"{name}-right" in st.session_state:
            st.warning(f"Not yet. {task.hint}")
    return k
