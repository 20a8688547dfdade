import { Side } from '../components/values.js';
import { Not, query } from '../core/query.js';
import { isOnScreen } from '../core/space.js';
import type { World } from '../core/world.js';

/** The enemies that show, parts and segments among them. Cover and breakable walls are scenery. */
export function enemiesOnScreen(world: World): number[] {
  const { Enemy, Cover, Barrier } = world.components;
  return query(world, [Enemy, Not(Cover), Not(Barrier)]).filter((enemy) => isOnScreen(world, enemy));
}

/** The enemy bullets that show. */
export function shotsOnScreen(world: World): number[] {
  const { Bullet, Position, Hitbox, Owner } = world.components;
  return query(world, [Bullet, Position, Hitbox, Owner]).filter(
    (bullet) => Owner.side[bullet] === Side.enemies && isOnScreen(world, bullet),
  );
}
