// The legend of a still picture: only the labels that it has.

import { el } from "../lib/dom.js";
import { asTerm } from "../lib/glossary.js";
import { GLYPHS, glyphIcon } from "../lib/glyphs.js";

/** With `titles` the labels mean something else, so the glossary is left out. */
export const legendOf = (labels, titles) =>
  [...new Set(labels)]
    .sort()
    .map((label) =>
      el(
        "li",
        !titles && asTerm(GLYPHS[label].id),
        glyphIcon(label),
        titles?.[GLYPHS[label].id] ?? GLYPHS[label].title,
      ),
    );
