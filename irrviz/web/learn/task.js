// A lesson's question and the box for its answer.

import { orSay } from "../lib/calls.js";
import { button, el, fromTree, put } from "../lib/dom.js";

/** `extra` goes below the question. */
export function taskBox({ question, right, wrong }, { isDone, check, extra }) {
  const field = el("input", {
    type: "text",
    placeholder: "a number",
    "aria-label": "Your answer",
    autocomplete: "off",
  });
  const feedback = el("div.feedback", { role: "status" });
  const judge = (isRight) =>
    (put(feedback, fromTree(isRight ? right : wrong)).dataset.tone = isRight ? "right" : "wrong");

  function submit(event) {
    event.preventDefault();
    orSay(
      (text) => put(feedback, text),
      async () => {
        judge(await check(field.value));
        feedback.scrollIntoView({ block: "nearest" });
      },
    );
  }

  if (isDone) judge(true);
  const form = el("form.form", { onsubmit: submit }, field, button("Check", null, { type: "submit" }));
  return el("div.task", {}, fromTree(question), extra, form, feedback);
}
