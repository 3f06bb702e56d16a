// Where two runs part, and their counts side by side, growing while Python records them.

import { button, el, put, table } from "../lib/dom.js";
import { counted, number, sentence } from "../lib/text.js";
import { followTheme } from "../lib/theme.js";

const UNASKED_SLICES = 10; // about two seconds; a longer race waits to be asked for

function parting({ step, told }, pending) {
  if (!told.length)
    return el(
      "h2",
      {},
      pending
        ? `The runs agree on their first ${counted(step, "step")}.`
        : `The runs do the same in all their ${counted(step - 1, "step")}.`,
    );
  return [
    el("h2", {}, `The runs first differ at step ${number(step)}`),
    el(
      "div.sides",
      {},
      told.map(([title, text], i) => el("p", {}, el("b", {}, `${"AB"[i]}: ${title}. `), sentence(text))),
    ),
  ];
}

function counts([title, rows]) {
  const shown = rows.filter(([, a, b]) => a || b || title === "The run");
  const cell = (value, other) => {
    const share = typeof value === "number" ? value / (Math.max(value, other ?? 0) || 1) : 0;
    return el("td", { style: `--share: ${100 * share}%` }, typeof value === "number" ? number(value) : (value ?? "–"));
  };
  const row = ([name, a, b]) => el("tr", {}, el("th", { scope: "row" }, name), cell(a, b), cell(b, a));
  return table([title, "A", "B"], el("tbody", {}, shown.map(row)));
}

export default function mount(container, _, call) {
  const [heading, control, tables] = [el("div.parting"), el("p.form"), el("div.tables")];
  const root = container.appendChild(
    el("div.irrviz.card.comparison", { "data-testid": "comparison" }, heading, control, tables),
  );
  followTheme(root);
  let slices = 0;

  async function count(most) {
    put(
      control,
      el("i.spinner"),
      "Both are running; the counts are those so far.",
      button("Stop", () => (slices = 0)),
    );
    let reply;
    for (slices = most; slices > 0 && (reply?.pending ?? true); slices -= 1) {
      reply = await call("count");
      put(heading, parting(reply.parting, reply.pending));
      put(tables, reply.tables.map(counts));
    }
    put(
      control,
      reply.pending && ["A run is not finished; the counts are those so far.", button("Run on", () => count(Infinity))],
    );
  }

  count(UNASKED_SLICES);
  return { close: () => void (slices = 0) };
}
