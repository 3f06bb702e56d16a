"""The playground's one request: what is this set of kings?"""

from irrviz.classroom.lessons import Lesson
from irrviz.classroom.playground import properties_of
from irrviz.service.desk import Desk
from irrviz.service.requests import Service, request
from irrviz.stored.documents import Json
from irrviz.view.board import board_data
from irrviz.view.emphasis import Emphasis
from irrviz.view.pictures import kingdom, picture
from solver.bitsets import members, set_of
from solver.witness import private_neighbours


class PlaygroundService(Service):
    module = "playground/playground.js"

    def __init__(self, desk: Desk, name: str, lesson: Lesson) -> None:
        self.desk, self.name, self.goals, self.graph = desk, name, lesson.goals, lesson.workspace.graph

    def props(self) -> Json:
        return {
            "name": self.name,
            "board": board_data(self.graph),
            "goals": [goal.text for goal in self.goals],
            "blank": self._judged(0),
        }

    def _judged(self, kings: int) -> Json:
        adjacency = self.graph.adjacency()
        private = private_neighbours(adjacency, kings)
        lost = [king for king, gardens in private.items() if not gardens]
        emphasis = Emphasis(set_of(lost), tags=tuple((king, "no garden") for king in lost))
        return {
            "picture": picture(self.graph, kingdom(adjacency, kings), emphasis, alarm=True),
            "gardens": [(king, members(gardens)) for king, gardens in private.items()],
            "properties": properties_of(adjacency, kings),
            "met": [index for index, goal in enumerate(self.goals) if goal.is_met(adjacency, kings)],
        }

    @request
    def crown(self, kings: list[int]) -> Json:
        return self._judged(set_of(v for v in kings if 0 <= v < self.graph.n))

    @request
    def finish(self) -> None:
        self.desk.changed = self.name not in self.desk.lessons_done
        self.desk.lessons_done.add(self.name)
