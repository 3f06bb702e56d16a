// The stage in a notebook: with the question above it, and in step with Python's object.

import { Controls } from "../explore/controls.js";
import { askAnew } from "../explore/errand.js";
import { caller, orSay } from "../lib/calls.js";
import { button, el, put } from "../lib/dom.js";
import { keepInMemoryOnly } from "../lib/storage.js";
import { followTheme } from "../lib/theme.js";
import { Slot } from "../stage/slot.js";
import { behaveAsGuest } from "./guest.js";
import { Place } from "./place.js";

class Cell {
  /** The small run that shows a rule. It is a detour of this view: Python's step and labels stay with their graph. */
  #example = null;
  /** The visit on the stage; null while that is being replaced, or shows an example. */
  #shown = null;
  /** Set while the stage is on its way to Python's step. The steps that it draws meanwhile are not the user's. */
  #following = null;

  constructor(line, signal) {
    this.call = caller(async (name, message) => JSON.parse(await line.send(name, message)));
    this.desk = new Place(this.call, (notice) => this.#show(null, notice));
    this.slot = new Slot({ call: this.call, signal }, false);
    this.controls = new Controls((changes) => askAnew(this, changes));
    const { problem, k, algorithm, options, refusal } = this.controls;
    this.toolbar = el(
      "div.toolbar",
      { role: "group", "aria-label": "The question" },
      el("span.asking", {}, problem, k, algorithm, options),
      (this.aside = el("p.aside", { role: "status" })),
      el("p.keys.idle.muted", {}, "Click the stage to use keys"),
      el("p.keys", {}, el("kbd", {}, "←"), el("kbd", {}, "→"), "step", el("kbd", {}, "?"), "all keys"),
      refusal,
    );
    this.root = el("div.irrviz.notebook", {}, this.toolbar, this.slot.element);
    line.addEventListener("news", ({ detail }) => this.#hear(detail), { signal });
    line.addEventListener("gone", () => put(this.aside, "The kernel has stopped. Run this cell again."), { signal });
  }

  #say = (text) => (this.slot.stage ? this.slot.stage.notify(text) : put(this.slot.element, el("p.wrong", {}, text)));

  async open() {
    await this.desk.fetch();
    this.#show();
  }

  #show(example = null, notice = "") {
    const [workspace, { visit }] = [example ?? this.desk.workspace, this.desk.place];
    [this.#example, this.#shown, this.#following] = [example, null, {}];
    orSay(this.#say, async () => {
      const props = await this.slot.show(workspace, {
        notice,
        keep: (changes) => example || ("step" in changes && this.#following) || this.desk.keepView(visit, changes),
        tell: (request, args) => orSay(this.#say, () => this.#tell(request, args)),
      });
      this.controls.show(workspace.question, props.controls);
      this.toolbar.dataset.ready = "";
      put(this.aside, example && ["This is an example.", button("Back to your graph", () => this.#show())]);
      if (example) return;
      this.#shown = visit;
      await this.#follow();
    });
  }

  async #tell(request, args) {
    const [example, { visit }] = [this.#example, this.desk.place];
    const workspace = example ? { ...example, step: this.slot.stage.player.index } : this.desk.workspace;
    if (request === "ask") {
      if (!example) return askAnew(this, args);
      return this.#show((await this.call("ask", { workspace, changes: args, earlier: [] })).workspace);
    }
    const next = await this.call(request, { workspace, ...args });
    if (visit !== this.desk.place.visit || example !== this.#example) return;
    if (example || request === "demonstrate") this.#show(next);
    else this.desk.rerun(next);
  }

  #hear(news) {
    const { desk } = this;
    if (desk.knows(news)) return;
    if (news.visit !== desk.place.visit) return this.open();
    desk.takeStep(news);
    if (this.#example) this.#show();
    else if (this.#shown === news.visit) this.#follow();
  }

  async #follow() {
    const [{ stage }, { desk }, turn] = [this.slot, this, (this.#following = {})];
    await stage.ready;
    if (turn === this.#following) await stage.jump(desk.workspace.step);
    if (turn !== this.#following) return;
    this.#following = null;
    // The user may have stopped it, or gone elsewhere.
    if (stage.player.index !== desk.workspace.step) desk.keepView(this.#shown, { step: stage.player.index });
  }
}

export function mount(line) {
  const lifetime = new AbortController();
  addEventListener("pagehide", () => lifetime.abort());
  keepInMemoryOnly();
  const cell = new Cell(line, lifetime.signal);
  put(document.body, cell.root);
  followTheme(cell.root);
  behaveAsGuest(cell.root);
  return cell.open();
}
