// Panning and zooming of the tree. Left alone it fits the tree, or follows the current node once that is too small to read.

const [SMALLEST_FIT, LARGEST_FIT] = [0.86, 1.25];
const PAD = 14;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

export class Camera {
  #view = { x: 0, y: 0, scale: 1 };
  #userScale = false;
  #subject = null;
  #size = { width: 0, height: 0 };
  dragged = false;

  constructor(viewport, world) {
    Object.assign(this, { viewport, world });
    viewport.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    viewport.addEventListener("pointerdown", (event) => this.#drag(event));
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.#size = contentRect;
      if (this.#subject) this.frame(this.#subject);
    });
    this.observer.observe(viewport);
  }

  /** `subject` has the tree's `box` and the `focus` that must stay in sight. */
  frame(subject) {
    this.#subject = subject;
    const { box, focus } = subject;
    const { width, height } = this.#size;
    if (this.#userScale) {
      const { x, y, scale } = this.#view;
      const keep = (shift, at, room) => clamp(shift, 50 - at * scale, room - 50 - at * scale);
      return this.#set({ x: keep(x, focus.x, width), y: keep(y, focus.y, height), scale });
    }
    const scale = clamp(
      Math.min((width - 2 * PAD) / (box.right - box.left), (height - 2 * PAD) / (box.bottom - box.top)),
      SMALLEST_FIT,
      LARGEST_FIT,
    );
    const slide = (low, high, at, room, whenFits) =>
      (high - low) * scale <= room - 2 * PAD + 1
        ? whenFits
        : clamp(room / 2 - at * scale, room - PAD - high * scale, PAD - low * scale);
    const x = slide(box.left, box.right, focus.x, width, (width - (box.left + box.right) * scale) / 2);
    this.#set({ x, y: slide(box.top, box.bottom, focus.y, height, PAD - box.top * scale), scale });
  }

  fit() {
    this.#userScale = false;
    this.frame(this.#subject);
  }

  zoomBy(factor, aboutX = this.#size.width / 2, aboutY = this.#size.height / 2) {
    const { x, y, scale } = this.#view;
    const ratio = clamp(scale * factor, 0.1, 4) / scale;
    this.#userScale = true;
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
      if (!(this.dragged ||= Math.hypot(dx, dy) > 4)) return;
      this.#userScale = true;
      this.#set({ ...start, x: start.x + dx, y: start.y + dy });
    };
    window.addEventListener("pointermove", onMove, { signal: until.signal });
    for (const end of ["pointerup", "pointercancel"])
      window.addEventListener(end, () => until.abort(), { signal: until.signal });
  }

  #set(view) {
    this.#view = view;
    const transform = `translate(${view.x.toFixed(1)} ${view.y.toFixed(1)}) scale(${view.scale.toFixed(3)})`;
    if (this.world.getAttribute("transform") !== transform) this.world.setAttribute("transform", transform);
  }
}
