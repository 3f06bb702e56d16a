// The domination chain beside the graph. It is worked out in the background, and then referees the verdict.

import { button, el, put, setText } from "../lib/dom.js";
import { asTerm } from "../lib/glossary.js";
import { sentence } from "../lib/text.js";

const POLL_MS = 350;

export class Chain {
  #reply = null;
  #shown = null;

  constructor(stage) {
    this.stage = stage;
    this.numbers = el("span.numbers");
    [this.advice, this.agreement] = [el("span.advice.muted"), el("span.agreement.muted")];
    this.alarm = el("div.alarm", { role: "alert" });
    this.element = el("div.invariants", { role: "group", "aria-label": "Domination chain" }, this.numbers, this.advice);
  }

  async start() {
    for (let drawn = null; ; await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
      this.#reply = await this.stage.call("chain");
      if (drawn !== (drawn = JSON.stringify(this.#reply))) this.#draw();
      if (this.#reply.done) return;
    }
  }

  #draw() {
    const { invariants, advice } = this.#reply;
    const chip = (entry) =>
      button(
        [el("i", {}, entry.symbol), " ", el("b", {}, entry.shown)],
        () => this.#showSet(entry),
        asTerm(entry.term),
      );
    put(
      this.numbers,
      invariants.map((entry, i) => [i > 0 && el("span.muted", { "aria-hidden": "true" }, "≤"), chip(entry)]),
    );
    const piece = (part) =>
      typeof part === "string"
        ? part
        : button(`k = ${part}`, () => this.stage.tell("ask", { k: part }), { class: "link", title: "Run with this k" });
    put(this.advice, advice.map(piece));
    this.show(this.stage.player.frame);
  }

  #showSet({ symbol, picture, words }) {
    this.#shown = this.#shown === symbol || !picture ? null : symbol;
    if (this.#shown) this.stage.graph.overlay({ ...picture, deleted: null }, sentence(words));
    else this.stage.graph.overlay(null);
  }

  show(frame) {
    this.#shown = null;
    const expected = this.#reply?.answer ?? null;
    const judged = frame && "answer" in frame.step && expected !== null;
    const agrees = { remark: "The domination chain agrees with the verdict." };
    const { alarm = "", remark = "" } = !judged ? {} : frame.step.answer === expected ? agrees : this.#reply.dissent;
    setText(this.alarm, alarm);
    setText(this.agreement, remark);
  }
}
