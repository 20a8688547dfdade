import { ageOf } from '../../core/entities.js';
import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Adds a wave across an enemy's course. */
export function weaveSystem(world: World): void {
  const { Weave, Course, Velocity } = world.components;
  for (const enemy of query(world, [Weave, Course, Velocity])) {
    const rate = 360 / Weave.period[enemy];
    const phase = ageOf(world, enemy) * rate;
    const aside = (sin(phase + rate) - sin(phase)) * Weave.width[enemy] * Course.hand[enemy];
    Velocity.x[enemy] -= sin(Course.angle[enemy]) * aside;
    Velocity.y[enemy] += cos(Course.angle[enemy]) * aside;
  }
}
