// Everything on the board but the vertices' own glyphs. Besides `labels`, a picture may have:
//   deleted  a flag for each edge        changed  vertices that glow      cause    vertices that are ringed
//   lit      edges that stand out        dimmed   a Set of vertices       tags     [vertex, word] pairs
//   stops    vertices with a breakpoint  alarm    red instead of indigo   plain    names inside discs, no glyphs
//   named    vertices whose names must show                               pointed  the one whose name is pointed at
//   absent   a flag for each edge that is not painted here             tagsOutside  beside the names, not opposite

import { LABEL, RADIUS } from "../lib/glyphs.js";
import { shortened } from "../lib/text.js";
import { controlPoint, towards, traceEdge } from "./curves.js";
import { FONT } from "./names.js";

const LETTERING = { textAlign: "center", textBaseline: "middle", lineJoin: "round" };
const CROWDED = 1500; // edges; dashes and wide lines are slow to draw, and only blur beyond this

export function paintBelow(context, scene) {
  const { nodes, edges, picture, palette, scale, radius } = scene;
  const { deleted, dimmed, labels } = picture;
  const strong = picture.alarm ? palette.danger : palette.accent;
  for (const v of picture.changed ?? [])
    disc(context, nodes[v], 1.6 * radius, palette[picture.alarm ? "danger-glow" : "glow"]);

  const groups = { gone: [], far: [], near: [], pairs: [] };
  edges.forEach((edge, index) => {
    if (picture.absent?.[index]) return;
    if (deleted?.[index]) groups.gone.push(edge);
    else if (isPair(labels[edge.from], labels[edge.to])) groups.pairs.push(edge);
    else groups[dimmed?.has(edge.from) && dimmed.has(edge.to) ? "far" : "near"].push(edge);
  });
  const crowded = edges.length > CROWDED;
  const width = crowded ? 0.6 / scale : Math.max(groups.near.length > 4 * nodes.length ? 1 : 1.9, 0.8 / scale);
  // Every edge gets its dashes, and those that are left are drawn over them.
  if (groups.gone.length) {
    const opacity = edges.length > 4 * nodes.length ? 0.45 : 1;
    const thin = 0.7 * (crowded ? width : Math.max(opacity < 1 ? 1 : 1.9, 0.8 / scale));
    scene.layers.draw(context, "dashes", "", (layer) =>
      stroke(layer, nodes, edges, palette.faint, thin, !crowded, opacity),
    );
  }
  stroke(context, nodes, groups.far, palette.faint, width);
  stroke(context, nodes, groups.near, palette.edge, width);

  const lit = (picture.lit ?? []).filter((index) => !picture.absent?.[index]);
  const litEdges = (gone) => lit.filter((index) => Boolean(deleted?.[index]) === gone).map((index) => edges[index]);
  const litPair = (edge) => isPair(labels[edge.from], labels[edge.to]);
  stroke(context, nodes, litEdges(true), strong, Math.max(2.6, 1.6 / scale), true);
  stroke(
    context,
    nodes,
    litEdges(false).filter((edge) => !litPair(edge)),
    strong,
    Math.max(3.2, 2 / scale),
  );
  for (const edge of groups.pairs) arrow(context, scene, edge);
  for (const v of picture.cause ?? []) disc(context, nodes[v], 1.42 * radius, null, strong, Math.max(2.2, 1.4 / scale));
}

export function paintAbove(context, scene) {
  const { nodes, picture, palette, scale, radius } = scene;
  Object.assign(context, LETTERING);
  if (picture.pointed >= 0)
    disc(context, nodes[picture.pointed], 1.5 * radius + 5 / scale, null, palette.accent, 4 / scale);
  if (picture.plain) nodes.forEach((node) => namedDisc(context, node, scene));
  else scene.names.paint(context, scene);
  for (const v of picture.stops ?? []) {
    const corner = { x: nodes[v].x + radius, y: nodes[v].y - radius };
    disc(context, corner, 0.3 * radius, palette.danger, palette.paper, 1.5);
  }
}

function isPair(one, other) {
  return (
    (one === LABEL.paired_king && other === LABEL.paired_garden) ||
    (one === LABEL.paired_garden && other === LABEL.paired_king)
  );
}

export function disc(context, { x, y }, radius, fill, line, width) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: fill, strokeStyle: line, lineWidth: width });
  if (fill) context.fill();
  if (line) context.stroke();
}

export function stroke(context, nodes, edges, colour, width, dashed = false, opacity = 1) {
  context.save();
  Object.assign(context, { strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
  context.setLineDash(dashed ? [5, 5] : []);
  // One path of many crossing lines takes far longer to fill in than the same lines one by one.
  for (const edge of edges) {
    context.beginPath();
    traceEdge(context, nodes, edge);
    context.stroke();
  }
  context.restore();
}

function arrow(context, { nodes, picture, palette, radius }, { from, to, bend }) {
  const control = controlPoint(nodes[from], nodes[to], bend);
  const [king, garden] = picture.labels[from] === LABEL.paired_king ? [from, to] : [to, from];
  const tip = towards(nodes[garden], control, 1.05 * radius);
  const neck = towards(nodes[garden], control, 1.8 * radius);
  const [wingX, wingY] = [0.5 * (tip.y - neck.y), 0.5 * (neck.x - tip.x)];
  context.save();
  Object.assign(context, {
    strokeStyle: palette["green-line"],
    fillStyle: palette["green-line"],
    lineWidth: 0.19 * radius,
  });
  context.globalAlpha = picture.dimmed?.has(king) ? 0.35 : 1;
  context.beginPath();
  context.moveTo(nodes[king].x, nodes[king].y);
  context.quadraticCurveTo(control.x, control.y, neck.x, neck.y);
  context.stroke();
  context.fill(
    new Path2D(`M${tip.x},${tip.y}L${neck.x + wingX},${neck.y + wingY}L${neck.x - wingX},${neck.y - wingY}Z`),
  );
  context.restore();
}

function haloed(context, text, x, y, colour, palette) {
  Object.assign(context, { strokeStyle: palette.paper, fillStyle: colour, lineWidth: 4 });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

function namedDisc(context, node, { palette, scale }) {
  disc(context, node, 0.9 * RADIUS, palette.paper, palette.ink, 1.9);
  if (scale < 0.25) return;
  context.font = `600 15px ${FONT}`;
  const fits = context.measureText(node.label).width < 1.55 * RADIUS;
  haloed(context, shortened(node.label, 20), node.x, node.y + (fits ? 1 : 1.6 * RADIUS), palette.ink, palette);
}
