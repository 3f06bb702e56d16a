// The buttons above the canvas. Each does what a key does, for those who have no keyboard.

import { button, el, select } from "../lib/dom.js";
import { iconButton } from "../lib/icons.js";
import { EMPTY } from "./drawing.js";

export function toolbar(editor, layouts) {
  const { drawing } = editor;
  const tool = (label, title, action) => button(label, () => editor.attempt(action), { title });
  const tools = {
    undo: iconButton("undo", "Undo", () => drawing.undo(), "Ctrl+Z"),
    redo: iconButton("redo", "Redo", () => drawing.redo(), "Ctrl+Shift+Z"),
    add: tool("Add vertex", "Add a vertex (N)", () => editor.addNearby()),
    connect: tool("Edge", "Start or end an edge at the selected vertex (E)", () => editor.connect()),
    rename: tool("Rename", "Rename the selected vertex (Enter)", () => editor.rename()),
    remove: tool("Delete", "Delete what is selected (Delete)", () => editor.deleteSelected()),
    clear: tool("Clear", "Start again. This can be undone.", () => drawing.start(EMPTY)),
  };
  const options = [["", "Layout…"], ...layouts.map((name) => [name, name[0].toUpperCase() + name.slice(1)])];
  const layout = select("Layout", options, (name) => {
    layout.value = "";
    if (name) editor.replaceBy("lay_out", { graph: drawing.graph, layout: name });
  });
  const explore = button("Explore this graph →", () => editor.explore(), { class: "primary" });
  return {
    element: el("div.form.tools", { role: "group", "aria-label": "Tools" }, Object.values(tools), layout, explore),
    refresh() {
      const [any, one] = [drawing.graph.vertices.length > 0, editor.selected.size === 1];
      const enabled = { undo: drawing.canUndo, redo: drawing.canRedo, connect: one, rename: one, clear: any };
      enabled.remove = editor.selected.size + editor.selectedEdges.size > 0;
      for (const [name, isEnabled] of Object.entries(enabled)) tools[name].disabled = !isEnabled;
    },
  };
}
