import { angleOf, cos, length, sin, turnTowards } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween, nearestOf } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { foes, isShootable } from '../combat/foes.js';
import { isProtected } from '../combat/guard.js';

/** Turns each homing shot towards the nearest enemy on screen that it can hurt. */
export function seekerSystem(world: World): void {
  const { Seeker, Velocity } = world.components;
  const shots = query(world, [Seeker, Velocity]);
  if (shots.length === 0) return;
  const targets = foes(world).filter((enemy) => isShootable(world, enemy) && !isProtected(world, enemy));
  for (const shot of shots) {
    const prey = nearestOf(world, shot, targets);
    if (prey === undefined) return;
    const [x, y] = [Velocity.x[shot], Velocity.y[shot]];
    const angle = turnTowards(angleOf(x, y), angleBetween(world, shot, prey), Seeker.turn[shot]);
    Velocity.x[shot] = cos(angle) * length(x, y);
    Velocity.y[shot] = sin(angle) * length(x, y);
  }
}
