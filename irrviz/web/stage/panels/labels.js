// The labeling as a table: the graph for a screen reader, and the way to a vertex by keyboard.

import { button, el, put, table } from "../../lib/dom.js";
import { GLYPHS, LABEL, glyphIcon } from "../../lib/glyphs.js";
import { shortened } from "../../lib/text.js";

export function labelsPanel(stage) {
  const { nodes, edges } = stage.props.board;
  const body = el("tbody");
  let rows = null;

  function build() {
    rows = nodes.map(({ label: name }, vertex) => {
      const [label, neighbours] = [el("td.label"), el("td")];
      const head = stage.debuggable
        ? button(shortened(name, 14), () => stage.pick({ vertex }), { class: "link", title: "Why this label?" })
        : name;
      const given = stage.graph.given.has(vertex) && el("small", {}, "given");
      return { label, neighbours, element: el("tr", {}, el("th", { scope: "row" }, head, given), label, neighbours) };
    });
    put(
      body,
      rows.map((row) => row.element),
    );
  }

  return {
    title: "Labels",
    element: table(["Vertex", "Label", "Neighbours left"], body),
    show({ labels, deleted }) {
      if (!rows) build();
      const around = nodes.map(() => []);
      edges.forEach(({ from, to }, edge) => deleted[edge] || (around[from].push(to), around[to].push(from)));
      rows.forEach((row, v) => {
        const garden =
          labels[v] === LABEL.paired_king ? around[v].find((u) => labels[u] === LABEL.paired_garden) : undefined;
        const title = GLYPHS[labels[v]].title + (garden === undefined ? "" : `, garden ${nodes[garden].label}`);
        const names =
          shortened(
            around[v]
              .slice(0, 30)
              .map((u) => nodes[u].label)
              .join(", "),
            60,
          ) || "none";
        if (row.title !== title) put(row.label, glyphIcon(labels[v]), (row.title = title));
        if (row.names !== names) row.neighbours.textContent = row.names = names;
      });
    },
  };
}
