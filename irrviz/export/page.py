"""One HTML file with the stage and a recorded run. It needs no server and may make no request."""

import gzip
from base64 import b64encode
from html import escape
from string import Template

from irrviz.errors import InputError
from irrviz.recording.recording import Recording
from irrviz.stored import documents
from irrviz.stored.workspace import Workspace
from irrviz.view.library import library, source
from irrviz.view.overview import overview
from irrviz.view.stage import stage_props
from irrviz.view.windows import window
from irrviz.work import Work

MOST_STEPS = 10_000


def standalone_page(workspace: Workspace) -> Work[str]:
    if workspace.step >= MOST_STEPS:
        raise InputError(f"A page holds the first {MOST_STEPS:,} steps, so it cannot open at step {workspace.step:,}.")
    # Not the shared recording: that may be longer, and its tree would point to steps that the page lacks.
    recording = Recording(workspace.graph.adjacency(), workspace.question, last_step=MOST_STEPS)
    while recording.status == "running":
        yield None
        recording.extend(seconds=0)
    opening = {
        "recorded": len(recording),
        "status": "finished" if recording.verdict else "cut",
        "window": (yield from window(recording, workspace.graph, 0, len(recording))),
    }
    props = stage_props(workspace, "export")
    props |= {"opening": opening, "windowSize": len(recording), "overview": overview(recording)}
    content = documents.dump({"library": library("lib", "board", "stage"), "props": props})
    return Template(source("standalone.html")).substitute(
        title=escape(workspace.title),
        content=b64encode(gzip.compress(content.encode(), 6, mtime=0)).decode(),
        script=source("boot.js") + source("standalone.js"),
    )
