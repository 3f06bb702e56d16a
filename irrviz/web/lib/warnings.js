// What a person should check about the way a graph was read.

import { el } from "./dom.js";
import { icon } from "./icons.js";

/** Nothing if there are none. A long list scrolls, so the keyboard must reach it. */
export const warningList = (warnings) =>
  warnings.length > 0 &&
  el(
    "ul.warnings",
    { "aria-label": "Warnings", tabindex: 0 },
    warnings.map((warning) => el("li", {}, icon("warning"), el("span", {}, warning))),
  );
