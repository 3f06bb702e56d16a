// The graph, its legend and its tooltips.

import { Board } from "../board/board.js";
import { el, setText, svg } from "../lib/dom.js";
import { asTerm } from "../lib/glossary.js";
import { GLYPHS, LABEL, glyphIcon } from "../lib/glyphs.js";
import { iconButton } from "../lib/icons.js";
import { counted, namesIn, number, sentence, vertexName } from "../lib/text.js";
import { warningList } from "../lib/warnings.js";
import { follow } from "./following.js";
import { Premises, labelerButton, paintTiles } from "./premises.js";

const LEGEND = [
  "unlabeled",
  "paired_king",
  "paired_garden",
  "internal_king",
  "wilderness",
  "not_g",
  "not_k",
  "active_king",
  "active_garden",
  "neither",
];

const digits = (most) => `--digits: ${number(most).length}`;

export function countLabels(labels) {
  const counts = GLYPHS.map(() => 0);
  for (const label of labels) counts[label] += 1;
  return counts;
}

export class GraphPane {
  #overlay = null;
  #pointed = undefined;

  constructor(stage) {
    const { title, caption, warnings, board } = stage.props;
    this.stage = stage;
    this.board = new Board({
      onClick: (target) => stage.pick(target),
      onMoved: () => stage.moved(this.board.positions),
      describe: (target) => this.#describe(target),
      decorate: paintTiles,
    });
    this.premises = new Premises(stage);
    this.given = new Map(stage.props.premises.start);
    this.numbers = new Map(board.nodes.map(({ label }, v) => [label, v]));
    this.follower = iconButton("follow", "Follow the action", () => this.switchFollowing(), "A");
    this.follower.classList.add("toggle");
    this.follower.ariaPressed = Boolean(stage.panes.kept.following);
    this.board.tools.prepend(this.follower);
    this.board.tools.append(stage.panes.maximiser("graph", "the graph"));
    this.board.canvas.setAttribute("role", "img");
    this.board.canvas.setAttribute("aria-label", "The graph. The Labels tab has the same as a table.");
    this.entries = LEGEND.map((id) => {
      const [label, count] = [LABEL[id], el("b")];
      return {
        label,
        count,
        element: el("li", asTerm(id), glyphIcon(label), GLYPHS[label].title, count),
      };
    });
    this.deleted = el("b", { style: digits(board.edges.length) });
    const dashes = svg(
      "svg.glyph",
      { viewBox: "0 0 24 24", "aria-hidden": "true" },
      svg("path.dashes", { d: "M1 12h22" }),
    );
    this.banner = el("div.overlay-banner", { hidden: true });
    this.above = el("div.above");
    this.element = el(
      "section.card.graph-pane",
      { "aria-label": "Graph" },
      el(
        "header",
        {},
        el("h2", { title }, title),
        el(
          "span.muted.size",
          {},
          `${counted(board.nodes.length, "vertex", "vertices")}, ${counted(board.edges.length, "edge")}`,
        ),
        stage.debuggable && labelerButton(stage),
        this.board.tools,
      ),
      // A caption may tell the answer or the course of the ordinary run.
      this.premises.element || (caption && el("p.caption.muted", { title: caption }, caption)),
      warningList(warnings),
      this.above,
      this.board.element,
      el(
        "ul.legend",
        { "aria-label": "Legend", style: digits(board.nodes.length) },
        this.entries.map((entry) => entry.element),
        el("li", {}, dashes, "Deleted edge", this.deleted),
      ),
    );
    this.board.element.append(this.banner);
  }

  show(frame) {
    this.frame = frame;
    this.#pointed = undefined;
    this.overlay(null);
    if (this.stage.panes.kept.following) follow(this.board, this.#emphasis());
  }

  switchFollowing() {
    const following = !this.stage.panes.kept.following;
    this.stage.panes.keep({ following });
    this.follower.ariaPressed = following;
    if (following) follow(this.board, this.#emphasis());
    else this.board.fit();
  }

  /** Pointing at a name anywhere in `root` lights its vertex. */
  listenToNames(root) {
    const pointAt = (target) => {
      const vertex = this.numbers.get(target?.closest?.("[data-name]")?.dataset.name);
      if (vertex === this.#pointed || !this.frame) return;
      this.#pointed = vertex;
      this.paint();
    };
    root.addEventListener("pointerover", ({ target }) => pointAt(target));
    root.addEventListener("pointerleave", () => pointAt(null));
  }

  #emphasis() {
    const { changed, cause, lit, tags, dimmed, kind, text } = this.frame.step;
    const named = namesIn(text).map((name) => this.numbers.get(name));
    const isEnd = kind === "verdict"; // it is about the whole graph
    return {
      ...{ cause, lit, tags, named, dimmed: new Set(dimmed), alarm: kind === "reject", isEnd },
      changed: this.frame.index ? changed : [], // the start has its tiles, and needs no glow
      given: [...this.given.keys()],
    };
  }

  /** Show something else for a while: a picture that replaces parts of the step's, and a line on what it is. */
  overlay(picture, ...words) {
    this.#overlay = picture;
    this.banner.hidden = !words.length;
    this.banner.replaceChildren(...words.flat(Infinity));
    this.paint();
  }

  paint() {
    if (!this.frame) return; // a panel may ask before the first step has come
    const { labels, deleted } = this.frame;
    const stops = this.stage.view.breakpoints.filter((point) => point.kind === "label").map((point) => point.vertex);
    const picture = { labels, deleted, stops, pointed: this.#pointed, ...(this.#overlay ?? this.#emphasis()) };
    this.board.show(picture);
    const counts = countLabels(picture.labels);
    for (const { label, count, element } of this.entries) {
      setText(count, `${counts[label]}`);
      element.classList.toggle("absent", !counts[label]);
      if (label === LABEL.neither) element.hidden = !this.stage.props.derives;
    }
    setText(this.deleted, number(picture.deleted?.reduce((sum, gone) => sum + gone, 0) ?? 0));
  }

  #describe({ vertex, edge }) {
    const { nodes, edges } = this.board.graph;
    const { picture } = this.board;
    const hint = (text) => this.stage.debuggable && el("p.muted", {}, text);
    if (edge !== undefined && picture.deleted?.[edge]) {
      const [one, other] = [edges[edge].from, edges[edge].to].map((v) => vertexName(nodes[v].label));
      return [
        el("p", {}, "The edge ", one, "–", other, " is deleted: it can no longer matter."),
        hint("Click to see why."),
      ];
    }
    if (vertex === undefined) return null;
    const label = picture.labels[vertex];
    const origin = picture.labels === this.frame.labels ? this.frame.origins[vertex] : -1;
    const note = origin >= 0 && this.frame.note(origin);
    if (origin >= 0 && !note) this.stage.fetchNotes();
    const given =
      picture.given && this.stage.props.premises.palette.find(({ name }) => name === this.given.get(vertex));
    const heading = el("h3", {}, glyphIcon(label), vertexName(nodes[vertex].label), GLYPHS[label].title);
    const atStart = given && el("p.reason", {}, el("b", {}, `Given at the start: ${GLYPHS[given.glyph].title}`));
    // The usual meanings and reasons tell of labels that the search has found.
    if (given && origin === 0) return [heading, el("p", {}, given.meaning), atStart];
    return [
      heading,
      el("p", {}, GLYPHS[label].meaning),
      atStart,
      note && el("p.reason", {}, el("b", {}, `Step ${number(origin)} · ${note.title}`), el("br"), sentence(note.text)),
      note && hint("Click for the whole chain of reasons."),
    ];
  }
}
