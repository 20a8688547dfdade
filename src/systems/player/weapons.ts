import type { PlayerGun } from '../../content/schema/weapon.js';
import { attach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { approach } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { spawnBullet } from '../../prefabs/bullet.js';
import { fireRateOf } from '../scoring/overdrive.js';
import { openTally } from '../scoring/tally.js';
import { aimOf, barrelsOf, damageOf, weaponOf } from './barrels.js';

const FOCUS_TICKS = 6;

/** Eases each ship into focus and out of it, so that its fire and its wingmen close up smoothly. */
export function focusSystem(world: World): void {
  const { Player, Command } = world.components;
  for (const ship of query(world, [Player, Command])) {
    Player.focus[ship] = approach(Player.focus[ship], Command.focus[ship], 1 / FOCUS_TICKS);
  }
}

export function fireWeapon(world: World, ship: number): void {
  const weapon = weaponOf(world, ship);
  if (weapon.held) return;
  fireGun(world, ship, ship, weapon);
  showWeapon(world, ship);
}

/** Fires each barrel of a gun at `source`, for a ship. */
export function fireGun(world: World, ship: number, source: number, gun: PlayerGun): void {
  const { Owner, Seeker } = world.components;
  const { bullet, speed, range } = gun;
  const [player, damage, ticks] = [Owner.player[ship], damageOf(world, ship, gun), Math.ceil(range / speed)];
  const { seeks } = world.content.bullets[bullet];
  for (const { x, y, angle } of barrelsOf(world, ship, source, gun)) {
    const shot = spawnBullet(world, { bullet, x, y, angle, speed, player, damage, ticks });
    if (shot === undefined) continue;
    openTally(world, player).shots++;
    if (seeks) attach(world, shot, Seeker, { turn: seeks });
  }
  reload(world, ship, source, gun);
}

/** In overdrive a cooldown is not a whole number of ticks, so what is left over carries on to the next. */
export function reload(world: World, ship: number, source: number, { cooldown }: PlayerGun): void {
  const { Cooldown, Look } = world.components;
  Cooldown.ticks[source] = Math.min(0, Cooldown.ticks[source]) + cooldown / fireRateOf(world, ship);
  Look.firedAt[source] = world.state.tick;
}

export function showWeapon(world: World, ship: number): void {
  const { Player, Owner } = world.components;
  const name = world.tables.weapons.names[Player.weapon[ship]];
  emitAt(world, 'shot', ship, { player: Owner.player[ship], value: aimOf(world, ship), name });
}
