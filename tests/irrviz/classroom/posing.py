"""What the tests of the exercises share."""

from itertools import combinations

from irrviz.classroom.exercises.catalogue import LEVELS, pose
from irrviz.errors import InputError
from irrviz.narration.words import plain
from solver import is_valid_labeling


def exercises(kind, seeds=10, levels=LEVELS):
    return [pose(kind, level, str(seed)) for level in levels for seed in range(seeds)]


def passes(exercise, **answer):
    try:
        return exercise.grade(answer).status == "right"
    except InputError:
        return False


def subsets(vertices):
    return (list(chosen) for size in range(len(vertices) + 1) for chosen in combinations(vertices, size))


def said(exercise, **answer):
    """The feedback on a wrong answer."""
    feedback = exercise.grade(answer)
    return plain(feedback.slide.text) if feedback.status == "wrong" else ""


def can_be_finished(graph, kings, gardens):
    """Give the first king or garden that lacks one each possible partner in turn. All the rest can be wilderness."""
    if not is_valid_labeling(graph, kings=kings, gardens=gardens):
        return False
    for side, others, role in (kings, gardens, "gardens"), (gardens, kings, "kings"):
        for v in side:
            if not set(graph[v]) & set(others):
                tries = ({"kings": kings, "gardens": gardens, role: [*others, u]} for u in graph[v] if u not in side)
                return any(can_be_finished(graph, **labeled) for labeled in tries)
    return True
