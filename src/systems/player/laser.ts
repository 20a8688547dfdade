import { hasComponent } from 'bitecs';
import { attach, detach } from '../../core/attach.js';
import { emit } from '../../core/events.js';
import { cos, MISS, sin, timeOfImpact } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { raycast } from '../../core/raycast.js';
import type { World } from '../../core/world.js';
import { foes, isShootable } from '../combat/foes.js';
import { isProtected } from '../combat/guard.js';
import { openTally } from '../scoring/tally.js';
import { type Barrel, barrelsOf, damageOf, weaponOf } from './barrels.js';
import { reload, showWeapon } from './weapons.js';

export interface Ray extends Barrel {
  length: number;
  radius: number;
  /** The enemies that it passes through, nearest first, with how far along it each begins. */
  burns: { enemy: number; distance: number }[];
  /** It ends on an enemy that it cannot hurt. */
  isDeflected: boolean;
}

/** Holds the rays of each ship that fires a `held` weapon, and after each cooldown hurts all that they pass through. */
export function fireLasers(world: World): void {
  const { Player, Command, Cooldown, Downed, Lasing } = world.components;
  for (const ship of query(world, [Player, Command, Cooldown])) {
    const weapon = weaponOf(world, ship);
    if (!weapon.held || !Command.fire[ship] || hasComponent(world, ship, Downed)) {
      detach(world, ship, Lasing);
      continue;
    }
    if (!hasComponent(world, ship, Lasing)) attach(world, ship, Lasing);
    Lasing.reach[ship] = Math.min(weapon.range, Lasing.reach[ship] + weapon.speed);
    if (Cooldown.ticks[ship] > 0) continue;
    for (const ray of raysOf(world, ship)) burn(world, ship, ray, damageOf(world, ship, weapon));
    reload(world, ship, ship, weapon);
    showWeapon(world, ship);
  }
}

/** The rays of a ship that is `Lasing`. The view draws these same ones. */
export function raysOf(world: World, ship: number): Ray[] {
  const weapon = weaponOf(world, ship);
  const { radius, size } = world.content.bullets[weapon.bullet];
  const reach = world.components.Lasing.reach[ship];
  const targets = foes(world).filter((enemy) => isShootable(world, enemy));
  return barrelsOf(world, ship, ship, weapon).map((barrel) => cast(world, barrel, reach, radius * size, targets));
}

function cast(world: World, { x, y, angle }: Barrel, reach: number, radius: number, targets: number[]): Ray {
  const { Position, Hitbox } = world.components;
  const [dx, dy] = [cos(angle) * reach, sin(angle) * reach];
  const wall = Math.min(1, world.terrain ? raycast(world.terrain, x, y, dx, dy) : MISS);
  const met = targets
    .map((enemy) => {
      const time = timeOfImpact(x - Position.x[enemy], y - Position.y[enemy], dx, dy, radius + Hitbox.radius[enemy]);
      return { enemy, distance: time * reach };
    })
    .filter(({ distance }) => distance <= wall * reach)
    .sort((a, b) => a.distance - b.distance);
  const stop = met.findIndex(({ enemy }) => isProtected(world, enemy));
  if (stop < 0) return { x, y, angle, radius, length: wall * reach, burns: met, isDeflected: false };
  return { x, y, angle, radius, length: met[stop].distance, burns: met.slice(0, stop), isDeflected: true };
}

function burn(world: World, ship: number, ray: Ray, damage: number): void {
  const player = world.components.Owner.player[ship];
  const name = world.content.bullets[weaponOf(world, ship).bullet].impact;
  const tally = openTally(world, player);
  const at = (distance: number) => ({
    x: ray.x + cos(ray.angle) * distance,
    y: ray.y + sin(ray.angle) * distance,
    player,
    name,
  });
  tally.shots++;
  if (ray.burns.length > 0) tally.shotsLanded++;
  for (const { enemy, distance } of ray.burns) {
    emit(world, 'hit', at(distance));
    world.queues.contacts.push({ type: 'hit', hit: { target: enemy, damage, player } });
  }
  if (ray.isDeflected) emit(world, 'deflect', at(ray.length));
}
