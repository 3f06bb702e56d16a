// A read-only field with a button that copies it.

import { button, el, setText } from "./dom.js";

export function copyable(field, label) {
  field.addEventListener("focus", () => field.select());
  const outcome = el("span.muted", { role: "status" });

  // Not navigator.clipboard, which a class's server on plain HTTP does not get.
  function copy({ currentTarget }) {
    field.focus();
    const isCopied = document.execCommand("copy");
    if (isCopied) currentTarget.focus();
    setText(outcome, isCopied ? "Copied" : "Press Ctrl+C");
  }

  return el("div.copyable", {}, field, button(label, copy, { class: "primary" }), outcome);
}
