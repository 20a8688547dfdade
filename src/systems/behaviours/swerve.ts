import { ageOf } from '../../core/entities.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { lineOf } from './steering.js';

/** Bends a course through an arc, towards the middle of the view. */
export function swerveSystem(world: World): void {
  const { Swerve, Course } = world.components;
  for (const enemy of query(world, [Swerve, Course])) {
    const turned = ageOf(world, enemy) - Swerve.after[enemy];
    if (turned >= 0 && turned < Swerve.ticks[enemy]) lineOf(world, enemy)[enemy] += Swerve.turn[enemy];
  }
}
