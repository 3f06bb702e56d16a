// A counterexample: the firing that does the damage, beside the set that it destroys.

import { Board } from "../board/board.js";
import { legendOf } from "../board/legend.js";
import { boardGraph } from "../editor/pad.js";
import { button, el, put } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

export class Exhibit {
  #stills = [0, 1].map(() => ({ caption: el("h3"), board: new Board({ showsAllNames: true, closest: 1 }) }));

  constructor(onOpen) {
    [this.text, this.legend] = [el("p"), el("ul.legend")];
    for (const { board } of this.#stills) board.tools.remove();
    const figures = this.#stills.map(({ caption, board }) => el("figure", {}, caption, board.element));
    this.element = el(
      "div.counterexample",
      { hidden: true, "data-testid": "counterexample" },
      el("div.stills", {}, figures, this.legend),
      el("div.blame", {}, this.text, button("Open in Explore →", onOpen)),
    );
  }

  useTheme(data, palette) {
    const interaction = { ...data.options.interaction, dragNodes: false, dragView: false, zoomView: false };
    for (const { board } of this.#stills)
      board.useTheme({ ...data, options: { ...data.options, interaction } }, palette);
  }

  /** The replies to `counterexample` and `describe`. */
  show({ workspace, text, stills }, geometry) {
    this.element.hidden = false;
    put(this.text, sentence(text));
    put(this.legend, legendOf(stills.flatMap(({ picture }) => picture.labels)));
    this.#stills.forEach(({ caption }, i) => {
      put(caption, stills[i].title, el("small", {}, stills[i].remark));
    });
    const { clientWidth, clientHeight } = this.#stills[0].board.element;
    const graph = boardGraph(workspace.graph, geometry);
    // The drawing is wide, and its room is often tall.
    const turned = graph.nodes.map(({ label, x, y, angle }) => ({ label, x: -y, y: x, angle: angle + Math.PI / 2 }));
    this.#stills.forEach(({ board }, i) => {
      board.setGraph(clientHeight > clientWidth ? { ...graph, nodes: turned } : graph);
      board.fit();
      board.show(stills[i].picture);
    });
  }

  hide() {
    this.element.hidden = true;
  }

  close() {
    for (const { board } of this.#stills) board.close();
  }
}
