// The edge list beside the canvas, in step with it both ways. Python writes it and reads it.

import { el, put, setText } from "../lib/dom.js";
import { warningList } from "../lib/warnings.js";

export const TYPING = "typing";

const PAUSE_MS = 200;

export class EdgeList {
  #timer = 0;
  #reading = Promise.resolve(true);
  #describing = false;
  #typedOn = null; // the graph that text which is being read is to replace

  constructor(editor) {
    this.editor = editor;
    this.field = el("textarea", {
      ...{ "aria-label": "Edge list", spellcheck: "false", autocapitalize: "off", placeholder: "a b\nb c\nc a\nd" },
      oninput: () => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.settled(), PAUSE_MS);
      },
      onblur: () => this.settled(),
    });
    this.remark = el("p.remark", { role: "status" });
    this.warnings = el("div", { role: "status" });
    this.element = el(
      "section.card.edge-list",
      {},
      el("header", {}, el("h2", {}, "Edge list"), el("span.muted", {}, "two names to a line")),
      this.field,
      this.warnings,
      this.remark,
    );
  }

  /** Resolves once all that was typed has been read; to false if it could not be. */
  settled() {
    if (this.#timer) this.#reading = this.#read();
    clearTimeout(this.#timer);
    this.#timer = 0;
    return this.#reading;
  }

  async #read() {
    const { drawing, call } = this.editor;
    const [text, before] = [this.field.value, drawing.graph];
    this.#typedOn = before;
    try {
      const { graph, notes, warnings } = await call("parse", { text, graph: before });
      if (text !== this.field.value || (drawing.graph !== before && this.editor.lastBurst !== TYPING)) return true;
      drawing.replace(graph, TYPING);
      this.#say(notes.join(" "), { warnings });
      return true;
    } catch (error) {
      this.#say(`${error.message} The drawing stays as it was.`, { isError: true });
      return false;
    } finally {
      this.#typedOn = null;
    }
  }

  /** After a change of the graph. One request is under way at a time, and the latest graph always gets its turn. */
  async follow() {
    if (this.#describing) return;
    this.#describing = true;
    const { editor } = this;
    try {
      for (let graph = null; graph !== editor.drawing.graph; ) {
        const { text, ...geometry } = await editor.call("describe", { graph: (graph = editor.drawing.graph) });
        if (graph !== editor.drawing.graph) continue;
        editor.shape(geometry);
        if (editor.lastBurst === TYPING || this.#timer || this.#typedOn === graph) continue;
        [this.field.value, this.#reading] = [text, Promise.resolve(true)];
        this.#say("");
      }
    } catch (error) {
      this.#say(error.message, { isError: true });
    } finally {
      this.#describing = false;
    }
  }

  #say(text, { isError = false, warnings = [] } = {}) {
    put(this.warnings, warningList(warnings));
    setText(this.remark, text);
    this.remark.classList.toggle("wrong", isError);
  }
}
