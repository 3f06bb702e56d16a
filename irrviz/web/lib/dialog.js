// A dialog above the page.

import { el } from "./dom.js";
import { iconButton } from "./icons.js";

/** Call showModal() on it. A press outside closes it. */
export function dialog(title, className, ...children) {
  const close = () => element.close();
  const element = el(
    `dialog.dialog.${className}`,
    { "aria-label": title, onmousedown: ({ target }) => target === element && close() },
    el("div", {}, el("header", {}, el("h2", {}, title), iconButton("close", "Close", close)), children),
  );
  return element;
}

/** For one use. The signal tells when it has closed. */
export function openDialog(parent, title, className) {
  const [body, lifetime] = [el("div.body"), new AbortController()];
  const element = parent.appendChild(dialog(title, className, body));
  element.addEventListener("close", () => (lifetime.abort(), element.remove()));
  element.showModal();
  return { body, signal: lifetime.signal, close: () => element.close() };
}
