import { signal } from '@preact/signals';
import type { KeyHandlers } from '../input/input-map.js';

const SMOOTHING = 0.05;

/** What `?debug` adds: timings, and keys that hold and step the game. */
export class Debugger {
  readonly held = signal(false);
  /** Running averages, in milliseconds. */
  readonly timings = { tick: 0, draw: 0, frame: 0 };

  measure(name: keyof Debugger['timings'], milliseconds: number): void {
    this.timings[name] += (milliseconds - this.timings[name]) * SMOOTHING;
  }

  /** For an input map. `step` holds the game and plays one tick. */
  keys(step: () => void): KeyHandlers {
    const toggle = (): void => {
      this.held.value = !this.held.value;
    };
    return { Backquote: toggle, Period: step };
  }
}
