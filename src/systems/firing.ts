import { Not, query } from '../core/query.js';
import type { World } from '../core/world.js';
import { continueVolley, startVolleys } from './patterns/volleys.js';
import { fireLasers } from './player/laser.js';
import { fireWeapon } from './player/weapons.js';

/** Counts cooldowns down, and fires players' weapons and enemies' guns. */
export function firingSystem(world: World): void {
  const { Player, Command, Cooldown, Downed, Gun, Volley } = world.components;
  for (const ship of query(world, [Player, Command, Cooldown, Not(Downed)])) {
    if (Cooldown.ticks[ship] > 0) Cooldown.ticks[ship]--;
    if (Cooldown.ticks[ship] <= 0 && Command.fire[ship]) fireWeapon(world, ship);
  }
  fireLasers(world);
  const resting = query(world, [Gun, Cooldown, Not(Volley)]);
  // It runs on below 0, to show how long a gun has waited.
  for (const enemy of resting) Cooldown.ticks[enemy]--;
  if (world.state.sharedCooldown > 0) world.state.sharedCooldown--;
  startVolleys(
    world,
    resting.filter((enemy) => Cooldown.ticks[enemy] <= 0),
  );
  for (const enemy of query(world, [Gun, Cooldown, Volley])) continueVolley(world, enemy);
}
