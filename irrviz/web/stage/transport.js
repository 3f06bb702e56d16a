// The buttons, the scrubber and the step counter.

import { button, el, put, select, setText } from "../lib/dom.js";
import { icon, iconButton } from "../lib/icons.js";
import { number } from "../lib/text.js";
import { commandsOf } from "./commands.js";
import { SPEEDS } from "./playback.js";

const SIZES = [
  ["firing", "Step: one firing"],
  ["round", "Step: one round"],
  ["node", "Step: one node"],
];

export class Transport {
  #scrubbing = null;
  #last = null;

  constructor(stage) {
    this.stage = stage;
    this.play = iconButton("play", "Play", () => stage.togglePlay(), "Space");
    this.speed = select(
      "Playing speed",
      SPEEDS.map((speed) => [speed, `${speed}/s`]),
      (speed) => (stage.playback.speed = Number(speed)),
      1,
    );
    this.scrubber = el("input", {
      type: "range",
      min: 0,
      value: 0,
      "aria-label": "Scrubber",
      oninput: () => this.#scrub(),
    });
    this.marks = el("div.marks", { "aria-hidden": "true" });
    this.number = el("input.step-number", {
      ...{ type: "text", inputmode: "numeric", "aria-label": "Go to step", title: "Type a step and press Enter (G)" },
      onkeydown: (event) => this.#typed(event),
      onblur: () => this.showPosition(),
    });
    this.total = el("span.total");
    this.debugToggle = button("Debugger", () => stage.toggleDebugger(), {
      class: "toggle extra",
      "aria-pressed": "false",
      title: "More ways to move, breakpoints and more (D)",
    });
    const next = iconButton("forward", "Next step", () => stage.stride(1), "→");
    next.classList.add("primary");
    this.extras = el("div.group.extra");
    this.element = el(
      "div.transport",
      { role: "group", "aria-label": "Playback" },
      el(
        "div.row",
        {},
        el(
          "div.group",
          {},
          iconButton("start", "Go to the start", () => stage.jump(0), "Home"),
          iconButton("back", "Previous step", () => stage.stride(-1), "←"),
          next,
          iconButton("end", "Run to the end", () => stage.toEnd(), "End"),
        ),
        el("div.group", {}, this.play, this.speed),
        el("div.scrubber", {}, this.marks, this.scrubber),
        el("span.run-name.muted", {}, [stage.props.title, stage.props.algorithm].filter(Boolean).join(" · ")),
        el("label.counter", {}, "step ", this.number, this.total),
        this.extras,
        el(
          "div.group.aids",
          {},
          this.debugToggle,
          iconButton("present", "Presenter mode", () => stage.panes.togglePresenting(), "M"),
          iconButton("help", "Keys and help", () => stage.help.showModal(), "?"),
        ),
      ),
      this.#debugRow(),
    );
  }

  #debugRow() {
    const { stage } = this;
    const pair = (command) => {
      const [run, key] = [(direction) => () => command.run(stage, direction), command.shown];
      const back = command.opposite
        ? button(command.opposite, run(-1), { title: `Down to the next child (Shift+${key})` })
        : iconButton("back", `${command.name}, backwards`, run(-1), `Shift+${key}`);
      return el("div.pair", {}, back, button(command.name, run(1), { title: `${command.help} (${key})` }));
    };
    return el(
      "div.row.debug-row",
      {},
      select("Step size", SIZES, (size) => (stage.stepSize = size)),
      commandsOf(stage)
        .filter((command) => command.name)
        .map(pair),
      stage.debuggable &&
        button([icon("bookmark"), "Bookmark"], () => stage.bookmark(), { title: "Bookmark this step (B)" }),
    );
  }

  askForStep() {
    this.number.focus();
    this.number.select();
  }

  #typed(event) {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    const digits = this.number.value.replace(/[\s,]/g, "");
    this.number.blur();
    if (event.key === "Escape") return;
    if (/^\d{1,12}$/.test(digits)) this.stage.jump(Number(digits));
    else this.stage.notify("A step is a whole number, such as 12.");
  }

  /** One jump at a time, and then the latest position: a drag must not queue a request for every pixel. */
  async #scrub() {
    const idle = this.#scrubbing === null;
    this.#scrubbing = Number(this.scrubber.value);
    if (!idle) return;
    for (let shown = null; shown !== this.#scrubbing; ) await this.stage.jump((shown = this.#scrubbing));
    this.#scrubbing = null;
  }

  showPosition() {
    const { source, player } = this.stage;
    if (!player?.frame) return;
    const last = source.recorded - 1;
    if (last !== this.#last) {
      this.#last = last;
      Object.assign(this.scrubber, { min: source.first, max: last });
      this.number.style.width = `${Math.max(3, number(last).length) + 2}ch`;
      this.marks.style.setProperty("--last", last || 1);
    }
    if (this.#scrubbing === null) this.scrubber.value = player.index;
    const done = (100 * (player.index - source.first)) / (last - source.first || 1);
    this.scrubber.style.setProperty("--done", `${done.toFixed(1)}%`); // rounded, it seldom changes in a long run
    if (!this.number.matches(":focus")) this.number.value = number(player.index);
    setText(this.total, ` of ${number(last)}${source.status === "finished" ? "" : "+"}`);
  }

  showPlayback() {
    const { playing, speed } = this.stage.playback;
    put(this.play, icon(playing ? "pause" : "play")).setAttribute("aria-label", playing ? "Pause" : "Play");
    this.speed.value = speed;
  }

  showMarks(hits, bookmarks) {
    const mark = (kind, step) => el(`i.${kind}`, { style: `--at: ${step}` });
    put(
      this.marks,
      hits.map((step) => mark("hit", step)),
      bookmarks.map(({ step }) => mark("bookmark", step)),
    );
  }
}
