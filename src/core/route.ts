import type { Easing, FlightPath, PathPoint } from '../content/schema/path.js';
import { arc, type Curve, type Knot, lengthOf, pointAlong, polyline, spline } from './curves.js';
import { angleOf, type Point, wrapAngle } from './maths.js';

/** One stretch of a route: a curve to fly, or a single point to halt at. */
export interface Leg {
  curve: Curve;
  ease: Easing;
  /** With neither of these, it is flown at the speed of whoever flies it. */
  speed?: number;
  ticks?: number;
  /** The pattern that is fired at its end. */
  fire?: string;
}

/** A path as it is flown, with its curves worked out and its loops laid end to end. */
export interface Route {
  legs: Leg[];
  /** The leg that follows the last, if it loops for ever. */
  restart?: number;
  /** The way that it runs at its end. */
  exit: number;
}

export function routeOf({ points, loop }: FlightPath): Route {
  if (!loop) return layOut(points);
  const end = (loop.to ?? points.length - 1) + 1;
  const [opening, lap] = [points.slice(0, end), points.slice(loop.from, end)];
  if (loop.times) return layOut([...opening, ...Array(loop.times).fill(lap).flat(), ...points.slice(end)]);
  // A lap bends towards the next one, so the first point of that is laid out too, and then cut off.
  const { legs, exit, firstLegs } = layOut([...opening, ...lap, lap[0]]);
  return { legs: legs.slice(0, firstLegs[end + lap.length]), restart: firstLegs[end], exit };
}

/** `firstLegs` has, for each point, the index of the leg that leads to it. */
function layOut(points: PathPoint[]): Route & { firstLegs: number[] } {
  const legs: Leg[] = [];
  const firstLegs: number[] = [];
  let speed: number | undefined;
  let last: Knot = { ...points[0], angle: towards(points[0], points[1]) };
  points.forEach((point, index) => {
    const { x, y, ease, ticks, fire, halt, circle } = point;
    const next = points.at(index + 1);
    const incoming = last.x === x && last.y === y ? last.angle : towards(last, point);
    const outgoing = next ? towards(point, next) : incoming;
    const isSharp = point.corner || halt > 0 || index === 0;
    const arrival = { x, y, angle: isSharp || circle ? incoming : incoming + wrapAngle(outgoing - incoming) / 2 };
    speed = point.speed ?? speed;
    firstLegs.push(legs.length);
    if (index === 0) legs.push({ curve: polyline([arrival]), ease, ticks: 0, fire });
    else legs.push({ curve: spline(last, arrival), ease, speed, ticks, fire });
    if (halt > 0) legs.push({ curve: polyline([arrival]), ease: 'none', speed, ticks: halt });
    last = isSharp ? { x, y, angle: outgoing } : arrival;
    if (!circle) return;
    const curve = arc(arrival, circle.radius, circle.turn);
    legs.push({ curve, ease: 'none', speed });
    last = { ...pointAlong(curve, 1), angle: incoming + circle.turn };
  });
  return { legs, exit: last.angle, firstLegs };
}

function towards(from: Point, to: Point): number {
  return angleOf(to.x - from.x, to.y - from.y);
}

/** `stretch` is how much longer an eased leg takes, so that its top speed is the speed that was asked for. */
const EASINGS: Record<Easing, { stretch: number; share: (t: number) => number }> = {
  none: { stretch: 1, share: (t) => t },
  in: { stretch: 2, share: (t) => t * t },
  out: { stretch: 2, share: (t) => t * (2 - t) },
  both: { stretch: 1.5, share: (t) => t * t * (3 - 2 * t) },
};

/** A leg with a speed takes a tick at least, so that no loop is flown in no time. */
export function durationOf(leg: Leg, usualSpeed: number, pace: number): number {
  return (
    leg.ticks ?? Math.max(1, (lengthOf(leg.curve) * EASINGS[leg.ease].stretch) / ((leg.speed ?? usualSpeed) * pace))
  );
}

/** Where a leg has got to, a share of the way through its time. */
export function pointOnLeg({ curve, ease }: Leg, time: number): Point {
  return pointAlong(curve, EASINGS[ease].share(time));
}
