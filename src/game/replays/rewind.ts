import { restore } from '../../core/restore.js';
import { type Snapshot, snapshot } from '../../core/snapshot.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { Recorder } from './recording.js';

const EVERY = TICKS_PER_SECOND / 2;
const STEPS_BACK = 10;
const KEPT = STEPS_BACK * 4;

/** Keeps a run's recent past, so that practice can go back five seconds, a few times over. */
export class Rewind {
  private readonly past: Snapshot[];

  constructor(private readonly recorder: Recorder) {
    this.past = [snapshot(recorder.world)];
  }

  /** Call this after each tick. */
  remember(): void {
    const { world } = this.recorder;
    if (world.state.tick % EVERY !== 0 || world.state.outcome !== 'playing') return;
    if (this.past.push(snapshot(world)) > KEPT) this.past.shift();
  }

  back(): void {
    this.past.length = Math.max(1, this.past.length - STEPS_BACK);
    restore(this.recorder.world, this.past[this.past.length - 1]);
    this.recorder.forgetFuture();
  }
}
