// Requests to Python. Each is numbered and sent again with every later one until its reply is here,
// because Streamlit drops component events that come in bursts.

const RESEND_MS = 2500;

export class RequestError extends Error {}

// Streamlit sends what several widgets say in one tick to only one of them, so they speak in turn.
let floor = Promise.resolve();

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function inTurn(speak) {
  floor = floor.then(speak).then(() => pause(5));
}

export class Channel {
  #client = Math.random().toString(36).slice(2);
  #waiting = new Map();
  #count = 0;
  #queued = false;
  #propsId = null;
  #send = null;
  #timer = 0;

  connect(send) {
    this.#send = send;
  }

  /** A `call(name, args)` for the widget with these props. Calls of the widget before it never settle. */
  open(propsId) {
    this.#propsId = propsId;
    this.#waiting.clear();
    return (name, args = {}) =>
      new Promise((resolve, reject) => {
        if (propsId !== this.#propsId) return;
        this.#waiting.set(++this.#count, { name, args, resolve, reject });
        this.flush();
      });
  }

  flush() {
    if (!this.#queued) inTurn(() => this.#speak());
    this.#queued = true;
  }

  #speak() {
    this.#queued = false;
    if (!this.#send) return;
    const calls = [...this.#waiting].map(([id, { name, args }]) => ({ id, name, args }));
    this.#send({ client: this.#client, propsId: this.#propsId, calls, at: Date.now() });
    clearTimeout(this.#timer);
    // What is sent while the connection is down is lost without a word.
    if (calls.length) this.#timer = setTimeout(() => this.#waiting.size && this.flush(), RESEND_MS);
  }

  receive(replies) {
    if (replies?.client !== this.#client) return;
    for (const { id, result, error } of replies.answers) {
      const call = this.#waiting.get(id);
      this.#waiting.delete(id);
      if (error) call?.reject(new RequestError(error));
      else call?.resolve(result);
    }
  }

  close() {
    clearTimeout(this.#timer);
    this.open(null);
    this.#send = null;
  }
}
