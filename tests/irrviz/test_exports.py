import io
import re
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

import irrviz
from irrviz.errors import InputError
from irrviz.export.files import Order, export_as, remark_on
from irrviz.export.fonts import spelled
from irrviz.export.page import steps_held
from irrviz.export.scene import Text
from irrviz.export.slides import VIEWS, Slides
from irrviz.export.tikz import tex_text
from irrviz.graphs.model import NamedGraph
from irrviz.narration.words import names_in
from irrviz.stored.workspace import Workspace
from irrviz.view.frames import Walk
from irrviz.view.glyphs import GLYPHS, PALETTES
from irrviz.view.space import text_width
from solver import steps
from solver.question import Question
from tests.irrviz.runs import named, recorded

OPENING = Workspace.from_gallery()
ROOT = Path(irrviz.__file__).parent


def test_an_svg_shows_the_step():
    texts = [
        text.text for text in ElementTree.fromstring(export_as(Order("svg"), OPENING.at_step(23))).findall("{*}text")
    ]
    assert set(OPENING.graph.names) | {"Rule 13 · Around a pair", "Not-G", "Not-K", "King", "Garden"} <= set(texts)
    assert any("φ = 2.018" in text for text in texts)


def test_tikz_is_balanced_ascii():
    tex = export_as(Order("tex", 1, "both", "phi"), OPENING.at_step(23)).decode("ascii")
    assert tex.count("{") == tex.count("}")
    assert set(re.findall(r"=(irr-[\w-]+)", tex)) <= set(re.findall(r"definecolor\{([\w-]+)", tex))
    assert tex_text(r"a_1$\x{é}王") == r"a\_1\$$\backslash$x$\{$é$\}$\codepoint{738B}"


def test_a_gif_has_a_frame_for_each_step_and_stops_with_the_run():
    gif = Image.open(io.BytesIO(export_as(Order("gif", 10), OPENING.at_step(31))))
    first = gif.convert("RGB")
    gif.seek(3)
    assert gif.n_frames == 4
    assert ImageChops.difference(first, gif.convert("RGB")).getbbox()


def test_the_petersen_page_is_under_2_mb_with_either_algorithm():
    for algorithm in "simple", "tailored":
        assert (
            len(export_as(Order("html"), Workspace.from_gallery("petersen").asking(Question(4, algorithm=algorithm))))
            < 2_000_000
        )


@pytest.mark.parametrize("extension", ["html", "svg", "tex", "gif", "pdf"])
def test_the_empty_graph_exports_and_a_step_beyond_the_end_does_not(extension):
    assert export_as(Order(extension, 1, "both"), replace(OPENING, graph=NamedGraph((), (), ())))
    with pytest.raises(InputError, match="ends at step 34"):
        export_as(Order(extension), OPENING.at_step(35))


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


def elements(svg, name):
    return list(ElementTree.fromstring(svg).iterfind(f".//{{*}}{name}"))


@pytest.mark.parametrize("heights", ["depth", "phi"])
def test_each_view_has_its_parts_and_each_node_its_number(heights):
    pictures = {view: export_as(Order("svg", 1, view, heights), OPENING.at_step(23)) for view in VIEWS}
    nodes = {view: [int(group.get("data-node")) for group in elements(svg, "g")] for view, svg in pictures.items()}
    entered = sorted({step.node for step in steps(OPENING.graph.to_networkx(), OPENING.question.k) if step.step <= 23})
    assert nodes == {"graph": [], "tree": entered, "both": entered}
    texts = {view: {text.text for text in elements(svg, "text")} for view, svg in pictures.items()}
    assert [view for view in VIEWS if "Not-K" in texts[view]] == ["graph", "both"]
    assert any(title.text.startswith("a is a king with garden b") for title in elements(pictures["tree"], "title"))
    assert {"a", "b"} <= texts["tree"]
    assert ("φ = 0" in texts["tree"]) == (heights == "phi")


def test_a_pdf_has_one_vector_page_for_each_step_with_its_text():
    names = ("Żółć", "(a)\\", "王", *OPENING.graph.names[3:])
    workspace = replace(OPENING, graph=replace(OPENING.graph, names=names), step=31)
    pages = PdfReader(io.BytesIO(export_as(Order("pdf", 10, "both", "phi"), workspace))).pages
    assert [re.search(r"step (\d+)", page.extract_text())[1] for page in pages] == ["31", "32", "33", "34"]
    assert all(words in pages[-1].extract_text() for words in ("YES · IR ≥ 4", "φ = 0", "Żółć", "(a)\\", "[U+738B]"))
    assert [bool(remark_on(Order(kind), workspace.graph)) for kind in ("pdf", "gif", "tex", "svg")] == [1, 1, 1, 0]
    assert not remark_on(Order("pdf"), OPENING.graph)
    assert not any(page.images for page in pages)
    assert all(
        "/FontFile2" in font.get_object()["/FontDescriptor"] for font in pages[0]["/Resources"]["/Font"].values()
    )


def test_the_fonts_have_every_sign_of_our_own():
    words = "".join(
        path.read_text("utf-8") for folder in ("narration", "view") for path in (ROOT / folder).rglob("*.py")
    )
    signs = "".join({letter for letter in words if not letter.isascii()})
    assert {*"φ≥↑"} <= {*signs}
    assert spelled(signs) == signs


def test_in_a_crowded_figure_the_sentence_s_names_show_and_none_overlap():
    characters = nx.les_miserables_graph()
    graph = replace(named(characters), names=tuple(characters), positions=None)
    workspace = Workspace.around(graph, "Les Misérables")
    assert workspace.question.k == 42
    recording = recorded(workspace.graph, workspace.question)
    slides = Slides(workspace.graph, recording, "graph", "depth")
    for frame in list(Walk(recording, graph.names, 0).frames(len(recording)))[::-25]:
        texts = [item for item in slides.of(frame).plain() if isinstance(item, Text) and item.text in graph.names]
        assert set(names_in(frame.told.text)) <= {text.text for text in texts}
        boxes = [(*text.at, text_width(text.text, text.size), text.size) for text in texts]
        assert all(w / 2 <= x <= 720 - w / 2 and h / 2 <= y <= 440 - h / 2 for x, y, w, h in boxes)
        for (x, y, w, h), (x2, y2, w2, _) in combinations(boxes, 2):
            assert abs(x - x2) >= (w + w2) / 2 or abs(y - y2) >= 0.85 * h


@pytest.mark.parametrize("step", [0, 8_999, 9_000, 10_000, 15_000, 10**9])
def test_a_page_holds_its_step_and_many_on_both_sides(step):
    held = steps_held(step)
    assert len(held) == 10_001
    assert held.start <= max(0, step - 1_000) and step + 1_000 < held.stop
