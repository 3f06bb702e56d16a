// All that this tab has open, and its only owner.
//
// The *place* is the open run: {id, visit, workspace, lineage, isExample, earlier, compared}. Each entry of the
// browser's history holds one, so Back and Forward undo every change of run. A visit is one opening of a run, and its
// *view* is what changes meanwhile: the step, breakpoints, bookmarks and dragged positions.

import { token } from "../lib/calls.js";
import { recall, store, storeRecent } from "../lib/storage.js";

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const sameGraph = ({ graph }, other) => same([graph.vertices, graph.edges], [other.graph.vertices, other.graph.edges]);
const viewOf = ({ step, breakpoints, bookmarks }) => ({ step, breakpoints, bookmarks });

export class Desk {
  /** For Explore to say once. */
  notice = "";

  /** `restored` is what Python made of `kept`. */
  constructor(site, kept, { desk, example, mostRecent }) {
    const { workspaces, ...document } = desk;
    const [workspace = example, ...recent] = workspaces;
    const known = workspaces.length ? { ...kept.place, visit: kept.visit } : { isExample: true };
    Object.assign(this, { site, example, mostRecent, recent, kept: document, view: viewOf(workspace) });
    this.place = { id: token(), lineage: token(), earlier: [], ...known, visit: known.visit ?? token(), workspace };
    this.#save();
    this.followEntry();
  }

  get workspace() {
    const { workspace } = this.place;
    const { positions = workspace.graph.positions, ...marks } = this.view;
    return { ...workspace, ...marks, graph: { ...workspace.graph, positions } };
  }

  get entry() {
    return { place: this.place };
  }

  /** Entries that the host makes know nothing of the desk. */
  markEntry(address) {
    if (address || !history.state?.place) history.replaceState(this.entry, "", address);
  }

  followEntry() {
    const place = history.state?.place;
    if (place && place.id !== this.place.id) this.#enter(place);
  }

  /** Another graph, or a link. `how` is for site.go, and may have a notice and fields of the place. */
  open(workspace, { notice = "", page, replace, ...fields } = {}) {
    this.notice = notice;
    this.#go({ visit: token(), lineage: token(), earlier: [], workspace, ...fields }, { page, replace });
  }

  /** Another run on the same graph. */
  rerun(workspace, how = {}) {
    const { lineage, earlier } = this.place;
    const isExample = this.place.isExample && !this.view.positions;
    const notice = this.#losesBookmarks(workspace)
      ? "Your bookmarks belong to the run before. Back returns to it."
      : "";
    this.open(workspace, { lineage, earlier, isExample, notice, ...how });
  }

  compare(questions) {
    this.#go({ ...this.place, compared: questions });
  }

  /** Of a stage, which may have been replaced since. */
  keepView(visit, changes) {
    if (visit !== this.place.visit) return;
    Object.assign(this.view, changes);
    // A step must be cheap. Anything else saves the whole desk, since another tab may have written over it.
    if ("step" in changes) store("view", { visit, view: this.view });
    else this.#save();
  }

  /** `assignment`, `built` (the one that this teacher made last), `lesson` or `lessons_done`. */
  keep(changes) {
    Object.assign(this.kept, changes);
    this.#save();
  }

  #go(place, where = {}) {
    if (!where.replace) this.markEntry();
    this.#enter({ ...place, id: token() });
    this.site.go(where);
  }

  #enter(place) {
    if (place.visit !== this.place.visit) {
      this.#shelve(place);
      storeRecent("views", this.place.visit, this.view);
      this.view = recall("views")[place.visit] ?? viewOf(place.workspace);
    }
    this.place = place;
    this.#save();
  }

  #losesBookmarks({ bookmarks }) {
    return !this.view.bookmarks.every((mark) => bookmarks.some((other) => same(mark, other)));
  }

  /** What is replaced stays under Recent, unless it is an untouched example or has only become another run. */
  #shelve({ workspace }) {
    const old = this.workspace;
    const { choices, start, rules } = old.question;
    const isTouched = [old.breakpoints, old.bookmarks, choices, start, rules].some((list) => list?.length);
    const isWorthKeeping = sameGraph(old, workspace)
      ? this.#losesBookmarks(workspace)
      : isTouched || !this.place.isExample || this.view.positions;
    this.recent = this.recent.filter((other) => !same(other, workspace));
    if (!isWorthKeeping) return;
    const others = this.recent.filter(
      (other) => !same(other, old) && (!sameGraph(old, other) || other.bookmarks.length),
    );
    this.recent = [old, ...others].slice(0, this.mostRecent);
  }

  #save() {
    const { id, visit, lineage, isExample, earlier, compared } = this.place;
    const place = { id, lineage, isExample, earlier, compared };
    store("kept", { ...this.kept, visit, workspaces: [this.workspace, ...this.recent], place });
    store("view", { visit, view: this.view });
  }
}
