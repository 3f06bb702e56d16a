// The Learn page: a lesson's text and task beside a live stage or the playground.
// Its address names the lesson, and the k that the student has chosen: #lesson=NAME&k=3.

import { Controls } from "../explore/controls.js";
import { latestTask, orSay, until } from "../lib/calls.js";
import { button, el, fromTree, put, select } from "../lib/dom.js";
import { recall, store } from "../lib/storage.js";
import { Slot } from "../stage/slot.js";
import { playground } from "./playground.js";
import { taskBox } from "./task.js";

export default async function mount(container, { site, desk, call, signal }) {
  const course = await call("course");
  const names = course.map(([name]) => name);
  const isDone = (name) => desk.kept.lessons_done.includes(name);
  const turnTo = (address, replace) => site.go({ page: "learn", fragment: `${new URLSearchParams(address)}`, replace });
  const picker = select("Lesson", course, (lesson) => turnTo({ lesson }));
  const following = () => names[names.indexOf(picker.value) + 1];
  const next = button("Next lesson", () => turnTo({ lesson: following() }));
  const [words, beside] = [el("div.prose"), el("div.beside")];
  let open = null;

  function showProgress() {
    course.forEach(([name, title], i) => put(picker.options[i], `${i + 1}. ${title}${isDone(name) ? " ✓" : ""}`));
    next.hidden = !following();
    next.classList.toggle("primary", isDone(picker.value));
  }

  function finish(name) {
    if (!isDone(name)) desk.keep({ lessons_done: [...desk.kept.lessons_done, name] });
    showProgress();
  }

  /** Gives the function that shows the lesson's run with some k. */
  async function begin(name, lifetime) {
    const context = { call: until(lifetime, call), signal: lifetime };
    const { title, text, workspace, task, ...lesson } = await context.call("lesson", { name });
    put(words, el("h2", {}, title), fromTree(text));
    words.parentElement.scrollTop = 0;
    if (!task) return playground(put(beside), { ...context, onFinished: () => finish(name) }, lesson.playground);

    const withK = async (k) => (await context.call("ask", { workspace, changes: { k }, earlier: [] })).workspace;
    const controls = new Controls(async ({ k }) => (await withK(k), turnTo({ lesson: name, k })));
    const check = async (answer) => (await context.call("is_right", { name, answer })) && (finish(name), true);
    const extra = task.adjustable && [el("div.form", {}, "Try another", controls.k), controls.refusal];
    const slot = new Slot(context, true);
    words.append(taskBox(task, { isDone: isDone(name), check, extra }));
    put(beside, slot.element);
    const nextTask = latestTask();
    return async (wanted) => {
      const [turn, k] = [
        nextTask(),
        task.adjustable && /^\d{1,9}$/.test(wanted) ? Number(wanted) : workspace.question.k,
      ];
      const [visit, kept] = [`lesson.${name}.${k}`, recall("lesson-view")];
      const run = k === workspace.question.k ? workspace : await withK(k);
      if (turn.stopped) return;
      const keep = ({ step }) =>
        step >= 0 && store("lesson-view", { visit, view: { step, breakpoints: [], bookmarks: [] } });
      const props = await slot.show({ ...run, step: kept?.visit === visit ? kept.view.step : run.step }, { keep });
      controls.show(run.question, props.controls);
    };
  }

  async function show() {
    if (!site.isAt("learn")) return;
    const address = new URLSearchParams(location.hash.slice(1));
    const name = address.get("lesson");
    if (!names.includes(name))
      return turnTo({ lesson: names.includes(desk.kept.lesson) ? desk.kept.lesson : names[0] }, true);
    if (name !== open?.name) {
      open?.lifetime.abort();
      const lifetime = new AbortController();
      open = { name, lifetime, showRun: begin(name, AbortSignal.any([signal, lifetime.signal])) };
      desk.keep({ lesson: (picker.value = name) });
      showProgress();
    }
    await (
      await open.showRun
    )?.(address.get("k"));
  }

  const refuse = (text) => (put(words, el("p.wrong", { role: "alert" }, text)), put(beside));
  container.append(
    el("div.learn", {}, el("section.lesson", { "aria-label": "The lesson's text" }, picker, words, next), beside),
  );
  site.addEventListener("move", () => orSay(refuse, show), { signal });
  await orSay(refuse, show);
}
