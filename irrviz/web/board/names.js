// Names and tags, at a size that can be read whatever the zoom. None is clipped or printed over another: a name
// without room is left out, unless the picture has it among its `named`, and then others give way.
// export/names.py does the same for figures. Lengths are pixels of the screen.

import { shortened } from "../lib/text.js";

export const FONT = '"Source Sans", "Source Sans Pro", Helvetica, Arial, sans-serif';

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
const DETOURS = [8, 18, 32, 50, 80, 120];
const CELL = 3;
const NEARER = 3; // a name is nearer to its vertex than to any other by this much, or has a line to it

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Which parts of the canvas are taken. */
class Space {
  constructor(width, height) {
    Object.assign(this, { width, height, columns: Math.ceil(width / CELL) + 1 });
    this.cells = new Uint8Array(this.columns * (Math.ceil(height / CELL) + 1));
  }

  #rows({ x, y, width, height }) {
    const cell = (at, most) => Math.floor(Math.max(0, Math.min(at, most)) / CELL);
    const [left, right, rows] = [cell(x, this.width), cell(x + width, this.width), []];
    for (let row = cell(y, this.height); row <= cell(y + height, this.height); row++)
      rows.push(this.cells.subarray(row * this.columns + left, row * this.columns + right + 1));
    return rows;
  }

  take(box) {
    for (const row of this.#rows(box)) row.fill(1);
  }

  holds({ x, y, width, height }) {
    return x >= 0 && y >= 0 && x + width <= this.width && y + height <= this.height;
  }

  isFree(box) {
    return this.holds(box) && !this.#rows(box).some((row) => row.includes(1));
  }
}

const distance = ({ x, y }, box) =>
  Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));

/** The first box around the point that passes the test. It starts in the direction `angle`. */
function beside({ x, y }, angle, reach, { width, height }, test) {
  for (const turn of TURNS) {
    const [dx, dy] = [Math.cos(angle + turn), Math.sin(angle + turn)];
    const outwards = (part) => Math.max(-1, Math.min(1, 1.6 * part));
    const box = {
      x: Math.round(x + dx * reach + ((outwards(dx) - 1) * width) / 2),
      y: Math.round(y + dy * reach + ((outwards(dy) - 1) * height) / 2),
      ...{ width, height },
    };
    if (test(box)) return box;
  }
  return null;
}

export class Names {
  /** What the last picture shows: boxes with their `vertex` and `text`. */
  shown = [];
  #view = null;
  #atlas = document.createElement("canvas"); // lettering is slow, so the usual names are painted once and copied

  clear() {
    this.#view = null;
  }

  paint(context, scene) {
    const { picture, palette } = scene;
    const view = this.#viewOf(context, scene);
    if (!view) return;
    const { ratio, usual, size } = view;
    context.save();
    context.resetTransform();
    const strong = this.#placeStrong(view, scene);
    const others = usual.filter((name) => name && !strong.some((other) => overlap(name, other)));
    for (const { vertex, x, y, width, height } of others) {
      const box = [x, y, width, height].map((length) => Math.round(length * ratio));
      context.globalAlpha = picture.dimmed?.has(vertex) ? 0.5 : 1;
      context.drawImage(this.#atlas, ...box, ...box);
    }
    context.scale(ratio, ratio);
    Object.assign(context, { globalAlpha: 1, textAlign: "center", textBaseline: "middle", lineWidth: 1.5 });
    const tone = picture.alarm ? "danger" : "accent";
    context.strokeStyle = palette.ink;
    context.setLineDash([1.5, 2]);
    for (const { vertex, x, y, width, height } of strong.filter(({ isFar }) => isFar)) {
      const [{ x: x0, y: y0 }, x1, y1] = [view.points[vertex], x + width / 2, y + height / 2];
      const share = view.radius / Math.hypot(x1 - x0, y1 - y0);
      context.stroke(new Path2D(`M${x0 + share * (x1 - x0)},${y0 + share * (y1 - y0)}L${x1},${y1}`));
    }
    for (const { vertex, text, isTag, x, y, width, height } of strong) {
      const isSolid = isTag || vertex === picture.pointed;
      context.beginPath();
      context.roundRect(x, y, width, height, isTag ? height / 2 : 0.3 * size);
      context.fillStyle = palette[isSolid ? tone : picture.alarm ? "danger-glow" : "glow"];
      context.fill();
      context.font = `600 ${isTag ? view.tagSize : size}px ${FONT}`;
      context.fillStyle = palette[isSolid ? "paper" : "ink"];
      context.fillText(text, x + width / 2, y + height / 2 + 0.5);
    }
    context.restore();
    this.shown = [...others, ...strong];
  }

  #sized(text, size, padding) {
    const context = this.#atlas.getContext("2d");
    context.font = `600 ${size}px ${FONT}`;
    return { width: Math.ceil(context.measureText(text).width + padding * size), height: Math.ceil(1.15 * size) };
  }

