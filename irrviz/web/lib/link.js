// A link with a button that copies it.

import { orSay } from "./calls.js";
import { button, el, setText } from "./dom.js";

const ONLY_HERE = [
  el("b", {}, "This link works only on this computer."),
  " For others, hand out the file, or start irrviz with ",
  el("code", {}, "irrviz serve --host 0.0.0.0"),
  ".",
];

/** To a `workspace` or an `assignment`. If that is too large for a link, it says so instead. */
export async function linkTo({ site, call }, document) {
  const refusal = el("p.note");
  const fragment = await orSay(
    (text) => setText(refusal, text),
    () => call("link", document),
  );
  if (!fragment) return refusal;
  const { url, isForOthers } = site.linkTo(fragment);
  return [copyable(url), !isForOthers && el("p.note", {}, ONLY_HERE)];
}

function copyable(url) {
  const field = el("input", { readonly: true, value: url, "aria-label": "Link", onfocus: () => field.select() });
  const outcome = el("span.muted", { role: "status" });

  // Not navigator.clipboard, which a class's server on plain HTTP does not get.
  function copy({ currentTarget }) {
    field.focus();
    const isCopied = document.execCommand("copy");
    if (isCopied) currentTarget.focus();
    setText(outcome, isCopied ? "Copied" : "Press Ctrl+C");
  }

  return el("div.copyable", {}, field, button("Copy link", copy, { class: "primary" }), outcome);
}
