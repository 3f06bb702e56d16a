// The sizes of the panes, the one that is maximised, presenter mode, and all else that the browser keeps of the stage.

import { el } from "../lib/dom.js";
import { iconButton } from "../lib/icons.js";
import { recall, store } from "../lib/storage.js";

const NAMES = ["graph", "tree", "panels"];
const NARROWEST = 220; // pixels
const NUDGE = 24;

const areShares = (shares) => Array.isArray(shares) && shares.length > 1 && shares.every((share) => share > 0);

export class Panes {
  #solo = null;
  #maximisers = new Map();
  #splitters = [];

  /** Explore, the small stages and exported pages each have a memory of their own. */
  constructor(mode) {
    this.key = mode === "explore" ? "panes" : `panes-${mode}`;
    this.kept = { ...recall(this.key) };
  }

  keep(changes) {
    if (Object.entries(changes).every(([name, value]) => (this.kept[name] || null) === (value || null))) return;
    store(this.key, Object.assign(this.kept, changes));
  }

  /** `elements` are the panes from left to right. */
  attach(root, elements) {
    Object.assign(this, { root, elements });
    elements.slice(1).forEach((element, i) => element.before((this.#splitters[i] = this.#splitter(i))));
    root.addEventListener("fullscreenchange", () => this.#present(root.matches(":fullscreen")));
    this.#showShares(this.kept.shares);
    this.#showAlone(this.kept.solo);
  }

  maximiser(name, words) {
    const element = iconButton("maximise", `Maximise ${words}`, () =>
      this.showAlone(this.#solo === name ? null : name),
    );
    element.classList.add("toggle", "maximiser");
    return this.#maximisers.set(name, element).get(name);
  }

  /** Null shows them all. What presenter mode shows is not kept. */
  showAlone(solo) {
    if (!this.presenting) this.keep({ solo });
    this.#showAlone(solo);
  }

  /** Both, the graph alone, the tree alone. */
  cycle() {
    this.showAlone(this.#solo === "graph" ? "tree" : this.#solo ? null : "graph");
  }

  #showAlone(solo) {
    this.#solo = NAMES.slice(0, this.elements.length).includes(solo) ? solo : null;
    if (this.#solo) this.root.dataset.solo = solo;
    else delete this.root.dataset.solo;
    for (const [name, element] of this.#maximisers) element.setAttribute("aria-pressed", name === solo);
  }

  get presenting() {
    return this.root.classList.contains("presenting");
  }

  togglePresenting() {
    this.#present(!this.presenting);
    // Where full screen is refused, as in some frames, the stage still fills the window.
    if (this.presenting) this.root.requestFullscreen?.().catch(() => {});
    else if (this.root.matches(":fullscreen")) document.exitFullscreen();
    this.root.focus({ preventScroll: true });
  }

  #present(on) {
    if (on === this.presenting) return;
    this.root.classList.toggle("presenting", on);
    this.#showAlone(on ? null : this.kept.solo);
  }

  #splitter(i) {
    return el("div.splitter", {
      ...{ role: "separator", tabindex: 0, "aria-orientation": "vertical", style: `grid-area: gap${i}` },
      "aria-label": `Width of the ${NAMES[i]}`,
      title: "Drag to resize. A double click resets.",
      onpointerdown: (event) => this.#drag(i, event),
      ondblclick: () => this.#setShares(null),
      onkeydown: (event) => {
        const by = { ArrowLeft: -NUDGE, ArrowRight: NUDGE }[event.key];
        if (by) this.#setShares(this.#shifted(this.#widths(), i, by));
      },
    });
  }

  #widths() {
    return this.elements.map((element) => element.getBoundingClientRect().width);
  }

  #shifted(widths, i, by) {
    const shift = Math.max(Math.min(0, NARROWEST - widths[i]), Math.min(by, Math.max(0, widths[i + 1] - NARROWEST)));
    return widths.with(i, widths[i] + shift).with(i + 1, widths[i + 1] - shift);
  }

  #drag(i, down) {
    const [splitter, widths, until] = [down.currentTarget, this.#widths(), new AbortController()];
    const on = (type, listener) => splitter.addEventListener(type, listener, { signal: until.signal });
    down.preventDefault();
    splitter.setPointerCapture(down.pointerId);
    on("pointermove", ({ clientX }) => this.#setShares(this.#shifted(widths, i, clientX - down.clientX)));
    on("lostpointercapture", () => until.abort());
  }

  #setShares(widths) {
    this.keep({ shares: widths?.map(Math.round) ?? null });
    this.#showShares(this.kept.shares);
  }

  #showShares(kept) {
    const shares = areShares(kept) && kept.length === this.elements.length ? kept : null;
    NAMES.forEach((name, i) => this.root.style.setProperty(`--${name}-width`, shares?.[i] ? `${shares[i]}fr` : ""));
    const parts = shares ?? this.elements.map(() => 1);
    const whole = parts.reduce((sum, part) => sum + part);
    this.#splitters.forEach((splitter, i) => (splitter.ariaValueNow = Math.round((100 * parts[i]) / whole)));
  }
}
