import { upgradeBonus } from '../../content/scaling.js';
import type { PlayerGun, Weapon } from '../../content/schema/weapon.js';
import { cos, type Point, sin } from '../../core/maths.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';

export interface Barrel extends Point {
  angle: number;
}

/** The level of the weapon that a ship holds. */
export function weaponOf(world: World, ship: number): Weapon['levels'][number] {
  const { Player } = world.components;
  return world.tables.weapons.kinds[Player.weapon[ship]].levels[Player.level[ship] - 1];
}

/** The way that a ship fires. */
export function aimOf(world: World, ship: number): number {
  const turned = world.state.heading === 'right' && world.components.Player.facing[ship] < 0;
  return inwardAngle(world) - (turned ? 0 : 180);
}

/** Where the shots of a gun start, if it is at `source` and fires for `ship`, whose focus narrows them. */
export function barrelsOf(world: World, ship: number, source: number, { barrels, focus }: PlayerGun): Barrel[] {
  const { Player, Position } = world.components;
  const aim = aimOf(world, ship);
  const width = 1 + (focus - 1) * Player.focus[ship];
  // Shots start level with the gun's centre, so that point-blank ones connect.
  return barrels.map(([aside, angle]) => ({
    x: Position.x[source] - sin(aim) * aside * width,
    y: Position.y[source] + cos(aim) * aside * width,
    angle: aim + angle * width,
  }));
}

/** A gun's damage, with its ship's power, upgrades and damage pickups. */
export function damageOf(world: World, ship: number, { damage }: PlayerGun): number {
  const { Player, Owner } = world.components;
  const boosts = world.state.tallies[Owner.player[ship]].boosts[Player.weapon[ship]] ?? 0;
  const bonus = upgradeBonus(world, 'power') + boosts * world.content.tuning.damageBoost;
  return damage * world.tables.ships.kinds[Player.ship[ship]].power * (1 + bonus);
}
