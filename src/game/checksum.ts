import { hasComponent } from 'bitecs';
import { bulletsOf } from '../core/bullets.js';
import type { World } from '../core/world.js';

/**
 * A 32-bit hash of: the tick, the random state, each player's score, the position and health of each actor, and the
 * position of each bullet, in spawn order. Replays store it, so this list never changes.
 */
export function checksum(world: World): number {
  const { Position, Health } = world.components;
  const bits = new DataView(new ArrayBuffer(8));
  let hash = 0x811c9dc5;
  const add = (value: number): void => {
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, value + 0);
    for (let offset = 0; offset < 8; offset += 4) {
      hash = Math.imul(hash ^ bits.getInt32(offset), 0x01000193);
      hash ^= hash >>> 15;
    }
  };
  add(world.state.tick);
  add(world.state.random.seed);
  for (const tally of world.state.tallies) add(tally.score);
  for (const actor of world.actors.values()) {
    add(Position.x[actor]);
    add(Position.y[actor]);
    if (hasComponent(world, actor, Health)) add(Health.current[actor]);
  }
  for (const bullet of bulletsOf(world)) {
    add(Position.x[bullet]);
    add(Position.y[bullet]);
  }
  return hash >>> 0;
}
