// The buttons of a pad. Each does what a key does, for those who have no keyboard.

import { button } from "../lib/dom.js";
import { iconButton } from "../lib/icons.js";
import { EMPTY } from "./drawing.js";

export function drawingTools(pad) {
  const { drawing } = pad;
  const tool = (label, title, action) => button(label, () => pad.attempt(action), { title });
  const buttons = {
    undo: iconButton("undo", "Undo", () => drawing.undo(), "Ctrl+Z"),
    redo: iconButton("redo", "Redo", () => drawing.redo(), "Ctrl+Shift+Z"),
    add: tool("Add vertex", "Add a vertex (N)", () => pad.addNearby()),
    connect: tool("Edge", "Start or end an edge at the selected vertex (E)", () => pad.connect()),
    rename: tool("Rename", "Rename the selected vertex (Enter)", () => pad.rename()),
    remove: tool("Delete", "Delete what is selected (Delete)", () => pad.deleteSelected()),
    clear: tool("Clear", "Start again. This can be undone.", () => drawing.start(EMPTY)),
  };
  return {
    buttons,
    refresh() {
      const [any, one] = [drawing.graph.vertices.length > 0, pad.selected.size === 1];
      const enabled = { undo: drawing.canUndo, redo: drawing.canRedo, connect: one, rename: one, clear: any };
      enabled.remove = pad.selected.size + pad.selectedEdges.size > 0;
      for (const [name, isEnabled] of Object.entries(enabled)) buttons[name].disabled = !isEnabled;
    },
  };
}
