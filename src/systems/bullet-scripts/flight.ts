import { cos, RADIANS_PER_DEGREE, sin } from '../../core/maths.js';
import type { Machine } from './machine.js';

// A direction is looked up, and a short series turns it by the rest: `sin` and `cos` would double a script's cost.
const DIRECTIONS = 512;
const DIRECTIONS_A_DEGREE = DIRECTIONS / 360;
const RADIANS_BETWEEN = RADIANS_PER_DEGREE / DIRECTIONS_A_DEGREE;
const SINES = Float64Array.from({ length: DIRECTIONS }, (_, index) => sin((index * 360) / DIRECTIONS));
const COSINES = Float64Array.from({ length: DIRECTIONS }, (_, index) => cos((index * 360) / DIRECTIONS));

/** Sets some bodies' velocities from their steering. Aside is a quarter turn anticlockwise from ahead. */
export function fly({ world, ahead: { x: aheadX, y: aheadY } }: Machine, bodies: Int32Array): void {
  const { angle, speed, ahead, aside } = world.components.Steering;
  const { x, y } = world.components.Velocity;
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    const direction = angle[body] * DIRECTIONS_A_DEGREE;
    const whole = Math.floor(direction);
    const index = whole & (DIRECTIONS - 1);
    const rest = (direction - whole) * RADIANS_BETWEEN;
    const along = speed[body] * (1 - rest * rest * 0.5);
    const across = speed[body] * rest;
    x[body] = COSINES[index] * along - SINES[index] * across + ahead[body] * aheadX + aside[body] * aheadY;
    y[body] = SINES[index] * along + COSINES[index] * across + ahead[body] * aheadY - aside[body] * aheadX;
  }
}
