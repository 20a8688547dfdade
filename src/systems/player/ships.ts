import { hasComponent } from 'bitecs';
import { NOBODY } from '../../components/values.js';
import { hullPoint } from '../../content/scaling.js';
import { Not, query } from '../../core/query.js';
import { pick } from '../../core/random.js';
import { nearestOf } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { isGuarded } from '../combat/guard.js';

/** Every ship, in player order. */
export function allShips(world: World): readonly number[] {
  return query(world, [world.components.Player]);
}

export function shipOf(world: World, player: number): number | undefined {
  return player === NOBODY ? undefined : allShips(world)[player];
}

/** The ships that are not down, in player order. */
export function flyingPlayers(world: World): readonly number[] {
  const { Player, Downed } = world.components;
  return query(world, [Player, Not(Downed)]);
}

export function nearestPlayer(world: World, entity: number): number | undefined {
  return nearestOf(world, entity, flyingPlayers(world));
}

/** The player that an enemy chooses to attack. */
export function randomPlayer(world: World): number | undefined {
  return pick(world.state.random, flyingPlayers(world));
}

export function isVulnerable(world: World, ship: number): boolean {
  const { Reprieve, Downed } = world.components;
  if (world.state.outcome !== 'playing' || isGuarded(world, ship)) return false;
  return !hasComponent(world, ship, Reprieve) && !hasComponent(world, ship, Downed);
}

/** Whether one more hit would down a ship. */
export function onLastHullPoint(world: World, ship: number): boolean {
  return world.components.Health.current[ship] <= hullPoint(world);
}
