// An answer that is a graph: a pad to draw it on, and its edge list.

import { Drawing, EMPTY } from "../editor/drawing.js";
import { EdgeList } from "../editor/edge_list.js";
import { keyHelp } from "../editor/keys.js";
import { Pad } from "../editor/pad.js";
import { drawingTools } from "../editor/toolbar.js";
import { el } from "../lib/dom.js";

const LONGEST_NAME = 20;

export class AnswerPad extends Pad {
  howTo = "Click to add a vertex. Drag from one vertex to another for an edge.";

  /** `onChange` gets each new graph. */
  constructor(call, { most }, graph, onChange) {
    super(call);
    const limits = { vertices: most, edges: most * most, name: LONGEST_NAME };
    this.drawing = new Drawing({ graph: graph ?? EMPTY }, limits, (burst) => {
      onChange(this.drawing.graph);
      this.changed(burst);
    });
    this.edgeList = new EdgeList(this);
    this.tools = drawingTools(this);
    const tools = el("div.form.tools", { role: "group", "aria-label": "Tools" }, Object.values(this.tools.buttons));
    this.element = el(
      "section.card.answer-pad",
      { "aria-label": "Your graph" },
      tools,
      this.board.element,
      this.footer,
    );
    this.keys = keyHelp();
  }

  addNearby() {
    super.addNearby();
    this.board.fit();
  }

  changed(burst) {
    super.changed(burst);
    this.edgeList.follow();
  }
}
