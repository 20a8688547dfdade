import { ageOf } from '../../core/entities.js';
import { clamp, sin } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';

const EASING = 0.05;
const TOP_SPEED = 4;

/** Flies a figure of eight around a point, easing onto it from wherever it is. */
export function patrolSystem(world: World): void {
  const { Patrol, Position, Velocity, Path } = world.components;
  for (const entity of query(world, [Patrol, Position, Velocity, Not(Path)])) {
    const phase = (ageOf(world, entity) * 360) / Patrol.period[entity];
    const wide = Patrol.width[entity] >= Patrol.height[entity];
    const x = Patrol.x[entity] + sin(wide ? phase : 2 * phase) * Patrol.width[entity];
    const y = Patrol.y[entity] + sin(wide ? 2 * phase : phase) * Patrol.height[entity];
    Velocity.x[entity] = clamp((x - Position.x[entity]) * EASING, -TOP_SPEED, TOP_SPEED);
    Velocity.y[entity] = clamp((y - Position.y[entity]) * EASING, -TOP_SPEED, TOP_SPEED);
  }
}
