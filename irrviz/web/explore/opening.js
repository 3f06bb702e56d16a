// The dialog that opens a graph: from the gallery, from pasted text or from a file.

import { latestTask, orSay, until } from "../lib/calls.js";
import { openDialog } from "../lib/dialog.js";
import { button, el, put, redraw, select } from "../lib/dom.js";
import { dataOf } from "../lib/files.js";
import { tabs } from "../lib/tabs.js";
import { gallery } from "./gallery.js";

const FORMATS =
  "Edge list, adjacency list or matrix, graph6, sparse6, DIMACS, PACE, METIS, Matrix Market, GML, GraphML, GEXF, Pajek, DOT, TGF, LEDA, node-link or Cytoscape JSON, or an irrviz workspace.";

let pasted = ""; // it outlasts the dialog, so that a mistake can be mended

/** A clear source opens at once. One that leaves a choice shows what was read, and waits. */
function reader(call, formats, open) {
  const element = el("div.reading", { "aria-live": "polite" });
  const nextTask = latestTask();

  async function read(source, choice) {
    const task = nextTask();
    const { format = "", index = 0 } = choice ?? {};
    const again = (changes) => read(source, { format, ...changes });
    const field = (label, options, onchange, value) => {
      const control = select(label, options, onchange, value);
      control.dataset.key = label;
      return el("label", {}, label, control);
    };
    const readAs = field(
      "Read as",
      [["", "Whatever the content looks like"], ...formats],
      (format) => again({ format }),
      format,
    );
    const refuse = (text) => redraw(element, el("p.wrong", { role: "alert" }, text), el("div.form", {}, readAs));
    if (!choice) put(element, el("p.muted", {}, "Reading…"));
    element.ariaBusy = true;
    const offer = await orSay(refuse, async () => call("read", { ...(await source), format, index }, task));
    element.ariaBusy = Boolean(task.stopped);
    if (!offer) return;
    const { workspace, summary, graphs, graphsLabel, alternatives } = offer;
    if (!choice && graphs.length === 1 && !alternatives.length) return open(workspace);
    redraw(
      element,
      el(
        "div.form",
        {},
        readAs,
        graphs.length > 1 &&
          field(graphsLabel, [...graphs.entries()], (index) => again({ index: Number(index) }), index),
      ),
      el("p.note", {}, summary),
      el(
        "div.form",
        {},
        button("Open this graph", () => task.stopped || open(workspace), { class: "primary" }),
        alternatives.map(([format, description]) => button(description, () => again({ format }))),
      ),
    );
  }

  return { element, read };
}

export async function chooseGraph(parent, context) {
  const { desk } = context;
  const { body, signal, close } = openDialog(parent, "Open a graph", "opening");
  const call = until(signal, context.call);
  const [shelves, { formats, largestFile }] = await Promise.all([
    call("shelves", { recent: desk.recent }),
    call("file_kinds"),
  ]);
  const open = (workspace, isExample) => (close(), desk.open(workspace, { isExample }));

  const [paste, upload] = [reader(call, formats, open), reader(call, formats, open)];
  const text = el("textarea", {
    placeholder: "a b\nb c\nc a",
    spellcheck: "false",
    oninput: () => (pasted = text.value),
  });
  text.value = pasted;
  const take = (file) => file && upload.read(dataOf(file, largestFile).then((data) => ({ name: file.name, data })));
  const chooser = el("input", {
    type: "file",
    "aria-label": "A graph file",
    onclick: () => (chooser.value = ""), // so that the same file, mended, can be chosen again
    onchange: () => take(chooser.files[0]),
  });
  const dropping = {
    ondragover: (event) => event.preventDefault(),
    ondrop: (event) => (event.preventDefault(), take(event.dataTransfer.files[0])),
  };
  put(
    body,
    tabs({
      Gallery: gallery(shelves, (workspace, shelf) => open(workspace, shelf === "Gallery")),
      Paste: [
        el("label", {}, "A graph as text", text),
        el("p.muted", {}, FORMATS),
        el(
          "p",
          {},
          button("Read", () => paste.read({ text: text.value }), { class: "primary" }),
        ),
        paste.element,
      ],
      Upload: [
        el("label.dropzone", dropping, "Drop a file here, or choose one", chooser),
        el("p.muted", {}, FORMATS),
        upload.element,
      ],
    }),
  );
}
