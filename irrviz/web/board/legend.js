// The legend of a still picture: only the labels that it has.

import { el } from "../lib/dom.js";
import { GLYPHS, glyphIcon } from "../lib/glyphs.js";

export const legendOf = (labels, titles = {}) =>
  [...new Set(labels)]
    .sort()
    .map((label) =>
      el("li", { title: GLYPHS[label].meaning }, glyphIcon(label), titles[GLYPHS[label].id] ?? GLYPHS[label].title),
    );
