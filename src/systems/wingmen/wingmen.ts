import { hasComponent } from 'bitecs';
import { markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { spawnWingman, wingmenKindOf, wingmenOf } from '../../prefabs/wingman.js';
import { aimOf } from '../player/barrels.js';
import { allShips } from '../player/ships.js';
import { fireGun } from '../player/weapons.js';

/** The ship that a wingman flies with. */
export function leaderOf(world: World, wingman: number): number {
  return allShips(world)[world.components.Owner.player[wingman]];
}

/** Points wingmen the way that their ship fires, and fires their guns while it does. */
export function wingmanSystem(world: World): void {
  const { Wingman, Cooldown, Command, Downed, Look, Owner, Player } = world.components;
  for (const wingman of query(world, [Wingman, Cooldown])) {
    const ship = leaderOf(world, wingman);
    const gun = wingmenKindOf(world, ship)?.gun;
    Look.rotation[wingman] = aimOf(world, ship);
    if (Cooldown.ticks[wingman] > 0) Cooldown.ticks[wingman]--;
    if (!gun || Cooldown.ticks[wingman] > 0 || !Command.fire[ship] || hasComponent(world, ship, Downed)) continue;
    fireGun(world, ship, wingman, gun);
    const name = world.tables.ships.names[Player.ship[ship]];
    emitAt(world, 'wingman-shot', wingman, { player: Owner.player[ship], value: Look.rotation[wingman], name });
  }
}

export function gainWingman(world: World, ship: number): void {
  const wingman = spawnWingman(world, ship);
  if (wingman !== undefined) emitAt(world, 'wingman', wingman, { player: world.components.Owner.player[ship] });
}

/** A hit costs a ship its newest wingman. */
export function loseWingman(world: World, ship: number): void {
  const wingman = wingmenOf(world, ship).at(-1);
  if (wingman === undefined) return;
  markDead(world, wingman);
  emitAt(world, 'wingman-lost', wingman, { player: world.components.Owner.player[ship] });
}
