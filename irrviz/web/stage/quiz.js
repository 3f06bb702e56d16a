// "Quiz me": playback stops now and then to ask what happens next. Python sets and marks the question.

import { button, el, put } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

const STEPS_BETWEEN = 3;

export class Quiz {
  #on = false;
  #asked = -Infinity;
  #score = { right: 0, all: 0 };

  constructor(stage) {
    this.stage = stage;
    this.toggle = button("Quiz me", () => this.#switch(), {
      class: "toggle",
      "aria-pressed": "false",
      title: "While playing, stop and ask what happens next",
    });
    this.element = el("section.quiz", { hidden: true, "aria-label": "Quiz" });
  }

  #switch() {
    this.#on = !this.#on;
    this.toggle.setAttribute("aria-pressed", this.#on);
    this.dismiss();
    if (this.#on && !this.stage.playback.playing) this.stage.togglePlay();
  }

  /** True if a question is now on show, so that playback must wait. */
  async interrupts() {
    const step = this.stage.player.index;
    if (!this.#on || Math.abs(step - this.#asked) < STEPS_BETWEEN) return false;
    const { question, options } = await this.stage.call("quiz", { step });
    if (!question || step !== this.stage.player.index) return false;
    this.#asked = step;
    const choices = options.map((text, option) => button(sentence(text), () => this.#answer(step, option)));
    this.#put(el("h2", {}, sentence(question)), el("p.form", {}, choices));
    choices[0].focus({ preventScroll: true });
    return true;
  }

  async #answer(step, option) {
    const { right } = await this.stage.call("quiz", { step, option });
    this.#score = { right: this.#score.right + right, all: this.#score.all + 1 };
    await this.stage.jump(step + 1);
    const { title, text } = this.stage.player.frame.step;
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
  }
}
