"""A link to copy."""

from irrviz.service.requests import Service
from irrviz.stored.documents import Json


class LinkService(Service):
    module = "link/link.js"

    def __init__(self, url: str) -> None:
        self.url = url

    def props(self) -> Json:
        return {"url": self.url}
