// Playing: one move on each beat, in time with the screen.

export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 60];

export class Playback {
  speed = 1;
  #round = null;

  /** `advance` makes one move and resolves to false when playback should pause. */
  constructor(advance, onChange) {
    Object.assign(this, { advance, onChange });
  }

  get playing() {
    return this.#round !== null;
  }

  async play() {
    const round = (this.#round = {});
    this.onChange();
    for (let last = -Infinity; ; ) {
      const now = await new Promise(requestAnimationFrame);
      if (this.#round !== round) return;
      if (now - last < 1000 / this.speed - 8) continue; // frames never come exactly on the beat
      last = now;
      if (!(await this.advance()) && this.#round === round) this.pause();
    }
  }

  pause() {
    if (!this.playing) return;
    this.#round = null;
    this.onChange();
  }

  changeSpeed(notches) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + notches] ?? this.speed;
    this.onChange();
  }
}
