import { hasComponent } from 'bitecs';
import { Side } from '../../components/values.js';
import type { EnemyKind } from '../../content/schema/enemy.js';
import { attach } from '../../core/attach.js';
import { createActor, hasRoomForActor, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { shipOf } from '../player/ships.js';
import { clearEnemyBullets } from './clearing.js';

type Explosion = NonNullable<EnemyKind['explodes']>;

/** Long enough that a row of tanks is seen to go up one after another. */
const FUSE_TICKS = 8;

/** Blows up each explosive whose fuse has burnt down. */
export function explosiveSystem(world: World): void {
  const { Explosive, Owner } = world.components;
  for (const charge of query(world, [Explosive, Owner])) {
    Explosive.ticks[charge]--;
    if (Explosive.ticks[charge] > 0) continue;
    markDead(world, charge);
    explode(
      world,
      charge,
      { radius: Explosive.radius[charge], damage: Explosive.damage[charge] },
      Owner.player[charge],
    );
  }
}

/** Lights the fuse of a killed enemy. With no room for one, it blows up at once. */
export function ignite(world: World, enemy: number, explosion: Explosion): void {
  const { Explosive, Enemy, Owner, Position, Anchored } = world.components;
  const player = Enemy.hurtBy[enemy];
  if (!hasRoomForActor(world)) {
    explode(world, enemy, explosion, player);
    return;
  }
  const charge = createActor(world, Position.x[enemy], Position.y[enemy]);
  attach(world, charge, Explosive, { ...explosion, ticks: FUSE_TICKS });
  attach(world, charge, Owner, { side: Side.players, player });
  if (hasComponent(world, enemy, Anchored)) attach(world, charge, Anchored);
}

function explode(world: World, entity: number, { radius, damage }: Explosion, player: number): void {
  const { x, y } = world.components.Position;
  emitAt(world, 'explosion', entity, { player, value: radius });
  clearEnemyBullets(world, { near: { entity, radius }, earner: shipOf(world, player) });
  world.queues.contacts.push({ type: 'blast', x: x[entity], y: y[entity], radius, damage, player });
}
