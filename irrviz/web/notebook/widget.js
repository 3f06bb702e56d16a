// What anywidget runs in the notebook's page: one frame for each view, and the frame's line to the kernel.
// The frame keeps keys, styles and state apart from Jupyter's and from other stages', and gives the stage a window as
// wide as the cell.

/** By their hashes, for all the stages of this page. */
const bundles = (globalThis[Symbol.for("irrviz.bundles")] ??= new Map());

/** It fires "news" with Python's latest change, and "gone" once the kernel has stopped. */
class Line extends EventTarget {
  #waiting = new Map();

  constructor(model, signal) {
    super();
    this.model = model;
    const listeners = {
      "msg:custom": ({ news, ticket, reply }) => {
        if (news) this.dispatchEvent(new CustomEvent("news", { detail: news }));
        this.#waiting.get(ticket)?.(reply);
        this.#waiting.delete(ticket);
      },
      "comm_live_update comm:close": () => this.dispatchEvent(new Event("gone")),
    };
    for (const [type, listener] of Object.entries(listeners)) {
      model.on(type, listener);
      signal.addEventListener("abort", () => model.off(type, listener));
    }
  }

  /** Gives the reply as JSON. Every view hears every reply, so a ticket must be unique beyond this one. */
  send(name, message) {
    const ticket = crypto.getRandomValues(new Uint32Array(3)).join();
    return new Promise((resolve) => {
      this.#waiting.set(ticket, resolve);
      this.model.send({ ticket, name, body: JSON.stringify(message) });
    });
  }

  async bundle() {
    const hash = this.model.get("_bundle_hash");
    if (!bundles.has(hash)) bundles.set(hash, JSON.parse(await this.send("bundle", { args: {} })).result);
    return bundles.get(hash);
  }
}

function render({ model, el: output }) {
  const lifetime = new AbortController();
  const frame = document.createElement("iframe");
  Object.assign(frame, { title: "irrviz stage", allow: "fullscreen; clipboard-write", srcdoc: model.get("_page") });
  // With the colour scheme of its content, a frame is transparent.
  frame.style.cssText =
    "display: block; width: 100%; height: 640px; border: 0; color-scheme: light; color: var(--jp-ui-font-color1)";
  frame.line = new Line(model, lifetime.signal);
  output.append(frame);
  return () => (lifetime.abort(), frame.remove());
}

export default { render };
