import { angleOf, cos, length, type Point, sin } from '../../core/maths.js';
import type { World } from '../../core/world.js';

/** How a motion is changing each tick: a `turn` in degrees, and a `gain` in speed. */
export interface Bend {
  turn: number;
  gain: number;
}

/** Something on screen. Its velocity is against the view, if that scrolls. */
export interface Seen extends Point, Bend {
  vx: number;
  vy: number;
  radius: number;
  /** Its velocity in each tick to come, if it is following another's trail. */
  trail: Point[] | undefined;
}

/** A bend is trusted a little less for each tick ahead. */
const FADE = 0.98;

/** How far the view scrolled in the last tick. */
export function driftOf({ state: { camera, scroll } }: World): Point {
  return scroll ? { x: camera.x - camera.previousX, y: camera.y - camera.previousY } : { x: 0, y: 0 };
}

/** Something seen as it will be, if it goes on as it has been. What is braking stops, and does not reverse. */
export function ahead(seen: Seen, ticks: number): Seen {
  if (seen.trail?.length) return alongTrail(seen, seen.trail, ticks);
  let { x, y, vx, vy, turn, gain } = seen;
  const { radius } = seen;
  if (turn === 0 && gain === 0)
    return { x: x + vx * ticks, y: y + vy * ticks, vx, vy, radius, turn, gain, trail: undefined };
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
  return { x, y, vx, vy, radius, turn, gain, trail: undefined };
}

function alongTrail({ x, y, vx, vy, radius }: Seen, trail: Point[], ticks: number): Seen {
  for (let tick = 0; tick < ticks; tick++) {
    if (tick < trail.length) ({ x: vx, y: vy } = trail[tick]);
    x += vx;
    y += vy;
  }
  return { x, y, vx, vy, radius, turn: 0, gain: 0, trail: trail.slice(ticks) };
}

/** Taken to move `faster` and `aside`, each a share of its true speed, and to bend by only a share of what it does. */
export function misread(seen: Seen, faster: number, aside: number, bend: number): Seen {
  const skew = ({ x, y }: Point): Point => ({ x: x * (1 + faster) - y * aside, y: y * (1 + faster) + x * aside });
  const { x: vx, y: vy } = skew({ x: seen.vx, y: seen.vy });
  const { x, y, radius, turn, gain, trail } = seen;
  return { x, y, vx, vy, radius, turn: turn * bend, gain: gain * bend, trail: trail?.map(skew) };
}
