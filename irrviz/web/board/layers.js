// Parts of the picture that seldom change are painted once and copied: dashes are slow to draw.

export class Layers {
  #kept = new Map();

  clear() {
    this.#kept.clear();
  }

  /** `paint(context)` runs again only when `key`, the view or the canvas's size has changed. */
  draw(context, name, key, paint) {
    const [{ width, height }, transform] = [context.canvas, context.getTransform()];
    if (!width || !height) return;
    const state = `${key} ${transform} ${width} ${height}`;
    let layer = this.#kept.get(name);
    if (layer?.state !== state) {
      const canvas = Object.assign(layer?.canvas ?? document.createElement("canvas"), { width, height });
      canvas.getContext("2d").setTransform(transform);
      paint(canvas.getContext("2d"));
      this.#kept.set(name, (layer = { state, canvas }));
    }
    context.save();
    context.resetTransform();
    context.drawImage(layer.canvas, 0, 0);
    context.restore();
  }
}
