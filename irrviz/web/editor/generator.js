// The form that generates a graph of some family.

import { button, el, put, select } from "../lib/dom.js";

export function generatorForm(families, generate) {
  const fields = el("div.parameters");
  const field = ({ name, default: value, least, most, whole }) =>
    el("label", {}, name, el("input", { type: "number", name, value, min: least, max: most, step: whole ? 1 : 0.05 }));
  const show = (family) => put(fields, families[family].parameters.map(field));
  const picker = select(
    "Family",
    Object.entries(families).map(([name, { title }]) => [name, title]),
    show,
    "cycle",
  );
  show(picker.value);

  function submit(event) {
    event.preventDefault();
    generate(
      picker.value,
      Object.fromEntries(
        [...fields.querySelectorAll("input")].map((input) => [input.name, input.value ? input.valueAsNumber : null]),
      ),
    );
  }

  return el(
    "section.card.generator",
    {},
    el("header", {}, el("h2", {}, "Start from a family")),
    el(
      "form",
      { onsubmit: submit, novalidate: true },
      el("div.form", {}, picker, button("Generate", null, { type: "submit" })),
      fields,
    ),
  );
}
