import { TICKS_PER_SECOND } from '../../core/state.js';

export const TICK_MS = 1000 / TICKS_PER_SECOND;
/** A frame longer than this was a stall. The game loses that time rather than make it up. */
const STALL_MS = 120;
/** Stops rounding from turning a whole tick into a hair less. */
const SLACK = 1e-6;

/** Turns frames of any length into fixed ticks. */
export class FrameClock {
  private owed = 0;
  private held = 0;

  /** How far the picture is between the last two ticks, from 0 to 1. */
  get alpha(): number {
    return Math.max(0, this.owed);
  }

  /** The ticks to play for a frame of this many milliseconds. */
  advance(milliseconds: number, speed = 1): number {
    const passed = milliseconds > STALL_MS ? TICK_MS : Math.max(0, milliseconds);
    const frozen = Math.min(this.held, passed);
    this.held -= frozen;
    this.owed += ((passed - frozen) * speed) / TICK_MS;
    const ticks = Math.floor(this.owed + SLACK);
    this.owed -= ticks;
    return ticks;
  }

  /** Hit-stop: time stands still for a moment, and the simulation never knows. */
  hold(milliseconds: number): void {
    this.held = Math.max(this.held, milliseconds);
  }
}
