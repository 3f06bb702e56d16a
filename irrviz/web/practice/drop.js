// A drop in φ as a formula to fill in: so many whole units, so many ω_ℓ, so many ω_n.

import { el, select } from "../lib/dom.js";
import { number, sentence } from "../lib/text.js";

const TERMS = [
  { name: "whole units", least: 0, most: 9 },
  { name: "times ω ell", symbol: "ω_ℓ", least: -4, most: 4 },
  { name: "times ω n", symbol: "ω_n", least: -7, most: 7 },
];

export function dropControl(label, given, onChange) {
  const boxes = TERMS.map(({ name, symbol, least, most }, i) => {
    const spelled = (factor) => (symbol ? `${factor < 0 ? "−" : "+"} ${Math.abs(factor)}` : number(factor));
    const options = Array.from({ length: most - least + 1 }, (_, j) => [least + j, spelled(least + j)]);
    return select(
      `${label}: ${name}`,
      options,
      () => onChange(boxes.map(({ value }) => Number(value))),
      given?.[i] ?? 0,
    );
  });
  const terms = boxes.map((box, i) => [box, TERMS[i].symbol && el("span", {}, sentence(TERMS[i].symbol))]);
  return { element: el("div.form", {}, terms), show() {} };
}
