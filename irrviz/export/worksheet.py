"""An assignment on paper: a worksheet, and its answer key as a separate page."""

from html import escape

from irrviz.classroom.assignment import Assignment
from irrviz.classroom.exercises.exercise import Exercise, Field
from irrviz.classroom.lessons import lesson_title
from irrviz.export.figure import Figure
from irrviz.export.rule_figure import rule_figure
from irrviz.export.svg import glyph_svg, svg
from irrviz.narration.words import as_html
from irrviz.stored.drafts import draft_of
from irrviz.view.glyphs import GLYPHS
from irrviz.view.library import source

_PICTURE, _RULE_PICTURE = (330, 230), (400, 190)


def worksheet(assignment: Assignment, student: str = "", key: bool = False) -> str:
    exercises = [assignment.exercise(index, student) for index in range(assignment.count)]
    title = escape(assignment.title + " · answer key" * key)
    legend = "".join(f"<span>{glyph_svg(label)}{glyph.title}</span>" for label, glyph in GLYPHS.items())
    name = f"Name: {escape(student) or '<i class=blank></i>'}" if student or not key else ""
    references = dict.fromkeys(entry for exercise in exercises for entry in exercise.reference)
    lookup = "".join(
        f"<li><b>{label}</b> {as_html(text)}</li>"
        for label, text in sorted(references, key=lambda entry: entry[0].rstrip("0123456789"), reverse=True)
    )
    return (
        f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>{title}</title>'
        f'<link rel="icon" href="data:,"><style>{source("worksheet.css")}</style>\n'
        f'<header><h1>{title}</h1><p>{name}</p></header><p class="legend">{legend}</p>\n'
        + "".join(_question(number, exercise, key) for number, exercise in enumerate(exercises, 1))
        + (f'<ul class="reference">{lookup}</ul>' if lookup and not key else "")
        + "</html>\n"
    )


def _question(number: int, exercise: Exercise, key: bool) -> str:
    if key:
        slides = exercise.solution()
        body = "<ol>" + "".join(f"<li>{as_html(slide.text)}</li>" for slide in slides) + "</ol>"
        scene = Figure(slides[-1].graph or exercise.graph, *_PICTURE).scene(slides[-1].labeling, slides[-1].emphasis)
    else:
        is_long = "moves" in exercise.model_answer()
        body = (
            "<p>List your moves, each with its vertex:</p>" + '<p class="line"></p>' * 6
            if is_long
            else "".join(map(_blank, exercise.fields))
        )
        scene = Figure(exercise.graph, *_PICTURE).scene(exercise.labeling, exercise.given)
    figure = svg(scene, "The graph") if scene.items else ""
    if exercise.own_rule and not key:
        figure = svg(rule_figure(draft_of(exercise.own_rule), *_RULE_PICTURE), "The rule")
    lesson = f" <small>Lesson · {escape(title)}</small>" if (title := lesson_title(exercise.lesson)) else ""
    return (
        f"<section><div><h2>{number}. "
        f"{exercise.title}{lesson}</h2><p>{as_html(exercise.on_paper())}</p>{body}</div>{figure}</section>\n"
    )


def _blank(field: Field) -> str:
    if field.kind == "graph":
        return f'<p class="drawing"><b>{field.label}</b></p>'
    if field.kind == "drop":
        terms = " + ".join(f'<i class="blank short"></i> {as_html(symbol)}' for symbol in ("", "ω_ℓ", "ω_n"))
        return f"<p><b>{as_html(field.label)}</b> {terms}</p>"
    boxes = " ".join(f"<span>☐ {escape(option)}</span>" for option in field.options)
    return f"<p><b>{as_html(field.label)}</b> {boxes if 0 < len(field.options) <= 6 else '<i class=blank></i>'}</p>"
