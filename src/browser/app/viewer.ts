import type { World } from '../../core/world.js';
import { Playback } from '../../game/replays/playback.js';
import type { Replay } from '../../game/replays/recording.js';
import type { Session } from './session.js';

export const VIEWER_SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
/** A long seek is spread over frames, so that the page stays alive. */
export const SEEK_TICKS_A_FRAME = 900;

/** A replay being watched. */
export class Viewer implements Session {
  readonly playback: Playback;
  paused = false;
  rate = 1;
  /** The tick that a seek is on its way to. */
  target: number | undefined;

  /** `leave` goes back to wherever it was opened from. */
  constructor(
    readonly replay: Replay,
    readonly leave: () => void,
  ) {
    this.playback = new Playback(replay);
  }

  get world(): World {
    return this.playback.world;
  }

  get speed(): number {
    return this.paused || this.playback.ended || this.target !== undefined ? 0 : this.rate;
  }

  tick(): void {
    this.world.events = [];
    this.playback.step();
  }

  seek(tick: number): void {
    this.target = Math.max(0, Math.min(this.replay.ticks, tick));
  }

  /** Call it once a frame. Says whether it moved. */
  continueSeek(): boolean {
    if (this.target === undefined) return false;
    if (this.playback.seek(this.target, SEEK_TICKS_A_FRAME)) this.target = undefined;
    return true;
  }
}
