// One item of the tree as SVG: the choice that leads to it, and below that the node itself.

import { svg } from "../../lib/dom.js";
import { glyphAt } from "../../lib/glyphs.js";
import { shortened } from "../../lib/text.js";

const LABEL_Y = -21;
const GLYPH = 15;
const textWidth = (text) => [...text].reduce((sum, letter) => sum + (letter.codePointAt(0) > 0x2e7f ? 12.5 : 6.6), 0);

const pieces = (label) => label.map(([glyph, text]) => [glyph, glyph === null ? text : shortened(text, 6)]);
const labelWidth = (label = []) =>
  pieces(label).reduce((sum, [glyph, text]) => sum + (glyph === null ? 0 : GLYPH) + textWidth(text) + 2, 2);
const boxWidth = (item) => Math.max(26, 0.9 * textWidth(item.caption) + 13);

export const widthOf = (item) => Math.max(labelWidth(item.label), boxWidth(item) + (item.shape === "folded" ? 8 : 0));

export function edgeTo(item) {
  const [top, bottom] = [item.parent.y + 10, item.y + (item.label ? LABEL_Y - 8 : -10)];
  const middle = (top + bottom) / 2;
  return `M${item.parent.x},${top}C${item.parent.x},${middle + 3} ${item.x},${middle - 3} ${item.x},${bottom}`;
}

function choiceLabel(label) {
  let x = 2 - labelWidth(label) / 2;
  return pieces(label).map(([glyph, text]) => {
    const shape = glyph !== null && glyphAt(glyph, x + 7, LABEL_Y, 6.8);
    const words = svg("text.choice", { x: x + (shape ? GLYPH : 0), y: LABEL_Y }, text);
    x += (shape ? GLYPH : 0) + textWidth(text) + 2;
    return [shape, words];
  });
}

function body(item) {
  const half = boxWidth(item) / 2;
  if (item.shape === "ghost") return svg("circle.body", { r: 6, cy: -3 });
  if (item.shape === "folded") return svg("path.body", { d: `M0,-11L${half + 4},6V16H${-half - 4}V6Z` });
  const square = item.shape === "split" || item.shape === "sizes";
  return svg("rect.body", { x: -half, y: -10, width: 2 * half, height: 20, rx: square ? 3 : 10 });
}

function foldToggle(item) {
  const opens = item.fold === "open";
  const place = opens ? "0 23" : `${boxWidth(item) / 2 + 7} 0`;
  return svg(
    "g.fold",
    { transform: `translate(${place})`, "data-fold": item.fold },
    svg("title", {}, opens ? "Unfold" : "Fold"),
    svg("circle", { r: 6.5 }),
    svg("path", { d: opens ? "M-3,0h6M0,-3v6" : "M-3,0h6" }),
  );
}

/** Two items with the same signature look the same, apart from where they stand. */
export const signature = (item) =>
  [item.shape, item.caption, item.outcome, item.fold, item.current, item.onPath, item.steered, item.title].join();

export function drawItem(item) {
  const classes = ["item", item.shape, item.outcome, item.current && "current", item.onPath && "on-path"];
  return svg(
    `g.${classes.filter(Boolean).join(".")}`,
    { "data-key": item.key, "data-node": item.id },
    svg("title", {}, item.title),
    item.label && choiceLabel(item.label),
    body(item),
    svg("text.caption", { y: item.shape === "folded" ? 8 : 0.5 }, item.caption),
    item.fold && foldToggle(item),
    item.steered && svg("text.steered", { x: -boxWidth(item) / 2 - 4 }, "you"),
  );
}
