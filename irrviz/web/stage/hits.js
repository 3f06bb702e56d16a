// Where the breakpoints are hit: a sample for the scrubber, and every hit near the current step for playback.

import { Stopped } from "../lib/calls.js";

export class Hits {
  steps = [];
  count = 0;
  scanned = 0;
  #task = { stopped: true };
  #near = new Map();

  constructor(stage, onChange) {
    Object.assign(this, { stage, onChange });
  }

  reset() {
    this.#task.stopped = true;
    this.#near.clear();
    this.#take({ steps: [], count: 0, scanned: 0 });
    this.catchUp();
  }

  /** Scan what has been recorded since. */
  async catchUp() {
    const { source, view, debuggable } = this.stage;
    if (!debuggable || !view.breakpoints.length || !this.#task.stopped || this.scanned >= source.recorded) return;
    const task = (this.#task = { stopped: false, onPending: (reply) => reply.steps && this.#take(reply) });
    try {
      this.#take(await source.ask("hits", { breakpoints: view.breakpoints, stop: source.recorded }, task));
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    } finally {
      task.stopped = true;
    }
  }

  async includes(step) {
    const { source, view, debuggable } = this.stage;
    if (!debuggable || !view.breakpoints.length) return false;
    const start = step - (step % source.size);
    if (!this.#near.has(start)) {
      this.#near = new Map([
        [start, source.ask("hits", { breakpoints: view.breakpoints, start, stop: start + source.size })],
      ]);
    }
    return (await this.#near.get(start)).steps.includes(step);
  }

  #take({ steps, count, scanned }) {
    Object.assign(this, { steps, count, scanned });
    this.onChange();
  }
}
