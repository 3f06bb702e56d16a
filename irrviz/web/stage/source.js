// Where steps come from: Python, a few windows at a time, or the one window inside an exported page.

import { Window } from "./frames.js";

const WINDOWS_KEPT = 5;

export class Source {
  #windows = new Map();
  #fetching = new Map();

  /** An exported page has no `call`. */
  constructor(props, call, onProgress) {
    const { start, steps, tree } = props.opening.window;
    Object.assign(this, { call, onProgress, edgeCount: props.board.edges.length, recorded: 0 });
    [this.first, this.size] = call ? [0, props.windowSize] : [start, steps.length];
    /** What the tree in the next windows is laid out for. */
    this.room = tree.room;
    this.#take(props.opening);
  }

  get finished() {
    return this.status !== "running";
  }

  /** A call whose answers also tell how much is recorded. */
  async ask(name, args, task = {}) {
    const onPending = (reply) => (this.#take(reply), task.onPending?.(reply));
    const reply = await this.call(name, args, Object.create(task, { onPending: { value: onPending } }));
    this.#take(reply);
    return reply;
  }

  /** The window that holds a step; null if the run ends before it. */
  async windowOf(step, task) {
    const index = Math.floor((step - this.first) / this.size);
    if (!this.#windows.has(index)) await this.#fetching.get(index);
    if (!this.#windows.has(index) && this.call && (step < this.recorded || !this.finished)) {
      await this.ask("window", { index, room: this.room }, task);
    }
    const window = this.#windows.get(index);
    return window?.stepAt(step) ? window : null;
  }

  /** Fetch the windows on both sides of a step before they are needed. */
  prefetch(step) {
    this.near = Math.floor(step / this.size);
    const index = this.near + (step % this.size < this.size / 4 && this.near ? -1 : 1);
    const exists = index * this.size < this.recorded || !this.finished;
    if (!this.call || !exists || this.#windows.has(index) || this.#fetching.size) return;
    this.#fetching.set(
      index,
      this.ask("window", { index, room: this.room }).finally(() => this.#fetching.delete(index)),
    );
  }

  /** For all the windows at hand, so that a step into the next one need not wait. */
  fetchNotes(onArrival) {
    const missing = [...this.#windows.values()].filter(({ notes }) => notes === undefined);
    return Promise.all(
      missing.map(async (window) => {
        window.notes = null;
        window.notes = (await this.call("notes", { start: window.start })).notes;
        onArrival(window);
      }),
    );
  }

  #take({ recorded, status, window }) {
    if (recorded >= this.recorded) Object.assign(this, { recorded, status });
    if (window) {
      const index = (window.start - this.first) / this.size;
      this.#windows.set(index, new Window(window, this.edgeCount));
      const distance = (other) => Math.min(Math.abs(other - index), Math.abs(other - (this.near ?? index)));
      const farthestLast = [...this.#windows.keys()].sort((a, b) => distance(a) - distance(b));
      for (const other of farthestLast.slice(WINDOWS_KEPT)) this.#windows.delete(other);
    }
    this.onProgress();
  }
}
