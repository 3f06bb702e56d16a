// The whole recorded tree as an icicle: a bar for each node, under its parent and as wide as its subtree.

import { el, put, select, setText } from "../../lib/dom.js";
import { counted, number } from "../../lib/text.js";
import { nodeOf } from "../frames.js";

const REFRESH_MS = 1000;
const FLOOR = 0.25; // the part of the height that is kept for what the deepest bars stand for

const PROGRESS = [
  ["Done", "edge"],
  ["On the path", "accent"],
  ["To come", "faint"],
];

export class Overview {
  #data = null;
  #loading = null;
  #timer = 0;
  #painted = null;

  constructor(stage) {
    const { colourings } = stage.props;
    this.stage = stage;
    this.canvas = el("canvas", {
      ...{ role: "img", "aria-label": "Overview of the whole tree" },
      onclick: (event) => this.#barAt(event) && stage.jump(this.#barAt(event).step),
      onpointermove: (event) => this.#caption(this.#barAt(event)),
      onpointerleave: () => this.#caption(),
    });
    this.cursor = el("i.cursor");
    const [chosen] = colourings.find(([name]) => name === stage.panes.kept.colouring) ?? colourings[0];
    this.colouring = select("Colour the overview", colourings, (name) => this.#colourBy(name), chosen);
    this.caption = el("p.muted");
    this.legend = el("ul.legend", { "aria-label": "Colours of the overview" });
    this.element = el(
      "div.overview",
      { hidden: true },
      el("div.form", {}, this.colouring, this.caption),
      el("div.icicle", {}, this.canvas, this.cursor),
      this.legend,
    );
    this.observer = new ResizeObserver(() => this.paint());
    this.observer.observe(this.canvas);
  }

  setShown(shown) {
    this.element.hidden = !shown;
    this.refresh();
  }

  #colourBy(colouring) {
    this.stage.panes.keep({ colouring });
    this.#loading = null;
    this.refresh();
  }

  show(frame) {
    this.node = nodeOf(frame.step);
    if (this.element.hidden || !this.#data) return;
    this.cursor.style.left = `${Math.min(100, (100 * (this.node + 0.5)) / this.#data.nodes)}%`;
    if (this.#data.colouring === "progress" && this.#painted !== this.node) this.paint();
  }

  /** Catch up with the recording, but not on every reply of a long search. */
  async refresh() {
    const [{ source, props }, colouring] = [this.stage, this.colouring.value];
    const isFresh = this.#data?.recorded === source.recorded && this.#data.colouring === colouring;
    if (this.element.hidden || this.#loading || isFresh) return;
    const loading = (this.#loading = {});
    const data = await (source.call
      ? source.ask("overview", { steps: source.recorded, colouring })
      : { ...props.overviews[colouring], recorded: source.recorded });
    if (loading !== this.#loading) return;
    const bars = data.bars.map(([node, size, depth, isLast, step, mix]) => ({ node, size, depth, isLast, step, mix }));
    this.#data = { ...data, bars, rows: (1 + Math.max(...bars.map((bar) => bar.depth))) / (1 - FLOOR) };
    this.#showLegend();
    this.#caption();
    this.paint();
    if (this.stage.player.frame) this.show(this.stage.player.frame);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (loading === this.#loading) this.#loading = null;
      this.refresh();
    }, REFRESH_MS);
  }

  #showLegend() {
    const { colouring, legend } = this.#data;
    const entry = ([title, colour, count]) =>
      el(
        "li",
        {},
        el("i.swatch", { style: `background: ${colour.startsWith("#") ? colour : `var(--${colour})`}` }),
        title,
        count && el("b", {}, number(count)),
      );
    put(this.legend, [...(colouring === "progress" ? PROGRESS : []), ...legend].map(entry));
  }

  paint() {
    if (this.element.hidden || !this.#data) return;
    const { canvas, node } = this;
    const { bars, nodes, rows, legend, colouring } = this.#data;
    const { palette } = this.stage.graph.board;
    [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
    const context = canvas.getContext("2d");
    const [unit, row] = [canvas.width / nodes, canvas.height / rows];
    const fill = (colour, ...box) => {
      context.fillStyle = palette[colour] ?? colour;
      context.fillRect(...box);
    };
    for (const bar of bars) {
      const [x, width] = [bar.node * unit, bar.size * unit > 4 ? bar.size * unit - 1 : bar.size * unit + 0.3];
      const [y, height] = [bar.depth * row, row > 4 ? row - 1 : row];
      const progress = node < bar.node ? "faint" : node < bar.node + bar.size ? "accent" : "edge";
      fill(colouring === "progress" ? progress : "pale-grey", x, y, width, height);
      // A bar with nothing drawn below it reaches to the floor, in the shares of all that it stands for.
      const total = bar.mix.reduce((sum, [, count]) => sum + count, 0);
      let top = y;
      for (const [kind, count] of bar.mix) {
        const share = ((bar.isLast ? canvas.height - y : height) * count) / total;
        fill(legend[kind][1], x, top, colouring === "progress" ? Math.max(width, 2) : width, share);
        top += share;
      }
    }
    this.#painted = node;
  }

  /** Below the deepest bar of a column, that bar still counts. */
  #barAt({ offsetX, offsetY }) {
    if (!this.#data) return undefined;
    const node = (offsetX / this.canvas.clientWidth) * this.#data.nodes;
    const depth = (offsetY / this.canvas.clientHeight) * this.#data.rows;
    const column = this.#data.bars.filter(
      (bar) => bar.node <= node && node < bar.node + bar.size && bar.depth <= depth,
    );
    return column.sort((a, b) => a.depth - b.depth).at(-1);
  }

  #caption(bar) {
    if (!this.#data) return;
    const { nodes, legend } = this.#data;
    const whole = `${counted(nodes, "node")}${this.stage.source.status === "finished" ? "" : " so far"}. Width is subtree size.`;
    const mix = bar?.mix.map(([kind, count]) => `${legend[kind][0]}${count > 1 ? ` ×${number(count)}` : ""}`);
    setText(this.caption, bar ? [`Node ${number(bar.node)}`, `${number(bar.size)} wide`, ...mix].join(" · ") : whole);
  }

  close() {
    clearTimeout(this.#timer);
    this.observer.disconnect();
  }
}
