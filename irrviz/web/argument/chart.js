// Bars and curves. The shapes stretch with the room; the words are HTML, so they keep their size.

import { el, svg } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

const BAR = 0.76; // of the distance between two bars

const scale =
  ({ low, high }) =>
  (value) =>
    (100 * (value - low)) / (high - low);

export function chart({ across, up, bars, curves, dots, level }) {
  const [xOf, rise] = [scale(across), scale(up)];
  const yOf = (value) => 100 - rise(value);
  const at = (kind, x, y, words, tone) =>
    el(`span.${kind}`, { style: `left: ${x}%; top: ${y}%`, "data-tone": tone }, sentence(words));
  const width = BAR * (xOf(1) - xOf(0));
  const shapes = svg(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("path.rules", { d: up.ticks.map(([y]) => `M0,${yOf(y)}H100`).join("") }),
    bars.map(({ x, y, tone }) =>
      svg("rect", { x: xOf(x) - width / 2, y: yOf(y), width, height: rise(y), "data-tone": tone }),
    ),
    level && svg("path.level", { d: `M0,${yOf(level[0])}H100` }),
    curves.map(
      ({ points, tone }) =>
        points.length > 0 &&
        svg("path.curve", { d: `M${points.map(([x, y]) => [xOf(x), yOf(y)]).join("L")}`, "data-tone": tone }),
    ),
  );
  return el(
    "figure.chart",
    {},
    el(
      "figcaption",
      {},
      el("span.muted", {}, sentence(up.title)),
      curves.map(({ name, tone }) => el("span.key", { "data-tone": tone }, el("span", {}, sentence(name)))),
    ),
    el(
      "div.plot",
      {},
      shapes,
      up.ticks.map(([y, text]) => at("beside-axis", 0, yOf(y), text)),
      across.ticks.map(([x, text]) => at("below-axis", xOf(x), 100, text)),
      level?.[1] && at("on-level", 100, yOf(level[0]), level[1]),
      bars.map(({ x, y, text, tone }) => text && at("in-bar", xOf(x), yOf(y), text, tone)),
      dots.map(({ x, y, text, tone }) => at("dot", xOf(x), yOf(y), text, tone)),
    ),
    el("p.muted", {}, sentence(across.title)),
  );
}
