// Cards to pick a graph from.

import { button, el, svg } from "../lib/dom.js";
import { followTheme } from "../lib/theme.js";

function thumbnail({ positions, edges }) {
  const reach = (axis) => [Math.min, Math.max].map((extreme) => extreme(...positions.map((place) => place[axis])));
  const [[left, right], [top, bottom]] = positions.length
    ? [reach(0), reach(1)]
    : [
        [0, 0],
        [0, 0],
      ];
  const size = Math.max(right - left, bottom - top, 100) * 1.14;
  const lines = edges.map(([u, v]) => `M${positions[u]}L${positions[v]}`).join("");
  const dots = positions.map((place) => `M${place}h0`).join("");
  return svg(
    "svg",
    { viewBox: `${(left + right - size) / 2} ${(top + bottom - size) / 2} ${size} ${size}`, "aria-hidden": "true" },
    svg("path.lines", { d: lines, "stroke-width": edges.length > 60 ? 0.4 : 1.2 }),
    svg("path.dots", { d: dots, "stroke-width": positions.length > 20 ? 3.5 : 6 }),
  );
}

export default function mount(container, { shelves }, call) {
  const card = (shelf) => (entry, index) =>
    button(
      [
        thumbnail(entry),
        el("span", {}, el("b", {}, entry.title), el("small", {}, entry.question), el("span.muted", {}, entry.caption)),
      ],
      () => call("choose", { shelf, index }),
    );
  const root = el(
    "div.irrviz.gallery",
    {},
    shelves.map(([shelf, cards]) => [
      shelves.length > 1 && el("h2", {}, shelf),
      el("div.cards", { role: "group", "aria-label": shelf }, cards.map(card(shelf))),
    ]),
  );
  container.append(root);
  followTheme(root);
  return { close() {} };
}
