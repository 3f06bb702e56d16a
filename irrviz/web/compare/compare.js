// The Compare page: two runs on the graph that is open in Explore.

import { Controls } from "../explore/controls.js";
import { latestTask, orSay } from "../lib/calls.js";
import { button, el, setText } from "../lib/dom.js";
import { recall, store, storeRecent } from "../lib/storage.js";
import { Slot } from "../stage/slot.js";
import { Company } from "./company.js";
import { counts } from "./counts.js";

export default function mount(container, context) {
  const { site, desk, call, signal } = context;
  const nextTask = latestTask();
  const company = new Company();
  let isApart = Boolean(recall("compared-apart"));
  const together = button("Step together", () => (store("compared-apart", (isApart = !isApart)), keepCompany()), {
    class: "toggle",
    title: "Every move takes both runs to the same step",
  });
  const numbers = counts(call, (step) => sides.forEach(({ slot }) => slot.stage?.jump(step)), together);
  let [shown, rivals] = [null, null];

  async function ask(index, changes) {
    const { visit } = desk.place;
    const questions = () => desk.place.compared ?? rivals; // the other side may change meanwhile
    const workspace = { ...desk.workspace, question: questions()[index] };
    const asked = await site.call("ask", { workspace, changes, earlier: [] });
    if (visit !== desk.place.visit) return;
    sides[index].notice = asked.notice;
    desk.compare(questions().with(index, asked.workspace.question));
  }

  const sides = ["A", "B"].map((letter, index) => {
    const [controls, slot, remark] = [
      new Controls((changes) => ask(index, changes)),
      new Slot(context, true),
      el("span.muted"),
    ];
    const { k, algorithm, options, refusal } = controls;
    const toolbar = el(
      "div.toolbar",
      {},
      el("h2", {}, `Run ${letter}`),
      remark,
      el("span.asking", {}, k, algorithm, options),
      refusal,
    );
    return {
      controls,
      slot,
      remark,
      toolbar,
      element: el("section", { "aria-label": `Run ${letter}` }, toolbar, slot.element),
    };
  });

  function keepCompany() {
    const stages = sides.map(({ slot }) => slot.stage);
    together.ariaPressed = !isApart;
    return company.join(isApart || !stages.every((stage) => stage?.player.frame) ? [] : stages);
  }

  async function showSide({ controls, slot, remark, toolbar }, workspace, key) {
    const tell = (_, changes) => controls.change(changes); // a compact stage only ever asks anew
    const keep = ({ step }) => step >= 0 && storeRecent("compared-steps", key, step);
    const props = await slot.show(
      { ...workspace, step: recall("compared-steps")?.[key] ?? workspace.step },
      { keep, tell },
    );
    slot.stage.graph.premises.linkToLab(site);
    controls.show(workspace.question, props.controls);
    setText(remark, props.steered ? "(your choices)" : "");
    toolbar.dataset.ready = "";
    await slot.stage.ready;
  }

  async function show() {
    const { id, compared = null } = desk.place;
    if (shown === id || !site.isAt("compare")) return;
    shown = id;
    const workspaces = await call("rivals", { workspace: desk.workspace, questions: compared }, nextTask());
    rivals = workspaces.map(({ question }) => question);
    numbers.show(...workspaces);
    company.join([]);
    await Promise.all(sides.map((side, index) => showSide(side, workspaces[index], `${id}.${index}`)));
    await keepCompany();
    // Only now, since each step clears the notice.
    for (const side of shown === id ? sides : []) {
      if (side.notice) side.slot.stage.story.notify(side.notice, true);
      side.notice = "";
    }
  }

  container.append(
    numbers.summary,
    el(
      "div.rivals",
      {},
      sides.map(({ element }) => element),
    ),
    numbers.element,
  );
  site.addEventListener("move", () => orSay(numbers.say, show), { signal });
  return orSay(numbers.say, show);
}
