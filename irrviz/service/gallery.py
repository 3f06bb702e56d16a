"""The gallery's cards, with the graphs that this tab had open before."""

from irrviz.graphs import gallery
from irrviz.narration.endings import QUESTIONS
from irrviz.service.desk import Desk
from irrviz.service.requests import Service, request
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace

THUMBNAIL_EDGES = 600


class GalleryService(Service):
    module = "gallery/gallery.js"

    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.shelves = {"Recent": list(desk.recent), "Gallery": list(map(Workspace.from_gallery, gallery.catalogue()))}

    def props(self) -> Json:
        return {"shelves": [[name, list(map(_card, shelf))] for name, shelf in self.shelves.items() if shelf]}

    @request
    def choose(self, shelf: str, index: int) -> None:
        self.desk.open(self.shelves[shelf][index])


def _card(workspace: Workspace) -> Json:
    graph, question = workspace.graph, workspace.question
    return {
        "title": workspace.title,
        "caption": workspace.caption,
        "question": f"{QUESTIONS[question.problem]} · n = {graph.n}, k = {question.k}"
        + " · bookmarked" * bool(workspace.bookmarks),
        "positions": graph.positions,
        "edges": graph.edges[:: 1 + graph.m // THUMBNAIL_EDGES],
    }
