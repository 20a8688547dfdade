import { hasComponent } from 'bitecs';
import type { EnemyKind } from '../../content/schema/enemy.js';
import { drain } from '../../core/queues.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf, spawnEnemy } from '../../prefabs/enemy.js';
import { spawnPickup } from '../../prefabs/pickup.js';
import { firePatternOnce } from '../patterns/emitters.js';
import { mayFireFrom } from '../patterns/fairness.js';
import { crowd, largestCrowd } from '../stage/crowd.js';
import { ignite } from './explosive.js';

const SPLIT_SPREAD = 36;

/** Leaves what a killed enemy leaves: its drop, its explosion, its farewell shots, and the enemies that it splits into. */
export function remainsSystem(world: World): void {
  for (const enemy of drain(world.queues.wrecks)) {
    const { splits, farewell, explodes } = kindOf(world, enemy);
    leaveDrop(world, enemy);
    if (explodes) ignite(world, enemy, explodes);
    if (farewell && mayFireFrom(world, enemy)) firePatternOnce(world, enemy, world.content.patterns[farewell]);
    if (splits) split(world, enemy, splits);
  }
}

export function leaveDrop(world: World, enemy: number): void {
  const { Position, Drop } = world.components;
  if (!hasComponent(world, enemy, Drop)) return;
  spawnPickup(world, {
    pickup: world.tables.pickups.names[Drop.pickup[enemy]],
    x: Position.x[enemy],
    y: Position.y[enemy],
  });
}

function split(world: World, enemy: number, { into, count }: NonNullable<EnemyKind['splits']>): void {
  const { Position, Course } = world.components;
  const [x, y] = [Position.x[enemy], Position.y[enemy]];
  const heading = hasComponent(world, enemy, Course) ? Course.angle[enemy] : inwardAngle(world);
  for (let i = 0; i < count && crowd(world) < largestCrowd(world); i++) {
    spawnEnemy(world, { enemy: into, x, y, angle: heading + (i - (count - 1) / 2) * SPLIT_SPREAD });
  }
}
