// A tidy tree: each subtree is pushed as close to its left neighbours as its outline allows.

const GAP = 5;
const LEVEL = 64;

/** Gives each item an `x` and a `y`, and returns them all, parents first. */
export function layOut(root, widthOf) {
  outline(root, widthOf);
  const items = [];
  (function place(item, x, y) {
    items.push(Object.assign(item, { x, y }));
    for (const child of item.children) place(Object.assign(child, { parent: item }), x + child.offset, y + LEVEL);
  })(root, 0, 0);
  return items;
}

/** The [left, right] extent of each level of the subtree, measured from its root. */
function outline(item, widthOf) {
  item.width = widthOf(item);
  const levels = [];
  for (const child of item.children) {
    const below = outline(child, widthOf);
    const overlaps = below.slice(0, levels.length).map(([left], depth) => levels[depth][1] + GAP - left);
    child.offset = Math.max(0, ...overlaps);
    below.forEach(
      ([left, right], depth) => (levels[depth] = [levels[depth]?.[0] ?? left + child.offset, right + child.offset]),
    );
  }
  const middle = (item.children.at(-1)?.offset ?? 0) / 2;
  for (const child of item.children) child.offset -= middle;
  return [[-item.width / 2, item.width / 2], ...levels.map(([left, right]) => [left - middle, right - middle])];
}
