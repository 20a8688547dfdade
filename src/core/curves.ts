import { angleOf, cos, length, type Point, sin } from './maths.js';

/** A curve as short straight lines. `distances` has how far along it each of its points is. */
export interface Curve {
  points: Point[];
  distances: number[];
}

/** A point on a curve, and the way that the curve runs there. */
export interface Knot extends Point {
  angle: number;
}

const SPLINE_PIECES = 80;
const DEGREES_PER_PIECE = 3;

export function polyline(points: Point[]): Curve {
  const distances = [0];
  for (let i = 1; i < points.length; i++) {
    distances.push(distances[i - 1] + length(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y));
  }
  return { points, distances };
}

export function lengthOf({ distances }: Curve): number {
  return distances[distances.length - 1];
}

/** A cubic Bézier curve between two knots. Its handles are as long as a circular arc would need. */
export function spline(from: Knot, to: Knot): Curve {
  const chord = length(to.x - from.x, to.y - from.y);
  const across = angleOf(to.x - from.x, to.y - from.y);
  const handle = ({ x, y, angle }: Knot, sign: number): Point => {
    const reach = (sign * 2 * chord) / (3 * (1 + Math.max(0, cos(angle - across))));
    return { x: x + cos(angle) * reach, y: y + sin(angle) * reach };
  };
  const [second, third] = [handle(from, 1), handle(to, -1)];
  const at = (t: number, axis: 'x' | 'y'): number => {
    const u = 1 - t;
    return u * u * u * from[axis] + 3 * u * t * (u * second[axis] + t * third[axis]) + t * t * t * to[axis];
  };
  return sampled(SPLINE_PIECES, (t) => ({ x: at(t, 'x'), y: at(t, 'y') }));
}

/** A circular arc that sets off from a knot, and turns clockwise by so many degrees. */
export function arc({ x, y, angle }: Knot, radius: number, turn: number): Curve {
  const signed = turn < 0 ? -radius : radius;
  return sampled(Math.max(1, Math.ceil(Math.abs(turn) / DEGREES_PER_PIECE)), (t) => ({
    x: x + signed * (sin(angle + turn * t) - sin(angle)),
    y: y - signed * (cos(angle + turn * t) - cos(angle)),
  }));
}

function sampled(pieces: number, pointAt: (share: number) => Point): Curve {
  return polyline(Array.from({ length: pieces + 1 }, (_, i) => pointAt(i / pieces)));
}

/** The point that lies a share of the way along a curve, by distance. */
export function pointAlong(curve: Curve, share: number): Point {
  const { points, distances } = curve;
  const distance = share * lengthOf(curve);
  const after = distances.findIndex((reached) => reached > distance);
  if (after < 0) return points[points.length - 1];
  const [from, to] = [points[after - 1], points[after]];
  const t = (distance - distances[after - 1]) / (distances[after] - distances[after - 1]);
  return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
}
