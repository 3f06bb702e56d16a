// An edge is a quadratic curve, which is straight unless Python gave it a bend.

export function controlPoint(start, end, bend = 0) {
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  return {
    x: (start.x + end.x) / 2 - (bend * (end.y - start.y)) / length,
    y: (start.y + end.y) / 2 + (bend * (end.x - start.x)) / length,
  };
}

export function towards(from, to, distance) {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function traceEdge(context, nodes, { from, to, bend }) {
  const [start, end] = [nodes[from], nodes[to]];
  context.moveTo(start.x, start.y);
  if (!bend) return context.lineTo(end.x, end.y);
  const control = controlPoint(start, end, bend);
  context.quadraticCurveTo(control.x, control.y, end.x, end.y);
}

export function distanceToEdge(nodes, { from, to, bend = 0 }, point) {
  const [start, end] = [nodes[from], nodes[to]];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const along = ((point.x - start.x) * dx + (point.y - start.y) * dy) / length ** 2;
  const aside = ((point.y - start.y) * dx - (point.x - start.x) * dy) / length;
  return along < 0 || along > 1 ? Infinity : Math.abs(aside - 2 * along * (1 - along) * bend);
}
