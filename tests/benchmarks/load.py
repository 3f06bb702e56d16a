"""`python -m tests.benchmarks.load`: a class on one server, on loopback. Takes a minute and a half.

A hundred users act about every two seconds, which is far more than real ones ask of the server: most steps
never reach it. One more runs the 7×7 queen graph without end, and another asks for a hopeless domination chain.
"""

import asyncio
import gc
import random
import time
from collections import defaultdict
from dataclasses import replace

import psutil

from irrviz.classroom.exercises.catalogue import KINDS, pose
from irrviz.graphs.generators import generate
from irrviz.stored.workspace import Workspace
from irrviz.view.windows import WINDOW
from tests.benchmarks.report import report, spread
from tests.benchmarks.visitor import Visitor
from tests.browser.server import Server

USERS, SECONDS, ARRIVING = 100, 60, 10
EXAMPLES = ("petersen", "karate", "queen", "rook", "king", "grid")


def questions_of(number):
    """With their answers, worked out beforehand: the users share the server's cores, and must stay light."""
    rng = random.Random(-number)
    tickets = [
        {"kind": rng.choice(list(KINDS)), "level": rng.randint(1, 3), "seed": str(rng.randrange(10**6))}
        for _ in range(SECONDS // 4)
    ]
    return iter([(ticket, pose(**ticket).model_answer()) for ticket in tickets])


async def student(server, number, questions, end, timings):
    rng, visitor = random.Random(number), Visitor(server, f"user-{number}")
    example = Workspace.from_gallery(EXAMPLES[number % len(EXAMPLES)])
    example = example.asking(example.question.changed(k=example.question.k - number // len(EXAMPLES) % 3))
    # Its own names on a run that others share: a sentence with anyone else's would be their state.
    workspace = replace(
        example,
        title=visitor.name,
        graph=replace(example.graph, names=tuple(f"{name}@{number}." for name in example.graph.names)),
    )

    async def timed(kind, action):
        start = time.perf_counter()
        result = await action
        timings[kind].append(1000 * (time.perf_counter() - start))
        return result

    await asyncio.sleep(ARRIVING * number / USERS)
    props = await timed("open the app", visitor.arrive(workspace))
    while time.monotonic() < end:
        assert props["title"] == visitor.name
        run = props["hash"]
        await timed("chain", visitor.call("chain", run=run))
        recorded = (await timed("record ahead", visitor.call("record", run=run, steps=20_000)))["recorded"]
        windows, index = (recorded - 1) // WINDOW + 1, 0
        for _ in range(8):
            await asyncio.sleep(rng.uniform(1, 3))
            kind, index = ("step", (index + 1) % windows) if rng.random() < 0.6 else ("seek", rng.randrange(windows))
            window = (await timed(kind, visitor.call("window", run=run, index=index)))["window"]
            text = "".join(step["text"] for step in window["steps"])
            assert text.count("@") == text.count(f"@{number}.")
        await timed("switch pages", visitor.open_page("practice"))
        for _ in range(2):
            ticket, answer = next(questions)
            await timed("exercise", visitor.call("question", ticket=ticket))
            await asyncio.sleep(rng.uniform(1, 3))
            assert (await timed("exercise", visitor.call("check", ticket=ticket, answer=answer)))["status"] == "right"
        await timed("switch pages", visitor.open_page(""))
        props = await visitor.call("stage", workspace=visitor.workspace | {"step": index * WINDOW})
        assert props["opening"]["window"]["start"] == index * WINDOW
    await visitor.socket.close()


async def hog(server, workspace, request, pause, end):
    visitor = Visitor(server, request)
    run = (await visitor.arrive(workspace))["hash"]
    while time.monotonic() < end:
        reply = await visitor.call(request, until=end, run=run)
        await asyncio.sleep(pause)
    await visitor.socket.close()
    return reply


def usage(server):
    """Megabytes and seconds of processor time, of the server and its child processes."""
    processes = [parent := psutil.Process(server.process.pid), *parent.children()]
    return sum(one.memory_info().rss for one in processes) / 1e6, sum(sum(one.cpu_times()[:2]) for one in processes)


async def lesson(server):
    questions = [questions_of(number) for number in range(USERS)]
    gc.disable()  # its pauses would be counted as the server's
    timings, end, peak = defaultdict(list), time.monotonic() + SECONDS, 0
    hopeless = Workspace.around(generate("random", [150, 0.1, 1]), "Hopeless")
    warm = Visitor(server, "first")
    await warm.arrive(Workspace.from_gallery())
    await warm.socket.close()
    idle = usage(server)[0]
    everyone = asyncio.gather(
        hog(server, Workspace.from_gallery("queen-7"), "record", 0, end),
        hog(server, hopeless, "chain", 0.35, end),
        *(student(server, number, questions[number], end, timings) for number in range(USERS)),
    )
    while not everyone.done():
        peak = max(peak, usage(server)[0])
        await asyncio.sleep(0.5)
    report("no error and no foreign state; the hopeless search reached step", f"{everyone.result()[0]['recorded']:,}")
    for kind, values in sorted(timings.items()):
        report(f"  {kind} ({len(values)})", spread(values), "p95 250 ms" * (kind in ("step", "seek")))
    await asyncio.sleep(8)
    after, busy = usage(server)
    await asyncio.sleep(2)
    report("memory", f"{idle:.0f} MB before, {peak:.0f} MB at the peak, {after:.0f} MB after", "under 2 GB")
    report("processor time in 2 s after everyone has left", f"{usage(server)[1] - busy:.2f} s")


if __name__ == "__main__":
    with Server() as running:
        asyncio.run(lesson(running))
