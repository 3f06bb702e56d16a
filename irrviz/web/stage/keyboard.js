// Keys reach a stage from anywhere on the page. With several stages, they go to the one used last.

import { isTyping } from "../lib/dom.js";
import { commandsOf } from "./commands.js";

let current = null;
let midEdit = false; // is the user still typing, or nudging a number with the arrows?
let tabbing = false; // did the focus get where it is by keyboard?

window.addEventListener("pointerdown", () => (midEdit = tabbing = false), true);
window.addEventListener(
  "keydown",
  ({ key }) => ([midEdit, tabbing] = [key !== "Enter", tabbing || key === "Tab"]),
  true,
);

/** Ours, or one of Streamlit's. */
const isDialogOpen = (stage) =>
  Boolean(stage.root.getRootNode().querySelector("dialog[open]") ?? document.querySelector("[role=dialog]"));

/** After a field beside the stage has opened a new run, the next key is meant for that run. */
export function takeFocus(stage) {
  const isInField = stage.root.getRootNode().activeElement?.matches("select, .stepper input");
  if (isInField && !midEdit && !isDialogOpen(stage)) stage.root.focus({ preventScroll: true });
}

/** Does the focused control need this key for itself? */
function isTaken(event, stage) {
  const path = event.composedPath();
  const [target] = path;
  if (isDialogOpen(stage)) return true;
  if (event.key === "Escape" && stage.root.getRootNode().querySelector("[popover]:popover-open")) return true;
  if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") {
    const isPressable = tabbing && target.matches("button, a, summary, input:not([type=range])");
    return isTyping(event) || target.matches("select") || (event.key === " " && isPressable);
  }
  if (path.includes(stage.root)) return isTyping(event) || target.matches("[role=separator]");
  // A lesson says "answer, then press →", and at the end of the answer that key has nothing else to do.
  const isAtEnd = event.key === "ArrowRight" && target.selectionStart === target.value?.length;
  return isTyping(event) && !isAtEnd;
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
    command.run(stage, command.reversible && event.shiftKey ? -1 : 1, key);
  };
  window.addEventListener("keydown", onKey, { signal, capture: true });
}
