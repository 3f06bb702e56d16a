"""`python -m tests.benchmarks.stage`: stepping, jumping and playing in Chromium. Takes two minutes.

Key to paint runs from the key event's time stamp until the step is drawn, laid out and rasterised on the canvas.
The wait for the screen's next refresh is not in it; "to next frame" adds that.
"""

import random
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from irrviz.graphs.generators import generate
from irrviz.stored.workspace import Workspace
from solver.question import Question
from tests.benchmarks.report import report, spread
from tests.browser.chromium import launch
from tests.browser.server import Server, streamlit_run
from tests.browser.tab import Tab

WATCH_STEPS = """(stage) => {
  window.timings = [];
  new MutationObserver(() => {
    const start = window.cause;
    stage.getBoundingClientRect();
    stage.querySelector(".board canvas").getContext("2d").getImageData(0, 0, 1, 1);
    const painted = performance.now() - start;
    requestAnimationFrame(() => setTimeout(() => timings.push([painted, performance.now() - start])));
  }).observe(stage, { attributeFilter: ["data-step"] });
}"""
PLAY_FOR = """(stage, ms) => new Promise((done) => {
  const [start, first] = [performance.now(), Number(stage.dataset.step)];
  let frames = 0;
  const tick = (now) => now - start < ms ? (frames++, requestAnimationFrame(tick))
    : done([frames, Number(stage.dataset.step) - first].map((count) => 1000 * count / (now - start)));
  requestAnimationFrame(tick);
})"""
FIRST_STEP = """() => new Promise((done) => addEventListener("click", ({ timeStamp }) => {
  const roots = () => [...document.querySelectorAll("*")].map((part) => part.shadowRoot).filter(Boolean);
  const look = () => roots().some((root) => root.querySelector("[data-step] h2")?.textContent.includes("queen"))
    ? done(performance.now() - timeStamp) : requestAnimationFrame(look);
  look();
}, { capture: true, once: true })).then((ms) => (window.firstStep = ms))"""

EMPTY_CALLS = """async () => {
  const { caller } = await irrviz.load("lib/calls.js"), times = [];
  const call = caller(async (name, message) => (await fetch(`irrviz-api/${name}`,
    { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(message) })).json());
  for (let i = 0; i < 300; i++) {
    const start = performance.now();
    await call("ping");
    times.push(performance.now() - start);
  }
  return times;
}"""


def timings(tab):
    tab.page.wait_for_timeout(100)
    return list(zip(*tab.page.evaluate("timings.splice(0)"), strict=True))


def stepping(tab, what, count=300):
    for _ in range(count):
        tab.press("ArrowRight").page.wait_for_timeout(35)
    painted, framed = timings(tab)
    report(f"key to paint, {what}", spread(painted), "p95 16 ms")
    report("  to next frame", spread(framed))
    return median(painted), median(framed)


def baseline(browser):
    with Server(*streamlit_run(Path(__file__).with_name("pyvis_baseline.py"))) as server:
        tab = Tab(browser.new_context(), server.url)
        tab.page.frame_locator("iframe").locator("canvas").wait_for()
        tab.page.evaluate(
            """window.timings = [];
            addEventListener("click", (event) => (window.cause = event.timeStamp), true);
            addEventListener("message", ({ data }) =>
              data === "drawn" && window.cause && timings.push(performance.now() - cause))"""
        )
        for done in range(1, 21):
            tab.click("Next").page.wait_for_function(f"timings.length >= {done}")
        times = tab.page.evaluate("timings")
        tab.page.close()
    report("click to paint, a button and a new pyvis page", spread(times))
    return median(times)


def heap(tab):
    session = tab.page.context.new_cdp_session(tab.page)
    session.send("HeapProfiler.collectGarbage")
    return session.send("Runtime.getHeapUsage")["usedSize"] / 1e6


def long_run(tab):
    tab.open_from_gallery("7×7 queen graph").go_to(1_000_000).stage.evaluate(WATCH_STEPS)
    tab.sees("NO up to k = 39")
    stepping(tab, "7×7 queen graph, " + tab.stage.locator(".tree-pane .size").inner_text())
    stepping(tab.press("h").sees("φ = 0"), "the same with the tree by φ")
    tab.press("h")
    for step in random.Random(1).sample(range(1_000_000), 100):
        tab.press("g").page.keyboard.type(str(step))
        tab.page.wait_for_timeout(100)
        tab.press("Enter").page.wait_for_timeout(300)  # not `at` yet, whose polling would take one of the two cores
        tab.at(step)
    report("jump to a recorded step", spread(timings(tab)[0]), "p95 80 ms")


def playback(tab):
    tab.page.reload()  # without the watcher, whose read-backs slow the canvas down
    tab.sees("7×7 queen graph").sees("NO up to k = 39").go_to(500_000).stage.get_by_label(
        "Playing speed"
    ).select_option("60")
    tab.click("Play")
    for stretch in range(1, 4):
        frames, steps = tab.stage.evaluate(PLAY_FOR, 10_000)
        report(
            f"playback, stretch {stretch} of 10 s",
            f"{frames:.1f} frames/s, {steps:.1f} steps/s, heap {heap(tab):.1f} MB",
            "60, flat",
        )


def main():
    with sync_playwright() as playwright, Server() as server:
        browser = launch(playwright)
        thirty = Workspace(generate("random", [30, 0.15, 1]), Question(14), "Thirty vertices")
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        context.add_init_script("addEventListener('keydown', (event) => (window.cause = event.timeStamp), true)")
        tab = Tab(context, f"{server.url}#{thirty.to_fragment()}").at(0).sees("YES from k")
        tab.page.wait_for_timeout(2000)
        report("a call that does no work", spread(tab.page.evaluate(EMPTY_CALLS)), "median 10 ms")
        tab.stage.evaluate(WATCH_STEPS)
        ours, slow = stepping(tab, "30 vertices"), baseline(browser)
        report("  ours is faster by", f"{slow / ours[0]:.0f}× ({slow / ours[1]:.0f}× to next frame)", "25×")

        tab.click("Open a graph").page.evaluate(f"void ({FIRST_STEP})()")
        tab.button("6×6 queen graph", exact=False).click()
        report(
            "first step of the 6×6 queen graph",
            f"{tab.page.wait_for_function('window.firstStep').json_value():.0f} ms",
            "1 s",
        )
        long_run(tab)
        playback(tab)
        tab.page.close()


if __name__ == "__main__":
    main()
