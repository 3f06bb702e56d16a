// The whole recorded tree as an icicle: a bar for each node, under its parent and as wide as its subtree.

import { el, setText } from "../../lib/dom.js";
import { counted, number } from "../../lib/text.js";
import { nodeOf } from "../frames.js";

const REFRESH_MS = 1000;

export class Overview {
  #data = null;
  #loading = false;
  #timer = 0;

  constructor(stage) {
    this.stage = stage;
    this.canvas = el("canvas", {
      ...{ role: "img", "aria-label": "Overview of the whole tree" },
      onclick: (event) => this.#barAt(event) && stage.jump(this.#barAt(event).step),
      onpointermove: (event) => this.#caption(this.#barAt(event)),
      onpointerleave: () => this.#caption(),
    });
    this.caption = el("p.muted");
    this.element = el("div.overview", { hidden: true }, this.canvas, this.caption);
    this.observer = new ResizeObserver(() => this.paint());
    this.observer.observe(this.canvas);
  }

  setShown(shown) {
    this.element.hidden = !shown;
    this.refresh();
  }

  show(frame) {
    this.node = nodeOf(frame.step);
    this.paint();
  }

  /** Catch up with the recording, but not on every reply of a long search. */
  async refresh() {
    const { source, props } = this.stage;
    if (this.element.hidden || this.#loading || this.#data?.recorded === source.recorded) return;
    this.#loading = true;
    const data = source.call
      ? await source.ask("overview", { steps: source.recorded })
      : { ...props.overview, recorded: source.recorded };
    const bars = data.bars.map(([node, size, depth, step, succeeded]) => ({ node, size, depth, step, succeeded }));
    this.#data = { ...data, bars, rows: 1 + Math.max(...bars.map((bar) => bar.depth)) };
    this.#caption();
    this.paint();
    this.#timer = setTimeout(() => {
      this.#loading = false;
      this.refresh();
    }, REFRESH_MS);
  }

  paint() {
    if (this.element.hidden || !this.#data) return;
    const { canvas, node } = this;
    const { bars, nodes, rows } = this.#data;
    const { palette } = this.stage.graph.board;
    [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
    const context = canvas.getContext("2d");
    const [unit, row] = [canvas.width / nodes, canvas.height / rows];
    for (const bar of bars) {
      const here = bar.node <= node && node < bar.node + bar.size;
      context.fillStyle = palette[here ? "accent" : bar.succeeded ? "green" : bar.node < node ? "edge" : "faint"];
      context.globalAlpha = here ? 0.5 : 1;
      context.fillRect(bar.node * unit, bar.depth * row, Math.max(0.8, bar.size * unit - 1), Math.max(1, row - 1));
    }
    Object.assign(context, { fillStyle: palette.danger, globalAlpha: 1 });
    context.fillRect(Math.min((node + 0.5) * unit, canvas.width - 1) - 1, 0, 2, canvas.height);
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
    const whole = `${counted(this.#data.nodes, "node")}${this.stage.source.status === "finished" ? "" : " so far"}. Width is subtree size; the red line is here.`;
    setText(
      this.caption,
      bar
        ? `Node ${number(bar.node)} at depth ${bar.depth}, ${counted(bar.size, "node")} wide. Click to go there.`
        : whole,
    );
  }

  close() {
    clearTimeout(this.#timer);
    this.observer.disconnect();
  }
}
