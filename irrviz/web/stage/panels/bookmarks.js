// Bookmarked steps and their notes.

import { button, el, redraw } from "../../lib/dom.js";
import { iconButton } from "../../lib/icons.js";
import { number } from "../../lib/text.js";

export function bookmarksPanel(stage) {
  const list = el("ul.entries");
  let listed = null;

  const row = ({ step, note }) =>
    el(
      "li",
      {},
      button(`step ${number(step)}`, () => stage.jump(step), { class: "link" }),
      el("input", {
        ...{
          type: "text",
          value: note,
          maxlength: 300,
          placeholder: "Add a note",
          "aria-label": `Note on step ${step}`,
          "data-key": `note-${step}`,
        },
        oninput: ({ target }) => stage.view.setBookmark(step, target.value),
        onkeydown: ({ key, target }) => (key === "Enter" || key === "Escape") && target.blur(),
      }),
      iconButton("close", `Remove the bookmark at step ${step}`, () => stage.view.setBookmark(step, null)),
    );

  return {
    title: "Bookmarks",
    advanced: true,
    element: el(
      "div",
      {},
      list,
      el("p.muted", {}, "Press B to bookmark the current step. Links and workspace files carry your bookmarks."),
    ),
    edit: (step) => list.querySelector(`[data-key="note-${step}"]`).focus(),
    show() {
      const steps = stage.view.bookmarks.map((mark) => mark.step).join(); // typing a note must not rebuild its field
      if (steps !== listed) redraw(list, stage.view.bookmarks.map(row));
      listed = steps;
    },
  };
}
