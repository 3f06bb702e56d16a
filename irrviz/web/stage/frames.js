// A window of steps from Python, and the full picture at any step in it.

export class Window {
  #cursor = Infinity;

  constructor(data, edgeCount) {
    Object.assign(this, { start: data.start, steps: data.steps, nodes: data.nodes, tree: data.tree, data, edgeCount });
    /** What was said before it. Undefined until somebody wants that, and null while it is on its way. */
    this.notes = data.start ? data.notes : {};
  }

  stepAt(index) {
    return this.steps[index - this.start];
  }

  /** The frame's arrays are reused by the next call. */
  frameAt(index) {
    if (index < this.#cursor) this.#rewind();
    while (this.#cursor < index) this.#apply(this.stepAt(++this.#cursor));
    const { labels, origins, deleted, firings, nodes } = this;
    const phiBefore = this.stepAt(index - 1)?.phi ?? this.data.phi;
    const note = (earlier) => this.stepAt(earlier) ?? this.notes?.[earlier];
    return { index, step: this.stepAt(index), phiBefore, labels, origins, deleted, firings, nodes, note, window: this };
  }

  /** The known children of a node, in the order in which they were entered. */
  childrenOf(id) {
    this.children ??= Map.groupBy(Object.keys(this.nodes).map(Number), (child) => this.nodes[child].parent);
    return this.children.get(id) ?? [];
  }

  #rewind() {
    this.#cursor = this.start - 1;
    this.labels = Uint8Array.from(this.data.labels);
    this.origins = [...this.data.origins];
    this.firings = { ...this.data.firings };
    this.deleted = new Uint8Array(this.edgeCount);
    for (const edge of this.data.deleted) this.deleted[edge] = 1;
  }

  #apply(step) {
    for (const [v, label, origin] of step.relabeled ?? []) [this.labels[v], this.origins[v]] = [label, origin];
    for (const edge of step.toggled ?? []) this.deleted[edge] ^= 1;
    if (step.rule) this.firings[step.rule] = (this.firings[step.rule] ?? 0) + 1;
  }
}

/** From the root down to the node. */
export function pathTo(nodes, id) {
  const path = [];
  for (; id >= 0; id = nodes[id].parent) path.push(id);
  return path.reverse();
}

/** The node that a step is about. A verdict points back at the leaf that found its set. */
export const nodeOf = (step) => step.leaf ?? step.node;

export const isDecided = (node, index) => node.decided !== null && node.decided <= index;

/** Is a child of this step's node the next thing to be entered? */
export const isAtFork = (step) => ["branch", "split", "sizes"].includes(step.kind) || step.remaining > 0;
