// The search tree, by depth or by φ, with its legend and its overview.

import { button, el, setText, svg, zoomOf } from "../../lib/dom.js";
import { iconButton } from "../../lib/icons.js";
import { number } from "../../lib/text.js";
import { nodeOf, pathTo } from "../frames.js";
import { untriedChild } from "../moves.js";
import { Camera } from "./camera.js";
import { Drawing } from "./drawing.js";
import { Inspector } from "./inspector.js";
import { legendEntry } from "./marks.js";
import { Overview } from "./overview.js";
import { Sheets } from "./sheets.js";

// Faster than this, a tree that changes at every node is only a blur, and the dearest thing to paint.
const READABLE_SPEED = 10;
const FAST_REDRAW_MS = 200;
const SETTLE_MS = 120; // a pane that is being dragged stretches its picture, and asks for a new one once it rests
const GRAIN = 10; // pixels; so small a change of size needs no new layout

const FIRINGS = ["enter", "reduce", "derive", "kernel", "dynamic-program"];

export class TreePane {
  #size = null;
  #drawn = {};
  #timer = 0;

  constructor(stage) {
    this.stage = stage;
    this.sheets = new Sheets(stage, () => this.frame && this.show(this.frame));
    this.drawing = new Drawing();
    const world = svg("g", {}, this.drawing.element);
    const picture = svg(
      "svg.tree",
      {
        ...{ role: "group", tabindex: 0, "aria-label": "The search tree. Up and down walk through its nodes." },
        onclick: (event) => this.#clicked(event),
      },
      world,
    );
    this.inspector = new Inspector(picture, this.drawing, (item) => this.#actionOf(item));
    this.viewport = el("div.tree-viewport", {}, picture, this.inspector.tooltip);
    this.camera = new Camera(this.viewport, world);
    this.overview = new Overview(stage);
    this.place = el("span.muted.size");
    const toggle = (label, title, act) => button(label, act, { class: "toggle small", title });
    this.phiToggle = toggle("By φ", "Each node at the height of its φ (H)", () => this.switchHeights());
    this.overviewToggle = toggle("Overview", "The whole run at a glance", () =>
      this.#showOverview(this.overview.element.hidden),
    );
    const zoom = el(
      "div.zoom",
      {},
      iconButton("plus", "Zoom into the tree", () => this.camera.zoomBy(1.25)),
      iconButton("minus", "Zoom out of the tree", () => this.camera.zoomBy(0.8)),
      iconButton("fit", "Fit the tree", () => this.fit()),
      stage.panes.maximiser("tree", "the tree"),
    );
    this.legend = new Map(stage.props.treeLegend.map((look) => [look, legendEntry(look)]));
    this.key = el("ul.legend", { "aria-label": "Legend of the tree" }, [...this.legend.values()]);
    this.element = el(
      "section.card.tree-pane",
      { "aria-label": "Search tree" },
      el("header", {}, el("h2", {}, "Search tree"), this.place, this.phiToggle, this.overviewToggle, zoom),
      this.viewport,
      this.key,
      this.overview.element,
    );
    this.observer = new ResizeObserver(([{ contentRect }]) => this.#resized(contentRect));
    this.observer.observe(this.viewport);
    this.#setHeights(stage.panes.kept.heights === "phi" ? "phi" : "depth");
    this.#showOverview(Boolean(stage.panes.kept.overview));
  }

  #showOverview(overview) {
    this.overviewToggle.setAttribute("aria-pressed", overview);
    this.overview.setShown(overview);
    this.key.hidden = overview; // the overview needs the room, and has a legend of its own
    this.stage.panes.keep({ overview });
  }

  switchHeights() {
    const heights = this.stage.source.room.heights === "phi" ? "depth" : "phi";
    this.stage.panes.keep({ heights });
    this.#setHeights(heights);
  }

  #setHeights(heights) {
    this.phiToggle.setAttribute("aria-pressed", heights === "phi");
    this.#setRoom({ heights });
  }

  #setRoom(changes) {
    this.stage.source.room = { ...this.stage.source.room, ...changes };
    if (this.frame) this.show(this.frame);
  }

  #resized({ width, height }) {
    const wasShown = this.#size;
    this.#size = width && height ? { width, height } : null;
    clearTimeout(this.#timer);
    if (!this.#size) return;
    const zoom = zoomOf(this.element);
    const side = (pixels) => Math.max(160, Math.min(2000, GRAIN * Math.floor(pixels / zoom / GRAIN + 0.2)));
    const settle = () => this.#setRoom({ width: side(width), height: side(height) });
    this.#timer = setTimeout(settle, wasShown ? SETTLE_MS : 0);
    this.camera.zoomBy(1);
    if (this.frame) this.show(this.frame);
  }

  fit() {
    this.camera.fit();
    this.sheets.refold();
  }

  show(frame) {
    this.frame = frame;
    const { step, nodes, index } = frame;
    setText(this.place, `node ${number(nodeOf(step))} · depth ${pathTo(nodes, nodeOf(step)).length - 1}`);
    this.overview.show(frame);
    const [size, old] = [this.#size, this.#drawn];
    const sheet = size && this.sheets.of(frame);
    if (!sheet) return;
    // Most steps are firings, which at most let the current node sink.
    const moment = FIRINGS.includes(step.kind) ? `${step.node} ${sheet.scale && step.phi}` : index;
    const { playing, speed } = this.stage.playback;
    const isTooSoon = playing && speed > READABLE_SPEED && performance.now() - old.at < FAST_REDRAW_MS;
    if ((sheet === old.sheet && moment === old.moment && size === old.size) || isTooSoon) return;
    this.#drawn = { sheet, moment, size, at: performance.now() };
    this.drawing.draw(sheet, frame, size);
    const items = [...this.drawing.items.values()];
    const looks = new Set(items.flatMap(({ look, spot }) => [look, ...spot.shares.map(([ending]) => ending)]));
    for (const [look, entry] of this.legend) entry.classList.toggle("absent", !looks.has(look));
    this.inspector.refresh();
    if (moment !== old.moment) this.camera.reveal(items.find(({ isCurrent }) => isCurrent)?.element);
  }

  #clicked(event) {
    const item = this.camera.dragged ? null : this.inspector.itemAt(event);
    if (item) this.#actionOf(item).run();
  }

  #actionOf({ spot, look, isEntered, isDecided }) {
    const { stage } = this;
    const [parent, first, stop] = spot.key.split(".").map((part) => parseInt(part));
    const isMany = look === "fold" || stop - first > 1;
    if (isMany && stage.source.call)
      return { hint: "Click to unfold", run: () => this.sheets.unfold(this.frame.index, spot.key) };
    if (look === "unneeded") return { hint: "", run: () => {} };
    if (!isEntered && !isDecided)
      return {
        hint: "Click to go there",
        run: () => stage.move(spot.entered ? () => spot.entered : untriedChild(parent, first)),
      };
    const isDead = isDecided && !["open", "won", "lost", "fold", "yes", "part-solved"].includes(look);
    return {
      hint: "Click to go there",
      run: async () => {
        await stage.jump(isDecided ? spot.decided : spot.entered);
        if (isDead && stage.debugging && stage.debuggable) stage.explain({});
      },
    };
  }

  close() {
    clearTimeout(this.#timer);
    this.observer.disconnect();
    this.overview.close();
  }
}
