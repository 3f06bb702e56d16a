"""The numbers of two runs side by side. Both are recorded a slice at a time, for as long as the browser asks."""

from irrviz.narration.endings import FLAW_TEXTS
from irrviz.narration.rules import RULE_TEXTS, rule_name
from irrviz.recording.comparison import Parting, Tally
from irrviz.recording.recording import Recording
from irrviz.service.pool import SLICE, recording_of, turn
from irrviz.service.requests import Service, request
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace
from irrviz.view.frames import Walk
from solver.analysis.cases import CASES

FIRST_LOOK = 8_192
_PER_SLICE = 30_000


class CompareService(Service):
    module = "compare/compare.js"

    def __init__(self, one: Workspace, other: Workspace) -> None:
        self.names = one.graph.names
        self.recordings = [recording_of(one.graph, workspace.question) for workspace in (one, other)]
        self.tallies = [Tally(recording.tree) for recording in self.recordings]
        self.parting = Parting(*self.recordings)
        while not self.parting.settled and self.parting.agreed < FIRST_LOOK:
            self._record(self.parting.agreed + 512)
            self.parting.advance(512)

    def _record(self, steps: int) -> None:
        for recording in self.recordings:
            with recording.lock:
                recording.extend(steps, SLICE / 2)

    def props(self) -> Json:
        return {}

    @request
    def count(self) -> Json:
        with turn():
            self._record(2**62)
            self.parting.advance(_PER_SLICE)
            columns, counted = [], True
            for recording, tally in zip(self.recordings, self.tallies, strict=True):
                with recording.lock:
                    counted &= tally.catch_up(_PER_SLICE)
                    columns.append(_column(recording, tally))
        is_running = any(recording.status == "running" for recording in self.recordings)
        tables = [
            [
                title,
                [
                    (name, *(column[title].get(name) for column in columns))
                    for name in columns[0][title] | columns[1][title]
                ],
            ]
            for title in columns[0]
        ]
        return {
            "tables": tables,
            "parting": self._parting(),
            "pending": is_running or not counted or not self.parting.settled,
        }

    def _parting(self) -> Json:
        step, told = self.parting.agreed, []
        for recording in self.recordings if self.parting.found else ():
            with recording.lock:
                told.append(next(Walk(recording, self.names, step).frames(step + 1)).told)
        return {"step": step, "told": told}


def _column(recording: Recording, tally: Tally) -> dict[str, Json]:
    algorithm, verdict = recording.question.algorithm, recording.verdict
    firings = recording.events.firings_before(len(recording))
    answer = ("YES" if verdict.answer else "NO") if verdict else "paused" if recording.status == "paused" else "not yet"
    return {
        "The run": {"Answer": answer, "Nodes": len(recording.tree), "Steps": len(recording) - 1, "Depth": tally.depth},
        "Firings": {
            f"{rule_name(algorithm, number)} · {text.name}": firings[number]
            for number, text in RULE_TEXTS[algorithm].items()
        },
        "Branchings": {"All": tally.cases.total()}
        | {f"Case {case}": tally.cases[case] for case in CASES if algorithm == "tailored"},
        "Causes of death": {text: tally.deaths[flaw] for flaw, text in FLAW_TEXTS.items()},
    }
