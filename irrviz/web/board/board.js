// The graph on a vis-network canvas, which gives it panning, zooming and dragging. The stage, the editor and
// the exercises all draw on it. Vertices and edges are known by their index.

import { el, placeTooltip, put, zoomOf } from "../lib/dom.js";
import { RADIUS, paintGlyph } from "../lib/glyphs.js";
import { iconButton } from "../lib/icons.js";
import { distanceToEdge } from "./curves.js";
import { Layers } from "./layers.js";
import { Names } from "./names.js";
import { paintAbove, paintBelow } from "./paint.js";

const MARGIN = 2.7 * RADIUS;
const CLOSEST = 1.45;
// Seen from afar, glyphs grow into the gaps between the vertices, to keep this radius in pixels.
const [LEGIBLE, MOST_GROWTH] = [9, 2.1];
const GLIDE_MS = 280;

export class Board {
  graph = { nodes: [], edges: [] };
  picture = null;
  palette = null;
  /** How much larger than usual the page's lettering is. */
  zoom = 1;
  /** The parts of the canvas that buttons hide. */
  covered = [];
  #gliding = 0;
  #names = new Names();
  #userMoved = false;
  #hovered = null;
  #layers = new Layers();

  /** Options: onClick({vertex, edge}), onMoved(), describe({vertex, edge}) for the tooltip, underlay(context, scene) and
   * decorate(context, scene) to paint below and above, clickable, hasLargeTags, and showsAllNames where a task needs every name, however crowded. */
  constructor(options = {}) {
    this.options = options;
    this.canvas = el("div.board-canvas", {
      onpointermove: (event) => this.#hover(event),
      onpointerleave: () => this.#hover(null),
    });
    this.tooltip = el("div.tooltip", { role: "tooltip", hidden: true });
    /** An owner may move these buttons off the canvas. */
    this.tools = el(
      "div.zoom",
      {},
      iconButton("plus", "Zoom into the graph", () => this.zoomBy(1.25)),
      iconButton("minus", "Zoom out of the graph", () => this.zoomBy(0.8)),
      iconButton("fit", "Fit the graph", () => this.fit()),
    );
    this.element = el("div.board", {}, this.canvas, this.tools, this.tooltip);
    Object.defineProperty(this.element, "names", { get: () => this.#names.shown }); // as `data-view` is, for tests
    this.observer = new ResizeObserver(() => this.#resize());
  }

  /** Call once the element is in the page, and again for each new theme. `data` is pyvis's: nodes, edges and options. */
  useTheme(data, palette) {
    this.setPalette(palette);
    if (this.network) return;
    this.nodes = new globalThis.vis.DataSet();
    const options = {
      ...data.options,
      nodes: { ...data.options.nodes, ctxRenderer: (node) => this.#vertexRenderer(node) },
    };
    this.network = new globalThis.vis.Network(this.canvas, { nodes: this.nodes, edges: [] }, options);
    this.canvas.querySelector(".vis-network").removeAttribute("tabindex");
    // vis draws each edge by itself, which is too slow for 20,000, so they are painted in batches underneath.
    this.network.on("beforeDrawing", (context) => this.#paint(context, paintBelow, this.options.underlay));
    this.network.on("afterDrawing", (context) => this.#paint(context, paintAbove, this.options.decorate));
    this.network.on("afterDrawing", () => this.#tellView());
    this.network.on("click", ({ pointer }) => this.options.onClick?.(this.at(pointer.canvas)));
    this.network.on("zoom", () => (this.#userMoved = true));
    this.network.on("dragging", ({ nodes }) => this.#dragged(nodes));
    this.network.on("dragEnd", ({ nodes }) => (nodes.length ? this.options.onMoved?.() : (this.#userMoved = true)));
    this.setGraph(data);
    this.#resize();
    this.observer.observe(this.element);
  }

  /** `focus` may list the vertices that a fitted view must hold. */
  setGraph({ nodes, edges, focus }) {
    if (nodes !== this.graph.nodes) this.picture = null; // it may name vertices that are gone
    this.graph = { nodes, edges, focus };
    this.#forget();
    this.nodes.remove(this.nodes.getIds().filter((id) => id >= nodes.length));
    this.nodes.update(nodes.map(({ x, y }, id) => ({ id, x, y, shape: "custom" })));
  }

  /** A picture has `labels` and, optionally, what paint.js lists. It is on the canvas when this returns. */
  show(picture) {
    this.picture = picture;
    this.network.redraw();
    if (this.#hovered) this.#describe();
  }

  setPalette(palette) {
    this.palette = palette;
    this.#forget();
    this.network?.redraw();
  }

  get positions() {
    return this.graph.nodes.map(({ x, y }) => [Math.round(x), Math.round(y)]);
  }

  /** Where the user has panned and zoomed to; null while the graph just fits. */
  get viewpoint() {
    return this.#userMoved ? { position: this.network.getViewPosition(), scale: this.network.getScale() } : null;
  }

  set viewpoint(viewpoint) {
    if (!viewpoint) return;
    this.network.moveTo(viewpoint);
    this.#userMoved = true;
  }

  zoomBy(factor) {
    this.viewpoint = { scale: this.network.getScale() * factor };
  }

  fit() {
    const { nodes, focus } = this.graph;
    const view = this.framing(focus?.map((v) => nodes[v]) ?? nodes);
    cancelAnimationFrame(this.#gliding);
    if (view.scale > 0) this.network.moveTo(view);
    this.#userMoved = false;
  }

  /** The view that just holds these vertices, with some room for their names. */
  framing(nodes) {
    const [xs, ys] = nodes.length ? [nodes.map(({ x }) => x), nodes.map(({ y }) => y)] : [[0], [0]];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const names = Math.min(60, 4 * Math.max(0, ...nodes.map(({ label }) => label.length - 1)));
    const { clientWidth, clientHeight } = this.element;
    const closest = this.options.closest ?? CLOSEST * Math.max(1, clientHeight / 420);
    const fitting = (room, extent, margin) =>
      Math.min(room / (extent + 2 * margin), Math.max(room - 44 * this.zoom, 0.85 * room) / extent);
    const scale = Math.min(
      closest,
      fitting(clientWidth, right - left, MARGIN + names),
      fitting(clientHeight, bottom - top, MARGIN),
    );
    return { position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale };
  }

  glideTo({ position, scale }) {
    const [from, fromScale, start] = [this.network.getViewPosition(), this.network.getScale(), performance.now()];
    const isAtOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const glide = () => {
      const part = isAtOnce ? 1 : 1 - (1 - Math.min(1, (performance.now() - start) / GLIDE_MS)) ** 2;
      const between = (one, other) => one + part * (other - one);
      const middle = { x: between(from.x, position.x), y: between(from.y, position.y) };
      this.viewpoint = { position: middle, scale: 1 / between(1 / fromScale, 1 / scale) };
      if (part < 1) this.#gliding = requestAnimationFrame(glide);
    };
    cancelAnimationFrame(this.#gliding);
    if (scale > 0) this.#gliding = requestAnimationFrame(glide);
  }

  isInSight(v, margin = 0) {
    const { x, y } = this.network.canvasToDOM(this.graph.nodes[v]);
    const { clientWidth, clientHeight } = this.element;
    return x >= margin && y >= margin && x <= clientWidth - margin && y <= clientHeight - margin;
  }

  /** Pan to a vertex if it is out of sight. */
  reveal(v) {
    if (!this.isInSight(v)) this.viewpoint = { position: this.graph.nodes[v] };
  }

  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return this.network.DOMtoCanvas({ x: event.clientX - box.left, y: event.clientY - box.top });
  }

  /** What lies at a point of the canvas: {vertex}, {edge} or {}. */
  at(point) {
    const { nodes, edges } = this.graph;
    const pixel = 1 / this.network.getScale();
    const vertex = nearest(nodes, ({ x, y }) => Math.hypot(x - point.x, y - point.y), Math.max(RADIUS + 3, 12 * pixel));
    if (vertex >= 0) return { vertex };
    const edge = nearest(edges, (candidate) => distanceToEdge(nodes, candidate, point), 7 * pixel);
    return edge >= 0 ? { edge } : {};
  }

  close() {
    cancelAnimationFrame(this.#gliding);
    this.observer.disconnect();
    this.network?.destroy();
  }

  #resize() {
    const { clientWidth, clientHeight } = this.element;
    if (!clientWidth || !clientHeight) return;
    const viewpoint = this.viewpoint;
    this.zoom = zoomOf(this.element);
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = this.tools;
    this.covered = this.element.contains(this.tools) ? [{ x, y, width, height }] : [];
    this.network.setSize(`${clientWidth}px`, `${clientHeight}px`);
    if (viewpoint) this.viewpoint = viewpoint;
    else this.fit();
    this.network.redraw();
  }

  #forget() {
    this.#layers.clear();
    this.#names.clear();
  }

  get #radius() {
    const legible = (LEGIBLE * this.zoom) / this.network.getScale();
    return this.picture.plain ? RADIUS : Math.max(RADIUS, Math.min(legible, MOST_GROWTH * RADIUS));
  }

  // The canvas has no structure to inspect, so its view is told here, for tests and assistive tools. It is told
  // once painted: vis paints a frame after it moves, and until then the pixels and `names` are the old view's.
  #tellView() {
    const { x, y } = this.network.canvasToDOM({ x: 0, y: 0 });
    const view = JSON.stringify({ x, y, scale: this.network.getScale() });
    if (this.element.dataset.view !== view) this.element.dataset.view = view;
  }

  #dragged(ids) {
    for (const id of ids) Object.assign(this.graph.nodes[id], this.network.getPosition(id));
    this.#forget();
    this.#hover(null);
  }

  #paint(context, ...painters) {
    if (!this.picture) return;
    const scene = {
      ...this.graph,
      picture: this.picture,
      palette: this.palette,
      showsAllNames: this.options.showsAllNames,
      hasLargeTags: this.options.hasLargeTags,
      ...{ layers: this.#layers, names: this.#names, radius: this.#radius, zoom: this.zoom, covered: this.covered },
      scale: this.network.getScale(),
    };
    for (const painter of painters) painter?.(context, scene);
  }

  #vertexRenderer({ ctx, id, x, y }) {
    const drawNode = () => {
      const { picture } = this;
      if (!picture || picture.plain) return;
      ctx.globalAlpha = picture.dimmed?.has(id) ? 0.35 : 1;
      paintGlyph(ctx, picture.labels[id], x, y, this.#radius, this.palette);
      ctx.globalAlpha = 1;
    };
    return { drawNode, nodeDimensions: { width: 2 * RADIUS, height: 2 * RADIUS } };
  }

  #hover(event) {
    this.#hovered =
      event && !event.buttons ? { target: this.at(this.pointOf(event)), x: event.offsetX, y: event.offsetY } : null;
    this.#describe();
  }

  #describe() {
    const content = this.#hovered && this.options.describe?.(this.#hovered.target);
    this.tooltip.hidden = !content;
    this.canvas.classList.toggle(
      "pointing",
      Boolean(content || (this.options.clickable && this.#hovered?.target.vertex !== undefined)),
    );
    if (!content) return;
    put(this.tooltip, content);
    placeTooltip(this.tooltip, this.#hovered.x, this.#hovered.y);
  }
}

function nearest(candidates, distanceOf, reach) {
  let found = -1;
  candidates.forEach((candidate, index) => {
    const distance = distanceOf(candidate);
    if (distance < reach) [found, reach] = [index, distance];
  });
  return found;
}
