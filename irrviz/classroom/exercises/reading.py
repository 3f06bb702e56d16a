"""The lesson that teaches a kind of exercise."""

from irrviz.classroom.exercises.exercise import Exercise
from irrviz.classroom.lessons import lesson_files, read_lesson
from irrviz.errors import InputError


def lesson_title(exercise: Exercise) -> str | None:
    """None if a teacher has removed that lesson, or broken it."""
    path = lesson_files().get(exercise.lesson)
    try:
        return read_lesson(path).title if path else None
    except InputError:
        return None
