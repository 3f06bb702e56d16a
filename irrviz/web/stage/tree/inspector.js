// A node's words, for the pointer and for the keyboard: ↑ and ↓ walk through the nodes, and Enter picks one.

import { el, placeTooltip, put } from "../../lib/dom.js";
import { meaningOf } from "../../lib/glossary.js";
import { number, sentence } from "../../lib/text.js";

const REACH = 12; // pixels; a compact mark is smaller than that

export class Inspector {
  tooltip = el("div.tooltip", { role: "tooltip", hidden: true });
  #shown = null;

  /** `actionOf(item)` gives the `hint` and the `run` of a click. */
  constructor(picture, drawing, actionOf) {
    Object.assign(this, { picture, drawing, actionOf });
    const on = (type, listener) => picture.addEventListener(type, listener);
    on("pointermove", (event) => this.#show(event.buttons ? null : this.itemAt(event)));
    on("pointerleave", () => this.#show(null));
    on("focusin", ({ target }) => this.#show(this.#itemOf(target)));
    on("focusout", () => this.#show(null));
    on("keydown", (event) => this.#key(event));
  }

  #itemOf(target) {
    return this.drawing.items.get(target.closest("[data-key]")?.dataset.key);
  }

  #pointOf({ x, y }) {
    return new DOMPoint(x, y).matrixTransform(this.drawing.element.getScreenCTM());
  }

  itemAt({ target, clientX, clientY }) {
    const matrix = this.drawing.element.getScreenCTM();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
    const distance = (item) => Math.hypot(item.x - x, item.y - y) * matrix.a;
    const near = [...this.drawing.items.values()].filter((item) => distance(item) < REACH);
    return near.sort((one, other) => distance(one) - distance(other))[0] ?? this.#itemOf(target);
  }

  #key(event) {
    const [items, here] = [[...this.drawing.items.values()], this.#itemOf(event.target)];
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" && here) this.actionOf(here).run();
    if (!by) return;
    event.preventDefault();
    const next = here ? items[items.indexOf(here) + by] : items.find(({ isCurrent }) => isCurrent);
    next?.element.focus({ preventScroll: true });
  }

  /** After a step: the item may have changed, or gone. */
  refresh() {
    const key = this.#shown?.spot.key;
    this.#show(null);
    this.#show(this.drawing.items.get(key));
  }

  #show(item) {
    if ((item ?? null) === this.#shown) return;
    this.#shown?.element.classList.remove("pointed");
    this.#shown = item ?? null;
    this.tooltip.hidden = !item;
    this.picture.classList.toggle("pointing", Boolean(item));
    if (!item) return;
    const { spot, meaning, caption, isEntered, element } = item;
    const explained = meaningOf(caption === "DP" ? "program" : `case ${caption}`);
    element.classList.add("pointed");
    const node = isEntered && spot.node !== null ? `Node ${number(spot.node)} · ` : "";
    put(
      this.tooltip,
      el("p", {}, el("b", {}, sentence(spot.choice))),
      meaning && el("p", {}, meaning),
      explained && el("p", {}, explained),
      el("p.muted", {}, node, this.actionOf(item).hint),
    );
    const [{ x, y }, box] = [this.#pointOf(item), this.picture.getBoundingClientRect()];
    placeTooltip(this.tooltip, x - box.left, y - box.top);
  }
}
