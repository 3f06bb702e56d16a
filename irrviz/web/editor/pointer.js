// Mouse, pen and touch on the canvas, with no modes: what a drag does depends on where it starts and ends.

import { RADIUS } from "../lib/glyphs.js";

const DRAG_PIXELS = 5;
const DOUBLE_CLICK_MS = 400;

export function listenToPointer(editor) {
  const { board } = editor;
  let press = null;
  let lastClick = {};

  function down(event) {
    if (!event.isPrimary || event.button !== 0) return cancel(); // a second finger pinches
    const start = board.pointOf(event);
    press = { event, start, target: board.at(start), view: board.network.getViewPosition(), dragged: false };
    board.canvas.setPointerCapture(event.pointerId);
    board.canvas.focus({ preventScroll: true });
  }

  function move(event) {
    if (!press || !event.isPrimary) return;
    const [dx, dy] = [event.clientX - press.event.clientX, event.clientY - press.event.clientY];
    if (!(press.dragged ||= Math.hypot(dx, dy) > DRAG_PIXELS)) return;
    const [point, from] = [board.pointOf(event), press.target.vertex];
    if (from !== undefined) editor.sketch({ from, point, onto: ontoOf(point) });
    else if (press.event.shiftKey) editor.sketch({ corner: press.start, point });
    else {
      const scale = board.network.getScale();
      board.viewpoint = { position: { x: press.view.x - dx / scale, y: press.view.y - dy / scale }, scale };
    }
  }

  function ontoOf(point) {
    const { vertex } = board.at(point);
    return vertex === press.target.vertex ? undefined : vertex;
  }

  function up(event) {
    if (!press) return;
    move(event);
    const { start, target, dragged } = press;
    const point = board.pointOf(event);
    const onto = ontoOf(point);
    const { shiftKey } = press.event;
    cancel();
    editor.attempt(() => {
      if (!dragged) click(target, start, shiftKey, event.timeStamp);
      else if (target.vertex !== undefined && onto !== undefined) editor.join(target.vertex, onto);
      else if (target.vertex !== undefined) {
        const moved = editor.selected.has(target.vertex) ? editor.selected : new Set([target.vertex]);
        editor.drawing.move(moved, point.x - start.x, point.y - start.y);
      } else if (shiftKey) editor.select(within(start, point));
    });
  }

  function click({ vertex, edge }, point, adding, time) {
    const again = vertex !== undefined && lastClick.vertex === vertex && time - lastClick.time < DOUBLE_CLICK_MS;
    lastClick = { vertex, time };
    if (again && !adding) editor.rename(vertex);
    else if (vertex !== undefined)
      editor.select(adding ? editor.selected.symmetricDifference(new Set([vertex])) : [vertex]);
    else if (edge !== undefined) editor.select([], [edge]);
    else if (board.graph.nodes.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) > 1.3 * RADIUS))
      editor.add(point, false);
  }

  function within(one, other) {
    const between = (value, axis) => (value - one[axis]) * (value - other[axis]) <= 0;
    return board.graph.nodes.flatMap(({ x, y }, v) => (between(x, "x") && between(y, "y") ? [v] : []));
  }

  function cancel() {
    if (press?.dragged) editor.sketch(null);
    press = null;
  }

  for (const [name, listener] of Object.entries({ down, move, up, cancel }))
    board.canvas.addEventListener(`pointer${name}`, listener, true);
}
