// "Start anywhere": the dialog in which vertices are labeled by hand. Python pairs them and finds the clashes.

import { Board } from "../board/board.js";
import { DIRECTIONS, neighbourTowards } from "../editor/keys.js";
import { latestTask, orSay, until } from "../lib/calls.js";
import { openDialog } from "../lib/dialog.js";
import { button, el, put, setText } from "../lib/dom.js";
import { GLYPHS, LABEL, glyphIcon } from "../lib/glyphs.js";
import { icon, iconButton } from "../lib/icons.js";
import { namesIn, number, sentence, vertexName } from "../lib/text.js";
import { followTheme } from "../lib/theme.js";
import { paintTiles } from "../stage/premises.js";
import { Draft } from "./draft.js";

const ERASER = { name: null, glyph: LABEL.unlabeled, title: "Erase", key: "0", meaning: "The search labels it." };

/** By stage, so that closing the dialog by mistake loses no labels. */
const left = new WeakMap();

class Labeler {
  /** The vertex that the keys label. */
  #cursor = null;
  #shown = null;
  #nextTask = latestTask();

  constructor(stage, draft) {
    // Beside the stage, whose styles are not meant for it.
    const { body, signal, close } = openDialog(stage.root.parentElement, "Start anywhere", "labeler");
    Object.assign(this, { stage, draft, body, close, step: stage.player.index, call: until(signal, stage.call) });
    this.tools = [
      ...stage.props.premises.palette.map((tool, i) => ({ ...tool, title: GLYPHS[tool.glyph].title, key: `${i + 1}` })),
      ERASER,
    ];
    this.board = new Board({
      onClick: ({ vertex }) => vertex !== undefined && this.#clicked(vertex),
      describe: ({ vertex }) => vertex !== undefined && this.#describe(vertex),
      decorate: paintTiles,
    });
    this.#build();
    const { options } = stage.props.board;
    const still = { ...options, interaction: { ...options.interaction, dragNodes: false } };
    followTheme(body, (palette) => this.board.useTheme({ ...stage.graph.board.graph, options: still }, palette));
    body.closest("dialog").addEventListener("keydown", (event) => this.#pressed(event));
    signal.addEventListener("abort", () => this.board.close());
    stage.signal.addEventListener("abort", close, { signal });
    this.#choose(this.tools[0]);
    this.board.canvas.focus();
  }

  #build() {
    const { canvas } = this.board;
    Object.assign(canvas, {
      tabIndex: 0,
      role: "application",
      ariaLabel: "The graph. The arrow keys choose a vertex.",
    });
    const changing = (change) => () => (change(), this.show());
    const { start } = this.stage.props.premises;
    this.buttons = this.tools.map((tool) =>
      button(
        [glyphIcon(tool.glyph), el("span", {}, tool.title), el("kbd", { "aria-hidden": "true" }, tool.key)],
        () => this.#choose(tool),
        { class: "toggle", title: tool.meaning },
      ),
    );
    const clear = changing(() => this.draft.become({ start: [] }));
    const [undo, redo] = [-1, 1].map((direction) => changing(() => this.draft.go(direction)));
    this.undo = iconButton("undo", "Undo", undo, "Ctrl+Z");
    this.redo = iconButton("redo", "Redo", redo, "Ctrl+Shift+Z");
    this.clear = button("Clear", clear);
    this.taker = button(`Take step ${number(this.step)}’s labels`, () => this.take(), {
      class: "toggle",
      hidden: !this.step,
    });
    this.restorer = button(
      "Take this run’s start",
      changing(() => this.draft.become({ start })),
      { class: "toggle", hidden: !start.length },
    );
    this.meaning = el("p.meaning.muted");
    this.outlook = el("div.outlook", { role: "status", tabindex: 0 });
    this.spoken = el("p.spoken", { "aria-live": "polite" });
    put(
      this.body,
      el(
        "div.card",
        {},
        el("div.form", {}, this.undo, this.redo, this.clear, this.taker, this.restorer),
        this.board.element,
        el(
          "p.keys.muted",
          {},
          "Click a vertex to label it, and again to erase. Or choose one with the arrow keys, and press a label’s digit.",
        ),
      ),
      el(
        "aside",
        {},
        el("div.palette", { role: "group", "aria-label": "Labels" }, this.buttons),
        this.meaning,
        this.outlook,
        el(
          "div.form.ending",
          {},
          button("Cancel", this.close),
          button("Search from here", () => this.#search(), { class: "primary", title: "Ctrl+Enter" }),
        ),
      ),
      this.spoken,
    );
  }

  #choose(tool) {
    this.tool = tool;
    this.buttons.forEach((element, i) => (element.ariaPressed = this.tools[i] === tool));
    setText(this.meaning, tool.meaning);
  }

