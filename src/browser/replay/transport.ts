import { signal } from '@preact/signals';
import { clamp } from '../../core/maths.js';
import type { Playback } from '../../game/replays/playback.js';

export const RATES = [0.25, 0.5, 1, 2, 4, 8];
/** A long seek is spread over frames, so that the page stays alive. */
const SEEK_TICKS_A_FRAME = 900;

/** Play, pause, rate and seek, over a playback. */
export class Transport {
  readonly paused = signal(true);
  readonly rate = signal(1);
  /** The tick that a seek is on its way to. */
  private readonly target = signal<number>();

  constructor(readonly playback: Playback) {}

  get isSeeking(): boolean {
    return this.target.value !== undefined;
  }

  /** The tick that it is at, or is seeking. */
  get position(): number {
    return this.target.value ?? this.playback.world.state.tick;
  }

  get speed(): number {
    return this.paused.value || this.playback.ended || this.isSeeking ? 0 : this.rate.value;
  }

  /** Plays or pauses. At the end, it starts again. */
  toggle(): void {
    const { ended } = this.playback;
    if (ended) this.seek(0);
    this.paused.value = !ended && !this.paused.value;
  }

  seek(tick: number): void {
    this.target.value = clamp(tick, 0, this.playback.replay.ticks);
  }

  /** Call it once a frame while it `isSeeking`. */
  seekFurther(): void {
    const hasArrived = this.playback.seek(this.position, SEEK_TICKS_A_FRAME);
    if (hasArrived) this.target.value = undefined;
  }
}
