// The choices and firings on the way to this node, newest first.

import { button, el, redraw } from "../../lib/dom.js";
import { number, sentence } from "../../lib/text.js";

const LONGEST = 120;
const LISTED = new Set(["enter", "reduce", "derive", "kernel", "dynamic-program", "reject", "accept"]);

/** A step as a line to click, for this panel and for chains of reasons. */
export function stepLink(stage, index, { kind, title, text }) {
  const words = [
    el("span.where", {}, el("b", {}, title), el("span.muted", {}, `step ${number(index)}`)),
    el("span.words", {}, sentence(text)),
  ];
  return el(
    "li",
    { "data-kind": kind },
    button(words, () => stage.jump(index), { "data-key": `step-${index}` }),
  );
}

export function logPanel(stage) {
  const list = el("ol.steps.brief");
  let drawn = new Map();
  return {
    title: "Log",
    element: el("div", {}, el("h3", {}, "On the way to this node"), list),
    show(frame) {
      stage.fetchNotes();
      const lines = new Map();
      let index = frame.index;
      for (let note; lines.size < LONGEST && (note = frame.note(index)); index = note.basis) {
        if (LISTED.has(note.kind)) lines.set(index, drawn.get(index) ?? stepLink(stage, index, note));
      }
      drawn = lines;
      const rest = lines.size ? index > 0 && "Older steps are left out." : "Nothing has happened yet.";
      const end = frame.window.notes ? rest : "…";
      redraw(list, [...lines.values()], end && el("li.muted", {}, end));
    },
  };
}
