// "Why?": the chain of firings behind a vertex, a deleted edge or a step, and whether a labeling could still work.

import { button, el, put } from "../../lib/dom.js";
import { GLYPHS } from "../../lib/glyphs.js";
import { counted, number, sentence, vertexName } from "../../lib/text.js";
import { stepLink } from "./log.js";

const MOST_LIT_EDGES = 40;

export function whyPanel(stage) {
  const answer = el(
    "div.answer",
    { "aria-live": "polite" },
    el("p.muted", {}, "Click a vertex, a deleted edge or a dead leaf to see the steps that led to it."),
  );
  const { nodes, edges } = stage.props.board;
  const nameOf = (v) => vertexName(nodes[v].label);

  function subject({ vertex, edge }, frame) {
    if (vertex !== undefined) return ["Why ", nameOf(vertex), ` is: ${GLYPHS[frame.labels[vertex]].title}`];
    if (edge !== undefined) return ["Why ", nameOf(edges[edge].from), "–", nameOf(edges[edge].to), " is deleted"];
    return [frame.step.kind === "reject" ? "Why this branch died" : `Why step ${number(frame.index)} happened`];
  }

  function light(links) {
    const involved = new Set(links.flatMap((link) => link.vertices));
    const dimmed = new Set(nodes.map((_, v) => v).filter((v) => !involved.has(v)));
    const lit = links.flatMap((link) => link.edges);
    const isLegible = links.length === 1 || lit.length <= MOST_LIT_EDGES;
    stage.graph.overlay(links.length ? { changed: [...involved], lit: isLegible ? lit : [], dimmed } : null);
  }

  function chain(links, asked) {
    const whileHere = (shown) => () => stage.player.index === asked && light(shown);
    return el(
      "ol.steps",
      {},
      links.map((link) => {
        const line = stepLink(stage, link.step, link);
        for (const event of ["pointerenter", "focusin"]) line.addEventListener(event, whileHere([link]));
        for (const event of ["pointerleave", "focusout"]) line.addEventListener(event, whileHere(links));
        return line;
      }),
    );
  }

  const explain = (target) =>
    stage.inquire(async ({ frame, ask }) => {
      const heading = subject(target, frame);
      const { links, omitted } = await ask("why", { step: frame.index, ...target });
      const point = { kind: "label", value: "any", vertex: target.vertex };
      put(
        answer,
        el("h3", {}, heading),
        el(
          "p.muted",
          {},
          links.length
            ? [`${counted(links.length + omitted, "step")}, oldest first, as seen from `]
            : "Nothing on this branch has touched it by ",
          button(`step ${number(frame.index)}`, () => stage.jump(frame.index), { class: "link" }),
          ". ",
          target.vertex !== undefined &&
            button("Breakpoint on this vertex", () => stage.toggleBreakpoint(point), { class: "link" }),
        ),
        omitted > 0 && el("p.muted", {}, `The ${number(omitted)} oldest are left out.`),
        chain(links, frame.index),
      );
      light(links);
    });

  const complete = () =>
    stage.inquire(async ({ frame, ask }) => {
      const { text, labels } = await ask("completion", { step: frame.index });
      put(answer, el("h3", {}, `Could step ${number(frame.index)} still have worked?`), el("p", {}, sentence(text)));
      if (labels)
        stage.graph.overlay({ labels, deleted: null }, "The set that keeps these labels. Step on to go back.");
    });

  return {
    ...{ title: "Why?", advanced: true, explain, show() {}, leave: () => stage.graph.overlay(null) },
    element: el(
      "div",
      {},
      el(
        "p.form",
        {},
        button("Why this step?", () => explain({})),
        button("Could this still work?", complete),
      ),
      answer,
    ),
  };
}
