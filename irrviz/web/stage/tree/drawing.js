// A sheet at one of its steps, in SVG. Only what has changed is touched: laying out SVG text is slow.

import { put, setAttribute, svg } from "../../lib/dom.js";
import { plain } from "../../lib/text.js";
import { nodeOf } from "../frames.js";
import { EDGES, LOOKS, drawBody, drawWords } from "./marks.js";

const CORNER = 6;

/** To the shoulder, and from there straight down. By φ it turns a corner, so that its height is the drop. */
function edge({ parent: { x, y }, x: x2, y: y2, shoulder }) {
  if (shoulder !== y)
    return `M${x},${y}C${x},${(y + shoulder) / 2} ${x2},${(y + shoulder) / 2} ${x2},${shoulder}V${y2}`;
  const corner = Math.min(CORNER, Math.abs(x2 - x), Math.abs(y2 - y));
  return `M${x},${y}H${x2 - corner * Math.sign(x2 - x)}Q${x2},${y} ${x2},${y + corner * Math.sign(y2 - y)}V${y2}`;
}

/** Until a node is decided it sinks with its φ, and until it is entered it hangs under its parent. */
function heightMeanwhile({ scale, height, radius }, spot, phi) {
  return Math.min(phi === null ? spot.shoulder + scale.hanging : scale.zero - phi * scale.unit, height - radius);
}

export class Drawing {
  /** By key: each spot that is drawn, with its `look`, its place and its `element`. */
  items = new Map();
  #axisKey = null;

  constructor() {
    this.axis = svg("g.axis");
    // Two paths for each kind of edge, so that the many that stay as they are need not be parsed again.
    this.edges = Object.entries(EDGES).flatMap(([name, { colour, width, dashed }]) =>
      [true, false].map((isSettled) => [
        `${name} ${isSettled}`,
        svg("path.edges", { stroke: `var(--${colour})`, "stroke-width": width, "stroke-dasharray": dashed && "3 3" }),
      ]),
    );
    this.element = svg(
      "g",
      {},
      this.axis,
      this.edges.map(([, path]) => path),
    );
  }

  /** The marks keep their shape, and the places stretch to fill the size. */
  draw(sheet, { index, step }, size) {
    const scale = Math.min(size.width / sheet.width, size.height / sheet.height);
    const [across, down] = [size.width / sheet.width / scale, size.height / sheet.height / scale];
    const yOf = (y) => Math.round(10 * y * down) / 10;
    setAttribute(this.element, "transform", `scale(${scale.toFixed(3)})`);
    this.#drawAxis(sheet, across, yOf);

    const [items, changed] = [new Map(), []];
    for (const spot of sheet.spots) {
      const old = this.items.get(spot.key);
      if (old?.isSettled && old.spot === spot && old.size === size) {
        items.set(spot.key, old);
        continue;
      }
      const [, look, caption, meaning] = spot.phases.findLast(([since]) => since <= index) ?? [];
      if (!look) continue;
      const isEntered = spot.entered !== null && spot.entered <= index;
      const isDecided = spot.decided !== null && spot.decided <= index;
      const isCurrent = isEntered && spot.node === nodeOf(step);
      const y = yOf(sheet.scale && !isDecided ? heightMeanwhile(sheet, spot, isCurrent ? step.phi : null) : spot.y);
      const item = old ?? {};
      Object.assign(item, { spot, look, meaning, isEntered, isDecided, isCurrent, y, shoulder: yOf(spot.shoulder) });
      [item.x, item.parent] = [Math.round(10 * spot.x * across) / 10, items.get(spot.parent?.key)];
      const isSettled = look !== "open" && spot.phases.at(-1)[0] < sheet.start && spot.node !== nodeOf(step);
      Object.assign(item, { size, isSettled, caption, edge: item.parent && edge(item) });
      items.set(spot.key, item);
      changed.push(item);
    }
    const spare = this.#retire(items);
    for (const item of changed) this.#update(item, sheet.radius, yOf, spare);
    for (const { element } of [...spare.values()].flat()) element.remove();
    this.#drawEdges([...items.values()]);
  }

