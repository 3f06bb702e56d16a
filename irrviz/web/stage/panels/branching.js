// The nearest branching: its case, the drops in φ that the paper promises beside the real ones, and the wheel.

import { orSay } from "../../lib/calls.js";
import { button, el, redraw, select, table } from "../../lib/dom.js";
import { glossed } from "../../lib/glossary.js";
import { glyphIcon } from "../../lib/glyphs.js";
import { number, sentence, shortened, vertexName } from "../../lib/text.js";
import { isAtFork, isDecided, nodeOf, pathTo } from "../frames.js";

const LONGEST = 60;

function realDrop({ children, isFinal }, rank) {
  const { drop, leftOut } = children[rank] ?? {};
  if (drop === undefined)
    return el("span.muted", { title: isFinal ? null : "Not recorded yet" }, isFinal ? "not tried" : "…");
  if (leftOut === "conflict") return el("span.muted", {}, "conflict");
  return leftOut ? el("span.muted", {}, `(${number(drop)})`) : number(drop);
}

function numbers({ real, number: promised }) {
  return [
    glossed("Branching number"),
    ": real ",
    el("b", {}, !real.isComplete && "≥ ", real.number),
    promised && [", promised ", el("b", {}, promised)],
    ".",
  ];
}

export function branchingPanel(stage) {
  const element = el("div.branching");
  const nameOf = (v) => stage.props.board.nodes[v].label;
  let [shown, isAsking] = [null, false];
  const wheels = new WeakMap(); // by fan: drops that arrive must not undo the user's pick

  /** A window knows only what was recorded when it was made. */
  async function catchUp() {
    const { call, source } = stage;
    const [{ fan, decided }, { recorded }] = [shown ?? {}, source];
    if (!call || !fan || fan.real.isFinal || isAsking || (fan.asked ?? fan.real.recorded) >= recorded) return;
    const before = fan.real;
    [isAsking, fan.asked] = [true, recorded];
    await orSay(
      (text) => stage.notify(text),
      async () => (fan.real = await call("drops", { step: decided, recorded })),
    );
    isAsking = false;
    if (fan.real.isFinal || fan.real.children.length > before.children.length) show(stage.player.frame);
    else catchUp();
  }

  function show(frame) {
    redraw(element, content(frame));
    catchUp();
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
    const { fan } = frame.nodes[id];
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
        el("td", {}, realDrop(fan.real, rank)),
        steering &&
          el(
            "td",
            {},
            offered &&
              button("try next", () => tryNext(position), { class: "link", "aria-label": `Try next: ${text}` }),
          ),
      );
    };
    const from = Math.max(0, Math.min(tried.length - LONGEST / 2, positions.length - LONGEST));
    const rows = steering
      ? positions.map(row)
      : positions.slice(from, from + LONGEST).map((position, i) => row(position, from + i));
    const heads = ["Child", promises && "Promised drop", "Real drop", steering && "Steer"].filter(Boolean);
    return table(heads, el("tbody", {}, rows));
  }

  function content(frame) {
    const { nodes, step, index } = frame;
    const id = pathTo(nodes, nodeOf(step)).findLast(
      (other) => nodes[other].kind === "branch" && isDecided(nodes[other], index),
    );
    shown = nodes[id];
    if (!shown)
      return el(
        "p.muted",
        {},
        "When no rule applies, the search must guess. Its choices then appear here, with how far each lowers φ.",
      );
    const { fan } = shown;
    const leftOut = new Set(fan.real.children.map((child) => child.leftOut));
    const steering = stage.debugging && stage.debuggable && id === step.node && isAtFork(step);
    return [
      el("h3", {}, fan.case && glossed(`Case ${fan.case} · `), "Branching on ", vertexName(nameOf(fan.vertex))),
      fan.situation && el("p", {}, `${fan.situation}.`),
      el("p", {}, numbers(fan)),
      fan.exception && el("p.note", {}, fan.exception),
      steering && step.kind === "branch" && (wheels.get(fan) ?? wheels.set(fan, wheel(frame, id, fan)).get(fan)),
      children(frame, id, steering),
      el(
        "p.muted",
        {},
        "A real drop counts the child's reductions too.",
        leftOut.has("conflict") && " A conflict is left out of the number.",
        leftOut.has("dynamic-program") && " A drop in brackets is left out: that child goes to the dynamic program.",
        !fan.real.isComplete && " The children without a real drop could only raise the number.",
        fan.noPromise && ` ${fan.noPromise}`,
        stage.debugging && !steering && " To steer, stop at a branching.",
      ),
    ];
  }

  return { title: "Branch", element, show, recordingGrew: catchUp };
}
