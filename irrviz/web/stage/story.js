// The sentence of the step, and word of anything that interrupts the run.

import { button, el, put, setAttribute, setText } from "../lib/dom.js";
import { glossed } from "../lib/glossary.js";
import { number } from "../lib/text.js";
import { showWitness } from "./witness.js";

const NOTICE_MS = 5000;

export class Story {
  #timer = 0;

  constructor(stage) {
    this.stage = stage;
    this.title = el("span");
    this.whole = button("Show the whole set", () => showWitness(stage, this.witness), { class: "small", hidden: true });
    this.doubt = button("", () => stage.justify(), { class: "small doubt", hidden: true, title: "The argument (E)" });
    this.heading = el("h2", {}, this.title, this.whole, this.doubt);
    this.text = el("p", { tabindex: 0 });
    this.progress = el("span");
    this.busy = el(
      "div.busy",
      { hidden: true },
      el("i.spinner"),
      this.progress,
      button("Stop", () => stage.stop(), { title: "Stop (Esc)" }),
    );
    this.notice = el("div.notice", { role: "status" });
    this.element = el(
      "section.story",
      { "aria-live": "polite", "aria-atomic": "true", "data-testid": "sentence" },
      this.heading,
      this.text,
    );
    this.messages = el("div.messages", {}, this.busy, this.notice);
  }

  show({ step, index }) {
    const { source, playback } = this.stage;
    setAttribute(this.element, "aria-live", playback.playing && playback.speed > 1 ? "off" : "polite");
    setAttribute(
      this.element,
      "data-tone",
      "answer" in step ? (step.answer && !step.isWrong ? "yes" : "no") : step.kind,
    );
    const seen = new Set();
    put(this.title, glossed(step.title, seen));
    setText(this.doubt, step.doubt ?? "");
    this.doubt.toggleAttribute("hidden", !step.doubt || !this.stage.call);
    this.witness = step.witness;
    this.whole.toggleAttribute("hidden", !step.witness?.length);
    put(this.text, glossed(step.text, seen));
    const cutShort = {
      paused: `The run is paused at step ${number(index)}: its memory budget is used up. There is no answer yet; this is not a NO.`,
      cut: `This page holds the run up to step ${number(index)}. The search goes on from there, so this is not a NO.`,
    };
    const begins = index > 0 && index === source.first ? `This page holds the run from step ${number(index)} on.` : "";
    this.notify(index === source.recorded - 1 ? cutShort[source.status] : begins, true);
  }

  notify(text = "", lasting = false) {
    clearTimeout(this.#timer);
    setText(this.notice, text);
    if (text && !lasting) this.#timer = setTimeout(() => this.notify(), NOTICE_MS);
  }

  /** `reply` is Python's latest word on a long request; null once it is over. */
  showBusy(reply) {
    this.busy.hidden = !reply;
    this.reached = reply?.reached ?? null;
    if (reply) setText(this.progress, this.reached ? `Running: step ${number(this.reached)}` : "Working…");
  }
}
