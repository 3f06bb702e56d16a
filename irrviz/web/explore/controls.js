// The controls that set a question: the problem, k, the algorithm and its options. Explore and Compare share them.

import { inOrder, orSay } from "../lib/calls.js";
import { button, el, put, redraw, select, setText, zoomOf } from "../lib/dom.js";
import { term } from "../lib/glossary.js";
import { iconButton } from "../lib/icons.js";
import { sentence } from "../lib/text.js";

const WEIGHTS = { ell: "ω_ℓ, unpaired", n: "ω_n, Not-G or Not-K" };

export class Controls {
  /** Resolves once every change so far has been made or refused. */
  settled = Promise.resolve();
  #inOrder = inOrder();
  #waiting = 0;
  #shown = null;
  #off = new Set();

  /** `ask(changes)` opens the new run, or throws Python's refusal. */
  constructor(ask) {
    this.ask = ask;
    this.problem = select("Question", [], (problem) => this.change({ problem }));
    this.algorithm = select("Algorithm", [], (algorithm) => this.change({ algorithm }));
    this.field = el("input", { type: "number", min: 0, "aria-label": "k", onchange: () => this.#takeK() });
    const nudge = (by) => () => {
      this.field.value = Math.max(0, Math.round(this.field.value) + by);
      this.#takeK();
    };
    this.k = el(
      "span.stepper",
      {},
      el("span", {}, term("k", el("i", {}, "k")), " ="),
      this.field,
      iconButton("minus", "Lower k", nudge(-1)),
      iconButton("plus", "Raise k", nudge(1)),
    );
    this.panel = el("div.options", { popover: true, onbeforetoggle: () => this.#placePanel() });
    this.toggle = Object.assign(button("Options"), { popoverTargetElement: this.panel });
    this.options = el("span", {}, this.toggle, this.panel);
    this.refusal = el("p.refusal.wrong", { role: "alert" });
    this.optionRefusal = el("p.wrong", { role: "alert" });
  }

  /** `controls` is Python's word on what this question may have. */
  show(question, controls) {
    this.#shown = { question, ...controls };
    if (!this.#waiting) this.#draw(); // or it would undo what has been entered since
  }

  #takeK() {
    const k = this.field.value ? Number(this.field.value) : "";
    if (this.#waiting || k !== this.#shown.question.k) this.change({ k });
    else this.#draw();
  }

  change(changes, refusal = this.refusal) {
    this.#waiting += 1;
    this.settled = this.#inOrder(async () => {
      let words = "";
      await orSay(
        (text) => (words = text),
        () => this.ask(changes),
      );
      this.#waiting -= 1;
      if (words && refusal === this.optionRefusal) this.#draw();
      this.field.ariaInvalid = Boolean(words) && "k" in changes;
      setText(refusal, words);
    });
  }

  #draw() {
    const { question, problems, algorithms, largestK, optionsSet } = this.#shown;
    for (const [key, options] of Object.entries({ problem: problems, algorithm: algorithms })) {
      put(
        this[key],
        options.map(([value, text]) => el("option", { value }, text)),
      ).value = question[key];
    }
    Object.assign(this.field, { value: question.k, max: largestK, ariaInvalid: false });
    this.field.style.setProperty("--digits", `${question.k}`.length);
    setText(this.toggle, optionsSet ? `Options (${optionsSet})` : "Options");
    for (const refusal of [this.refusal, this.optionRefusal]) setText(refusal, "");
    this.#off = new Set(question.switched_off);
    redraw(this.panel, this.#optionsOf(this.#shown), this.optionRefusal);
  }

  #optionsOf({ question, switches, weights, noKernel }) {
    const change = (changes) => this.change(changes, this.optionRefusal);
    const flip = (name) => {
      if (!this.#off.delete(name)) this.#off.add(name);
      change({ switched_off: [...this.#off] });
    };
    const input = (key, attributes, read) =>
      el("input", { ...attributes, "data-key": key, onchange: ({ target }) => change({ [key]: read(target) }) });
    const weight = ([key, label]) =>
      el(
        "label",
        {},
        el("span", {}, sentence(label)),
        input(
          key,
          { type: "number", min: 0, max: 1, step: 0.01, value: weights[key] },
          ({ value }) => value && Number(value),
        ),
      );
    const kernel = { checked: question.kernel && !noKernel, disabled: Boolean(noKernel) };
    const proviso = question.rules ? ", if the own rules are sound" : "";
    return [
      el(
        "label.form",
        {},
        input("kernel", { type: "checkbox", ...kernel }, ({ checked }) => checked),
        "Shrink the graph to its kernel first",
      ),
      noKernel && el("p.note", {}, noKernel),
      el("p.muted", {}, `Switch off, and watch the tree grow. The answer stays the same${proviso}.`),
      el(
        "div.form.switches",
        { role: "group", "aria-label": "Switched off" },
        switches.map(([name, label]) =>
          button(label, () => flip(name), {
            class: "toggle",
            "aria-pressed": `${this.#off.has(name)}`,
            "data-key": name,
          }),
        ),
      ),
      weights &&
        el(
          "div.weights",
          {},
          Object.entries(WEIGHTS).map(weight),
          button("The paper's", () => change({ ell: null, n: null }), { "data-key": "paper" }),
        ),
    ];
  }

  #placePanel() {
    const { left, bottom } = this.toggle.getBoundingClientRect();
    this.panel.style.setProperty("--left", `${left / zoomOf(this.toggle)}px`);
    this.panel.style.setProperty("--top", `${bottom / zoomOf(this.toggle) + 6}px`);
  }
}
