// The rule table, with the firing rule lit and a count for each, and the branching cases below it.

import { button, el, reveal, setText } from "../../lib/dom.js";
import { number } from "../../lib/text.js";
import { stopButton } from "./stops.js";

export function rulesPanel(stage) {
  const { rules, cases } = stage.props;

  function row(point, name, entry, words) {
    const stop = stopButton(stage, point, entry.short ?? `${point.value}`, name);
    const count = el("b.count");
    const topic = `${point.kind}-${point.value}`;
    const showMe =
      entry.demonstrated &&
      button("show me", () => stage.tell("demonstrate", { topic }), { class: "link", "aria-label": `Show me ${name}` });
    const element = el(
      "li",
      { onclick: stop.onRowClick, class: entry.off ? "off" : null, "data-topic": topic },
      stop.element,
      el("span", {}, words),
      el("span.tail", {}, count, showMe),
    );
    return { ...entry, stop, count, element };
  }

  const ruleRows = rules.map((rule) =>
    row({ kind: "rule", value: rule.number }, rule.label, rule, [
      el("b", {}, rule.name),
      el("small", {}, rule.summary),
    ]),
  );
  const caseRows = cases.map((entry) =>
    row({ kind: "case", value: entry.case }, `case ${entry.case}`, entry, el("small", {}, entry.summary)),
  );
  const list = (rows) =>
    el(
      "ul.rules.rows",
      {},
      rows.map(({ element }) => element),
    );
  return {
    title: "Rules",
    element: el("div", {}, list(ruleRows), cases.length > 0 && [el("h3", {}, "Branching cases"), list(caseRows)]),
    show({ step, firings, nodes }, pane) {
      const taken = step.kind === "branch" && nodes[step.node].fan.case;
      for (const { stop, count, element, off, ...entry } of [...ruleRows, ...caseRows]) {
        stop.refresh();
        if (entry.number) setText(count, off ? "off" : `${number(firings[entry.number] ?? 0)}×`);
        if (entry.number ? entry.number === step.rule : entry.case === taken) {
          element.setAttribute("aria-current", "step");
          if (entry.number) reveal(pane, element);
        } else element.removeAttribute("aria-current");
      }
    },
  };
}
