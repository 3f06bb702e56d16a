// The search tree, growing as the user steps, and the switch to its overview.

import { button, el, setText, svg } from "../../lib/dom.js";
import { iconButton } from "../../lib/icons.js";
import { number } from "../../lib/text.js";
import { nodeOf, pathTo } from "../frames.js";
import { laterChild } from "../moves.js";
import { Camera } from "./camera.js";
import { drawItem, edgeTo, signature, widthOf } from "./drawing.js";
import { layOut } from "./layout.js";
import { visibleTree } from "./model.js";
import { Overview } from "./overview.js";

// Faster than this, a tree that jumps at every node is only a blur, and the dearest thing to paint.
const READABLE_SPEED = 10;
const FAST_REDRAW_MS = 200;

export class TreePane {
  #folding = { opened: new Map(), widened: new Set(), fetched: new Map(), childrenOf: new Map() };
  #drawn = new Map();
  #shape = null;
  #drawnAt = 0;

  constructor(stage) {
    this.stage = stage;
    this.edges = { done: svg("path.edges"), ghost: svg("path.edges.ghost"), path: svg("path.edges.on-path") };
    this.world = svg("g", {}, Object.values(this.edges));
    const picture = svg(
      "svg.tree",
      { role: "img", "aria-label": "The search tree", onclick: (event) => this.#clicked(event) },
      this.world,
    );
    this.viewport = el(
      "div.tree-viewport",
      {},
      picture,
      el(
        "div.zoom",
        {},
        iconButton("plus", "Zoom into the tree", () => this.camera.zoomBy(1.25)),
        iconButton("minus", "Zoom out of the tree", () => this.camera.zoomBy(0.8)),
        iconButton("fit", "Fit the tree", () => this.camera.fit()),
      ),
    );
    this.camera = new Camera(this.viewport, this.world);
    this.overview = new Overview(stage);
    this.place = el("span.muted.size");
    this.toggle = button("Overview", () => this.showOverview(this.overview.element.hidden), {
      class: "toggle small",
      "aria-pressed": "false",
      title: "The whole tree at a glance",
    });
    this.element = el(
      "section.card.tree-pane",
      { "aria-label": "Search tree" },
      el("header", {}, el("h2", {}, "Search tree"), this.place, this.toggle),
      this.viewport,
      this.overview.element,
    );
  }

  showOverview(shown) {
    this.toggle.setAttribute("aria-pressed", shown);
    this.overview.setShown(shown);
  }

  show(frame) {
    this.frame = frame;
    const { step, nodes } = frame;
    setText(this.place, `node ${number(nodeOf(step))} · depth ${pathTo(nodes, nodeOf(step)).length - 1}`);
    this.overview.show(frame);
    // Most steps are firings, which leave the tree as it is.
    const shape = ["enter", "reduce", "derive", "kernel", "dynamic-program"].includes(step.kind)
      ? `n${step.node}`
      : frame.index;
    const { playing, speed } = this.stage.playback;
    const isTooSoon = playing && speed > READABLE_SPEED && performance.now() - this.#drawnAt < FAST_REDRAW_MS;
    if (shape === this.#shape || isTooSoon) return;
    [this.#shape, this.#drawnAt] = [shape, performance.now()];
    this.#draw();
  }

  #draw(follow = true) {
    const items = layOut(visibleTree(this.frame, this.#folding), widthOf);
    const drawn = new Map();
    for (const item of items) {
      const old = this.#drawn.get(item.key);
      const element = old?.look === signature(item) ? old.element : this.world.appendChild(drawItem(item));
      const place = `translate(${item.x} ${item.y})`;
      if (element.getAttribute("transform") !== place) element.setAttribute("transform", place);
      drawn.set(item.key, { item, element, look: signature(item) });
    }
    for (const [key, { element }] of this.#drawn) if (drawn.get(key)?.element !== element) element.remove();
    this.#drawn = drawn;

    const edgeKind = (item) =>
      item.onPath ? "path" : item.shape === "ghost" || item.shape === "more" ? "ghost" : "done";
    const edges = Object.groupBy(items.slice(1), edgeKind);
    for (const [kind, path] of Object.entries(this.edges))
      path.setAttribute("d", (edges[kind] ?? []).map(edgeTo).join(""));
    const extreme = (pick, of) => items.reduce((best, item) => pick(best, of(item)), 0);
    const box = {
      left: extreme(Math.min, (item) => item.x - item.width / 2),
      right: extreme(Math.max, (item) => item.x + item.width / 2),
      top: -14,
      bottom: extreme(Math.max, (item) => item.y) + 30,
    };
    const current = items.find((item) => item.current);
    this.camera.frame({ box, focus: follow === true ? current : (drawn.get(follow)?.item ?? current) });
  }

  async #clicked({ target }) {
    const item = this.#drawn.get(target.closest("[data-key]")?.dataset.key)?.item;
    if (!item || this.camera.dragged) return;
    if (target.closest("[data-fold]")) return this.#fold(item);
    if (item.ahead) return this.#goAhead(item.ahead);
    if (Number.isInteger(item.widen)) {
      this.#folding.widened.add(item.widen);
      return this.#draw(item.parent.key);
    }
    if (item.goTo === undefined) return;
    await this.stage.jump(item.goTo);
    if (item.shape === "reject" && this.stage.debugging) this.stage.explain({});
  }

  async #fold({ id, fold, key }) {
    const folding = this.#folding;
    if (fold === "open" && this.stage.source.call && !folding.childrenOf.has(id)) {
      const { nodes } = await this.stage.source.ask("unfold", { node: id, step: this.frame.index });
      const ids = Object.keys(nodes).map(Number);
      for (const other of ids)
        if (other === id || !folding.fetched.has(other)) folding.fetched.set(other, nodes[other]);
      folding.childrenOf.set(
        id,
        ids.filter((other) => other !== id),
      );
    }
    folding.opened.set(id, fold === "open");
    this.#draw(key);
  }

  #goAhead({ parent, after, rank }) {
    if (after !== undefined) return this.stage.move(laterChild(after, rank));
    return rank ? this.stage.move(laterChild(parent + 1, rank - 1)) : this.stage.jump(this.frame.index + 1);
  }

  close() {
    this.camera.observer.disconnect();
    this.overview.close();
  }
}
