// Keys reach a stage from anywhere on the page. With several stages, they go to the one used last.

import { isTyping } from "../lib/dom.js";
import { commandsOf } from "./commands.js";

let current = null;
let midEdit = false; // is the user still typing, or nudging a number with the arrows?

window.addEventListener("pointerdown", () => (midEdit = false), true);
window.addEventListener("keydown", ({ key }) => (midEdit = key !== "Enter"), true);

/** After a field in the toolbar has opened a new run, the next key is meant for that run. */
export function takeFocus(stage) {
  if (
    !midEdit &&
    document.activeElement?.matches("[role=combobox], input[type=number]") &&
    !document.activeElement.closest("[role=dialog]")
  ) {
    stage.root.focus({ preventScroll: true });
  }
}

/** Does the focused control need this key for itself? */
function isTaken(event, stage) {
  const path = event.composedPath();
  const [target] = path;
  if (isTyping(event) || stage.help.open || path.some((element) => element.role === "dialog")) return true;
  if (event.key === "ArrowLeft" || event.key === "ArrowRight")
    return !path.includes(stage.root) && target.matches("[role=slider], [role=tab], [type=radio]");
  return (
    target.matches("select, [role=combobox]") ||
    (event.key === " " && target.matches("button, a, summary, input:not([type=range])"))
  );
}

export function listenToKeys(stage, signal) {
  current = stage;
  const claim = () => (current = stage);
  stage.root.addEventListener("pointerdown", claim, { signal });
  stage.root.addEventListener("focusin", claim, { signal });
  signal.addEventListener("abort", () => current === stage && (current = null));

  const onKey = (event) => {
    if ((current ??= stage) !== stage || event.ctrlKey || event.metaKey || event.altKey || isTaken(event, stage))
      return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const command = commandsOf(stage).find(({ keys }) => keys.includes(key));
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command.run(stage, command.reversible && event.shiftKey ? -1 : 1);
  };
  window.addEventListener("keydown", onKey, { signal, capture: true });
}
