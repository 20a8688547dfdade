import { hasComponent } from 'bitecs';
import { emitAt } from '../../core/events.js';
import { clamp } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { bossKindOf } from '../../prefabs/boss.js';
import { allShips } from '../player/ships.js';
import { credit } from './score.js';

const ROUNDING = 10;

/** The share of a phase's bonus that time has left, from 1 down to 0. */
export function bonusShare(world: World, boss: number): number {
  const { from, until } = world.components.PhaseBonus;
  return clamp((until[boss] - world.state.tick) / (until[boss] - from[boss]), 0, 1);
}

/** What a ship would get if the phase were won now. A team splits the bonus, and each player keeps or loses a part. */
export function bonusFor(world: World, boss: number, ship: number): number {
  const { PhaseBonus, Owner, Downed } = world.components;
  if (!hasComponent(world, boss, PhaseBonus) || hasComponent(world, ship, Downed)) return 0;
  if (PhaseBonus.forfeits[boss] & (1 << Owner.player[ship])) return 0;
  const points = (PhaseBonus.points[boss] * bonusShare(world, boss)) / allShips(world).length;
  return Math.round(points / ROUNDING) * ROUNDING;
}

/** No multiplier applies, or it would pay to wait for one. */
export function payBonus(world: World, boss: number): void {
  const { Boss, Owner } = world.components;
  const { name } = bossKindOf(world, boss).phases[Boss.phase[boss]];
  for (const ship of allShips(world)) {
    const [player, value] = [Owner.player[ship], bonusFor(world, boss, ship)];
    if (value === 0 || world.state.outcome !== 'playing') continue;
    credit(world, ship, 'bonuses', value);
    world.state.tallies[player].bonuses++;
    emitAt(world, 'phase-bonus', boss, { player, value, name });
  }
}

export function forfeitBonus(world: World, ship: number): void {
  const { Boss, PhaseBonus, Owner } = world.components;
  const player = Owner.player[ship];
  for (const boss of query(world, [PhaseBonus, Boss])) {
    if (bonusFor(world, boss, ship) > 0) emitAt(world, 'bonus-lost', ship, { player });
    PhaseBonus.forfeits[boss] |= 1 << player;
  }
}

/** Points that a boss's phase yields for as long as it lasts fade with its bonus, so that it cannot be milked. */
export function faded(world: World, points: number): number {
  const { Boss, Midboss, PhaseBonus } = world.components;
  const boss = query(world, [PhaseBonus, Boss, Not(Midboss)]).at(0);
  return boss === undefined ? points : Math.round(points * bonusShare(world, boss));
}
