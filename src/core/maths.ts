// Built from + - * / and sqrt alone: Math.sin, Math.atan2 and their kin differ between JavaScript engines.

export const RADIANS_PER_DEGREE = Math.PI / 180;

export interface Point {
  x: number;
  y: number;
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : Math.min(value, max);
}

/** Moves a value towards a target by no more than `step`. */
export function approach(value: number, target: number, step: number): number {
  return value + clamp(target - value, -step, step);
}

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The same angle, from -180 up to 180. */
export function wrapAngle(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

export function turnTowards(from: number, to: number, most: number): number {
  return from + clamp(wrapAngle(to - from), -most, most);
}

export function sin(degrees: number): number {
  let folded = wrapAngle(degrees);
  if (folded > 90) folded = 180 - folded;
  else if (folded < -90) folded = -180 - folded;
  if (folded === 90 || folded === -90) return folded / 90;
  const x = folded * RADIANS_PER_DEGREE;
  const s = x * x;
  return x * (1 - (s / 6) * (1 - (s / 20) * (1 - (s / 42) * (1 - (s / 72) * (1 - (s / 110) * (1 - s / 156))))));
}

export function cos(degrees: number): number {
  return sin(degrees + 90);
}

/** The direction of a vector, in degrees clockwise from +x. */
export function angleOf(x: number, y: number): number {
  if (x === 0 && y === 0) return 0;
  const steep = Math.abs(y) > Math.abs(x);
  const slope = Math.abs(steep ? x / y : y / x);
  // Halving the angle first makes the series converge quickly.
  const t = slope / (1 + Math.sqrt(1 + slope * slope));
  const s = t * t;
  const half = t * (1 - s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * (1 / 9 - s * (1 / 11 - s / 13))))));
  let degrees = (2 * half) / RADIANS_PER_DEGREE;
  if (steep) degrees = 90 - degrees;
  if (x < 0) degrees = 180 - degrees;
  return y < 0 ? -degrees : degrees;
}

export const MISS = 2;

/** When, from 0 to 1, a point moving by (dx, dy) from (x, y) first comes within `radius` of the origin; or MISS. */
export function timeOfImpact(x: number, y: number, dx: number, dy: number, radius: number): number {
  const outside = x * x + y * y - radius * radius;
  if (outside <= 0) return 0;
  const closing = x * dx + y * dy;
  if (closing >= 0) return MISS;
  const travel = dx * dx + dy * dy;
  const discriminant = closing * closing - travel * outside;
  if (discriminant < 0) return MISS;
  const time = (-closing - Math.sqrt(discriminant)) / travel;
  return time <= 1 ? time : MISS;
}

/** The distance from a point to a segment that starts at the origin. */
export function distanceToRay(x: number, y: number, angle: number, reach: number): number {
  const [dx, dy] = [cos(angle), sin(angle)];
  const along = clamp(x * dx + y * dy, 0, reach);
  return length(x - dx * along, y - dy * along);
}
