// What a drag in progress would do, drawn over the graph.

import { towards } from "../board/curves.js";
import { disc } from "../board/paint.js";
import { RADIUS } from "../lib/glyphs.js";

/** A sketch is {from, point, onto} for an edge or a move, or {corner, point} for a selection. */
export function paintSketch(context, { nodes, palette, scale }, { from, point, onto, corner }) {
  context.save();
  Object.assign(context, { strokeStyle: palette.accent, lineWidth: corner ? 1 / scale : 2.6 });
  context.setLineDash(onto === undefined ? [6, 5] : []);
  if (corner) context.strokeRect(corner.x, corner.y, point.x - corner.x, point.y - corner.y);
  else {
    const end = nodes[onto] ?? point;
    const [tail, head] = [towards(nodes[from], end, 0.9 * RADIUS), towards(end, nodes[from], 0.9 * RADIUS)];
    context.stroke(new Path2D(`M${tail.x},${tail.y}L${head.x},${head.y}`));
    disc(context, end, (onto === undefined ? 0.9 : 1.25) * RADIUS, null, palette.accent, 2.6);
  }
  context.restore();
}
