// The profile's branchings, worst first: each real branching number as a bar, with a tick at the promised one.

import { button, el, put, redraw, select, setAttribute, setText } from "../../lib/dom.js";
import { counted, number, vertexName } from "../../lib/text.js";
import { limitField, limitInWords } from "./breakpoints.js";
import { breakpointEntry } from "./stops.js";

const FIRST_ROWS = 6;
const MORE_ROWS = 50;

export function ranking(stage) {
  const [list, notes, stops] = [el("ol.ranking"), el("div"), el("ul.entries")];
  const more = button("Show more", () => showRows(shown + MORE_ROWS), { class: "link", hidden: true });
  const cases = stage.props.cases.map((entry) => [entry.case, `Case ${entry.case}`]);
  const filter = select("Branchings to rank", [["all", "All cases"], ["each", "Worst of each case"], ...cases], () =>
    showRows(filter.value === "each" ? cases.length : FIRST_ROWS),
  );
  const heads = el(
    "p.heads.muted",
    {},
    cases.length ? filter : el("span", {}, "Branching on"),
    el("span", {}, "Real"),
    el("span.promised", {}, "Promised"),
  );
  const [counting, rest] = [el("p.muted"), el("span.muted")];
  const limit = limitField();
  let [latest, shown, rows, listed, isEdited] = [null, FIRST_ROWS, new Map(), null, false];
  limit.addEventListener("input", () => (isEdited = true));

  function showRows(count) {
    shown = count;
    if (!latest) return;
    draw(latest);
    mark(stage.player.frame);
  }

  /** What the filter lets through, and of how many those are the worst. */
  function filtered({ worst, ranked, branchings, cases: counts }) {
    if (filter.value === "all") return [worst.slice(0, ranked), branchings];
    const byCase = Map.groupBy(worst, (entry) => entry.case);
    if (filter.value === "each") return [[...byCase.values()].map(([first]) => first), byCase.size];
    return [byCase.get(filter.value) ?? [], counts[filter.value] ?? 0];
  }

  function addBreakpoint(event) {
    event.preventDefault();
    const point = { kind: "branching", value: Number(limit.value) };
    if (!stage.view.hasBreakpoint(point)) stage.toggleBreakpoint(point);
  }

  function line({ step, vertex, case: name, children, tried, real, promised, exception }) {
    const parts = [
      el("span.at", {}, vertexName(stage.props.board.nodes[vertex].label, 8), name && ` case ${name}`),
      el("span.step", {}, `step ${number(step)}`),
      el("b", {}, el("span.spoken", {}, "real "), tried < children && "≥ ", real.text),
      promised &&
        el("span.promised", {}, el("span.spoken", {}, "promised "), promised.text, el("i", {}, exception && "*")),
      el("span.gauge", {}, el("i.real"), promised && el("i.tick")),
    ];
    const title = `${number(tried)} of ${counted(children, "child", "children")} tried`;
    const style = `--real: ${real.value ?? 1e9}; --promised: ${promised?.value ?? 1e9}`;
    return el(
      "li",
      { style, "data-at": step },
      button(parts, () => stage.jump(step), { title, "data-key": `branching-${step}` }),
    );
  }

  function draw(profile) {
    const { notes: words, isWhole } = (latest = profile);
    const [worst, total] = filtered(profile);
    const top = worst.slice(0, shown);
    // A row that stays is kept, or it would slip from a click while the run goes on.
    const keyOf = ({ step, tried }) => `${step}.${tried}`;
    rows = new Map(top.map((entry) => [keyOf(entry), rows.get(keyOf(entry)) ?? line(entry)]));
    const values = top.flatMap(({ real, promised }) => [real.value ?? 0, promised?.value ?? 0]);
    list.style.setProperty("--most", Math.max(2, ...values) * 1.02);
    redraw(list, [...rows.values()]);
    element.classList.toggle("unpromised", Boolean(words.noPromise));
    const part = top.length < total ? `The worst ${number(top.length)} of ${number(total)}. ` : "";
    setText(rest, total ? part : `None${isWhole ? "" : " so far"}.`);
    more.hidden = top.length === worst.length;
    const remarks = [
      words.noPromise,
      top.some(({ tried, children }) => tried < children) && words.incomplete,
      top.some(({ exception }) => exception) && `* ${words.exception}`,
    ];
    put(
      notes,
      remarks.filter(Boolean).map((text) => el("p.muted", {}, text)),
    );
    setText(counting, words.counting);
    // Just under the worst, so that it has a hit.
    const finite = worst.find(({ real }) => real.value)?.real.value ?? 1;
    if (!isEdited) limit.value = Math.max(1, Math.ceil(finite * 10 - 1) / 10);
  }

  function mark(frame) {
    for (const row of rows.values())
      setAttribute(row, "aria-current", Number(row.dataset.at) === frame.index ? "step" : "false");
    if (listed === stage.view.breakpoints) return;
    const points = (listed = stage.view.breakpoints).filter(({ kind }) => kind === "branching");
    redraw(
      stops,
      points.map((point) => breakpointEntry(stage, point, limitInWords(point))),
    );
  }

  const element = el(
    "section",
    { "aria-label": "Branchings by real branching number" },
    heads,
    list,
    el("p", {}, rest, more),
    el(
      "form.form",
      { onsubmit: addBreakpoint },
      "Stop above",
      limit,
      button("Add breakpoint", null, { type: "submit" }),
    ),
    stops,
    notes,
    el("h3", {}, "How a child counts"),
    counting,
  );
  return { element, draw, mark };
}
