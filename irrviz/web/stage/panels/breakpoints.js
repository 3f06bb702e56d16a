// The list of breakpoints, and the form that adds one.

import { button, el, put, redraw, select } from "../../lib/dom.js";
import { counted, number, shortened } from "../../lib/text.js";
import { breakpointEntry } from "./stops.js";

const LABELS = {
  any: "any label",
  king: "king",
  "internal-king": "internal king",
  garden: "garden",
  wilderness: "wilderness",
  "not-g": "Not-G",
  "not-k": "Not-K",
};

const amount = (label, value, attributes) =>
  el("input", { type: "number", "aria-label": label, value, required: true, ...attributes });

export const limitField = () => amount("Real branching number", 2.5, { step: "any", min: 1, max: 1e9 });
export const limitInWords = ({ value }) => `A real branching number exceeds ${number(value)}`;

/** For each kind: its name in the form, the form's fields, and a breakpoint in words. */
function kindsOf({ rules, cases, code, board }) {
  const nameOf = (v) => shortened(board.nodes[v].label, 20);
  const ruleName = (value) => rules.find((rule) => rule.number === value)?.label ?? `Rule ${value}`;
  const kinds = {
    rule: [
      "A rule fires",
      () => ({
        value: select(
          "Rule",
          rules.map((rule) => [rule.number, rule.label]),
        ),
      }),
      ({ value }) => `${ruleName(value)} fires`,
    ],
    case: [
      "A case is taken",
      () => ({
        value: select(
          "Case",
          cases.map((entry) => [entry.case, entry.case]),
        ),
      }),
      ({ value }) => `Case ${value} is taken`,
    ],
    line: [
      "A line runs",
      () => ({
        value: select(
          "Line",
          code.map((_, i) => [i + 1, `Line ${i + 1}`]),
        ),
      }),
      ({ value }) => `Line ${value} runs`,
    ],
    label: [
      "A vertex gets a label",
      () => ({
        vertex: select(
          "Vertex",
          board.nodes.map((_, v) => [v, nameOf(v)]),
        ),
        value: select("Label", Object.entries(LABELS)),
      }),
      ({ value, vertex }) => `${nameOf(vertex)} ${value === "any" ? "gets" : "becomes"} ${LABELS[value]}`,
    ],
    phi: [
      "φ falls below",
      () => ({ value: amount("φ", 1, { step: "any", min: -1e9, max: 1e9 }) }),
      ({ value }) => `φ falls below ${number(value)}`,
    ],
    depth: [
      "Depth reaches",
      () => ({ value: amount("Depth", 3, { min: 1, max: 9999 }) }),
      ({ value }) => `Depth reaches ${value}`,
    ],
    branching: ["A real branching number exceeds", () => ({ value: limitField() }), limitInWords],
    dead: ["A branch dies", () => ({}), () => "A branch dies"],
    solution: ["A leaf succeeds", () => ({}), () => "A leaf succeeds"],
  };
  const offered = Object.keys(kinds).filter(
    (kind) => (kind !== "case" || cases.length) && (kind !== "label" || board.nodes.length),
  );
  return { kinds, offered };
}

export function breakpointsPanel(stage) {
  const { kinds, offered } = kindsOf(stage.props);
  const [list, slots, summary] = [el("ul.entries"), el("span.form"), el("p.muted")];
  let fields = {};
  const showFields = (kind) => put(slots, Object.values((fields = kinds[kind][1]())));
  const picker = select(
    "Stop when",
    offered.map((kind) => [kind, kinds[kind][0]]),
    showFields,
  );
  showFields(picker.value);

  function add(event) {
    event.preventDefault();
    const kind = picker.value;
    const isWord = (key) => key === "value" && (kind === "case" || kind === "label");
    const point = {
      kind,
      ...Object.fromEntries(
        Object.entries(fields).map(([key, { value }]) => [key, isWord(key) ? value : Number(value)]),
      ),
    };
    if (!stage.view.hasBreakpoint(point)) stage.toggleBreakpoint(point);
  }

  let listed = null;
  return {
    title: "Breakpoints",
    advanced: true,
    element: el(
      "div",
      {},
      el("h3", {}, "Stop when"),
      el("form.form", { onsubmit: add }, picker, slots, button("Add", null, { type: "submit" })),
      list,
      summary,
    ),
    show() {
      const { breakpoints } = stage.view;
      const { count, scanned } = stage.hits;
      summary.textContent = breakpoints.length
        ? `${counted(count, "hit")} found in the first ${counted(scanned, "step")}. Continue (C) runs to the next.`
        : "Or click a rule, a line of the code or, while this tab is open, a vertex.";
      if (listed === breakpoints) return;
      redraw(
        list,
        (listed = breakpoints).map((point) => breakpointEntry(stage, point, kinds[point.kind][2](point))),
      );
    },
  };
}
