// A pad by keyboard alone.

import { el, isTyping } from "../lib/dom.js";

const NUDGE = 15;
export const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const HELP = [
  ["N", "new vertex"],
  ["Arrows", "select the next vertex that way (also , and .)"],
  ["E", "start an edge; E again on another vertex ends it, or removes one that is there"],
  ["Shift+Arrows", "move"],
  ["Enter", "rename"],
  ["Delete", "delete"],
  ["Ctrl+A", "select all"],
  ["Ctrl+Z", "undo; with Shift, redo"],
];

export const keyTable = (more = []) =>
  el(
    "dl.key-table",
    {},
    [...HELP, ...more].map(([key, what]) => [el("dt", {}, el("kbd", {}, key)), el("dd", {}, what)]),
  );

export const keyHelp = () => el("details.key-help", {}, el("summary", {}, "Keys"), keyTable());

/** The nearest vertex in a direction; straight ahead counts for more than off to the side. */
export function neighbourTowards(positions, from, [dx, dy]) {
  const [x0, y0] = positions[from];
  const costs = positions.map(([x, y]) => {
    const ahead = (x - x0) * dx + (y - y0) * dy;
    return ahead > 0 ? ahead + 2 * Math.abs((x - x0) * dy + (y - y0) * dx) : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? costs.indexOf(least) : from;
}

function commandFor(editor, event, onCanvas) {
  const { drawing, selected } = editor;
  const { positions } = drawing.graph;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const current = [...selected].at(-1);
  if (event.ctrlKey || event.metaKey) {
    const redo = () => drawing.redo();
    return { z: event.shiftKey ? redo : () => drawing.undo(), y: redo, a: () => editor.select(positions.keys()) }[key];
  }
  if (event.altKey) return undefined;
  const visit = (v) => positions.length && editor.select([v]);
  const direction = onCanvas && DIRECTIONS[key];
  if (direction && event.shiftKey)
    return () => drawing.move(selected, NUDGE * direction[0], NUDGE * direction[1], "nudge");
  if (direction) return () => visit(current === undefined ? 0 : neighbourTowards(positions, current, direction));
  return {
    n: () => editor.addNearby(),
    e: () => editor.connect(),
    ".": () => visit(((current ?? -1) + 1) % positions.length),
    ",": () => visit((current || positions.length) - 1),
    F2: () => editor.rename(),
    Enter: onCanvas && (() => editor.rename()),
    Delete: () => editor.deleteSelected(),
    Backspace: () => editor.deleteSelected(),
    Escape: () => editor.deselect(),
    ...editor.shortcuts,
  }[key];
}

export function listenToKeys(editor, signal) {
  const onKey = (event) => {
    const [target] = event.composedPath();
    const { canvas } = editor.board;
    const isOurs = !isTyping(event) && !target.closest("select, dialog") && canvas.checkVisibility();
    const command = isOurs && commandFor(editor, event, canvas.contains(target));
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    editor.attempt(command);
  };
  window.addEventListener("keydown", onKey, { signal, capture: true });
}
