import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** Turns each course, as the behaviours before it have left it, into velocity. */
export function courseSystem(world: World): void {
  const { Course, Velocity } = world.components;
  for (const enemy of query(world, [Course, Velocity])) {
    const speed = Course.speed[enemy] * Course.throttle[enemy];
    Velocity.x[enemy] = cos(Course.angle[enemy]) * speed;
    Velocity.y[enemy] = sin(Course.angle[enemy]) * speed;
  }
}
