// The nearest branching: its case, the drops in φ that the paper promises beside the real ones, and the wheel.

import { button, el, redraw, select, table } from "../../lib/dom.js";
import { glossed } from "../../lib/glossary.js";
import { glyphIcon } from "../../lib/glyphs.js";
import { number, sentence, shortened, vertexName } from "../../lib/text.js";
import { isAtFork, isDecided, nodeOf, pathTo } from "../frames.js";

const LONGEST = 60;

export function branchingPanel(stage) {
  const element = el("div.branching");
  const nameOf = (v) => stage.props.board.nodes[v].label;

  function realDrop(parent, child, index) {
    if (!child || child.entered > index) return "";
    if (!isDecided(child, index)) return "…";
    return child.reduced === null ? "fails" : number(parent.phi - child.reduced);
  }

  function wheel(frame, id, fan) {
    const steer = (vertex) => stage.tell("steer", { step: frame.index, node: id, vertex: Number(vertex), first: [] });
    if (fan.candidates.length < 2)
      return el("p.muted", {}, "This line allows no other vertex. You can pick the next child.");
    const picker = select(
      "Vertex to branch on",
      fan.candidates.map((v) => [v, shortened(nameOf(v), 20)]),
      null,
      fan.vertex,
    );
    return el(
      "p.form",
      {},
      "Branch on ",
      picker,
      button("Steer", () => steer(picker.value), { "data-key": "steer" }),
    );
  }

  function children(frame, id, steering) {
    const { fan, ...node } = frame.nodes[id];
    const tried = frame.window
      .childrenOf(id)
      .map((child) => frame.nodes[child])
      .filter((child) => child.entered <= frame.index);
    const { promises } = fan;
    const positions = fan.order.length ? fan.order : fan.children.map((_, position) => position);
    const tryNext = (position) =>
      stage.tell("steer", {
        step: frame.index,
        node: id,
        vertex: fan.vertex,
        first: [...tried.map((child) => child.position), position],
      });
    const row = (position, rank) => {
      const { label, text } = fan.children[position];
      const { promised, formula } = promises?.[position] ?? {};
      const offered = steering && rank > tried.length;
      return el(
        "tr",
        { "aria-current": rank === tried.length - 1 && id !== frame.step.node ? "step" : null },
        el(
          "th.label",
          { scope: "row", title: text },
          label.map(([glyph, name]) => [glyphIcon(glyph), `${shortened(name, 7)} `]),
          el("span.spoken", {}, text),
        ),
        promises && el("td", {}, number(promised), formula.includes("ω") && el("small", {}, "= ", sentence(formula))),
        el(
          "td",
          {},
          offered
            ? button("try next", () => tryNext(position), { class: "link", "aria-label": `Try next: ${text}` })
            : realDrop(node, tried[rank], frame.index),
        ),
      );
    };
    const from = Math.max(0, Math.min(tried.length - LONGEST / 2, positions.length - LONGEST));
    const shown = steering
      ? positions.map(row)
      : positions.slice(from, from + LONGEST).map((position, i) => row(position, from + i));
    const heads = ["Child", promises && "Promised drop", steering ? "Real drop, or steer" : "Real drop"].filter(
      Boolean,
    );
    return table(heads, el("tbody", {}, shown));
  }

  function content(frame) {
    const { nodes, step, index } = frame;
    const id = pathTo(nodes, nodeOf(step)).findLast(
      (other) => nodes[other].kind === "branch" && isDecided(nodes[other], index),
    );
    if (id === undefined)
      return el(
        "p.muted",
        {},
        "When no rule applies, the search must guess. Its choices then appear here, with how far each lowers φ.",
      );
    const { fan } = nodes[id];
    const steering = stage.debugging && stage.debuggable && id === step.node && isAtFork(step);
    return [
      el("h3", {}, fan.case && glossed(`Case ${fan.case} · `), "Branching on ", vertexName(nameOf(fan.vertex))),
      fan.situation &&
        el("p", {}, `${fan.situation}.`, fan.number && [glossed(" Branching number "), el("b", {}, fan.number), "."]),
      fan.exception &&
        el(
          "p.note",
          {},
          "The 3-regular exception: the bound leaves this case out, since a path meets it at most once.",
        ),
      steering && step.kind === "branch" && wheel(frame, id, fan),
      children(frame, id, steering),
      el(
        "p.muted",
        {},
        "A real drop counts the child's reductions too.",
        stage.debugging && !steering && " To steer, stop at a branching.",
      ),
    ];
  }

  return { title: "Branch", element, show: (frame) => redraw(element, content(frame)) };
}
