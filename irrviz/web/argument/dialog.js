// An argument in a dialog.

import { openDialog } from "../lib/dialog.js";
import { button, el, put } from "../lib/dom.js";
import { Viewer } from "./viewer.js";

/** `first` is the argument to begin with; those that it leans on open in its place. */
export function openArgument(parent, title, first, ownerLife) {
  const { body, signal, close } = openDialog(parent, title, "arguing");
  ownerLife.addEventListener("abort", close, { signal });
  const remark = el("p.muted");
  let lifetime = null;

  function show(argument, at = 0) {
    lifetime?.abort();
    lifetime = new AbortController();
    const isFirst = argument === first;
    const goBack = () => show(first, first.at);
    const origin = argument.isOwn ? "Shown on your own vertices." : "Shown on a small example.";
    put(body, put(remark, origin, !isFirst && [" ", button("Back", goBack, { class: "link" })]));
    const owner = {
      signal: AbortSignal.any([signal, lifetime.signal]),
      onward: isFirst ? ["Done", close] : ["Back", goBack],
      onStep: (step) => (argument.at = step),
      open: show,
    };
    new Viewer(body, argument, owner, at).forward.focus();
  }

  show(first);
}
