import { cos, RADIANS_PER_DEGREE, sin } from '../../core/maths.js';
import type { Machine } from './machine.js';

// Whole degrees are looked up, and a short series turns them by the rest: `sin` and `cos` would double a script's cost.
const SINES = Float64Array.from({ length: 360 }, (_, degrees) => sin(degrees));
const COSINES = Float64Array.from({ length: 360 }, (_, degrees) => cos(degrees));

/** Sets some bodies' velocities from their steering. Aside is a quarter turn anticlockwise from ahead. */
export function fly({ world, ahead: { x: aheadX, y: aheadY } }: Machine, bodies: Int32Array): void {
  const { angle, speed, ahead, aside } = world.components.Steering;
  const { x, y } = world.components.Velocity;
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    const whole = Math.floor(angle[body]) | 0;
    const index = ((whole % 360) + 360) % 360;
    const rest = (angle[body] - whole) * RADIANS_PER_DEGREE;
    const along = speed[body] * (1 - rest * rest * 0.5);
    const across = speed[body] * rest;
    x[body] = COSINES[index] * along - SINES[index] * across + ahead[body] * aheadX + aside[body] * aheadY;
    y[body] = SINES[index] * along + COSINES[index] * across + ahead[body] * aheadY - aside[body] * aheadX;
  }
}
