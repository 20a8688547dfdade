import { angleOf, cos, length, type Point, sin, wrapAngle } from '../../core/maths.js';
import type { World } from '../../core/world.js';

/** How a motion is changing each tick: a `turn` in degrees, and a `gain` in speed. */
interface Bend {
  turn: number;
  gain: number;
}

/** Something on screen. Its velocity is against the view, if that scrolls. */
export interface Seen extends Point, Bend {
  vx: number;
  vy: number;
  radius: number;
}

const STRAIGHT: Bend = { turn: 0, gain: 0 };
/** Any less is rounding. */
const LEAST_CHANGE = 0.000001;
/** A bend is trusted a little less for each tick ahead. */
const FADE = 0.98;

/** How far the view scrolled in the last tick. */
export function driftOf({ state: { camera, scroll } }: World): Point {
  return scroll ? { x: camera.x - camera.previousX, y: camera.y - camera.previousY } : { x: 0, y: 0 };
}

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

/** Something seen as it will be, if it goes on as it has been. What is braking stops, and does not reverse. */
export function ahead(seen: Seen, ticks: number): Seen {
  let { x, y, vx, vy, turn, gain } = seen;
  const { radius } = seen;
  if (turn === 0 && gain === 0) return { x: x + vx * ticks, y: y + vy * ticks, vx, vy, radius, turn, gain };
  let [angle, speed] = [angleOf(vx, vy), length(vx, vy)];
  for (let tick = 0; tick < ticks; tick++) {
    angle += turn;
    speed = Math.max(0, speed + gain);
    [vx, vy] = [cos(angle) * speed, sin(angle) * speed];
    x += vx;
    y += vy;
    turn *= FADE;
    gain *= FADE;
  }
  return { x, y, vx, vy, radius, turn, gain };
}

/** Taken to move `faster` and `aside`, each a share of its true speed, and to bend by only a share of what it does. */
export function misread(seen: Seen, faster: number, aside: number, bend: number): Seen {
  return {
    ...seen,
    vx: seen.vx * (1 + faster) - seen.vy * aside,
    vy: seen.vy * (1 + faster) + seen.vx * aside,
    turn: seen.turn * bend,
    gain: seen.gain * bend,
  };
}