  #clicked(vertex) {
    this.#cursor = null;
    this.#toggle(vertex);
  }

  #toggle(vertex) {
    this.#label(vertex, this.draft.labelOf(vertex) === this.tool.name ? null : this.tool.name);
  }

  #label(vertex, name) {
    this.draft.label(vertex, name);
    this.#speakOf(vertex);
    this.show();
  }

  #point(vertex) {
    this.#cursor = vertex;
    this.board.canvas.focus();
    this.board.reveal(vertex);
    this.#speakOf(vertex);
    this.#paint();
  }

  #speakOf(vertex) {
    setText(this.spoken, `${this.board.graph.nodes[vertex].label}: ${this.draft.labelOf(vertex) ?? "unlabeled"}`);
  }

  #commandFor({ key, ctrlKey, metaKey, shiftKey, target }) {
    const [cursor, { positions }] = [this.#cursor, this.board];
    if (ctrlKey || metaKey) {
      const [undo, redo] = [this.undo, this.redo].map((control) => () => control.click());
      return { z: shiftKey ? redo : undo, y: redo, enter: () => this.#search() }[key.toLowerCase()];
    }
    const tool = this.tools.find((tool) => tool.key === key);
    if (tool) return () => (this.#choose(tool), cursor !== null && this.#label(cursor, tool.name));
    if (!positions.length || this.outlook.contains(target)) return undefined;
    if (DIRECTIONS[key])
      return () => this.#point(cursor === null ? 0 : neighbourTowards(positions, cursor, DIRECTIONS[key]));
    if (key === ".") return () => this.#point(((cursor ?? -1) + 1) % positions.length);
    if (key === ",") return () => this.#point((cursor || positions.length) - 1);
    if (cursor === null || target !== this.board.canvas) return undefined;
    const [toggle, erase] = [() => this.#toggle(cursor), () => this.#label(cursor, null)];
    return { Enter: toggle, " ": toggle, Delete: erase, Backspace: erase }[key];
  }

  #pressed(event) {
    const command = !event.altKey && this.#commandFor(event);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
  }

  /** The latest request wins. */
  #ask(name, args, then) {
    this.body.ariaBusy = true;
    const say = (text) => (put(this.outlook, el("p.wrong", {}, text)), (this.body.ariaBusy = false));
    return orSay(say, async () => then(await this.call(name, args, this.#nextTask())));
  }

  take() {
    const { step } = this;
    this.taking = this.#ask("start_at", { step }, (taken) => {
      this.draft.become({ ...taken, step });
      this.show();
    });
  }

  show() {
    const { draft } = this;
    const { start, step, remarks } = draft.state;
    const focused = this.body.getRootNode().activeElement;
    [this.undo.disabled, this.redo.disabled, this.clear.disabled] = [!draft.canGo(-1), !draft.canGo(1), !start.length];
    if (focused?.disabled) this.board.canvas.focus(); // or the keys would no longer reach the dialog
    this.taker.ariaPressed = step === this.step;
    this.restorer.ariaPressed = draft.is(this.stage.props.premises.start);
    this.#ask("try_start", { start }, ({ picture, heading, text, clashes }) => {
      const named = clashes.flatMap(({ text }) => namesIn(text)).map((name) => this.stage.graph.numbers.get(name));
      this.#shown = { picture: { ...picture, named, given: start.map(([v]) => v) }, clashes };
      const item = ({ vertex, text }) =>
        el("li", { onclick: () => this.#point(vertex) }, icon("warning"), el("span", {}, sentence(text)));
      put(
        this.outlook,
        el("h3", {}, heading),
        el("p", {}, text),
        clashes.length > 0 && el("ul", { "aria-label": "Clashes" }, clashes.map(item)),
        step === this.step && remarks.map((remark) => el("p.muted", {}, remark)),
      ).classList.toggle("clashing", clashes.length > 0);
      this.#paint();
      this.body.ariaBusy = false;
    });
  }

  #paint() {
    if (this.#shown) this.board.show({ ...this.#shown.picture, pointed: this.#cursor ?? undefined });
  }

  #describe(vertex) {
    if (!this.#shown) return null;
    const [label, clash] = [
      this.#shown.picture.labels[vertex],
      this.#shown.clashes.find((one) => one.vertex === vertex),
    ];
    return [
      el("h3", {}, glyphIcon(label), vertexName(this.board.graph.nodes[vertex].label), GLYPHS[label].title),
      clash && el("p", {}, sentence(clash.text)),
    ];
  }

  async #search() {
    await this.taking; // the step's labels may still be on their way
    this.close();
    this.stage.tell("ask", { start: this.draft.state.start });
  }
}

/** It begins with the labels of the stage's step, or with the run's start, or where it was left if nothing has moved. */
export function labelByHand(stage, fromStep) {
  const { start } = stage.props.premises;
  const step = fromStep ? stage.player.index : 0;
  const before = left.get(stage) ?? { draft: new Draft(start) };
  left.set(stage, { draft: before.draft, step });
  const labeler = new Labeler(stage, before.draft);
  if (step === before.step) return labeler.show();
  if (step) return labeler.take();
  before.draft.become({ start });
  labeler.show();
}