  /** What is no longer drawn, by its body. Most bodies come again in the next sheet, and to move one costs little. */
  #retire(items) {
    const gone = [...this.items].filter(([key]) => !items.has(key)).map(([, item]) => item);
    const focused = this.element.getRootNode().activeElement;
    if (gone.some(({ element }) => element === focused)) this.element.ownerSVGElement.focus({ preventScroll: true });
    this.items = items;
    return Map.groupBy(gone, ({ body }) => body);
  }

  #update(item, radius, yOf, spare) {
    const { spot, look, caption, isEntered, isDecided, isCurrent, x, y } = item;
    const { label, drop, pill, shares } = spot;
    const labelY = label && (isEntered || !label.dx) ? Math.round(label.dx ? 0 : yOf(label.y) - y) : null;
    const dropY = drop && isDecided ? Math.round(yOf(drop.y) - y) : null;
    const steered = spot.steered && isDecided;
    const size = pill && caption ? pill : radius;
    const body = `${look} ${(pill || shares.length) && caption} ${isCurrent} ${size} ${steered} ${shares}`;
    if (!item.element) {
      const twin = spare.get(body)?.pop();
      item.element = twin?.element ?? this.element.appendChild(svg("g", { role: "img", tabindex: -1 }, svg("g")));
      item.body = twin?.body;
    }
    const { element } = item;
    const hasChanged = (part, value) => item[part] !== (item[part] = value);
    if (hasChanged("place", `translate(${x} ${y})`)) element.setAttribute("transform", item.place);
    if (hasChanged("words", `${labelY} ${dropY} ${label?.dx} ${label?.height}`)) {
      if (element.childElementCount > 1) element.firstChild.remove();
      if (labelY !== null || dropY !== null) element.prepend(drawWords(spot, labelY, dropY));
    }
    if (hasChanged("body", body)) {
      element.lastChild.replaceWith(drawBody(spot, { look, caption, isCurrent, radius, steered }));
      element.setAttribute("class", `item ${look}${isCurrent ? " current" : ""}`);
    }
    if (!hasChanged("identity", `${item.meaning} ${isEntered} ${spot.node}`)) return;
    element.dataset.key = spot.key;
    element.setAttribute("aria-label", plain([spot.choice, item.meaning].filter(Boolean).join(": ")));
    if (isEntered && spot.node !== null) element.dataset.node = spot.node;
    else delete element.dataset.node;
  }

  #drawEdges(items) {
    const path = new Set();
    for (let item = items.find(({ isCurrent }) => isCurrent); item; item = item.parent) path.add(item);
    const below = items.filter(({ parent }) => parent);
    const kindOf = (item) => `${path.has(item) ? "path" : LOOKS[item.look].edge} ${item.isSettled}`;
    const kinds = Object.groupBy(below, kindOf);
    for (const [name, element] of this.edges)
      setAttribute(element, "d", (kinds[name] ?? []).map((item) => item.edge).join(""));
  }

  #drawAxis({ scale, width, height }, across, yOf) {
    const [right, bottom] = [width * across, yOf(height)];
    const key = scale && `${scale.ticks},${right},${bottom}`;
    if (key === this.#axisKey) return;
    this.#axisKey = key;
    if (!scale) return put(this.axis);
    const zero = yOf(scale.zero);
    put(
      this.axis,
      svg("rect.overdrawn", { y: zero, width: right, height: bottom - zero }),
      svg("path.ticks", { d: scale.ticks.map(([y]) => `M28,${yOf(y)}H${right}`).join("") }),
      svg("path.zero", { d: `M36,${zero}H${right}` }),
      scale.ticks.map(([y, text]) =>
        text === "0" ? svg("text.zero", { x: 34, y: zero }, "φ = 0") : svg("text", { x: 24, y: yOf(y) }, text),
      ),
    );
  }
}
