// "Why?": the choices and firings behind a vertex, a deleted edge or a step, and whether a labeling could still work.

import { button, el, put } from "../../lib/dom.js";
import { GLYPHS, glyphIcon } from "../../lib/glyphs.js";
import { counted, number, sentence, vertexName } from "../../lib/text.js";
import { stepLink } from "./log.js";

const MOST_LIT_EDGES = 40;
const SHORT_CHAIN = 3;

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

  /** A line lights its own link while it is pointed at, and otherwise all that `shown()` gives. */
  function list(selector, links, lineOf, asked, shown) {
    const whileHere = (lit) => () => stage.player.index === asked && light(lit());
    return el(
      selector,
      {},
      links.map((link) => {
        const line = lineOf(link);
        for (const event of ["pointerenter", "focusin"])
          line.addEventListener(
            event,
            whileHere(() => [link]),
          );
        for (const event of ["pointerleave", "focusout"]) line.addEventListener(event, whileHere(shown));
        return line;
      }),
    );
  }

  function choiceLine({ step, glyph, text, cost }) {
    const words = [
      glyph !== undefined && glyphIcon(glyph),
      el("span.words", {}, sentence(text)),
      cost !== null && el("b.cost", { title: "The fall of φ until the next choice" }, `φ ${number(-cost)}`),
      el("span.muted", {}, `step ${number(step)}`),
    ];
    return el(
      "li",
      {},
      button(words, () => stage.jump(step)),
    );
  }

  /** The chief choices, and the chain's last link until the user unfolds the rest. */
  function reasons({ choices, links, omitted }, asked) {
    const [total, chain] = [links.length + omitted, el("div")];
    const [chief, chosen] = [choices.filter(({ isChief }) => isChief), el("div")];
    const isShort = total <= SHORT_CHAIN;
    let isUnfolded = isShort;
    const shown = () => (isUnfolded ? links : links.slice(-1));
    const picked = () => (isUnfolded ? choices : chief);
    const lit = () => [...new Map([...picked(), ...shown()].map((link) => [link.step, link])).values()];
    const unfold = button("", () => ((isUnfolded = !isUnfolded), draw()), { class: "small", hidden: isShort });

    function draw() {
      unfold.textContent = isUnfolded ? "Fold" : `Unfold all ${counted(total, "step")}`;
      unfold.ariaExpanded = isUnfolded;
      const which = choices[0]?.cost === null ? "latest" : "costliest";
      put(
        chosen,
        picked().length < choices.length && el("p.muted", {}, `The ${number(chief.length)} ${which}:`),
        list("ol.choices", picked(), choiceLine, asked, lit),
      );
      put(
        chain,
        isUnfolded &&
          el(
            "p.muted",
            {},
            `${counted(total, "step")}, oldest first.`,
            omitted > 0 && ` The ${number(omitted)} oldest are left out.`,
          ),
        list("ol.steps", shown(), (link) => stepLink(stage, link.step, link), asked, lit),
      );
      if (stage.player.index === asked) light(lit());
    }

    draw();
    return [chosen, el("p", {}, unfold), chain];
  }

  function lead({ choices, links }) {
    if (!links.length) return "Nothing on this branch has touched it by ";
    return `It rests on ${choices.length ? counted(choices.length, "choice") : "no choice"}, as seen from `;
  }

  const explain = (target) =>
    stage.inquire(async ({ frame, ask }) => {
      const heading = subject(target, frame);
      const reply = await ask("why", { step: frame.index, ...target });
      const point = { kind: "label", value: "any", vertex: target.vertex };
      light([]);
      put(
        answer,
        el("h3", {}, heading),
        el(
          "p.muted",
          {},
          lead(reply),
          button(`step ${number(frame.index)}`, () => stage.jump(frame.index), { class: "link" }),
          ". ",
          target.vertex !== undefined &&
            button("Breakpoint on this vertex", () => stage.toggleBreakpoint(point), { class: "link" }),
        ),
        reply.links.length > 0 && reasons(reply, frame.index),
      );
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
