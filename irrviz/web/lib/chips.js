// A button for each vertex: the way to pick vertices without a pointer.

import { button, el } from "./dom.js";
import { shortened } from "./text.js";

export function vertexChips(nodes, label, onPick) {
  const chips = nodes.map((node, v) => button(shortened(node.label, 12), () => onPick(v), { class: "toggle chip" }));
  return {
    element: el("div.form.chips", { role: "group", "aria-label": label }, chips),
    show: (picked) => chips.forEach((chip, v) => chip.setAttribute("aria-pressed", picked.includes(v))),
  };
}

export const toggled = (list, item) => (list.includes(item) ? list.filter((other) => other !== item) : [...list, item]);
