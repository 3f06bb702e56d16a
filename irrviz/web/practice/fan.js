// A branching vector as a little tree, for the exercise that has no graph.

import { el, svg } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

export function fan(drops) {
  const across = (i) => (100 * (i + 0.5)) / drops.length;
  return el(
    "div.fan",
    { role: "img", "aria-label": `A node with ${drops.length} children` },
    el("span", {}, "φ"),
    svg(
      "svg",
      { viewBox: "0 0 100 10", preserveAspectRatio: "none" },
      drops.map((_, i) => svg("path", { d: `M50,0L${across(i)},10` })),
    ),
    el(
      "div",
      {},
      drops.map((drop) => el("span", {}, sentence(drop.includes(" ") ? `φ − (${drop})` : `φ − ${drop}`))),
    ),
  );
}
