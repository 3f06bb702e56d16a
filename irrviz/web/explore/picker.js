// The top of a table, and the choice of its two columns and its header.

import { el, select } from "../lib/dom.js";

/** A labelled choice that keeps the focus through a redraw. */
export function field(label, options, onchange, value, key = label) {
  const control = select(label, options, onchange, value);
  control.dataset.key = key;
  return el("label.choice", {}, el("span", {}, label), control);
}

/** `pick` takes {columns} or {header}. */
export function picker({ rows, columns, headers, ends, header }, pick) {
  const pair = [...ends]; // a second pick may come before Python has answered the first

  function end(label, place) {
    const choose = (value) => {
      // Taking the other end's column swaps the two.
      const candidates = [pair[1 - place], pair[place], ...columns.map(([column]) => column)];
      pair[place] = Number(value);
      pair[1 - place] = candidates.find((column) => column && column !== pair[place]);
      pick({ columns: [...pair] });
    };
    return field(label, ends[place] ? columns : [["", "Choose…"], ...columns], choose, ends[place] ?? "");
  }

  const mark = (index) => ({ class: ends.includes(index + 1) ? "picked" : null });
  const row = ({ line, cells }) =>
    el(
      "tr",
      { class: line < header ? "skipped" : line === header ? "headings" : null },
      el("th", { scope: "row" }, line),
      cells.map((cell, index) => el("td", { ...mark(index), title: cell }, el("bdi", {}, cell))),
    );
  const numbers = (rows[0]?.cells ?? []).map((_, index) => el("th", { scope: "col", ...mark(index) }, index + 1));
  return [
    el(
      "div.choices",
      {},
      columns.length > 1 && [end("One end’s column", 0), end("Other end’s column", 1)],
      field("Header", headers, (line) => pick({ header: Number(line) }), header),
    ),
    el(
      "div.excerpt",
      { role: "group", "aria-label": "The top of the table", tabindex: 0 },
      el(
        "table.grid",
        {},
        el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Line"), numbers)),
        el("tbody", {}, rows.map(row)),
      ),
    ),
  ];
}
