// One view's copy of the run that Python holds. It is as much of a desk as a stage and its controls need.

import { token } from "../lib/calls.js";

export class Place {
  #name = token();
  /** `lead` counts the steps that Python has set. By it Python knows a step of ours that crossed one of those. */
  place = { visit: null, lead: 0, earlier: [] };

  constructor(call, onRerun) {
    Object.assign(this, { call, onRerun });
  }

  async fetch() {
    const { workspace, visit, lead } = await this.call("open");
    Object.assign(this.place, { visit, lead });
    this.workspace = workspace;
  }

  /** Is this news only of what we did ourselves? */
  knows({ mover, lead }) {
    return mover === this.#name && lead === this.place.lead;
  }

  takeStep({ step, lead }) {
    this.place.lead = lead;
    this.workspace = { ...this.workspace, step };
  }

  keepView(visit, changes) {
    if (visit !== this.place.visit) return;
    const { positions = this.workspace.graph.positions, ...marks } = changes;
    this.workspace = { ...this.workspace, ...marks, graph: { ...this.workspace.graph, positions } };
    this.call("keep", { mover: this.#name, visit, lead: this.place.lead, changes });
  }

  /** Another run on the same graph. */
  rerun(workspace, { earlier = this.place.earlier, notice } = {}) {
    Object.assign(this.place, { visit: token(), earlier });
    this.workspace = workspace;
    this.call("rerun", { mover: this.#name, visit: this.place.visit, workspace });
    this.onRerun(notice);
  }
}
