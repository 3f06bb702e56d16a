"""What the benchmarks share."""

import time
from statistics import median, quantiles


def timed(function, *arguments):
    start = time.perf_counter()
    return function(*arguments), time.perf_counter() - start


def p95(values):
    return quantiles(values, n=20)[-1]


def spread(milliseconds):
    return f"median {median(milliseconds):.1f} ms, p95 {p95(milliseconds):.1f} ms, max {max(milliseconds):.1f} ms"


def report(what, measured, target=""):
    print(f"{what}: {measured}" + (f"   [target: {target}]" if target else ""), flush=True)
