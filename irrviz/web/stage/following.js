// A camera for large graphs: it keeps in sight the component that is being solved, or else what the step is about.

const CLOSEST = 0.75;
const SLACK = 0.6; // it stays where it is while the action is in sight, and at least this large

export function follow(board, { dimmed, named, changed = [], cause = [], isEnd }) {
  const { nodes, edges } = board.graph;
  const here = new Set(isEnd ? [] : [...named, ...changed, ...cause]);
  const around = edges.flatMap(({ from, to }) => (here.has(from) || here.has(to) ? [from, to] : []));
  const subject = [...here, ...(dimmed.size ? [...nodes.keys()].filter((v) => !dimmed.has(v)) : around)];
  const whole = board.framing(nodes);
  const wanted = subject.length ? board.framing(subject.map((v) => nodes[v])) : whole;
  wanted.scale = Math.max(whole.scale, Math.min(wanted.scale, CLOSEST * board.zoom));
  const isInSight = (subject.length ? subject : [...nodes.keys()]).every((v) => board.isInSight(v, 16));
  if (isInSight && board.network.getScale() >= SLACK * wanted.scale) return;
  board.glideTo(wanted.scale > whole.scale ? wanted : whole);
}
