// The buttons below the rule's pictures. They show and set what the selected vertices or edge have.

import { button, el } from "../lib/dom.js";
import { glyphIcon } from "../lib/glyphs.js";
import { DELETED, NON_EDGE } from "./draft.js";

export function palettes(pattern) {
  const toggles = [];

  function toggle(content, title, act, isOn, isAvailable = () => pattern.selected.size > 0) {
    const element = button(content, () => pattern.attempt(act), { class: "toggle", title });
    toggles.push(() => Object.assign(element, { ariaPressed: Boolean(isOn()), disabled: !isAvailable() }));
    return element;
  }

  const entries = Object.entries(pattern.labels);
  const face = (label, { glyph, title }) => [
    label === "any" ? el("span.any", { "aria-hidden": "true" }, "?") : glyphIcon(glyph),
    title,
  ];
  const has = (trait, value) => () => pattern.shared(trait) === value;
  const then = (content, label) => toggle(content, null, () => pattern.setTraits({ then: label }), has("then", label));
  const pairing = (text, title, value) =>
    toggle(
      text,
      title,
      () => pattern.setPaired(has("paired", value)() ? null : value),
      has("paired", value),
      () => pattern.canPair,
    );
  const ofEdge = (text, title, kind) =>
    toggle(
      text,
      title,
      () => pattern.switchKind(kind),
      () => pattern.selectedKind === kind,
      () => pattern.selectedKind,
    );
  const rejects = () => pattern.drawing.graph.reject;
  const group = (label, labels, others) =>
    el("div.palette", { role: "group", "aria-label": label }, el("div", {}, labels), el("div.others", {}, others));

  const conditions = group(
    "What the pattern asks",
    entries.map(([label, look], i) =>
      toggle(face(label, look), `Key ${i + 1}`, () => pattern.setLabel(label), has("label", label)),
    ),
    [
      toggle(
        "Closed",
        "It has no edge but those that are drawn (C)",
        () => pattern.setTraits({ closed: !pattern.shared("closed") }),
        has("closed", true),
      ),
      pairing("Paired", "A king or a garden that has its partner (P)", true),
      pairing("Unpaired", "A king or a garden that still looks for its partner (P)", false),
      ofEdge("Non-edge", "The selected edge must not be there (X)", NON_EDGE),
    ],
  );
  const effects = group(
    "What follows",
    [
      then("Unchanged", null),
      entries.filter(([, { isNew }]) => isNew).map(([label, look]) => then(face(label, look), label)),
    ],
    [
      ofEdge("Delete the edge", "The rule deletes the selected edge (D)", DELETED),
      toggle(
        "Reject the branch",
        "The search gives this branch up (R)",
        () => pattern.drawing.setReject(!rejects()),
        rejects,
        () => pattern.drawing.graph.vertices.length > 0,
      ),
    ],
  );
  return { conditions, effects, refresh: () => toggles.forEach((refresh) => refresh()) };
}
