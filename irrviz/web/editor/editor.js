// The Draw page: a pad with an edge list, layouts and generators beside it.

import { token } from "../lib/calls.js";
import { button, el, select } from "../lib/dom.js";
import { recall, store } from "../lib/storage.js";
import { Drawing, EMPTY, Refusal } from "./drawing.js";
import { EdgeList } from "./edge_list.js";
import { generatorForm } from "./generator.js";
import { keyHelp } from "./keys.js";
import { Pad } from "./pad.js";
import { drawingTools } from "./toolbar.js";

const VERSION = 1;

export default async function mount(container, context) {
  new Editor(container, await context.call("editor"), context);
}

class Editor extends Pad {
  constructor(container, props, { site, desk, call, signal }) {
    super(call);
    this.desk = desk;
    const kept = recall("drawing");
    const { graph = EMPTY, lineage = token() } = kept?.version === VERSION ? kept : {};
    this.drawing = new Drawing({ graph, lineage }, props.limits, (burst) => {
      store("drawing", { version: VERSION, ...this.drawing.state });
      this.changed(burst);
    });
    this.edgeList = new EdgeList(this);
    this.tools = drawingTools(this);
    this.open(container.appendChild(this.#build(props)), props.board, signal);
    site.offerRescue(
      "the drawing",
      async () => call("save", { workspace: (await this.#workspace()).workspace }),
      signal,
    );
    const brought = recall("to-draw"); // by Explore's Edit
    if (brought) this.drawing.start(brought.graph, brought.lineage);
    store("to-draw", null);
    this.board.fit();
  }

  #build({ families, layouts }) {
    const options = [["", "Layout…"], ...layouts.map((name) => [name, name[0].toUpperCase() + name.slice(1)])];
    const layout = select("Layout", options, (name) => {
      layout.value = "";
      if (name) this.replaceBy("lay_out", { graph: this.drawing.graph, layout: name });
    });
    const explore = button("Explore this graph →", () => this.explore(), { class: "primary" });
    const tools = Object.values(this.tools.buttons);
    return el(
      "div.irrviz.editor",
      { "data-testid": "editor" },
      el(
        "section.card.canvas",
        {},
        el("div.form.tools", { role: "group", "aria-label": "Tools" }, tools, layout, explore),
        this.board.element,
        this.footer,
      ),
      el(
        "div.side",
        {},
        this.edgeList.element,
        generatorForm(families, (family, values) => this.replaceBy("generated", { family, values }, "start")),
        keyHelp(),
      ),
    );
  }

  changed(burst) {
    super.changed(burst);
    this.edgeList.follow();
  }

  replaceBy(request, args, how = "replace") {
    this.say("Working…");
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
