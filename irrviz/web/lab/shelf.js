// The dialog of rules to start from.

import { orSay, until } from "../lib/calls.js";
import { openDialog } from "../lib/dialog.js";
import { button, el, put, setText } from "../lib/dom.js";
import { dataOf } from "../lib/files.js";
import { sceneSvg } from "../lib/scene.js";

const SHELVES = {
  run: ["In the open run"],
  earlier: ["Your earlier drafts"],
  tempting: ["Tempting rules", "Some are sound and some are not. Check finds out what it can."],
  paper: ["The paper’s rules", "Of a rule with a mirror image, one half is drawn. Change one, and see what breaks."],
};

export async function chooseRule(parent, { desk, call: pageCall }, { blank, limits }, pattern) {
  const { body, signal, close } = openDialog(parent, "Start from", "shelf");
  const [call, { earlier }] = [until(signal, pageCall), pattern.drawing];
  const take = (draft) => (close(), pattern.take(draft));
  const trouble = el("p.wrong", { role: "alert" });
  const say = (text) => setText(trouble, text);

  async function open() {
    const data = await dataOf(file.files[0], limits.file).finally(() => (file.value = ""));
    take(await call("open_rule", { data }));
  }

  const file = el("input", { type: "file", hidden: true, onchange: () => orSay(say, open) });
  const cards = el("div.gallery");
  put(
    body,
    el(
      "div.form",
      {},
      button("A blank", () => take(blank)),
      button("A rule file…", () => file.click()),
      file,
      el("span.muted", {}, "What you have drawn stays here, under your earlier drafts."),
    ),
    trouble,
    cards,
  );
  const shelves = await orSay(say, () => call("rule_shelves", { workspace: desk.workspace, earlier }));
  const card = (shelf, { draft, pitch, figure }, i) =>
    button(
      [
        sceneSvg(figure),
        el(
          "span",
          {},
          el("b", {}, shelf === "paper" && `Rule ${draft.before} · `, draft.name),
          el("span.muted", {}, pitch),
        ),
      ],
      () => take(shelf === "earlier" ? earlier[i] : draft),
    );
  put(
    cards,
    Object.entries(SHELVES)
      .filter(([shelf]) => shelves?.[shelf].length)
      .map(([shelf, [title, remark]]) => [
        el("div.form.heading", {}, el("h2", {}, title), el("span.muted", {}, remark)),
        el(
          "div.cards",
          { role: "group", "aria-label": title },
          shelves[shelf].map((entry, i) => card(shelf, entry, i)),
        ),
      ]),
  );
}
