// A table beside an argument's graph. A row may stand for some vertices, or for a picture of its own.

import { el } from "../lib/dom.js";
import { sentence } from "../lib/text.js";

const NARROW = { longest: 13 };

/** `onPoint` gets the row under the pointer or the focus, or null. */
export function ledger({ heads, rows, caption }, onPoint) {
  const line = (row) => {
    const isLive = row.vertices.length > 0 || row.picture;
    const [enter, leave] = [() => onPoint(row), () => onPoint(null)];
    const live = isLive && { tabindex: 0, onpointerenter: enter, onfocus: enter, onblur: leave };
    const spanOf = (i) => (i === row.cells.length - 1 && i < heads.length - 1 ? heads.length - i : null);
    return el(
      "tr",
      { class: row.tone || null, ...live },
      row.cells.map((cell, i) => el("td", { colspan: spanOf(i) }, sentence(cell, NARROW))),
    );
  };
  const head = heads.map((text) => el(text ? "th" : "td", { scope: text ? "col" : null }, sentence(text, NARROW)));
  const leave = ({ pointerType }) => pointerType !== "touch" && onPoint(null);
  return el(
    "div.ledger",
    { tabindex: rows.some((row) => row.vertices.length || row.picture) ? null : 0 },
    el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", { onpointerleave: leave }, rows.map(line))),
    caption && el("p.muted", {}, caption),
  );
}
