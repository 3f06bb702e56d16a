// Mounts one widget in a Streamlit component and hands it new props when they change.

import { Channel } from "./channel.js";
import { el } from "./dom.js";

/** A dialog's focus trap does not look into shadow roots, so the browser gets each Tab that leads toward ours. */
function openToTab(shadowRoot, signal) {
  function leadsHere({ target, shiftKey }) {
    const last = [...shadowRoot.querySelectorAll("button, input")].findLast((control) => control.checkVisibility());
    if (!last) return false;
    if (shadowRoot.activeElement) return shiftKey || shadowRoot.activeElement !== last;
    const side = shiftKey ? target.DOCUMENT_POSITION_PRECEDING : target.DOCUMENT_POSITION_FOLLOWING;
    return Boolean(target.compareDocumentPosition(shadowRoot.host) & side);
  }
  const onKey = (event) => event.key === "Tab" && leadsHere(event) && event.stopPropagation();
  window.addEventListener("keydown", onKey, { signal, capture: true });
}

export class Hosting {
  #lifetime = new AbortController();
  #propsId = null;
  #widget = Promise.resolve(null);

  constructor(shadowRoot) {
    shadowRoot.adoptedStyleSheets = [globalThis.irrviz.styles];
    this.container = shadowRoot.appendChild(el("div"));
    this.channel = new Channel();
    if (shadowRoot.host.closest("[role=dialog]")) openToTab(shadowRoot, this.#lifetime.signal);
  }

  receive({ data, setStateValue }) {
    this.channel.connect((state) => setStateValue("requests", state));
    if (data.props && data.propsId !== this.#propsId) {
      this.#propsId = data.propsId;
      this.#widget = this.#widget.then((old) => this.#show(old, data));
    } else if (data.propsId !== this.#propsId) {
      this.channel.flush(); // Python thinks that we hold these props, but we were mounted afresh
    }
    this.channel.receive(data.replies);
  }

  async #show(old, { module, props, propsId }) {
    const { default: mount } = await globalThis.irrviz.load(module);
    const carried = old?.close();
    if (!this.container.isConnected) return null; // the page was left while the module loaded
    this.container.replaceChildren();
    const call = this.channel.open(propsId);
    this.channel.flush(); // tells Python that it need not send the props again
    return mount(this.container, props, call, carried);
  }

  close() {
    this.#lifetime.abort();
    this.#widget.then((widget) => widget?.close()).then(() => this.channel.close());
    this.container.remove();
  }
}
