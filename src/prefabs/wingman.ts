import { Layer, Side } from '../components/values.js';
import { MOST_WINGMEN, type Wingmen } from '../content/schema/weapon.js';
import { attach } from '../core/attach.js';
import { createActor } from '../core/entities.js';
import { query, queryUnordered } from '../core/query.js';
import type { World } from '../core/world.js';
import { attachLook } from './look.js';

/** Smaller and dimmer than their art, so that the eye goes to the ship. */
const WINGMAN_LOOK = { scale: 0.8, tint: 0xc4d2ee };

export function wingmenKindOf(world: World, ship: number): Wingmen | undefined {
  return world.tables.ships.kinds[world.components.Player.ship[ship]].wingmen;
}

/** A ship's wingmen, by slot. */
export function wingmenOf(world: World, ship: number): readonly number[] {
  const { Wingman, Owner } = world.components;
  return query(world, [Wingman]).filter((wingman) => Owner.player[wingman] === Owner.player[ship]);
}

/** Gives a ship another wingman, unless it has all that it can have. */
export function spawnWingman(world: World, ship: number): number | undefined {
  const { Wingman, Trailing, Flanking, Orbiting, Blocker, Cooldown, Owner, Position } = world.components;
  const kind = wingmenKindOf(world, ship);
  const player = Owner.player[ship];
  // One that was lost in this tick still has its id.
  const taken = queryUnordered(world, [Wingman]).filter((other) => Owner.player[other] === player).length;
  if (!kind || taken >= MOST_WINGMEN) return undefined;
  const { sprite, formation, spacing, blocks } = kind;
  const slot = wingmenOf(world, ship).length;
  const wingman = createActor(world, Position.x[ship], Position.y[ship]);
  attach(world, wingman, Wingman, { slot });
  attach(world, wingman, Owner, { side: Side.players, player });
  attach(world, wingman, Cooldown);
  attachLook(world, wingman, sprite, { layer: Layer.players, ...WINGMAN_LOOK });
  if (formation === 'trail') attach(world, wingman, Trailing, { spacing });
  if (formation === 'flank') attach(world, wingman, Flanking, { spacing });
  if (formation === 'orbit') attach(world, wingman, Orbiting, { radius: spacing });
  if (blocks) attach(world, wingman, Blocker, { radius: blocks });
  return wingman;
}
