// The profile: the branchings by their real branching numbers, and where the nodes and firings are. Python counts
// beside the player's line of moves, so stepping never waits for it.

import { orSay } from "../../lib/calls.js";
import { button, el, put, setText } from "../../lib/dom.js";
import { counted, number } from "../../lib/text.js";
import { nodeCounts, ruleCounts } from "./profile_counts.js";
import { ranking } from "./ranking.js";

const UNASKED_STEPS = 200_000; // a few seconds; a longer run waits to be asked for

export function profilePanel(stage) {
  const parts = { Branchings: ranking(stage), Nodes: nodeCounts(stage), Firings: ruleCounts(stage) };
  const [totals, extent] = [el("p.totals"), el("span")];
  const spinner = el("i.spinner");
  const toggle = button("", () => (task ? halt() : count(Number.MAX_SAFE_INTEGER)), { class: "link" });
  const state = el("p.state.muted", {}, spinner, extent, toggle);
  const switches = Object.keys(parts).map((name) => button(name, () => turnTo(name), { class: "toggle small" }));
  let [profile, task, isHalted, refusal] = [null, null, false, ""];

  function turnTo(chosen) {
    Object.entries(parts).forEach(([name, { element }], i) => {
      switches[i].ariaPressed = name === chosen;
      element.classList.toggle("chosen", name === chosen);
    });
  }

  function showState() {
    const isPaused = profile?.status === "paused";
    const soFar =
      profile && `${profile.isWhole ? "The whole run" : "So far"}: steps 0 to ${number(profile.steps - 1)}.`;
    setText(extent, refusal || (soFar ? soFar + (isPaused ? " The run is out of memory." : "") : "Counting…"));
    setText(toggle, task ? "Stop" : "Run on");
    spinner.hidden = !task;
    toggle.hidden = !task && (isPaused || Boolean(profile?.isWhole));
  }

  function take(reply) {
    profile = reply;
    const total = (count, word) => el("span", {}, counted(count, word));
    const depth = el("span", {}, `depth ${number(profile.depths.length - 1)}`);
    put(totals, total(profile.nodes, "node"), total(profile.branchings, "branching"), depth);
    for (const part of Object.values(parts)) part.draw(profile);
    markParts();
    showState();
  }

  function markParts() {
    if (profile) for (const part of Object.values(parts)) part.mark(stage.player.frame);
  }

  async function count(steps) {
    const mine = (task = { stopped: false, onPending: take });
    [isHalted, refusal] = [false, ""];
    showState();
    await orSay(
      (text) => ([isHalted, refusal] = [true, text]),
      async () => take(await stage.source.ask("profile", { steps }, mine)),
    );
    if (task === mine) task = null;
    showState();
  }

  function catchUp() {
    const { recorded } = stage.source;
    if (!task && !isHalted && recorded > (profile?.steps ?? 0)) count(Math.max(recorded, UNASKED_STEPS));
  }

  function halt() {
    if (task) task.stopped = true;
    [task, isHalted] = [null, true];
    showState();
  }

  turnTo("Branchings");
  const element = el(
    "div.profile",
    {},
    totals,
    state,
    el("div.part-picker", { role: "group", "aria-label": "Parts of the profile" }, switches),
    el(
      "div.parts",
      {},
      Object.values(parts).map((part) => part.element),
    ),
  );
  return {
    ...{ title: "Profile", advanced: true, element, recordingGrew: catchUp },
    show() {
      catchUp();
      markParts();
    },
    leave: () => (halt(), (isHalted = false)),
  };
}
