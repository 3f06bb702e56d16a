// A place on a page where one stage follows another.

import { aboutRun, latestTask } from "../lib/calls.js";
import { el } from "../lib/dom.js";
import { Stage } from "./stage.js";

export class Slot {
  element = el("div.slot");
  stage = null;
  #nextTask = latestTask();

  constructor({ call, signal }, compact) {
    Object.assign(this, { call, compact });
    signal.addEventListener("abort", () => this.stage?.close());
  }

  /** `owner` may have keep(changes) and tell(request, args). Throws Stopped if a later run overtakes this one. */
  async show(workspace, owner = {}) {
    this.stage?.halt();
    this.element.ariaBusy = true;
    const room = this.stage?.source.room;
    const props = await this.call("stage", { workspace, compact: this.compact, room }, this.#nextTask());
    const carried = this.stage?.close();
    this.element.replaceChildren();
    this.element.ariaBusy = false;
    this.stage = new Stage(this.element, props, {
      ...owner,
      carried,
      call: aboutRun(props.hash, workspace, this.call),
    });
    return props;
  }
}
