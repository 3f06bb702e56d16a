import io
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops

from irrviz.errors import InputError
from irrviz.export.files import export_as
from irrviz.export.tikz import tex_text
from irrviz.graphs.model import NamedGraph
from irrviz.stored.workspace import Workspace
from irrviz.view.glyphs import GLYPHS, PALETTES
from solver.question import Question

OPENING = Workspace.from_gallery()


def test_an_svg_shows_the_step():
    texts = [text.text for text in ElementTree.fromstring(export_as("svg", OPENING.at_step(23))).findall("{*}text")]
    assert set(OPENING.graph.names) | {"Rule 13 · Around a pair", "Not-G", "Not-K", "King", "Garden"} <= set(texts)
    assert any("φ = 2.018" in text for text in texts)


def test_tikz_is_balanced_ascii():
    tex = export_as("tex", OPENING.at_step(23)).decode("ascii")
    assert tex.count("{") == tex.count("}")
    assert set(re.findall(r"=(irr-[\w-]+)", tex)) <= set(re.findall(r"definecolor\{([\w-]+)", tex))
    assert tex_text(r"a_1$\x{é}王") == r"a\_1\$$\backslash$x$\{$é$\}$\codepoint{738B}"


def test_a_gif_has_a_frame_for_each_step_and_stops_with_the_run():
    gif = Image.open(io.BytesIO(export_as("gif", OPENING.at_step(31), frames=10)))
    first = gif.convert("RGB")
    gif.seek(3)
    assert gif.n_frames == 4
    assert ImageChops.difference(first, gif.convert("RGB")).getbbox()


def test_the_petersen_page_is_under_2_mb_with_either_algorithm():
    for algorithm in "simple", "tailored":
        assert (
            len(export_as("html", Workspace.from_gallery("petersen").asking(Question(4, algorithm=algorithm))))
            < 2_000_000
        )


@pytest.mark.parametrize("extension", ["html", "svg", "tex", "gif"])
def test_the_empty_graph_exports_and_a_step_beyond_the_end_does_not(extension):
    assert export_as(extension, replace(OPENING, graph=NamedGraph((), (), ())))
    with pytest.raises(InputError, match="ends at step 34"):
        export_as(extension, OPENING.at_step(35))


def contrast(one, other):
    def luminance(colour):
        channels = (int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5))
        linear = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    low, high = sorted(map(luminance, (one, other)))
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize("palette", PALETTES.values(), ids=PALETTES)
def test_the_canvas_meets_wcag_aa(palette):
    """axe-core cannot see into a canvas."""
    assert all(contrast(palette[text], palette["paper"]) >= 4.5 for text in ("ink", "accent", "danger"))
    assert all(contrast(palette[glyph.parts[0].line], palette["paper"]) >= 3 for glyph in GLYPHS.values())
    assert contrast(palette["edge"], palette["paper"]) >= 3


def test_no_two_labels_share_a_shape():
    assert len({tuple((part.points, part.dashed) for part in glyph.parts) for glyph in GLYPHS.values()}) == len(GLYPHS)
