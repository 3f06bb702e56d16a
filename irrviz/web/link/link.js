// A link with a button that copies it.

import { button, el, setText } from "../lib/dom.js";
import { followTheme } from "../lib/theme.js";

export default function mount(container, { url }) {
  const field = el("input", { readonly: true, value: url, "aria-label": "Link", onfocus: () => field.select() });
  const outcome = el("span.muted", { role: "status" });

  // Not navigator.clipboard, which a class's server on plain HTTP does not get.
  function copy({ currentTarget }) {
    field.focus();
    const isCopied = document.execCommand("copy");
    if (isCopied) currentTarget.focus();
    setText(outcome, isCopied ? "Copied" : "Press Ctrl+C");
  }

  const root = el("div.irrviz.copyable", {}, field, button("Copy link", copy, { class: "primary" }), outcome);
  followTheme(container.appendChild(root));
  return { close() {} };
}
