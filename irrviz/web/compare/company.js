// Two stages at the same step. A run that has ended waits there for the other.

export class Company {
  stages = [];
  /** Where both are, or are going. */
  #step = 0;
  #arrival = null;

  /** With no stages, they part company. */
  join(stages) {
    for (const stage of this.stages) stage.company = null;
    this.stages = stages;
    for (const stage of stages) stage.company = this;
    return stages.length && this.jump(Math.max(...stages.map(({ view }) => view.view.step)));
  }

  get atEnd() {
    return this.stages.every(({ player }) => player.atEnd);
  }

  /** From where they are going, so that no key is lost. */
  async stride(direction) {
    if (this.#step === Infinity) await this.#arrival;
    const last = Math.max(...this.stages.map(({ source }) => (source.finished ? source.recorded - 1 : Infinity)));
    const from = Math.min(this.#step, last);
    return this.jump(Math.max(0, Math.min(from + direction, last)));
  }

  jump(step) {
    this.#step = step;
    return (this.#arrival = Promise.all(this.stages.map(({ player }) => player.jump(step))));
  }

  /** After one of them has moved by a plan of its own. */
  follow({ player }) {
    return this.jump(player.index);
  }

  halt() {
    for (const { player } of this.stages) player.stop();
    this.#step = Math.max(...this.stages.map(({ player }) => player.index));
  }
}
