import { hasComponent } from 'bitecs';
import { GunSpan } from '../../components/values.js';
import { detach } from '../../core/attach.js';
import { ageOf, findActor, markDead } from '../../core/entities.js';
import { query } from '../../core/query.js';
import { offsetOn, rideAt, turnOf } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { shareGuard } from '../combat/guard.js';

/** A cue's gun that is not free to fire within this many ticks has missed its moment. */
const CUE_TICKS = 20;

/** Carries an enemy's extra guns, and lights each while it warns. A cue's gun goes after one volley. */
export function muzzleSystem(world: World): void {
  const { Muzzle, Look, Cooldown } = world.components;
  for (const gun of query(world, [Muzzle])) {
    const parent = findActor(world, Muzzle.parent[gun]);
    if (isSpent(world, gun)) detach(world, gun, Cooldown);
    if (parent === undefined || !(hasComponent(world, gun, Cooldown) || holdsBeam(world, gun))) {
      markDead(world, gun);
      continue;
    }
    rideAt(world, gun, parent, offsetOn(world, parent, { x: Muzzle.x[gun], y: Muzzle.y[gun] }, turnOf(world, parent)));
    shareGuard(world, gun, parent);
    Look.opacity[gun] = Number(Look.warnsUntil[gun] > world.state.tick);
    Look.firedAt[parent] = Math.max(Look.firedAt[parent], Look.firedAt[gun]);
  }
}

function isSpent(world: World, gun: number): boolean {
  const { Muzzle, Gun, Volley } = world.components;
  if (Muzzle.span[gun] !== GunSpan.volley || hasComponent(world, gun, Volley)) return false;
  return Gun.volleys[gun] > 0 || ageOf(world, gun) >= CUE_TICKS;
}

function holdsBeam(world: World, gun: number): boolean {
  const { Beam, Spawn } = world.components;
  return query(world, [Beam]).some((beam) => Beam.source[beam] === Spawn.order[gun]);
}
