// The set that a verdict has found, in full.

import { copyable } from "../lib/copying.js";
import { openDialog } from "../lib/dialog.js";
import { el, put, table } from "../lib/dom.js";
import { counted } from "../lib/text.js";

/** `witness` is pairs of a king and its garden. */
export function showWitness({ root, props }, witness) {
  const { body } = openDialog(root, `The witness: ${counted(witness.length, "king")}`, "witness");
  const pairs = witness.map((pair) => pair.map((v) => props.board.nodes[v].label));
  const row = ([king, garden]) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, el("bdi", {}, king)),
      el("td", {}, king === garden ? el("span.muted", {}, "its own") : el("bdi", {}, garden)),
    );
  const field = (label, text) =>
    copyable(el("textarea", { readonly: true, rows: 1, "aria-label": label }, text), `Copy ${label.toLowerCase()}`);
  put(
    body,
    el("div.pairs", { tabindex: 0 }, table(["King", "Garden"], el("tbody", {}, pairs.map(row)))),
    field("The kings", `{${pairs.map(([king]) => king).join(", ")}}`),
    field("The table", pairs.map((pair) => pair.join("\t")).join("\n")),
  );
}
