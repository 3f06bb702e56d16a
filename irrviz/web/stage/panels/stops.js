// Breakpoints in the panels: the number in front of a rule, a line or a case, which a click turns into one, and a
// line in a list of them.

import { el } from "../../lib/dom.js";
import { iconButton } from "../../lib/icons.js";

export function stopButton(stage, point, text, name) {
  if (!stage.debuggable) return { element: el("span.gutter", {}, text), refresh() {}, onRowClick() {} };
  const element = el(
    "button.gutter",
    { type: "button", "aria-label": `Breakpoint at ${name}`, title: `Stop at ${name}` },
    text,
  );
  return {
    element,
    refresh() {
      const pressed = String(stage.view.hasBreakpoint(point));
      if (element.getAttribute("aria-pressed") !== pressed) element.setAttribute("aria-pressed", pressed);
    },
    /** The whole row reacts only in the debugger, so that a stray click does not startle a beginner. */
    onRowClick({ target }) {
      if (target === element || (stage.debugging && !target.closest("button"))) stage.toggleBreakpoint(point);
    },
  };
}

export const breakpointEntry = (stage, point, words) =>
  el(
    "li",
    {},
    el("i.stop-dot"),
    el("span", {}, words),
    iconButton("close", `Remove: ${words}`, () => stage.toggleBreakpoint(point)),
  );
