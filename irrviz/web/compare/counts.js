// Where two runs part, and their counts side by side, growing while Python records them.

import { latestTask, orSay } from "../lib/calls.js";
import { button, el, put, table } from "../lib/dom.js";
import { counted, number, sentence } from "../lib/text.js";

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

function countsTable([title, rows]) {
  const shown = rows.filter(([, a, b]) => a || b || title === "The run");
  const cell = (value, other) => {
    const share = typeof value === "number" ? value / (Math.max(value, other ?? 0) || 1) : 0;
    return el("td", { style: `--share: ${100 * share}%` }, typeof value === "number" ? number(value) : (value ?? "–"));
  };
  const row = ([name, a, b]) => el("tr", {}, el("th", { scope: "row" }, name), cell(a, b), cell(b, a));
  return table([title, "A", "B"], el("tbody", {}, shown.map(row)));
}

export function counts(call) {
  const [heading, control, tables] = [el("div.parting"), el("p.form"), el("div.tables")];
  const say = (text) => put(control, el("span.wrong", { role: "alert" }, text));
  const nextTask = latestTask();

  function draw(reply, pending) {
    put(heading, parting(reply.parting, pending));
    put(tables, reply.tables.map(countsTable));
  }

  async function count(runs, slices) {
    const task = nextTask();
    const stop = () => {
      task.stopped = true;
      put(
        control,
        "A run is not finished; the counts are those so far.",
        button("Run on", () => count(runs, Infinity)),
      );
    };
    task.onPending = (reply) => (draw(reply, true), --slices || stop());
    put(control, el("i.spinner"), "Both are running; the counts are those so far.", button("Stop", stop));
    await orSay(say, async () => (draw(await call("count", runs, task), false), put(control)));
  }

  return {
    element: el("div.card.comparison", { "data-testid": "comparison" }, heading, control, tables),
    show: (one, other) => count({ one, other }, UNASKED_SLICES),
    say,
  };
}
