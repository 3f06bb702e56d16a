// What the user has set on the stage: the step, breakpoints, bookmarks and dragged positions.

const same = (one, other) => one.kind === other.kind && one.value === other.value && one.vertex === other.vertex;

export class ViewState {
  /** `onKeep` tells the owner of the run, if the stage has one. */
  constructor(view, onKeep, onChange) {
    Object.assign(this, { view, onKeep, onChange });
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
    this.onChange(changes);
  }

  keep(changes) {
    Object.assign(this.view, changes);
    this.onKeep?.(changes);
  }
}
