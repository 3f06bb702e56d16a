// Tabs, from {title: content}.

import { button, el } from "./dom.js";

export function tabs(contents) {
  const titles = Object.keys(contents);
  const panels = titles.map((title) => el("div", { role: "tabpanel", "aria-label": title }, contents[title]));
  const heads = titles.map((title, i) =>
    button(title, () => open(i), { role: "tab", onkeydown: (event) => step(event, i) }),
  );

  function open(chosen) {
    heads.forEach((head, i) => Object.assign(head, { ariaSelected: i === chosen, tabIndex: i === chosen ? 0 : -1 }));
    panels.forEach((panel, i) => (panel.hidden = i !== chosen));
    heads[chosen].focus();
  }

  function step({ key }, from) {
    const by = { ArrowLeft: titles.length - 1, ArrowRight: 1 }[key];
    if (by) open((from + by) % titles.length);
  }

  open(0);
  return [el("div", { role: "tablist" }, heads), panels];
}
