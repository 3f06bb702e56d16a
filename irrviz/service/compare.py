"""Two runs on one graph: where they part, and their numbers side by side."""

from irrviz.narration.endings import FLAW_TEXTS
from irrviz.narration.rules import rule_rows
from irrviz.recording.comparison import Parting
from irrviz.recording.recording import Recording
from irrviz.recording.store import BLOCK
from irrviz.service.pool import Run, reach, run_of
from irrviz.service.profile import profiled
from irrviz.service.requests import request
from irrviz.stored.documents import Json
from irrviz.stored.workspace import Workspace, question_from_json
from irrviz.view.frames import Walk
from irrviz.work import Work
from solver.analysis.cases import CASES
from solver.profiler import Profiler
from solver.question import Question, algorithms_for

FIRST_LOOK = 8_192


def _rival(question: Question) -> Question:
    """The run without own rules, steering or switches, whichever it has first; else the other algorithm's."""
    if question.rules:
        return question.changed(rules=())
    if question.choices or question.switched_off:
        return question.changed() if question.choices else question.changed(switched_off=frozenset())
    others = [algorithm for algorithm in algorithms_for(question.problem) if algorithm != question.algorithm]
    return question.changed(algorithm=others[0]) if others else question.changed(k=question.k + 1)


@request
def rivals(workspace: Workspace, questions: list[Json] | None = None) -> Work[list[Json]]:
    """Two workspaces at the step where they part, if that is early. Without questions, the run and its rival."""
    own = workspace.question
    one, other = map(question_from_json, questions) if questions and len(questions) == 2 else (own, _rival(own))
    sides = workspace.asking(one), workspace.asking(other)
    recordings = [run_of(side).recording for side in sides]
    parting = Parting(*recordings)
    while not parting.settled and parting.agreed < FIRST_LOOK:
        for recording in recordings:
            yield from reach(recording, parting.agreed + BLOCK)
        parting.advance(BLOCK)
        yield None
    return [side.at_step(parting.agreed if parting.found else 0).to_json() for side in sides]


@request
def count(one: Run, other: Run) -> Work[Json]:
    """Record both to their ends, with the counts so far on the way."""
    recordings = one.recording, other.recording
    parting = Parting(*recordings)
    told: list[object] = []
    while True:
        parting.advance(4 * BLOCK)
        if parting.found and not told:
            told = [_told(run, parting.agreed) for run in (one, other)]
        columns, is_counted, is_running = [], True, False
        for recording in recordings:
            with recording.lock:
                is_counted &= (profiler := profiled(recording)).steps == len(recording)
                is_running |= recording.status == "running"
                columns.append(_column(recording, profiler))
        counts = {"tables": _tables(*columns), "parting": {"step": parting.agreed, "told": told}}
        if is_counted and not is_running and parting.settled:
            return counts
        yield counts if is_counted else None
        for recording in recordings if is_counted else ():
            yield from (None for _ in reach(recording, len(recording) + BLOCK // 2))


def _told(run: Run, step: int) -> object:
    with run.recording.lock:
        return next(Walk(run.recording, run.graph.names, step).frames(step + 1)).told


def _tables(one: dict[str, Json], other: dict[str, Json]) -> list[object]:
    return [
        (title, [(name, one[title].get(name), other[title].get(name)) for name in one[title] | other[title]])
        for title in one
    ]


def _column(recording: Recording, profiler: Profiler) -> dict[str, Json]:
    algorithm, verdict = recording.question.algorithm, recording.verdict
    answer = ("YES" if verdict.answer else "NO") if verdict else "paused" if recording.status == "paused" else "not yet"
    if verdict and verdict.standing in ("wrong", "unchecked"):
        answer += f" ({verdict.standing})"
    depth = len(profiler.depths) - 1
    return {
        "The run": {"Answer": answer, "Nodes": profiler.nodes, "Steps": profiler.steps - 1, "Depth": depth},
        "Firings": {f"{row.label} · {row.name}": profiler.rules[n] for n, row in rule_rows(recording.question).items()},
        "Branchings": {"All": profiler.cases.total()}
        | {f"Case {case}": profiler.cases[case] for case in CASES if algorithm == "tailored"},
        "Causes of death": {text: profiler.deaths[flaw] for flaw, text in FLAW_TEXTS.items()},
    }
