// The card that shows a graph as it was read, before it is opened.

import { Board } from "../board/board.js";
import { el, put } from "../lib/dom.js";
import { LABEL } from "../lib/glyphs.js";
import { counted, vertexName } from "../lib/text.js";
import { followTheme } from "../lib/theme.js";
import { warningList } from "../lib/warnings.js";

const MOST_LISTED = 40;

export class Preview {
  constructor(signal) {
    this.board = new Board({ closest: 1.1, describe: ({ vertex }) => this.#describe(vertex) });
    this.board.canvas.setAttribute("role", "img");
    this.board.canvas.setAttribute("aria-label", "The graph as it was read");
    this.heading = el("header", { role: "status" });
    this.message = el("div.instead", { "aria-live": "polite" });
    this.names = el("p.listed");
    this.remarks = el("div.remarks", { "aria-live": "polite" });
    const parts = [this.heading, this.board.element, this.message, this.names, this.remarks];
    this.element = el("section.card.preview", { "aria-label": "Preview" }, parts);
    signal.addEventListener("abort", () => this.board.close());
  }

  /** Words in place of a graph. */
  say(...words) {
    put(this.message, words);
    for (const part of [this.heading, this.names, this.remarks]) put(part);
    this.board.element.hidden = true;
  }

  show({ board: data, size, format, notes, warnings }) {
    const { board } = this;
    const { nodes, options } = data;
    put(this.message);
    put(
      this.heading,
      el("h2", {}, size),
      warnings.length > 0 && el("span.badge.doubts", {}, counted(warnings.length, "warning")),
      el("span.badge", {}, format),
    );
    put(
      this.names,
      nodes.length > 0 && el("span.muted", {}, "Vertices"),
      nodes.slice(0, MOST_LISTED).map(({ label }) => [" ", vertexName(label, 40)]),
      nodes.length > MOST_LISTED && " …",
    );
    put(this.remarks, warningList(warnings), notes.length > 0 && el("p.notes.muted", { tabindex: 0 }, notes.join(" ")));
    board.element.hidden = false;
    board.options.showsAllNames = nodes.length <= MOST_LISTED;
    if (board.network) board.setGraph(data);
    else {
      const still = { ...options, interaction: { ...options.interaction, dragNodes: false, selectable: false } };
      followTheme(this.element, (palette) => board.useTheme({ ...data, options: still }, palette));
    }
    board.fit();
    board.show({ labels: nodes.map(() => LABEL.unlabeled) });
  }

  #describe(vertex) {
    return vertex !== undefined && el("p", {}, el("bdi", {}, this.board.graph.nodes[vertex].label));
  }
}
