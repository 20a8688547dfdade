import { ageOf } from '../../core/entities.js';
import { turnTowards } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { nearestPlayer } from '../player/ships.js';
import { lineOf } from './steering.js';

/** Turns a course towards the nearest player, until the chaser tires. */
export function chaseSystem(world: World): void {
  const { Chase, Course } = world.components;
  for (const enemy of query(world, [Chase, Course])) {
    const prey = nearestPlayer(world, enemy);
    if (prey === undefined || ageOf(world, enemy) >= Chase.ticks[enemy]) continue;
    const line = lineOf(world, enemy);
    line[enemy] = turnTowards(line[enemy], angleBetween(world, enemy, prey), Chase.turn[enemy]);
  }
}
