// A drawing on the stage's board, what is selected, and the commands on both. The editor, the Lab's pattern and the
// exercises' answers are all pads.

import { Board } from "../board/board.js";
import { RequestError } from "../lib/calls.js";
import { el, setText } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { followTheme } from "../lib/theme.js";
import { Refusal } from "./drawing.js";
import { TYPING } from "./edge_list.js";
import { listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";
import { paintSketch } from "./sketch.js";

const SPACING = 100;

export const boardGraph = ({ vertices, edges, positions }, { bends, angles }) => ({
  nodes: vertices.map((label, v) => ({ label, x: positions[v][0], y: positions[v][1], angle: angles[v] })),
  edges: edges.map(([from, to]) => ({ from, to, bend: bends[`${from},${to}`] })),
});

/** A subclass sets `drawing` and `tools`, lets the drawing call `changed`, and calls `open` once it is in the page. */
export class Pad {
  selected = new Set();
  selectedEdges = new Set();
  lastBurst = null;
  howTo = "Click to add a vertex. Drag from one vertex to another for an edge, or to an empty spot to move it.";
  ending = "Edge (E) again";
  /** Commands by their keys, besides those of keys.js. */
  shortcuts = {};
  #anchor = null; // where an edge that is drawn by keyboard starts
  #sketch = null;
  #geometry = { bends: {}, angles: [] };

  constructor(call, boardOptions = {}) {
    this.call = call;
    this.board = new Board({
      closest: 1.15,
      ...boardOptions,
      decorate: (context, scene) => {
        boardOptions.decorate?.(context, scene);
        if (this.#sketch) paintSketch(context, scene, this.#sketch);
      },
    });
    const { canvas, element } = this.board;
    const ariaLabel = "Drawing area. N adds a vertex, arrows select, E draws an edge.";
    for (const [name, value] of Object.entries({ tabindex: 0, role: "application", "aria-label": ariaLabel }))
      canvas.setAttribute(name, value);
    element.classList.add("pad");
    this.invitation = element.appendChild(el("p.invitation", {}, "Click anywhere to add a vertex"));
    [this.size, this.status] = [el("span.muted.size"), el("p.status", { role: "status" })];
    this.footer = el("footer.pad-foot", {}, this.status, this.size);
  }

  /** `board` is pyvis's data of an empty graph. */
  open(root, board, signal) {
    const still = { dragNodes: false, dragView: false, selectable: false };
    const options = { ...board.options, interaction: { ...board.options.interaction, ...still } };
    followTheme(root, (palette) => this.useTheme({ ...board, options }, palette));
    listenToPointer(this);
    listenToKeys(this, signal);
    signal.addEventListener("abort", () => this.board.close());
    this.changed(null);
    this.board.fit();
  }

  useTheme(board, palette) {
    this.board.useTheme(board, palette);
  }

  changed(burst) {
    const [{ vertices, edges }, shown] = [this.drawing.graph, this.board.graph];
    if (vertices.length !== shown.nodes.length) [this.selected, this.#anchor] = [new Set(), null];
    if (`${edges}` !== `${shown.edges.map(({ from, to }) => [from, to])}`) this.selectedEdges = new Set();
    this.lastBurst = burst;
    this.shape(this.#geometry);
    if (burst === TYPING && vertices.length > shown.nodes.length) this.board.fit();
    this.invitation.hidden = vertices.length > 0;
    setText(this.size, `${counted(vertices.length, "vertex", "vertices")}, ${counted(edges.length, "edge")}`);
    this.say(this.howTo);
  }

  get picture() {
    const cause = this.#anchor === null ? [] : [this.#anchor];
    return { plain: true, labels: [], changed: this.selected, cause, lit: [...this.selectedEdges] };
  }

  paint() {
    this.board.show(this.picture);
    this.tools.refresh();
  }

  say(text, isError = false) {
    setText(this.status, text);
    this.status.classList.toggle("wrong", isError);
  }

  nameOf(v) {
    return `“${this.drawing.graph.vertices[v]}”`;
  }

  /** Run an edit; if it is refused, say why. */
  async attempt(edit) {
    try {
      await edit();
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof RequestError)) throw error;
      this.say(error.message, true);
    }
  }

  /** `geometry` is Python's, perhaps of the graph before the latest edit. */
  shape(geometry) {
    this.#geometry = geometry;
    this.board.setGraph(boardGraph(this.drawing.graph, geometry));
    this.paint();
  }

  sketch(sketch) {
    this.#sketch = sketch;
    this.board.network.redraw();
  }

  select(vertices, edges = []) {
    [this.selected, this.selectedEdges] = [new Set(vertices), new Set(edges)];
    const [v] = this.selected;
    if (this.selected.size === 1) {
      const others = this.drawing.graph.edges
        .filter((ends) => ends.includes(v))
        .map((ends) => this.nameOf(ends[0] + ends[1] - v));
      this.say(
        `${this.nameOf(v)} is selected${others.length ? `, next to ${others.slice(0, 8).join(", ")}` : ""}. Double-click or Enter renames it.`,
      );
      this.board.reveal(v);
    } else
      this.say(
        this.selected.size + edges.length
          ? `${edges.length ? "An edge" : counted(this.selected.size, "vertex", "vertices")} selected.`
          : this.howTo,
      );
    this.paint();
  }

  deselect() {
    this.#anchor = null;
    this.select([]);
  }

  add(point, selecting) {
    const v = this.drawing.addVertex(point);
    if (selecting) this.select([v]);
  }

  /** At the first free spot on rings around the selected vertex, or around the middle of the view. */
  addNearby() {
    const { nodes } = this.board.graph;
    const centre = nodes[[...this.selected].at(-1)] ?? this.board.network.getViewPosition();
    for (let i = 0; ; i += 1) {
      const [ring, angle] = [Math.ceil(i / 6), (nodes.length + i - 2) * (Math.PI / 3)];
      const spot = { x: centre.x + SPACING * ring * Math.cos(angle), y: centre.y + SPACING * ring * Math.sin(angle) };
      if (nodes.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 0.6 * SPACING)) return this.add(spot, true);
    }
  }

  join(u, v) {
    this.drawing.join(u, v);
    this.say(`${this.nameOf(u)} and ${this.nameOf(v)} are joined.`);
  }

  /** The first call marks the selected vertex, and the second hands both ends to `finish`. */
  connect(finish = (u, v) => this.toggleEdge(u, v)) {
    const [[v], anchor] = [this.selected, this.#anchor];
    if (this.selected.size !== 1) throw new Refusal("Select one vertex first.");
    this.#anchor = anchor === null ? v : null;
    if (anchor === null) this.say(`The edge starts at ${this.nameOf(v)}. Select its other end, then ${this.ending}.`);
    else if (anchor !== v) finish(anchor, v);
    this.paint();
  }

  toggleEdge(u, v) {
    const edge = this.drawing.edgeBetween(u, v);
    if (edge < 0) this.join(u, v);
    else this.drawing.remove(new Set(), new Set([edge]));
  }

  rename(v = this.selected.size === 1 ? [...this.selected][0] : undefined) {
    if (v === undefined) throw new Refusal("Select one vertex first.");
    const { board, drawing } = this;
    const { x, y } = board.network.canvasToDOM(board.graph.nodes[v]);
    const field = el("input.rename", {
      type: "text",
      value: drawing.graph.vertices[v],
      maxlength: drawing.limits.name,
      "aria-label": "Name",
      style: `left: ${x}px; top: ${y}px`,
    });
    field.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Escape") field.value = drawing.graph.vertices[v];
      if ((key === "Enter" || key === "Escape") && !isComposing) board.canvas.focus();
    });
    field.addEventListener(
      "blur",
      () => {
        field.remove();
        this.attempt(() => drawing.rename(v, field.value));
      },
      { once: true },
    );
    // After the click that asked for it has finished moving the focus.
    setTimeout(() => board.element.appendChild(field).select());
  }

  deleteSelected() {
    if (this.selected.size + this.selectedEdges.size) this.drawing.remove(this.selected, this.selectedEdges);
  }
}
