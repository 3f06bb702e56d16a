// The graph editor: the drawing on the stage's board, what is selected, and the commands on both.

import { Board } from "../board/board.js";
import { RequestError } from "../lib/calls.js";
import { el, setText } from "../lib/dom.js";
import { recall, store } from "../lib/storage.js";
import { counted } from "../lib/text.js";
import { followTheme } from "../lib/theme.js";
import { Drawing, Refusal } from "./drawing.js";
import { EdgeList, TYPING } from "./edge_list.js";
import { generatorForm } from "./generator.js";
import { keyHelp, listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";
import { paintSketch } from "./sketch.js";
import { toolbar } from "./toolbar.js";

const SPACING = 100;
const HOW_TO = "Click to add a vertex. Drag from one vertex to another for an edge, or to an empty spot to move it.";

export default async function mount(container, context) {
  new Editor(container, await context.call("editor"), context);
}

class Editor {
  selected = new Set();
  selectedEdges = new Set();
  lastBurst = null;
  #anchor = null; // where an edge that is drawn by keyboard starts
  #sketch = null;
  #bends = {};

  constructor(container, props, { site, desk, call, signal }) {
    Object.assign(this, { desk, call });
    this.drawing = new Drawing(props.limits, (burst) => this.#changed(burst));
    this.board = new Board({
      closest: 1.15,
      decorate: (context, scene) => this.#sketch && paintSketch(context, scene, this.#sketch),
    });
    this.edgeList = new EdgeList(this);
    this.toolbar = toolbar(this, props.layouts);
    const root = container.appendChild(this.#build(props));
    const { options } = props.board;
    const board = {
      ...props.board,
      options: {
        ...options,
        interaction: { ...options.interaction, dragNodes: false, dragView: false, selectable: false },
      },
    };
    followTheme(root, (palette) => this.board.useTheme(board, palette));
    listenToPointer(this);
    listenToKeys(this, signal);
    signal.addEventListener("abort", () => this.board.close());
    site.offerRescue(
      "the drawing",
      async () => call("save", { workspace: (await this.#workspace()).workspace }),
      signal,
    );
    const brought = recall("to-draw"); // by Explore's Edit
    if (brought) this.drawing.start(brought.graph, brought.lineage);
    else this.#changed(null);
    store("to-draw", null);
    this.board.fit();
  }

  #build({ families }) {
    const { canvas, element } = this.board;
    for (const [name, value] of Object.entries({
      tabindex: 0,
      role: "application",
      "aria-label": "Drawing area. N adds a vertex, arrows select, E draws an edge.",
    }))
      canvas.setAttribute(name, value);
    this.invitation = element.appendChild(el("p.invitation", {}, "Click anywhere to add a vertex"));
    [this.size, this.status] = [el("span.muted.size"), el("p.status", { role: "status" })];
    return el(
      "div.irrviz.editor",
      { "data-testid": "editor" },
      el("section.card.canvas", {}, this.toolbar.element, element, el("footer", {}, this.status, this.size)),
      el(
        "div.side",
        {},
        this.edgeList.element,
        generatorForm(families, (family, values) => this.replaceBy("generated", { family, values }, "start")),
        keyHelp(),
      ),
    );
  }

  #changed(burst) {
    const { vertices, edges } = this.drawing.graph;
    if (vertices.length !== this.board.graph.nodes.length) [this.selected, this.#anchor] = [new Set(), null];
    [this.selectedEdges, this.lastBurst] = [new Set(), burst];
    const grew = vertices.length > this.board.graph.nodes.length;
    this.bend(this.#bends);
    if (burst === TYPING && grew) this.board.fit();
    this.invitation.hidden = vertices.length > 0;
    setText(this.size, `${counted(vertices.length, "vertex", "vertices")}, ${counted(edges.length, "edge")}`);
    this.#say(HOW_TO);
    this.edgeList.follow();
  }

  #paint() {
    const cause = this.#anchor === null ? [] : [this.#anchor];
    this.board.show({ plain: true, labels: [], changed: this.selected, cause, lit: [...this.selectedEdges] });
    this.toolbar.refresh();
  }

  #say(text, isError = false) {
    setText(this.status, text);
    this.status.classList.toggle("wrong", isError);
  }

  #nameOf(v) {
    return `“${this.drawing.graph.vertices[v]}”`;
  }

  /** Run an edit; if it is refused, say why. */
  async attempt(edit) {
    try {
      await edit();
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof RequestError)) throw error;
      this.#say(error.message, true);
    }
  }

  bend(bends) {
    const { vertices, edges, positions } = this.drawing.graph;
    this.#bends = bends;
    this.board.setGraph({
      nodes: vertices.map((label, v) => ({ label, x: positions[v][0], y: positions[v][1] })),
      edges: edges.map(([from, to]) => ({ from, to, bend: bends[`${from},${to}`] })),
    });
    this.#paint();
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
        .map((ends) => this.#nameOf(ends[0] + ends[1] - v));
      this.#say(
        `${this.#nameOf(v)} is selected${others.length ? `, next to ${others.slice(0, 8).join(", ")}` : ""}. Double-click or Enter renames it.`,
      );
      this.board.reveal(v);
    } else
      this.#say(
        this.selected.size + edges.length
          ? `${edges.length ? "An edge" : counted(this.selected.size, "vertex", "vertices")} selected.`
          : HOW_TO,
      );
    this.#paint();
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
    this.#say(`${this.#nameOf(u)} and ${this.#nameOf(v)} are joined.`);
  }

  connect() {
    const [[v], anchor] = [this.selected, this.#anchor];
    if (this.selected.size !== 1) throw new Refusal("Select one vertex first.");
    this.#anchor = anchor === null ? v : null;
    if (anchor === null) this.#say(`The edge starts at ${this.#nameOf(v)}. Select its other end, then Edge (E) again.`);
    else if (this.drawing.edgeBetween(anchor, v) >= 0)
      this.drawing.remove(new Set(), new Set([this.drawing.edgeBetween(anchor, v)]));
    else if (anchor !== v) this.join(anchor, v);
    this.#paint();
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

  replaceBy(request, args, how = "replace") {
    this.#say("Working…");
    return this.attempt(async () => {
      this.drawing[how](await this.call(request, args));
      this.board.fit();
    });
  }

  explore() {
    return this.attempt(async () => {
      if (!(await this.edgeList.settled()))
        throw new Refusal("The edge list cannot be read. Mend it, or change the drawing.");
      if (!this.drawing.graph.vertices.length) throw new Refusal("Draw a graph first: click anywhere to add a vertex.");
      const { desk, drawing } = this;
      const { workspace, isSameRun } = await this.#workspace();
      const earlier = isSameRun ? desk.place.earlier : [];
      desk.open(workspace, { page: "explore", lineage: drawing.lineage, earlier });
    });
  }

  /** If the open run is on this drawing or an earlier state of it, its question and breakpoints carry over. */
  #workspace() {
    const { desk, drawing } = this;
    return this.call("drawn", {
      graph: drawing.graph,
      edited: drawing.lineage === desk.place.lineage ? desk.workspace : null,
    });
  }
}
