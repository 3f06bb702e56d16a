// The signs that only a pattern has; export/rule_figure.py draws the same. Its picture may have:
//   open  vertices that may have more edges     any  vertices of any label     absent  a flag for each non-edge

import { controlPoint } from "../board/curves.js";
import { FONT } from "../board/names.js";
import { disc, stroke } from "../board/paint.js";

const [WIDEST_TURN, SHARE_OF_GAP] = [0.85, 0.6];

/** Two directions, on either side of the vertex's name and clear of its edges. */
function stubsOf(nodes, edges, v) {
  const { x, y, angle = Math.PI / 2 } = nodes[v];
  const others = edges.filter(({ from, to }) => from === v || to === v).map(({ from, to }) => nodes[from + to - v]);
  const gaps = others.map((other) => Math.acos(Math.cos(Math.atan2(other.y - y, other.x - x) - angle)));
  const turn = Math.min(WIDEST_TURN, SHARE_OF_GAP * Math.min(...gaps));
  return [angle - turn, angle + turn];
}

function along(nodes, { from, to, bend }, t) {
  const [start, control, end] = [nodes[from], controlPoint(nodes[from], nodes[to], bend), nodes[to]];
  const at = (axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * end[axis];
  return { x: at("x"), y: at("y") };
}

export function paintBeneath(context, { nodes, edges, picture, palette, radius }) {
  for (const v of picture.open) {
    const { x, y } = nodes[v];
    const fading = context.createRadialGradient(x, y, radius, x, y, 2.3 * radius);
    fading.addColorStop(0, palette.edge);
    fading.addColorStop(1, `${palette.edge}00`);
    Object.assign(context, { strokeStyle: fading, lineWidth: 1.9 });
    for (const turn of stubsOf(nodes, edges, v))
      context.stroke(new Path2D(`M${x},${y}l${2.3 * radius * Math.cos(turn)},${2.3 * radius * Math.sin(turn)}`));
  }
  edges.forEach((edge, index) => {
    if (!picture.absent[index]) return;
    const isLit = picture.lit.includes(index);
    const colour = isLit ? palette.accent : palette.danger;
    stroke(context, nodes, [edge], colour, isLit ? 2.4 : 1, true);
    // Where two lines cross, the mark would seem to be either's.
    const middle = along(nodes, edge, 0.5);
    const isNear = ({ x, y }) => Math.hypot(x - middle.x, y - middle.y) < radius;
    const isShared = edges.some((other) => other !== edge && isNear(along(nodes, other, 0.5)));
    const { x, y } = isShared ? along(nodes, edge, 0.3) : middle;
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
