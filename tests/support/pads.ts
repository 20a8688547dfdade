import type { Game } from './page.js';

const D_PAD = { Up: 12, Down: 13, Left: 14, Right: 15 };
export const [A, B, START] = [0, 1, 9];

/** Simulated pads. Each change waits for a frame, so the game polls it exactly as a quick hand would have it. */
export class FakePads {
  constructor(private readonly game: Game) {}

  static async install(game: Game) {
    await game.page.addInitScript(() => {
      window.pads = [null, null, null, null];
      window.rumbles = [];
      navigator.getGamepads = () =>
        window.pads.map(
          (pad) => pad && { ...pad, axes: [...pad.axes], buttons: pad.buttons.map((pressed) => ({ pressed })) },
        );
    });
    return new FakePads(game);
  }

  plug(index: number, { mapping = 'standard', axes = [0, 0, 0, 0], id = `Test pad (${mapping})` } = {}) {
    return this.game.page.evaluate(
      (pad) => {
        const vibrationActuator = { playEffect: async () => window.rumbles.push(pad.index) };
        window.pads[pad.index] = { ...pad, vibrationActuator, buttons: Array(17).fill(false) };
        return window.waitFrames(1);
      },
      { index, mapping, axes, id },
    );
  }

  unplug(index: number) {
    return this.game.page.evaluate((gone) => {
      window.pads[gone] = null;
      return window.waitFrames(1);
    }, index);
  }

  /** Gives a button or an axis each of these values in turn, for a frame each. */
  set(index: number, kind: 'buttons' | 'axes', which: number, ...values: (number | boolean)[]) {
    return this.game.page.evaluate(
      async (change) => {
        for (const value of change.values) {
          window.pads[change.index][change.kind][change.which] = value;
          await window.waitFrames(1);
        }
      },
      { index, kind, which, values },
    );
  }

  press(index: number, button: number) {
    return this.set(index, 'buttons', button, true, false);
  }

  async choose(index: number, ...names: (string | RegExp)[]) {
    for (const name of names) {
      await this.game.reach(name, (direction) => this.press(index, D_PAD[direction]));
      await this.press(index, A);
    }
  }
}
