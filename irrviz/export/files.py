"""Each export by its file extension."""

import re
from dataclasses import replace
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.export.fonts import spelled
from irrviz.export.gif import gif
from irrviz.export.page import standalone_page, steps_held
from irrviz.export.pdf import pdf
from irrviz.export.slides import Slides, View
from irrviz.export.svg import svg
from irrviz.export.tikz import tex_text, tikz
from irrviz.graphs.model import NamedGraph
from irrviz.recording.recording import Recording
from irrviz.stored.workspace import Workspace
from irrviz.view.frames import Walk
from irrviz.view.tree.outline import Heights
from irrviz.view.windows import WINDOW
from irrviz.work import Work, finished

EXTENSIONS = ("html", "svg", "tex", "gif", "pdf")
USUAL_FRAMES, MOST_FRAMES = 40, 200


class Order(NamedTuple):
    """An HTML page is the whole stage, whatever the view."""

    extension: str
    frames: int = 1  # the most steps that a GIF or a PDF gets
    view: View = "graph"
    heights: Heights = "depth"

    @property
    def is_lettered(self) -> bool:
        """Does it draw its own letters, where the others leave that to the reader's fonts?"""
        return self.extension in ("gif", "pdf")

    def steps_from(self, step: int) -> range:
        if self.extension == "html":
            return steps_held(step)
        return range(step, step + (self.frames if self.extension in ("gif", "pdf") else 1))

    def steps_needed(self, step: int) -> int:
        """The tree's last sheet looks ahead."""
        return self.steps_from(step).stop + WINDOW


def remark_on(order: Order, graph: NamedGraph) -> str:
    """What the user should know of the file, if anything."""
    if order.is_lettered and any(spelled(name) != name for name in graph.names):
        return "Letters beyond Latin, Greek and Cyrillic appear as code points; SVG and HTML keep them."
    if order.extension == "tex" and any("codepoint{" in tex_text(name) for name in graph.names):
        return "With pdflatex, letters beyond Latin appear as code points; the file says how to get them."
    return ""


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[:40] or "irrviz"


def export_as(order: Order, workspace: Workspace) -> bytes:
    """From the workspace's step."""
    recording = Recording(workspace.graph.adjacency(), workspace.question)
    recording.extend(order.steps_needed(workspace.step))
    return finished(exporting(order, workspace, recording))


def exporting(order: Order, workspace: Workspace, recording: Recording) -> Work[bytes]:
    """The recording must have its `steps_needed`, if the run has that many."""
    steps, graph = order.steps_from(workspace.step), workspace.graph
    if workspace.step >= len(recording):
        ending = "ends" if recording.verdict else "uses up its memory budget"
        raise InputError(f"There is no step {workspace.step:,}: the run {ending} at step {len(recording) - 1:,}.")
    if order.extension == "html":
        return (yield from standalone_page(workspace, recording)).encode()
    if order.is_lettered:
        graph = replace(graph, names=tuple(map(spelled, graph.names)))
    frames = Walk(recording, graph.names, steps.start).frames(min(steps.stop, len(recording)))
    scenes = map(Slides(graph, recording, order.view, order.heights).of, frames)
    if order.extension == "gif":
        return (yield from gif(scenes))
    if order.extension == "pdf":
        return (yield from pdf(scenes, workspace.title))
    return (svg(next(scenes), workspace.title) if order.extension == "svg" else tikz(next(scenes))).encode()
