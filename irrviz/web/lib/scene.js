// One of Python's still pictures (export/scene.py), in the page's own colours.

import { svg } from "./dom.js";

const colour = (name) => (name ? `var(--${name})` : "none");

function shapeOf(item) {
  if ("text" in item) {
    const { at, size, bold, centred } = item;
    const font = { "font-size": size, "font-weight": bold && 600, "text-anchor": centred && "middle" };
    return svg("text", { x: at[0], y: at[1] + 0.34 * size, fill: colour(item.colour), ...font }, item.text);
  }
  const { centre, radius, points, fill, line, width, dashed } = item;
  const paint = { fill: colour(fill), stroke: colour(line), "stroke-width": width };
  if (centre) return svg("circle", { cx: centre[0], cy: centre[1], r: radius, ...paint });
  const dashes = dashed && `${2.4 * width} ${1.8 * width}`;
  return svg(fill ? "polygon" : "polyline", { points: points.join(" "), "stroke-dasharray": dashes, ...paint });
}

export const sceneSvg = ({ width, height, items }) =>
  svg(
    "svg.scene",
    { viewBox: `0 0 ${width} ${height}`, "stroke-linejoin": "round", "aria-hidden": "true" },
    items.map(shapeOf),
  );
