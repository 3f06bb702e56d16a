// The measure φ: its formula with this step's numbers, what uses up k, the drop, and φ along the path.

import { el, setAttribute, setText, svg } from "../lib/dom.js";
import { asTerm, glossed } from "../lib/glossary.js";
import { number } from "../lib/text.js";
import { isDecided, nodeOf, pathTo } from "./frames.js";

const [WIDTH, HEIGHT] = [104, 44];

const allowanceText = (left) => `component ${left < 0 ? "is over by" : "may use"} ${number(Math.abs(left))}`;

export class Measure {
  constructor(terms) {
    const cell = (name, entry, colour) => {
      const value = el("b");
      const swatch = colour && el("i", { style: `background: var(--${colour})` });
      return { value, element: el("span.term", asTerm(entry), value, el("small", {}, swatch, name)) };
    };
    this.terms = terms.map((term) => ({
      ...term,
      ...cell(term.name, term.entry, term.colour),
      bar: el("i", { style: `background: var(--${term.colour})` }),
    }));
    [this.k, this.phi] = [cell("k", "k"), cell("left", "phi")];
    this.phi.element.classList.add("result");
    this.limit = el("i.limit");
    this.drop = el("span.drop");
    this.allowance = el("span.allowance");
    this.strokes = ["zero", "line", "stops", "here"].map((name) => svg(`path.${name}`));
    const chart = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" }, this.strokes);
    const sign = (text) => el("span.sign", {}, text);
    this.element = el(
      "section.measure",
      { "aria-label": "The measure" },
      el(
        "div.sums",
        {},
        el(
          "div.formula",
          {},
          el("span.sign", {}, glossed("φ =")),
          this.k.element,
          this.terms.map((term) => [sign("−"), term.element]),
          sign("="),
          this.phi.element,
        ),
        el(
          "div.spending",
          {},
          el(
            "div.bar",
            { title: "What has used up k" },
            this.terms.map((term) => term.bar),
            this.limit,
          ),
          this.allowance,
          this.drop,
        ),
      ),
      el("figure.descent", {}, chart, el("figcaption", {}, "φ along the path")),
    );
  }

  show(frame, counts) {
    const { step } = frame;
    const whole = Math.max(step.k, step.k - step.phi) || 1;
    for (const { labels, weight, value, bar } of this.terms) {
      const count = labels.reduce((sum, label) => sum + counts[label], 0);
      setText(value, weight === 1 ? `${count}` : `${number(weight)}·${count}`);
      bar.style.width = `${(100 * weight * count) / whole}%`;
    }
    setText(this.k.value, number(step.k));
    setText(this.phi.value, number(step.phi));
    this.element.classList.toggle("negative", step.phi < 0);
    this.limit.style.left = `${(100 * step.k) / whole}%`;
    const change = step.phi - frame.phiBefore;
    setText(this.drop, change ? `${change > 0 ? "+" : ""}${number(change)} this step` : "no change");
    setAttribute(this.drop, "data-sign", `${Math.sign(change)}`);
    setText(this.allowance, "allowance" in step ? allowanceText(step.allowance) : "");
    this.#plot(frame);
  }

  #plot({ nodes, step, index }) {
    const settled = pathTo(nodes, nodeOf(step)).filter((id) => id !== step.node && isDecided(nodes[id], index));
    const values = [step.k, ...settled.map((id) => nodes[id].phi), step.phi];
    const [low, high] = [Math.min(0, step.phi), Math.max(1, ...values)];
    const y = (value) => 4 + ((HEIGHT - 8) * (high - value)) / (high - low);
    const points = values.map((value, i) => [4 + ((WIDTH - 8) * i) / (values.length - 1), y(value)]);
    const dots = (some) => some.map((point) => `M${point}h0`).join("");
    const paths = [
      `M0,${y(0)}H${WIDTH}`,
      `M${points.join("L")}`,
      dots(points.length > 16 ? [] : points),
      dots(points.slice(-1)),
    ];
    this.strokes.forEach((stroke, i) => setAttribute(stroke, "d", paths[i]));
  }
}
