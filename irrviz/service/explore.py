"""The Explore page's stage: a run, and the requests that change the desk."""

from dataclasses import replace

from irrviz.classroom.quiz import quiz_after
from irrviz.errors import InputError
from irrviz.graphs import gallery
from irrviz.service.chains import chain_of
from irrviz.service.desk import Desk
from irrviz.service.requests import request
from irrviz.service.run import RunService
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace
from irrviz.view.invariants import chain_strip
from irrviz.view.stage import stage_props
from solver import run
from solver.events import topics_of
from solver.question import Choice, Question


class ExploreService(RunService):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.workspace, desk.visit)
        self.desk = desk

    def props(self) -> Json:
        workspace = self.desk.workspace
        extras = {"visit": self.visit, "notice": self.desk.notice}
        return stage_props(workspace, "explore") | self._opening(workspace.step) | extras

    @request
    def remember(self, view: Json) -> None:
        self.desk.remember(self.visit, view)

    @request
    def chain(self) -> Json:
        self.desk.notice = ""  # the stage is up, so it has been shown
        return chain_strip(self.graph, self.recording.question, *chain_of(self.graph))

    @request
    def demonstrate(self, topic: str) -> None:
        """Open the small run that shows a rule or a case, at that step."""
        algorithm = self.recording.question.algorithm
        name, k = gallery.demonstrations(algorithm)[topic]
        shown = replace(Workspace.from_gallery(name), question=Question(k, algorithm=algorithm))
        events = run.events(shown.graph.adjacency(), shown.question)
        self.desk.open(
            replace(shown, step=next(step for step, event in enumerate(events) if topic in topics_of(event)))
        )

    @request
    def steer(self, step: int, node: int, vertex: int, first: list[int]) -> None:
        with self.recording.lock:
            later = self.recording.tree.visited_by(self._step(step))
        self.desk.rerun(self.desk.workspace.steered(Choice(node, vertex, tuple(first)), later, step))

    @request
    def unsteer(self) -> None:
        tree, workspace = self.recording.tree, self.desk.workspace
        with self.recording.lock:
            steps = [tree.decided[choice.node] for choice in workspace.question.choices if 0 <= choice.node < len(tree)]
        self.desk.rerun(workspace.unsteered(max(0, min(steps, default=0))))

    @request
    def quiz(self, step: int) -> Json:
        with self.recording.lock:
            quiz = quiz_after(self.recording, self._step(step))
        return {"question": "What happens next?", "options": quiz.options} if quiz else {}

    @request
    def quiz_answer(self, step: int, option: int) -> Json:
        with self.recording.lock:
            quiz = quiz_after(self.recording, self._step(step))
        if quiz is None:
            raise InputError("There is no question at this step.")
        return {"right": option == quiz.right}
