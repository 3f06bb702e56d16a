"""Scenes as a vector PDF, one on each page, with their font embedded."""

from __future__ import annotations

import io
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any

from irrviz.export.fonts import font_file
from irrviz.export.scene import COLOURS, Disc, Plain, Scene, Shape, Text
from irrviz.work import Work

if TYPE_CHECKING:
    from reportlab.pdfbase.ttfonts import TTFont
    from reportlab.pdfgen.canvas import Canvas

POINTS_PER_UNIT = 0.75


def pdf(scenes: Iterable[Scene], title: str) -> Work[bytes]:
    from reportlab.pdfgen.canvas import Canvas

    first_font: Any = _font(bold=False).fontName  # or Helvetica would be listed, and not embedded
    canvas = Canvas(file := io.BytesIO(), invariant=True, initialFontName=first_font)
    canvas.setTitle(title)
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setCreator("irrviz")
    for done, scene in enumerate(scenes):
        yield {"frames": done}
        canvas.setPageSize((scene.width * POINTS_PER_UNIT, scene.height * POINTS_PER_UNIT))
        canvas.scale(POINTS_PER_UNIT, POINTS_PER_UNIT)
        canvas.translate(0, scene.height)
        canvas.setLineJoin(1)
        for item in scene.plain():
            _draw(canvas, item)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


@cache
def _font(bold: bool) -> TTFont:
    from reportlab.pdfbase.pdfmetrics import registerFont
    from reportlab.pdfbase.ttfonts import TTFont

    registerFont(font := TTFont(font_file(bold).stem, str(font_file(bold))))
    return font


def _draw(canvas: Canvas, item: Plain) -> None:
    """A PDF's y grows upwards."""
    if isinstance(item, Text):
        font, (x, y) = _font(item.bold), item.at
        canvas.setFont(font.fontName, item.size)
        canvas.setFillColor(COLOURS[item.colour])
        (canvas.drawCentredString if item.centred else canvas.drawString)(x, -y - 0.34 * item.size, item.text)
        return
    if item.fill:
        canvas.setFillColor(COLOURS[item.fill])
    if item.line:
        canvas.setStrokeColor(COLOURS[item.line])
        canvas.setLineWidth(item.width)
        canvas.setDash([2.4 * item.width, 1.8 * item.width] if isinstance(item, Shape) and item.dashed else [])
    if isinstance(item, Disc):
        canvas.circle(item.centre[0], -item.centre[1], item.radius, stroke=bool(item.line), fill=bool(item.fill))
        return
    path = canvas.beginPath()
    for i, (x, y) in enumerate(item.points):
        (path.lineTo if i else path.moveTo)(round(x, 2), round(-y, 2))
    if item.fill:
        path.close()
    canvas.drawPath(path, stroke=bool(item.line), fill=bool(item.fill))
