// The pseudocode, with the current line lit.

import { el, reveal } from "../../lib/dom.js";
import { glossed } from "../../lib/glossary.js";
import { stopButton } from "./stops.js";

export function codePanel(stage) {
  const seen = new Set();
  const lines = stage.props.code.map((text, i) => {
    const stop = stopButton(stage, { kind: "line", value: i + 1 }, `${i + 1}`, `line ${i + 1}`);
    const indent = `padding-left: ${(text.length - text.trimStart().length) / 2}em`;
    return {
      stop,
      element: el(
        "li",
        { onclick: stop.onRowClick },
        stop.element,
        el("span", { style: indent }, glossed(text.trim(), seen)),
      ),
    };
  });
  let lit = null;
  return {
    title: "Code",
    element: el(
      "div",
      {},
      el("h3", {}, stage.props.algorithm),
      el(
        "ol.code.rows",
        {},
        lines.map((line) => line.element),
      ),
    ),
    show({ step }, pane) {
      for (const line of lines) line.stop.refresh();
      const current = lines[step.line - 1]?.element;
      if (current === lit) return;
      lit?.removeAttribute("aria-current");
      (lit = current)?.setAttribute("aria-current", "step");
      if (lit) reveal(pane, lit);
    },
  };
}
