// Where two runs part, and their counts side by side, growing while Python records them.

import { latestTask, orSay } from "../lib/calls.js";
import { button, el, put, table } from "../lib/dom.js";
import { counted, number, sentence } from "../lib/text.js";

const UNASKED_SLICES = 10; // about two seconds; a longer race waits to be asked for

function parting({ step, told }, pending, goTo) {
  if (told.length)
    return ["The runs first differ at ", button(`step ${number(step)}`, () => goTo(step), { class: "link" })];
  return pending
    ? `The runs agree on their first ${counted(step, "step")}.`
    : `The runs do the same in all their ${counted(step - 1, "step")}.`;
}

function keyFigures([, rows]) {
  const row = (letter, side) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, letter),
      rows.map(([, ...values]) => cell(values[side], values[1 - side])),
    );
  return table(["Run", ...rows.map(([name]) => name)], el("tbody", {}, ["A", "B"].map(row)));
}

function cell(value, other) {
  const share = typeof value === "number" ? value / (Math.max(value, other ?? 0) || 1) : 0;
  return el("td", { style: `--share: ${100 * share}%` }, typeof value === "number" ? number(value) : (value ?? "–"));
}

function countsTable([title, rows]) {
  const shown = rows.filter(([, a, b]) => a || b);
  const row = ([name, a, b]) => el("tr", {}, el("th", { scope: "row" }, name), cell(a, b), cell(b, a));
  return table([title, "A", "B"], el("tbody", {}, shown.map(row)));
}

/** `summary` has the key figures and the `extra` control, and `element` the rest. */
export function counts(call, goTo, extra) {
  const [heading, figures, control, sides, tables] = ["h2", "div.figures", "p.form", "div.sides", "div.tables"].map(
    (kind) => el(kind),
  );
  const say = (text) => put(control, el("span.wrong", { role: "alert" }, text));
  const nextTask = latestTask();

  function draw(reply, pending) {
    const [run, ...others] = reply.tables;
    const { step, told } = reply.parting;
    const words = parting(reply.parting, pending, goTo);
    if (!told.length || heading.dataset.step !== `${step}`) put(heading, words); // or its link would slip from a click
    heading.dataset.step = told.length ? step : "";
    put(figures, keyFigures(run));
    put(
      sides,
      told.map(([title, text], i) =>
        el("p", {}, el("b", {}, `${"AB"[i]}, step ${number(step)}: ${title}. `), sentence(text)),
      ),
    );
    put(tables, others.map(countsTable));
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
    summary: el(
      "div.card.comparison.summary",
      { "data-testid": "key-figures" },
      el("div", {}, heading, control),
      figures,
      extra,
    ),
    element: el("div.card.comparison", { "data-testid": "comparison" }, sides, tables),
    show: (one, other) => count({ one, other }, UNASKED_SLICES),
    say,
  };
}
