// "Quiz me": going forward stops now and then to ask what happens next. Python sets and marks the question.

import { button, el, put } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

const STEPS_BETWEEN = 3;

export class Quiz {
  #on = false;
  #asked = -Infinity;
  #open = null; // the buttons of the question on show
  #outcome = null;
  #score = { right: 0, all: 0 };

  constructor(stage) {
    this.stage = stage;
    this.toggle = button("Quiz me", () => this.switch(), {
      class: "toggle",
      "aria-pressed": "false",
      title: "While playing or stepping, stop and ask what happens next (Q)",
    });
    this.element = el("section.quiz", { hidden: true, "aria-label": "Quiz" });
  }

  /** A lecturer with a clicker sets the pace; for anyone else the run starts to play. */
  switch() {
    const { playback, panes } = this.stage;
    this.#on = !this.#on;
    this.#asked = -Infinity;
    this.toggle.setAttribute("aria-pressed", this.#on);
    this.dismiss();
    if (this.#on && !playback.playing && !panes.presenting) this.stage.togglePlay();
  }

  /** A plan for going forward: it stays to ask, or shows the answer to the open question, or follows `plan`. */
  before(plan) {
    return async (tools) => {
      if (this.#open) return this.#reveal(tools, null);
      return (await this.#asks(tools)) ? "" : plan(tools);
    };
  }

  get isAsking() {
    return this.#open !== null;
  }

  async #asks({ ask, frame: { index: step } }) {
    if (!this.#on || Math.abs(step - this.#asked) < STEPS_BETWEEN) return false;
    const { question, options } = await ask("quiz", { step });
    if (!question || !this.#on) return false;
    this.#asked = step;
    this.#open = options.map((text, option) =>
      button([el("kbd", {}, option + 1), sentence(text)], () => this.answer(option)),
    );
    this.#put(el("h2", {}, sentence(question)), el("p.form", {}, this.#open));
    if (!this.stage.panes.presenting) this.#open[0].focus({ preventScroll: true });
    return true;
  }

  answer(option) {
    return this.stage.move((tools) => (this.#open?.[option] ? this.#reveal(tools, option) : ""));
  }

  /** Without an option nothing is scored: the room has answered aloud. */
  async #reveal({ ask, frame: { index: step } }, option) {
    const { right } = option === null ? {} : await ask("quiz", { step, option });
    if (option !== null) this.#score = { right: this.#score.right + right, all: this.#score.all + 1 };
    this.#outcome = { step: step + 1, right };
    return step + 1;
  }

  show({ index, step: { title, text } }) {
    const { step, right } = this.#outcome ?? {};
    this.dismiss();
    if (index !== step) return;
    if (right === undefined)
      return this.#put(el("h2", {}, `It was: ${title}`), el("p", { role: "status" }, sentence(text)));
    const onward = button("Play on", () => this.stage.togglePlay(), { class: "primary" });
    this.#put(
      el(
        "h2",
        { class: right ? "right" : "wrong" },
        `${right ? "Right" : "Not quite. It was"}: ${title} (${this.#score.right} of ${this.#score.all} so far)`,
      ),
      el("p", { role: "status" }, sentence(text), " ", onward),
    );
    onward.focus({ preventScroll: true });
  }

  #put(...children) {
    put(this.element, children).hidden = false;
  }

  dismiss() {
    this.element.hidden = true;
    this.#open = this.#outcome = null;
  }
}
