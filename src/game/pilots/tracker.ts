import { angleOf, length, wrapAngle } from '../../core/maths.js';
import type { Bend } from './motion.js';

const STRAIGHT: Bend = { turn: 0, gain: 0 };
/** Any less is rounding. */
const LEAST_CHANGE = 0.000001;

/** Follows things from one look to the next, to tell how their motion bends. */
export class Tracker {
  private before = new Map<number, { vx: number; vy: number; bend: Bend }>();
  private now: Tracker['before'] = new Map();

  constructor(private readonly ticksBetweenLooks: number) {}

  nextLook(): void {
    [this.before, this.now] = [this.now, new Map()];
  }

  /** Only what two looks in a row agree on counts, so a sharp corner is not taken for a curve. */
  follow(order: number, vx: number, vy: number): Bend {
    const last = this.before.get(order);
    const isSteady = !last || Math.abs(vx - last.vx) + Math.abs(vy - last.vy) < LEAST_CHANGE;
    if (isSteady) {
      this.now.set(order, { vx, vy, bend: STRAIGHT });
      return STRAIGHT;
    }
    const turn = wrapAngle(angleOf(vx, vy) - angleOf(last.vx, last.vy)) / this.ticksBetweenLooks;
    const gain = (length(vx, vy) - length(last.vx, last.vy)) / this.ticksBetweenLooks;
    this.now.set(order, { vx, vy, bend: { turn, gain } });
    return { turn: agreed(turn, last.bend.turn), gain: agreed(gain, last.bend.gain) };
  }
}

function agreed(a: number, b: number): number {
  return a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
}