  /** The places of the names while none stands out. They stay as they are from step to step. */
  #viewOf(context, { nodes, palette, scale, radius: worldRadius, zoom, covered, showsAllNames, hasLargeTags }) {
    const [{ width, height }, matrix] = [context.canvas, context.getTransform()];
    const key = `${matrix} ${width} ${height} ${zoom}`;
    if (!width || !height) return null;
    if (this.#view?.key === key) return this.#view;
    const [ratio, radius, size] = [matrix.a / scale, worldRadius * scale, Math.max(12 * zoom, 16 * scale)];
    const points = nodes.map(({ x, y }) => ({ x: x * scale + matrix.e / ratio, y: y * scale + matrix.f / ratio }));
    const [space, vertices] = [0, 1].map(() => new Space(width / ratio, height / ratio));
    const isInSight = (v) => space.holds({ ...points[v], width: 0, height: 0 });
    const glyphOf = (v) => ({
      x: points[v].x - 0.7 * radius,
      y: points[v].y - 0.7 * radius,
      width: 1.4 * radius,
      height: 1.4 * radius,
    });
    const inSight = [...nodes.keys()].filter(isInSight);
    for (const box of [...inSight.map(glyphOf), ...covered]) for (const one of [space, vertices]) one.take(box);
    const reach = Math.max(1.35 * radius, radius + CELL + 1);

    const isOwn = (vertex, box, own = distance(points[vertex], box)) =>
      inSight.every((other) => other === vertex || distance(points[other], box) >= own + NEARER);

    const usual = [];
    Object.assign(this.#atlas, { width, height });
    const atlas = this.#atlas.getContext("2d");
    atlas.scale(ratio, ratio);
    Object.assign(atlas, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 0.25 * size });
    Object.assign(atlas, { strokeStyle: palette.paper, fillStyle: palette.ink });
    for (const vertex of inSight) {
      const { label, angle = Math.PI / 2 } = nodes[vertex];
      const text = shortened(label, 24);
      const at = (test) => beside(points[vertex], angle, reach, this.#sized(text, size, 0.45), test);
      let box = at((box) => space.isFree(box) && isOwn(vertex, box));
      if (showsAllNames) box ??= at((box) => space.isFree(box)) ?? at((box) => space.holds(box));
      if (!box) continue;
      space.take(box);
      usual[vertex] = { ...box, vertex, text };
      for (const write of ["strokeText", "fillText"])
        atlas[write](text, box.x + box.width / 2, box.y + box.height / 2 + 0.5);
    }
    const tagSize = Math.max((hasLargeTags ? 14 : 11) * zoom, 10 * scale);
    this.#view = {
      key,
      ratio,
      radius,
      reach,
      size,
      tagSize,
      points,
      space,
      vertices,
      usual,
      glyphOf,
      isInSight,
      isOwn,
    };
    return this.#view;
  }

  #placeStrong(
    { usual, points, reach, size, tagSize, space, vertices, glyphOf, isInSight, isOwn },
    { nodes, picture, covered, showsAllNames },
  ) {
    const named = [...new Set([...(picture.named ?? []), picture.pointed])].filter((v) => v >= 0 && isInSight(v));
    const placed = named.map((v) => usual[v]).filter(Boolean);
    const mustShow = [...named.map(glyphOf), ...covered];
    const isClear = (box) => space.holds(box) && ![...placed, ...mustShow].some((other) => overlap(box, other));
    const isBetween = (box) => vertices.isFree(box) && isClear(box);
    for (const vertex of named.filter((v) => !usual[v])) {
      const text = shortened(nodes[vertex].label, 24);
      const extent = this.#sized(text, size, 0.45);
      const tries = [
        ...DETOURS.slice(0, 4).map((detour) => [detour, isBetween]),
        ...DETOURS.map((detour) => [detour, isClear]),
      ];
      for (const [detour, test] of tries) {
        const box = beside(points[vertex], nodes[vertex].angle, reach + detour, extent, test);
        if (box && placed.push({ ...box, vertex, text, isFar: true })) break;
      }
    }
    for (const [vertex, text] of (picture.tags ?? []).filter(([v]) => isInSight(v))) {
      const angle = nodes[vertex].angle + (picture.tagsOutside ? 0 : Math.PI);
      const at = (test) => beside(points[vertex], angle, reach, this.#sized(text, tagSize, 0.9), test);
      // Beside another vertex, a tag would seem to be that one's.
      const atOwn = (test) => at((box) => test(box) && isOwn(vertex, box));
      let box = atOwn((box) => space.isFree(box) && isClear(box)) ?? atOwn(isBetween);
      if (showsAllNames) box ??= at(isBetween);
      if (box) placed.push({ ...box, vertex, text, isTag: true });
    }
    return placed;
  }
}
