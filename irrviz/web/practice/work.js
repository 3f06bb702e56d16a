// A student's work on one question. It is stored by itself and shared by all tabs, so that none overwrites another's.

import { recallShared, storeShared } from "../lib/storage.js";

export class Work {
  constructor(key, mostAttempts) {
    Object.assign(this, { key: `work.${key}`, mostAttempts });
    this.reload();
  }

  reload() {
    this.state = {
      version: 1,
      draft: {},
      attempts: [],
      hints: 0,
      revealed: false,
      right: false,
      ...this.state,
      ...recallShared(this.key),
    };
  }

  get status() {
    const { right, revealed, attempts } = this.state;
    return right ? "right" : revealed ? "revealed" : attempts.length ? "wrong" : "open";
  }

  change(changes) {
    this.reload();
    storeShared(this.key, Object.assign(this.state, changes));
  }

  /** Once the question is solved or its solution is out, further tries are only for fun. */
  attempt(answer, right) {
    this.reload();
    const { attempts, revealed } = this.state;
    if (!revealed && !this.state.right)
      this.change({ attempts: [...attempts.slice(0, this.mostAttempts - 1), answer], right });
  }
}
