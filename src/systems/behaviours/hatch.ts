import { isDue } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { angleBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnEnemy } from '../../prefabs/enemy.js';
import { WIDEST_SOLID_HALF } from '../../prefabs/motion.js';
import { isGuarded } from '../combat/guard.js';
import { mayFireFrom } from '../patterns/fairness.js';
import { nearestPlayer } from '../player/ships.js';
import { crowd, largestCrowd } from '../stage/crowd.js';

const SPREAD = 34;

/** Launches smaller enemies from a larger one, towards the nearest player. */
export function hatchSystem(world: World): void {
  const { Hatch, Position } = world.components;
  for (const mother of query(world, [Hatch, Position])) {
    if (!isDue(world, mother, Hatch.every[mother])) continue;
    const [x, y] = [Position.x[mother], Position.y[mother]];
    const prey = nearestPlayer(world, mother);
    if (prey === undefined || isGuarded(world, mother) || !mayFireFrom(world, mother)) continue;
    if (world.map?.blocks(x, y, WIDEST_SOLID_HALF)) continue;
    const enemy = world.tables.enemies.names[Hatch.enemy[mother]];
    for (let i = 0; i < Hatch.count[mother] && crowd(world) < largestCrowd(world); i++) {
      spawnEnemy(world, {
        enemy,
        x,
        y,
        angle: angleBetween(world, mother, prey) + (i - (Hatch.count[mother] - 1) / 2) * SPREAD,
      });
    }
    emitAt(world, 'warp', mother);
  }
}
