// What the user has set on the stage: the step, breakpoints, bookmarks and dragged positions.
// The browser keeps it through a reload at once; Python hears of it a moment later, for links and files.

import { recall, store } from "../lib/storage.js";

const REPORT_MS = 400;
const REPORT_STEP_MS = 2500; // no hurry: the shell sends the step with a click in the toolbar

const same = (one, other) => one.kind === other.kind && one.value === other.value && one.vertex === other.vertex;

export class ViewState {
  #timer = 0;
  #unreported = false;

  /** Without `props.visit`, which names this opening of this run, nothing is kept. */
  constructor(props, call, onChange) {
    Object.assign(this, { visit: props.visit, call, onChange, isExplore: props.mode === "explore" });
    this.key = this.isExplore ? "view" : "lesson-view";
    const kept = this.visit && recall(this.key);
    this.#unreported = Boolean(kept) && kept.visit === this.visit;
    this.view = this.#unreported ? kept.view : props.view;
    this.report();
  }

  get breakpoints() {
    return this.view.breakpoints;
  }

  get bookmarks() {
    return this.view.bookmarks;
  }

  hasBreakpoint(point) {
    return this.breakpoints.some((other) => same(point, other));
  }

  toggleBreakpoint(point) {
    const others = this.breakpoints.filter((other) => !same(point, other));
    this.change({ breakpoints: this.hasBreakpoint(point) ? others : [...others, point].slice(-100) });
  }

  /** A note of null removes the bookmark. */
  setBookmark(step, note) {
    const others = this.bookmarks.filter((mark) => mark.step !== step).slice(-199);
    this.change({ bookmarks: (note === null ? others : [...others, { step, note }]).sort((a, b) => a.step - b.step) });
  }

  change(changes) {
    this.keep(changes);
    if (changes.breakpoints) this.report();
    this.onChange(changes);
  }

  keep(changes) {
    Object.assign(this.view, changes);
    if (!this.visit) return;
    store(this.key, { visit: this.visit, view: this.view });
    this.#unreported = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.report(), "step" in changes ? REPORT_STEP_MS : REPORT_MS);
  }

  report() {
    clearTimeout(this.#timer);
    if (this.#unreported && this.isExplore) this.call("remember", { view: this.view });
    this.#unreported = false;
  }

  close() {
    clearTimeout(this.#timer);
  }
}
