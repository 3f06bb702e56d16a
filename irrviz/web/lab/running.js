// The open run, as the Lab sees it: its own rules, and the ways to add this one.

import { askAnew } from "../explore/errand.js";
import { latestTask, orSay } from "../lib/calls.js";
import { button, el, put, setText } from "../lib/dom.js";
import { iconButton } from "../lib/icons.js";

export function runPanel(context, pattern) {
  const { desk, call } = context;
  const nextTask = latestTask();
  const [title, rules, trouble] = [el("p.run-title"), el("ul.form.own-rules"), el("p.wrong", { role: "alert" })];
  const guarded = (action) => () => (setText(trouble, ""), orSay((text) => setText(trouble, text), action));

  async function go(page) {
    const args = { workspace: desk.workspace, draft: pattern.drawing.graph, earlier: desk.place.earlier };
    const { workspace, earlier, without, notice } = await call("with_rule", args, nextTask());
    const how = page === "compare" ? { compared: [workspace.question, without] } : notice && { notice };
    desk.rerun(workspace, { earlier, page, ...how });
  }

  async function edit(index) {
    const { run } = await call("rule_shelves", { workspace: desk.workspace, earlier: [] }, nextTask());
    pattern.take(run[index].draft);
  }

  /** The run's last own rule, unless one of them is being edited already. */
  function takeUp() {
    const own = desk.workspace.question.rules ?? [];
    if (own.length && own.every(({ name }) => name !== pattern.drawing.graph.name))
      guarded(() => edit(own.length - 1))();
  }

  function show() {
    const { title: name, question } = desk.workspace;
    const own = question.rules ?? [];
    put(title, el("span.muted", {}, "The open run: "), el("bdi", {}, name || "your graph"), `, k = ${question.k}`);
    const chip = (rule, index) =>
      el(
        "li.group",
        {},
        button(
          rule.name,
          guarded(() => edit(index)),
          { title: "Edit this rule", class: "small" },
        ),
        iconButton(
          "close",
          `Take “${rule.name}” out of the run`,
          guarded(() => askAnew(context, { rules: own.toSpliced(index, 1) })),
        ),
      );
    put(rules, own.length > 0 && el("li.muted", {}, "Its own rules:"), own.map(chip));
  }

  const buttons = [
    button(
      "Compare",
      guarded(() => go("compare")),
      { title: "The open run with this rule and without it, side by side" },
    ),
    button(
      "Run with it →",
      guarded(() => go("explore")),
      { title: "Add the rule to the open run, and go to its first firing" },
    ),
  ];
  const element = el("section.card.run", { "aria-label": "Run" }, el("div.form", {}, title, buttons), rules, trouble);
  return { element, buttons, show, takeUp };
}
