"""All that one browser tab has open. The browser keeps a copy, so the server may forget it at any time."""

import json
import secrets
from contextlib import suppress
from dataclasses import dataclass, field

from irrviz.classroom.assignment import Assignment, read_assignment
from irrviz.errors import InputError
from irrviz.graphs.model import NamedGraph
from irrviz.stored import documents
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace, read_workspace

VERSION = 1
MOST_RECENT = 6


def _token() -> str:
    return secrets.token_hex(6)


@dataclass
class Desk:
    workspace: Workspace = field(default_factory=Workspace.from_gallery)
    visit: str = field(default_factory=_token)
    """Names this opening of this run. The browser files the current step under it."""
    recent: list[Workspace] = field(default_factory=list)
    assignment: Assignment | None = None
    built: Assignment | None = None
    """The assignment that this teacher made last."""
    lessons_done: set[str] = field(default_factory=set)
    lesson: str = ""
    served: str = ""
    """Marks the graph that the server was started with, once this tab has opened it."""
    to_draw: tuple[str, NamedGraph] | None = None
    notice: str = ""
    next_page: str | None = None
    changed: bool = False
    """Set by a widget's request when the rest of the page must follow."""

    def open(self, workspace: Workspace, notice: str = "") -> None:
        """Another graph, or a link. What it replaces stays within reach, unless that is a pristine example."""
        self._replace(workspace, keeping=not self.workspace.is_pristine)
        self.notice = notice

    def rerun(self, workspace: Workspace) -> None:
        """Another run on the same graph. Bookmarks that do not carry over are kept with the old run."""
        lost = not set(self.workspace.bookmarks) <= set(workspace.bookmarks)
        self._replace(workspace, keeping=lost)
        self.notice = "Your bookmarks belong to the run before. It is kept under Open a graph → Recent." * lost

    def _replace(self, workspace: Workspace, keeping: bool) -> None:
        old, self.recent = self.workspace, [kept for kept in self.recent if kept != workspace]
        if keeping and old != workspace:
            others = (kept for kept in self.recent if kept.graph != old.graph or kept.bookmarks)
            self.recent = [old, *others][:MOST_RECENT]
        self.workspace, self.visit, self.changed = workspace, _token(), True

    def remember(self, visit: str, view: Json) -> None:
        """Take the step and the marks that a stage shows, unless another run has been opened since."""
        if visit == self.visit:
            self.workspace = self.workspace.viewed(view)

    def draw(self, graph: NamedGraph) -> None:
        self.to_draw, self.next_page, self.changed = (_token(), graph), "draw", True

    def follow(self, fragment: str) -> None:
        """Open what a link carries."""
        try:
            data = documents.from_fragment(fragment)
            if fragment.startswith("assignment="):
                self.assignment, self.next_page = read_assignment(data), "practice"
                return
            self.open(read_workspace(data))
        except InputError as error:
            self.open(Workspace.from_gallery(), f"{error} Here is the opening example instead.")
        self.next_page = "explore"

    def dump(self) -> str:
        return documents.dump(
            {
                "format": "irrviz-desk",
                "version": VERSION,
                "visit": self.visit,
                "workspaces": [workspace.to_json() for workspace in (self.workspace, *self.recent)],
                "assignment": self.assignment and self.assignment.to_json(),
                "built": self.built and self.built.to_json(),
                "lessons_done": sorted(self.lessons_done),
                "lesson": self.lesson,
                "served": self.served,
            }
        )

    def restore(self, text: str) -> None:
        """Each part that can be read is taken; a damaged one is not worth a message."""
        with suppress(InputError):
            kept = documents.load(text, "desk", VERSION)
            workspaces = []
            for entry in documents.items(kept, "workspaces", dict, MOST_RECENT + 1):
                with suppress(InputError):
                    workspaces.append(read_workspace(json.dumps(entry)))
            if workspaces:
                self.workspace, *self.recent = workspaces
                self.visit = documents.field(kept, "visit", str)
            self.lessons_done = set(documents.items(kept, "lessons_done", str, 1_000))
            self.lesson, self.served = (documents.field(kept, key, str, "") for key in ("lesson", "served"))
            self.assignment, self.built = (
                read_assignment(json.dumps(kept[key])) if kept.get(key) else None for key in ("assignment", "built")
            )
