// The search for a counterexample: starting it, its progress, stopping it, and what it has found.

import { latestTask, orSay } from "../lib/calls.js";
import { button, el, put, select, setText } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { Exhibit } from "./exhibit.js";

const ABOUT = [
  "A rule is sound if Algorithm 2 still answers rightly with it, on every graph and for every k.",
  "Check tries every graph in order of size, then larger ones built around the pattern until the time is up. One counterexample settles the matter. Finding none proves nothing.",
];
const NOTHING = { title: "Nothing was tried", text: "The check was stopped before its first report." };
const GRACE_MS = 1500; // the server's own clock usually ends the check first

/** By the draft's meaning. They outlast an undo, and a visit to Explore. */
const outcomes = new Map();

const duration = (seconds) => (seconds < 60 ? counted(seconds, "second") : counted(seconds / 60, "minute"));

export class CheckPanel {
  #nextTask = latestTask();
  #running = null;
  #meaning = null;

  constructor(props, { call, desk, signal }, drawing) {
    Object.assign(this, { call, desk, drawing });
    const limits = props.timeLimits.map((seconds) => [seconds, `up to ${duration(seconds)}`]);
    this.limit = select("Time limit", limits, null, props.usualTimeLimit);
    this.button = button("Check", () => (this.#running ? this.#finish() : this.#start()), { class: "primary" });
    this.rungs = Array.from({ length: props.largestComplete + 1 }, (_, i) =>
      el("li", {}, i < props.largestComplete ? i + 1 : "larger"),
    );
    [this.clock, this.tally] = [el("progress", { "aria-label": "Time used", hidden: true }), el("p.muted.tally")];
    this.outcome = el("div.outcome", { role: "status" });
    this.exhibit = new Exhibit(() => this.#guarded(() => this.#explore()));
    this.element = el(
      "section.card.check",
      { "aria-label": "Check" },
      el("div.form", {}, el("h2", {}, "Is it sound?"), this.limit, this.button),
      el("ol.ladder", { "aria-hidden": "true" }, el("li.muted", {}, "Vertices"), this.rungs),
      this.clock,
      this.outcome,
      this.tally,
      this.exhibit.element,
    );
    signal.addEventListener("abort", () => (this.#halt(), this.exhibit.close()));
  }

  /** After each edit. What was found of another rule says nothing of this one. */
  follow() {
    if (this.#meaning === this.drawing.meaning) return;
    this.#meaning = this.drawing.meaning;
    this.#halt();
    this.#show(outcomes.get(this.#meaning));
  }

  /** A check that is under way can always be stopped. */
  allow(isRule) {
    this.button.disabled = !isRule && !this.#running;
  }

  #guarded(action) {
    return orSay((text) => (this.#halt(), this.#tell("bad", null, text)), action);
  }

  #start() {
    const [task, seconds, began] = [this.#nextTask(), Number(this.limit.value), performance.now()];
    const timer = setInterval(() => {
      this.clock.value = (performance.now() - began) / 1000;
      if (performance.now() - began > 1000 * seconds + GRACE_MS) this.#finish();
    }, 100);
    const running = (this.#running = { timer, report: null });
    // Work that starts again on another process reports less than is already known.
    const hear = (report) => {
      if (!(running.report?.graphs > report.graphs)) running.report = report;
    };
    task.onPending = (report) => (hear(report), this.#progress(running.report));
    Object.assign(this.clock, { max: seconds, value: 0, hidden: false });
    setText(this.button, "Stop");
    this.exhibit.hide();
    this.#progress({ doing: "Starting…", graphs: 0, firings: 0, completeUpTo: 0 });
    return this.#guarded(async () => {
      hear(await this.call("check_rule", { draft: this.drawing.graph, time_limit: seconds }, task));
      this.#finish();
    });
  }

  #halt() {
    this.#nextTask();
    clearInterval(this.#running?.timer);
    [this.#running, this.clock.hidden] = [null, true];
    setText(this.button, "Check");
    setText(this.tally, "");
  }

  #finish() {
    const report = this.#running.report ?? NOTHING;
    outcomes.set(this.#meaning, report);
    this.#halt();
    this.#show(report);
  }

  #progress(report) {
    this.#climb(report);
    if (this.outcome.textContent !== report.doing) this.#tell("busy", report.doing);
    setText(this.tally, `${counted(report.graphs, "graph")} tried, ${counted(report.firings, "firing")} of the rule`);
  }

  #climb({ completeUpTo = -1, found } = {}) {
    const failing = found && Math.min(found.n, this.rungs.length) - 1;
    this.rungs.forEach((rung, i) => {
      const begun = i === completeUpTo ? (this.#running ? "busy" : "begun") : "";
      rung.dataset.state = i < completeUpTo ? "passed" : i === failing ? "failed" : begun;
    });
  }

  #tell(tone, title, ...paragraphs) {
    this.outcome.dataset.tone = tone;
    put(
      this.outcome,
      title && el("h3", {}, title),
      paragraphs.map((text) => el("p", {}, text)),
    );
  }

  #show(report) {
    this.#climb(report);
    this.exhibit.hide();
    if (!report) return this.#tell("", null, ...ABOUT);
    this.#tell(report.found ? "bad" : report.firings ? "note" : "doubt", report.title, report.text);
    if (!report.found) return;
    const task = this.#nextTask();
    this.#guarded(async () => {
      const shown = await this.#counterexample(task);
      this.exhibit.show(shown, await this.call("describe", { graph: shown.workspace.graph }, task));
    });
  }

  #counterexample(task) {
    return this.call("counterexample", { draft: this.drawing.graph, found: outcomes.get(this.#meaning).found }, task);
  }

  /** Asked anew, since the rule may have another name by now. */
  async #explore() {
    this.desk.open((await this.#counterexample(this.#nextTask())).workspace, { page: "explore" });
  }
}
