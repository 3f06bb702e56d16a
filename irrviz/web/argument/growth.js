// A recurrence's tree, which Python has laid out whole. A click on a node shows its children.

import { button, el, put, setText, svg } from "../lib/dom.js";
import { counted } from "../lib/text.js";

export function growth({ twigs, zero }) {
  const opened = new Set();
  const [edges, nodes, tally] = [svg("path"), el("div"), el("span", { role: "status" })];
  const isShown = ({ parent }) => parent < 0 || opened.has(parent);
  const waiting = () => [...twigs.keys()].filter((i) => isShown(twigs[i]) && !twigs[i].is_leaf && !opened.has(i));

  function draw() {
    const marks = twigs.map((twig, i) => {
      const style = `left: ${100 * twig.x}%; top: ${100 * twig.y}%`;
      if (!isShown(twig)) return null;
      if (twig.is_leaf || opened.has(i)) return el(twig.is_leaf ? "span.leaf" : "span", { style }, twig.text);
      return button(twig.text, () => open([i]), {
        style,
        class: "primary",
        "aria-label": `Branch at φ = ${twig.text}`,
      });
    });
    put(nodes, marks);
    const below = twigs.filter((twig) => twig.parent >= 0 && isShown(twig));
    edges.setAttribute(
      "d",
      below.map(({ parent, x, y }) => `M${twigs[parent].x},${twigs[parent].y}L${x},${y}`).join(""),
    );
    const [leaves, left] = [below.filter((twig) => twig.is_leaf).length, waiting().length];
    setText(tally, `${counted(leaves, "leaf", "leaves")}${left ? ` so far, ${left} still to branch` : " in all"}`);
  }

  function open(some) {
    const hadFocus = nodes.matches(":has(:focus-visible)");
    for (const i of some) opened.add(i);
    draw();
    if (hadFocus) (nodes.querySelector("button") ?? again).focus();
  }

  const again = button("Start again", () => (opened.clear(), draw()));
  draw();
  return el(
    "figure.growth",
    {},
    el(
      "figcaption.form",
      {},
      el("b", {}, tally),
      button("Branch them all once", () => open(waiting())),
      again,
    ),
    el(
      "div.plot",
      {},
      el("div.overdrawn", { style: `top: ${100 * zero}%` }, "φ < 0"),
      svg("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": "true" }, edges),
      nodes,
    ),
  );
}
