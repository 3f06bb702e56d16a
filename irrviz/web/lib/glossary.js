// Terms explain themselves. Anything with `data-term` shows its entry of Python's glossary on hover, focus or tap.

import { el, put } from "./dom.js";
import { sentence, typeset } from "./text.js";

const { terms: TERMS, pattern } = globalThis.irrviz.art.glossary;
const [NAMES, PATTERN] = [Object.keys(TERMS), new RegExp(pattern, "g")];
const [GAP, HOVER_MS, WATCH_MS] = [6, 250, 200];

export const meaningOf = (name) => TERMS[name]?.text;

/** The attributes that make an element a term. */
export const asTerm = (name) => ({ "data-term": name, "aria-description": TERMS[name].text, tabindex: 0 });

export const term = (name, ...words) => el("span.gloss", asTerm(name), words);

function marked(text, seen) {
  const pieces = [];
  let done = 0;
  for (const found of text.matchAll(PATTERN)) {
    const name = NAMES[found.findIndex((group, i) => i && group) - 1];
    if (!name || seen.has(name)) continue;
    seen.add(name);
    pieces.push(typeset(text.slice(done, found.index)), term(name, typeset(found[0])));
    done = found.index + found[0].length;
  }
  return [pieces, typeset(text.slice(done))];
}

/** A sentence with the first use of each term marked. Texts that are read together share one `seen`. */
export const glossed = (text, seen = new Set()) => sentence(text, { words: (part) => marked(part, seen) });

/** From Python's tree of a Markdown text. */
export const glossedTree = (tree, seen = new Set()) =>
  tree.map((node) => {
    if (typeof node === "string") return seen ? marked(node, seen) : node;
    const [tag, attributes, children] = node;
    return el(tag, attributes, glossedTree(children, ["a", "code", "pre"].includes(tag) ? null : seen));
  });

const tip = el("div.term-tip", { popover: "manual", role: "tooltip" });
let [shown, timer, home] = [null, 0, null];

/** Where the explanation goes for a term that is not inside a widget. */
export const hostTips = (frame) => (home = frame);

function hide() {
  clearTimeout(timer);
  shown = null;
  tip.remove();
}

function show(target) {
  hide();
  const [entry, root] = [TERMS[target.dataset.term], target.closest(".irrviz") ?? home];
  if (!entry || !root?.isConnected || !target.isConnected) return;
  shown = target;
  root.append(put(tip, el("b", {}, typeset(entry.title)), el("p", {}, typeset(entry.text))));
  tip.showPopover();
  const [{ left, top, bottom }, { width, height }] = [target, tip].map((one) => one.getBoundingClientRect());
  tip.style.left = `${Math.max(GAP, Math.min(left, innerWidth - width - GAP))}px`;
  tip.style.top = `${top - height < 2 * GAP ? bottom + GAP : top - height - GAP}px`;
  const watch = () => (target.isConnected ? (timer = setTimeout(watch, WATCH_MS)) : hide());
  watch();
}

const termAt = (event) => event.composedPath().find((node) => node.dataset?.term);

// Events that stay inside one widget's shadow root never reach the window, but these three always do.
let pointed = null;
addEventListener("pointermove", (event) => {
  if (event.pointerType === "touch" || pointed === (pointed = termAt(event))) return;
  hide();
  if (pointed) timer = setTimeout(show, HOVER_MS, pointed);
});
addEventListener("pointerup", (event) => {
  const target = termAt(event);
  // A click on a button does something of its own.
  if (target && (event.pointerType === "touch" || !target.matches("button"))) show(target);
  else hide();
});
addEventListener("keyup", (event) => event.key === "Tab" && termAt(event) && show(termAt(event)));
addEventListener("keydown", () => shown && hide(), true);
addEventListener("wheel", () => shown && hide(), { passive: true });
