"""`python -m tests.benchmarks.recording [MILLIONS]`: the time and memory of a long run. Takes two minutes."""

import sys
from collections import deque
from itertools import islice

import psutil

from irrviz.graphs import gallery
from irrviz.recording.recording import Recording
from solver import run
from tests.benchmarks.report import report, timed

MILLION = 1_000_000


def search(recording, steps):
    deque(islice(run.events(recording.adjacency, recording.question), steps), maxlen=0)


def main(millions=10):
    exhibit = gallery.exhibit("queen-7")
    recording = Recording(exhibit.graph.adjacency(), exhibit.question, has_room=lambda held: True)
    before = psutil.Process().memory_info().rss
    for done in range(1, millions + 1):
        seconds = timed(recording.extend, done * MILLION)[1]
        held = (psutil.Process().memory_info().rss - before) / MILLION
        target = "10 s and 150 MB" if done == 1 else "the same cost per step" if done == millions else ""
        report(
            f"million {done}",
            f"{seconds:.1f} s; {held:.0f} MB in all ({recording.bytes / MILLION:.0f} MB counted)",
            target,
        )
        if done == 1:
            alone = timed(search, recording, len(recording))[1]
            rates = (len(recording.tree) / time for time in (alone, seconds))
            report("  nodes a second", "{:,.0f} searching, {:,.0f} while recording".format(*rates), "15,000 searching")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
