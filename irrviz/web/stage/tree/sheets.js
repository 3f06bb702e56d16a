// Python's layouts of the tree (irrviz/view/tree), and which of them a step shows.

import { orSay } from "../../lib/calls.js";
import { renamed, shortened } from "../../lib/text.js";

const { longestName } = globalThis.irrviz.art.tree;

const isSameRoom = (one, other) => ["width", "height", "heights"].every((key) => one[key] === other[key]);

const sheetIn = (tree, index) => tree?.sheets.find(([start, stop]) => start <= index && index < stop);

/** A sheet calls each vertex by its number. */
function words(packed, nameOf) {
  if (!packed) return null;
  const [dx, y, width, height, pieces] = packed;
  const named = ([glyph, text, ...place]) => [
    glyph,
    glyph === null ? text : shortened(nameOf(text), longestName),
    ...place,
  ];
  return { dx, y, width, height, pieces: pieces.map(named) };
}

function unpack([start, stop, width, height, radius, scale, packed], entries, nameOf) {
  const spots = [];
  for (const [key, parent, x, y, shoulder, pill, label, drop] of packed) {
    const [choice, , phases, node, entered, decided, , steered, shares] = entries[key];
    spots.push({
      ...{ key, parent: spots[parent], x, y, shoulder, pill, label: words(label, nameOf), drop: words(drop) },
      ...{ choice: renamed(choice, nameOf), phases, node, entered, decided, steered, shares },
    });
  }
  const [zero, unit, ticks, hanging] = scale ?? [];
  return { start, stop, width, height, radius, spots, scale: scale && { zero, unit, ticks, hanging } };
}

export class Sheets {
  #unfolded = null;
  #asking = null;
  #last = {};

  /** `onArrival` is called when a sheet that was missing has come. */
  constructor(stage, onArrival) {
    Object.assign(this, { stage, source: stage.source, onArrival });
  }

  /** One made for another size of the pane will do until the right one comes. Null while there is none. */
  of({ window, index }) {
    const { room, call } = this.source;
    if (!sheetIn(this.#unfolded, index) || !isSameRoom(this.#unfolded.room, room)) this.#unfolded = null;
    if (call && !isSameRoom(window.tree.room, room)) this.#fetch(window, room);
    const tree =
      this.#unfolded ?? [window.tree, this.stage.props.treeByPhi].find((t) => t?.room.heights === room.heights);
    const packed = sheetIn(tree, index);
    if (packed !== this.#last.packed)
      this.#last = {
        packed,
        sheet: packed && unpack(packed, tree.entries, (v) => this.stage.props.board.nodes[v].label),
      };
    return this.#last.sheet ?? null;
  }

  #ask(args) {
    return orSay(
      (text) => this.stage.notify(text),
      async () => (await this.source.ask("sheets", args)).tree,
    );
  }

  async #fetch(window, room) {
    if (this.#asking?.window === window && this.#asking.room === room) return;
    const asking = (this.#asking = { window, room });
    const tree = await this.#ask({ step: window.start, room });
    if (!tree || asking !== this.#asking) return;
    [window.tree, this.#asking] = [tree, null];
    this.onArrival();
  }

  /** It stays unfolded for the steps of this sheet. */
  async unfold(step, key) {
    const unfolded = [...(this.#unfolded?.keys ?? []), key];
    const tree = await this.#ask({ step, room: this.source.room, unfolded });
    if (!tree) return;
    this.#unfolded = { ...tree, keys: unfolded };
    this.onArrival();
  }

  refold() {
    this.#unfolded = null;
    this.onArrival();
  }
}
