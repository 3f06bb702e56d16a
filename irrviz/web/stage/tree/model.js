// The part of the search tree that a step shows. It depends on the step and on what the user unfolded,
// never on what happens to be loaded, so going back gives the same picture again.

import { counted, number } from "../../lib/text.js";
import { isDecided, isFinished, nodeOf, pathTo } from "../frames.js";

const WIDEST = 5; // children shown one by one
const NEIGHBOURS = 2; // children shown on each side of the current one in a wider fan

/** Items have: key, shape, caption, title, label (on the edge above), children, and what a click does. */
export function visibleTree(frame, folding) {
  const { index, step, window } = frame;
  const nodeAt = (id) => (frame.nodes[id]?.fan ? frame.nodes[id] : (folding.fetched.get(id) ?? frame.nodes[id]));
  const path = pathTo(frame.nodes, nodeOf(step));
  const onPath = new Set(path);
  const small = index < window.data.foldsFrom;

  function nodeItem(id, choice) {
    const node = nodeAt(id);
    const decided = isDecided(node, index);
    const finished = isFinished(node, index);
    const item = {
      ...{ key: `n${id}`, id, label: choice?.label, onPath: onPath.has(id), current: id === path.at(-1), children: [] },
      ...{
        shape: "open",
        caption: "…",
        goTo: decided ? node.decided : node.entered,
        steered: decided && node.fan?.order?.length > 0,
      },
      title: [choice?.text ?? "The whole problem", decided && node.meaning, decided && `φ = ${number(node.phi)}`]
        .filter(Boolean)
        .join(" · "),
    };
    if (!decided) return item;
    if (node.kind === "reject" || node.kind === "accept") return { ...item, shape: node.kind, caption: node.caption };
    const outcome = finished ? (node.succeeded ? "won" : "lost") : "";
    const foldable = finished && !item.onPath;
    if (foldable && !(node.fan && (folding.opened.get(id) ?? small))) {
      return {
        ...item,
        shape: "folded",
        outcome,
        caption: number(node.size),
        title: `${item.title} · ${counted(node.size, "node")}`,
        fold: "open",
      };
    }
    return {
      ...item,
      shape: node.kind,
      outcome,
      caption: node.caption,
      fold: foldable && "close",
      children: childItems(id, node, finished),
    };
  }

  function childItems(id, node, finished) {
    const { children: choices, order } = node.fan;
    const known = folding.childrenOf.get(id) ?? window.childrenOf(id);
    const entered = known.filter((child) => nodeAt(child).entered <= index);
    const positions = order?.length ? order : choices.map((_, position) => position);
    const over = finished || (id === step.node && step.remaining === 0);
    const waiting = positions.slice(entered.length);
    const wide = choices.length > WIDEST && !folding.widened.has(id);
    const pivot = Math.max(0, entered.findIndex((child) => onPath.has(child)) + 1 || entered.length);
    const hiddenBefore = wide && pivot > NEIGHBOURS + 2 ? pivot - NEIGHBOURS - 1 : 0;
    const shownAfter = over ? 0 : wide && waiting.length > NEIGHBOURS + 1 ? NEIGHBOURS : waiting.length;
    const more = (side, count, title) =>
      count > 0 && {
        key: `${side}${id}`,
        shape: "more",
        caption: `+${count}`,
        title,
        widen: !(over && side === "after") && id,
        children: [],
      };
    const ghost = (position, rank) => ({
      ...{ key: `g${id}.${position}`, shape: "ghost", caption: "", label: choices[position].label, children: [] },
      ...{ title: `Still to try: ${choices[position].text}`, ahead: { parent: id, after: entered.at(-1), rank } },
    });
    const items = entered.slice(hiddenBefore).map((child) => nodeItem(child, choices[nodeAt(child).position]));
    const rest = waiting.length - shownAfter;
    return [
      more("before", hiddenBefore, `${counted(hiddenBefore, "earlier choice")}: click to show`),
      ...items,
      ...waiting.slice(0, shownAfter).map(ghost),
      more(
        "after",
        rest,
        over
          ? `${counted(rest, "choice")} that did not have to be tried`
          : `${counted(rest, "later choice")}: click to show`,
      ),
    ].filter(Boolean);
  }

  const deepest = window.data.levels;
  if (path.length <= deepest) return nodeItem(0);
  const [above, top] = path.slice(-deepest - 1);
  const levels = path.length - deepest;
  const child = nodeItem(top, frame.nodes[above].fan.children[frame.nodes[top].position]);
  return {
    key: "above",
    shape: "more",
    caption: `↑ ${levels}`,
    title: `${counted(levels, "level")} above: click to go up`,
    goTo: frame.nodes[above].decided,
    onPath: true,
    children: [child],
  };
}
