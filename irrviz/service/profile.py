"""The requests for a run's profile, and for the real drops of one branching."""

import sys
import time
from weakref import WeakKeyDictionary

from irrviz.errors import InputError
from irrviz.recording.recording import Recording
from irrviz.recording.store import BLOCK
from irrviz.service.pool import Run, reach
from irrviz.service.requests import MISMATCH, request
from irrviz.service.run import reach_step
from irrviz.stored.documents import Json
from irrviz.view.fans import Fan
from irrviz.view.nodes import real_drops
from irrviz.view.profile import RANKED, profile_data
from irrviz.view.windows import progress
from irrviz.work import Work
from solver.events import BRANCH
from solver.profiler import Profiler

_STEPS_A_PIECE = 8 * BLOCK
_REPORT_SECONDS = 0.1

_profilers = WeakKeyDictionary[Recording, Profiler]()


def profiled(recording: Recording) -> Profiler:
    """The recording's one profiler, a piece further on. Hold the recording's lock while using it."""
    profiler = _profilers.setdefault(recording, Profiler(RANKED))
    profiler.take(recording.events.between(profiler.steps, min(len(recording), profiler.steps + _STEPS_A_PIECE)))
    return profiler


@request
def profile(run: Run, steps: int = sys.maxsize) -> Work[Json]:
    """Of all that is recorded, once that is so many steps or the run has ended, with the profile so far on the way."""
    recording, due = run.recording, 0.0
    while True:
        with recording.lock:
            is_behind = (profiler := profiled(recording)).steps < len(recording)
            is_done = not is_behind and (len(recording) >= steps or recording.status != "running")
            report = None
            if is_done or time.monotonic() >= due:
                report = progress(recording) | profile_data(profiler, recording.question)
                due = time.monotonic() + _REPORT_SECONDS
        if report and is_done:
            return report
        yield report
        if not is_behind:
            yield from (None for _ in reach(recording, len(recording) + BLOCK))


@request
def drops(run: Run, step: int, recorded: int) -> Work[Json]:
    """Of the branching at `step`, for a browser that has heard of so many recorded steps."""
    recording = run.recording
    yield from reach_step(run, step, ahead=max(recorded - step - 1, 0))
    with recording.lock:
        if (event := recording.events[step]).kind is not BRANCH:
            raise InputError(MISMATCH)
        return real_drops(recording, Fan(recording, event.node))
