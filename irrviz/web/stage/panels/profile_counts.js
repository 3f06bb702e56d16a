// The profile's counts, as bars: nodes by case, cause of death and depth, and firings by rule.

import { el, put, setText } from "../../lib/dom.js";
import { counted, number } from "../../lib/text.js";
import { stopButton } from "./stops.js";

function bar(words, stop) {
  const count = el("b.count");
  const element = el("li", { onclick: stop?.onRowClick }, stop?.element, el("span", {}, words), count);
  function fill(value, most) {
    setText(count, number(value));
    element.style.setProperty("--share", value / most);
    element.classList.toggle("muted", !value);
  }
  return { element, stop, fill };
}

/** Rows that are built once, because each holds a breakpoint's button. */
function fixedBars(stage, entries) {
  const rows = entries.map(({ point, text, name, words }) => bar(words, stopButton(stage, point, text, name)));
  return {
    element: el(
      "ul.rows.bars",
      {},
      rows.map(({ element }) => element),
    ),
    draw(counts) {
      const most = Math.max(1, ...Object.values(counts));
      rows.forEach((row, i) => row.fill(counts[entries[i].point.value] ?? 0, most));
    },
    mark: () => rows.forEach(({ stop }) => stop.refresh()),
  };
}

function drawDeaths(list, deaths) {
  const rows = deaths.map(([cause, count]) => {
    const row = bar(cause);
    row.fill(count, deaths[0][1]);
    return row.element;
  });
  put(list, rows.length ? rows : el("li.muted", {}, "No branch has died."));
}

function drawDepths(chart, axis, depths) {
  const most = Math.max(...depths);
  const words = depths.map((count, depth) => `Depth ${depth}: ${counted(count, "node")}`);
  chart.ariaLabel = words.join(". ");
  put(
    chart,
    depths.map((count, depth) => el("i", { title: words[depth], style: `--share: ${count / most}` })),
  );
  const ends = [0, `most at depth ${depths.indexOf(most)}: ${number(most)}`, depths.length - 1];
  put(
    axis,
    ends.map((text) => el("span", {}, text)),
  );
}

export function nodeCounts(stage) {
  const entries = stage.props.cases.map(({ case: value, summary }) => ({
    ...{ point: { kind: "case", value }, text: value, name: `case ${value}` },
    words: el("small", { title: summary }, summary),
  }));
  const cases = fixedBars(stage, entries);
  const [deaths, chart, axis] = [el("ul.bars.deaths"), el("div.depths", { role: "img" }), el("p.axis.muted")];
  const element = el(
    "section",
    { "aria-label": "Nodes" },
    [el("h3", {}, "Nodes by depth"), chart, axis],
    [el("h3", {}, "Dead leaves by cause"), deaths],
    entries.length > 0 && [el("h3", {}, "Branchings by case"), cases.element],
  );
  function draw(profile) {
    cases.draw(profile.cases);
    drawDeaths(deaths, profile.deaths);
    drawDepths(chart, axis, profile.depths);
  }
  return { element, draw, mark: cases.mark };
}

export function ruleCounts(stage) {
  const entries = stage.props.rules.map(({ number: value, label, name, off }) => ({
    ...{ point: { kind: "rule", value }, text: `${value}`, name: label },
    words: [name, off && " (off)"],
  }));
  const { element, draw, mark } = fixedBars(stage, entries);
  return {
    element: el("section", { "aria-label": "Firings" }, el("h3", {}, "Firings by rule"), element),
    draw: (profile) => draw(profile.rules),
    mark,
  };
}
