"""Each export by its file extension."""

import re
from collections.abc import Iterator

from irrviz.errors import InputError
from irrviz.export.gif import gif
from irrviz.export.page import standalone_page
from irrviz.export.scene import Figure, Scene
from irrviz.export.svg import svg
from irrviz.export.tikz import tikz
from irrviz.recording.recording import Recording
from irrviz.stored.workspace import Workspace
from irrviz.view.emphasis import emphasis_of
from irrviz.view.frames import Walk
from irrviz.work import Work, finished

EXTENSIONS = ("html", "svg", "tex", "gif")


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[:40] or "irrviz"


def export_as(extension: str, workspace: Workspace, frames: int = 1) -> bytes:
    """From the workspace's step. `frames` is the most that a GIF gets."""
    recording = Recording(workspace.graph.adjacency(), workspace.question)
    return finished(exporting(extension, workspace, frames, recording))


def exporting(extension: str, workspace: Workspace, frames: int, recording: Recording) -> Work[bytes]:
    scenes = _scenes(workspace, frames if extension == "gif" else 1, recording)
    if extension == "html":
        return (yield from standalone_page(workspace)).encode()
    if extension == "gif":
        return (yield from gif(scenes))
    return (svg(next(scenes), workspace.title) if extension == "svg" else tikz(next(scenes))).encode()


def _scenes(workspace: Workspace, count: int, recording: Recording) -> Iterator[Scene]:
    start = workspace.step
    with recording.lock:
        recording.extend(start + count)
        if start >= len(recording):
            ending = "ends" if recording.verdict else "uses up its memory budget"
            raise InputError(f"There is no step {start:,}: the run {ending} at step {len(recording) - 1:,}.")
        frames = list(Walk(recording, workspace.graph.names, start).frames(min(start + count, len(recording))))
    figure = Figure(workspace.graph)
    return (figure.step(frame, emphasis_of(frame.event, frame.before.labeling)) for frame in frames)
