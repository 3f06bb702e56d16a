// The signs that only a pattern has; export/rule_figure.py draws the same. Its picture may have:
//   open  vertices that may have more edges     any  vertices of any label     absent  a flag for each non-edge

import { controlPoint } from "../board/curves.js";
import { FONT } from "../board/names.js";
import { disc, stroke } from "../board/paint.js";

const STUB_TURN = 0.85;

export function paintBeneath(context, { nodes, edges, picture, palette, radius }) {
  for (const { x, y, angle = Math.PI / 2 } of picture.open.map((v) => nodes[v])) {
    const fading = context.createRadialGradient(x, y, radius, x, y, 2.3 * radius);
    fading.addColorStop(0, palette.edge);
    fading.addColorStop(1, `${palette.edge}00`);
    Object.assign(context, { strokeStyle: fading, lineWidth: 1.9 });
    for (const turn of [angle - STUB_TURN, angle + STUB_TURN])
      context.stroke(new Path2D(`M${x},${y}l${2.3 * radius * Math.cos(turn)},${2.3 * radius * Math.sin(turn)}`));
  }
  edges.forEach((edge, index) => {
    if (!picture.absent[index]) return;
    const [start, end, isLit] = [nodes[edge.from], nodes[edge.to], picture.lit.includes(index)];
    const colour = isLit ? palette.accent : palette.danger;
    stroke(context, nodes, [edge], colour, isLit ? 2.4 : 1, true);
    const control = controlPoint(start, end, edge.bend);
    const [x, y] = ["x", "y"].map((axis) => (start[axis] + 2 * control[axis] + end[axis]) / 4);
    disc(context, { x, y }, 8, palette.paper);
    Object.assign(context, { strokeStyle: colour, lineWidth: 2.2 });
    context.stroke(new Path2D(`M${x - 5},${y - 5}l10,10m0,-10l-10,10`));
  });
}

export function paintOver(context, { nodes, picture, palette, radius }) {
  for (const v of picture.any) {
    disc(context, nodes[v], 0.8 * radius, palette["pale-grey"], palette.edge, 1.5);
    Object.assign(context, { fillStyle: palette.ink, font: `600 ${1.15 * radius}px ${FONT}` });
    context.fillText("?", nodes[v].x, nodes[v].y + 1);
  }
}
