"""Scenes as an animated GIF."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import hypot
from typing import TYPE_CHECKING

from irrviz.export.fonts import font_file
from irrviz.export.scene import COLOURS, Disc, Scene, Shape
from irrviz.graphs.model import Point
from irrviz.work import Work

if TYPE_CHECKING:
    from PIL import Image, ImageFont

FRAME_MS, LAST_FRAME_MS = 1_500, 4_000

_OVERSAMPLING = 2  # Pillow does not smooth the edges of shapes


def gif(scenes: Iterable[Scene]) -> Work[bytes]:
    frames: list[Image.Image] = []
    for scene in scenes:
        yield {"frames": len(frames)}
        frames.append(_picture(scene).quantize(128, method=2))
    durations = [FRAME_MS] * (len(frames) - 1) + [LAST_FRAME_MS]
    frames[0].save(file := io.BytesIO(), "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0)
    return file.getvalue()


@cache
def _font(size: int, bold: bool) -> ImageFont.FreeTypeFont:
    from PIL import ImageFont

    return ImageFont.truetype(font_file(bold), size)


def _colour(name: str | None) -> str | None:
    return COLOURS[name] if name else None


def _dashes(points: Sequence[Point], length: float) -> Iterator[list[Point]]:
    travelled = 0.0
    for (x, y), (x2, y2) in pairwise(points):
        distance = hypot(x2 - x, y2 - y)
        start = -(travelled % (1.75 * length))
        while start < distance:
            shares = max(start, 0) / (distance or 1), min(start + length, distance) / (distance or 1)
            if shares[0] < shares[1]:
                yield [(x + share * (x2 - x), y + share * (y2 - y)) for share in shares]
            start += 1.75 * length
        travelled += distance


def _picture(scene: Scene) -> Image.Image:
    from PIL import Image, ImageDraw

    zoom = _OVERSAMPLING
    image = Image.new("RGB", (round(scene.width * zoom), round(scene.height * zoom)), COLOURS["paper"])
    draw = ImageDraw.Draw(image)
    for item in scene.plain():
        if isinstance(item, Shape):
            points, width = [(x * zoom, y * zoom) for x, y in item.points], max(1, round(item.width * zoom))
            if item.fill:
                draw.polygon(points, COLOURS[item.fill])
                points += points[:2]
            for stroke in (_dashes(points, max(8, 2.4 * width)) if item.dashed else [points]) if item.line else ():
                draw.line(stroke, _colour(item.line), width, joint="curve")
        elif isinstance(item, Disc):
            (x, y), radius, fill, line, thickness = item
            draw.circle((x * zoom, y * zoom), radius * zoom, _colour(fill), _colour(line), round(thickness * zoom))
        else:
            font, anchor = _font(max(1, round(item.size * zoom)), item.bold), "mm" if item.centred else "lm"
            draw.text((item.at[0] * zoom, item.at[1] * zoom), item.text, COLOURS[item.colour], font, anchor)
    return image.reduce(zoom)
