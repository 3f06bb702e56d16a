// The search tree of a run by hand. Python lays it out, and the stage's own parts draw it.

import { el, put, svg, zoomOf } from "../lib/dom.js";
import { Drawing } from "../stage/tree/drawing.js";
import { Inspector } from "../stage/tree/inspector.js";
import { legendEntry } from "../stage/tree/marks.js";
import { Sheets } from "../stage/tree/sheets.js";

const HEIGHT = 190;

export class HandTree {
  #shown = null;

  constructor() {
    this.drawing = new Drawing();
    const picture = svg(
      "svg.tree",
      { role: "group", tabindex: 0, "aria-label": "The search tree. Up and down walk through its nodes." },
      this.drawing.element,
    );
    this.inspector = new Inspector(picture, this.drawing, () => ({ hint: "", run() {} }));
    this.viewport = el("div.tree-viewport", {}, picture, this.inspector.tooltip);
    this.viewport.style.height = `calc(${HEIGHT}px * var(--zoom, 1))`;
    this.legend = el("ul.legend", { "aria-label": "Legend of the tree" });
    this.element = el(
      "section.card.hand-tree",
      { "aria-label": "Search tree", hidden: true },
      el("h2", {}, "Search tree"),
      this.viewport,
      this.legend,
    );
    this.observer = new ResizeObserver(() => this.#draw());
    this.observer.observe(this.viewport);
  }

  /** It is asked for while the pane is still hidden, so the width is that of its column. */
  get room() {
    const column = this.element.parentElement;
    return { width: Math.round(column.clientWidth / zoomOf(column)), height: HEIGHT, heights: "depth" };
  }

  /** Without a tree, the pane stays away. */
  show(tree, board) {
    this.element.hidden = !tree;
    if (!tree || tree === this.#shown?.tree) return;
    const sheets = new Sheets({ source: { room: tree.room }, props: { board } });
    this.#shown = { tree, sheet: sheets.of({ window: { tree }, index: tree.index }) };
    this.#draw();
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.viewport;
    if (!this.#shown || !width) return;
    const { tree, sheet } = this.#shown;
    this.drawing.draw(sheet, tree, { width, height });
    this.inspector.refresh();
    const items = [...this.drawing.items.values()];
    const looks = new Set(items.flatMap(({ look, spot }) => [look, ...spot.shares.map(([ending]) => ending)]));
    put(this.legend, tree.legend.filter((look) => looks.has(look)).map(legendEntry));
  }

  close() {
    this.observer.disconnect();
  }
}
