import { TICK_MS } from './frame-clock.js';

/** A menu over frames longer than this feels slow. */
const SLOW_FRAME_MS = 50;

/** Keeps the page answering when a stage is too heavy for the machine, by leaving out work that gains nothing. */
export class Strain {
  private slowTicks = 0;
  /** The longest recent frame. WebGL queues its work, so quick frames come between the slow ones. */
  private lag = 0;
  private drawn: readonly unknown[] = [];

  /** Notes how long a tick took, and says whether more could catch up. One slow tick may be chance. */
  canCatchUp(tickMilliseconds: number): boolean {
    this.slowTicks = tickMilliseconds > TICK_MS ? this.slowTicks + 1 : 0;
    return this.slowTicks < 2;
  }

  /** A held picture that is slow to draw stays on the canvas as it is, until one of the things that it `shows` changes. */
  shouldDraw(frameMilliseconds: number, isHeld: boolean, shows: readonly unknown[]): boolean {
    this.lag = Math.max(this.lag, frameMilliseconds);
    if (isHeld && this.lag > SLOW_FRAME_MS && shows.every((thing, i) => thing === this.drawn[i])) return false;
    this.lag /= 2;
    this.drawn = shows;
    return true;
  }
}
