// Panning and zooming of the tree. Left alone, the tree just fills its pane.

import { setAttribute } from "../../lib/dom.js";

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

const AT_REST = { x: 0, y: 0, scale: 1 };

export class Camera {
  #view = AT_REST;
  dragged = false;

  constructor(viewport, world) {
    Object.assign(this, { viewport, world });
    viewport.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    viewport.addEventListener("pointerdown", (event) => this.#drag(event));
    this.fit();
  }

  fit() {
    this.#set(AT_REST);
  }

  /** Pan to an element of the world if it is out of sight. */
  reveal(element) {
    if (this.#view === AT_REST || !element) return;
    const [outer, inner] = [this.viewport.getBoundingClientRect(), element.getBoundingClientRect()];
    const { x, y, scale } = this.#view;
    this.#set({
      x: x + clamp(0, outer.left + 20 - inner.left, outer.right - 20 - inner.right),
      y: y + clamp(0, outer.top + 20 - inner.top, outer.bottom - 20 - inner.bottom),
      scale,
    });
  }

  zoomBy(factor, aboutX = this.viewport.clientWidth / 2, aboutY = this.viewport.clientHeight / 2) {
    const { x, y, scale } = this.#view;
    const ratio = clamp(scale * factor, 1, 6) / scale;
    this.#set({ x: aboutX - (aboutX - x) * ratio, y: aboutY - (aboutY - y) * ratio, scale: scale * ratio });
  }

  #wheel(event) {
    event.preventDefault();
    const box = this.viewport.getBoundingClientRect();
    this.zoomBy(Math.exp(-clamp(event.deltaY, -100, 100) / 600), event.clientX - box.left, event.clientY - box.top);
  }

  #drag(down) {
    const start = this.#view;
    const until = new AbortController();
    this.dragged = false;
    const onMove = (event) => {
      const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
      if ((this.dragged ||= Math.hypot(dx, dy) > 4)) this.#set({ ...start, x: start.x + dx, y: start.y + dy });
    };
    window.addEventListener("pointermove", onMove, { signal: until.signal });
    for (const end of ["pointerup", "pointercancel"])
      window.addEventListener(end, () => until.abort(), { signal: until.signal });
  }

  /** The world always covers the viewport. */
  #set({ x, y, scale }) {
    const within = (shift, side) => clamp(shift, this.viewport[side] * (1 - scale), 0);
    const view = scale < 1.001 ? AT_REST : { x: within(x, "clientWidth"), y: within(y, "clientHeight"), scale };
    this.#view = view;
    this.viewport.classList.toggle("zoomed", view !== AT_REST);
    const transform = `translate(${view.x.toFixed(1)} ${view.y.toFixed(1)}) scale(${view.scale.toFixed(3)})`;
    setAttribute(this.world, "transform", transform);
  }
}
