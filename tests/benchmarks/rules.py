"""`python -m tests.benchmarks.rules`: how fast a rule is checked. Takes about a minute and a half."""

import time
from statistics import median

from solver.own import small_graphs
from solver.own.check import SECONDS, Check
from solver.own.document import rule_from_json
from tests.benchmarks.report import report
from tests.own_rules import TIP, shelved

RUNS = 3


def milestones(rule, last):
    """The seconds until each size is complete, and until the check ends. The graphs are generated anew."""
    for n in range(1, small_graphs.LARGEST + 1):
        small_graphs._known.pop(n, None)
    check, start, reached = Check(rule_from_json(rule)), time.perf_counter(), {}
    for _ in check.work():
        reached.setdefault(check.complete_up_to, time.perf_counter() - start)
        if check.complete_up_to == last or time.perf_counter() - start > SECONDS:
            return reached
    return reached | {f"found with {len(check.counterexample.graph)}": time.perf_counter() - start}


def spread(runs, key):
    times = [run.get(key, float("inf")) for run in runs]
    return f"{median(times):.1f} s ({min(times):.1f}–{max(times):.1f})"


def main():
    runs = [milestones(TIP, None) for _ in range(RUNS)]
    report("Tip of a triangle, all graphs of up to 7 vertices", spread(runs, 7), "3 s")
    report("  of up to 8", spread(runs, 8))
    report("  a counterexample of 9, unaided", spread(runs, "found with 9"), "60 s")
    runs = [milestones(shelved("Wilderness"), 7) for _ in range(RUNS)]
    report("Rule 7 as a pattern, which fires on nearly every graph; up to 7 vertices", spread(runs, 7), "3 s")


if __name__ == "__main__":
    main()
