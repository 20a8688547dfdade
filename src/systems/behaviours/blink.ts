import { isDue } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { cos, length, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { between } from '../../core/random.js';
import { teleportWithRiders } from '../../core/riders.js';
import { inView, isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { WIDEST_SOLID_HALF } from '../../prefabs/motion.js';
import { flyingPlayers } from '../player/ships.js';

const CLEAR_OF_PLAYERS = 160;

/** Teleports an enemy now and then: never off screen, into a solid or on top of a player. */
export function blinkSystem(world: World): void {
  const { Blink, Position, Hitbox } = world.components;
  for (const enemy of query(world, [Blink, Position, Hitbox])) {
    if (!isDue(world, enemy, Blink.every[enemy]) || !isOnScreen(world, enemy)) continue;
    const angle = between(world.state.random, 0, 360);
    const x = Position.x[enemy] + cos(angle) * Blink.distance[enemy];
    const y = Position.y[enemy] + sin(angle) * Blink.distance[enemy];
    if (!inView(world, x, y, Hitbox.radius[enemy] * 2) || world.terrain?.blocks(x, y, WIDEST_SOLID_HALF)) continue;
    if (flyingPlayers(world).some((ship) => length(Position.x[ship] - x, Position.y[ship] - y) < CLEAR_OF_PLAYERS))
      continue;
    emitAt(world, 'warp', enemy);
    teleportWithRiders(world, enemy, x, y);
    emitAt(world, 'warp', enemy);
  }
}
