import { hasComponent } from 'bitecs';
import { upgradeBonus } from '../../content/scaling.js';
import { emitAt } from '../../core/events.js';
import { drain } from '../../core/queues.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { chainMultiplier, extendChain, holdChain } from './chain.js';
import { openTally } from './tally.js';

/** Pays for each kill and graze: points, chain, nova charge and XP. */
export function rewardSystem(world: World): void {
  for (const reward of drain(world.queues.rewards)) {
    if (reward.type === 'kill') payForKill(world, reward.ship, reward.enemy);
    else payForGraze(world, reward.ship);
  }
}

function payForKill(world: World, ship: number, enemy: number): void {
  const { Owner, Attachment } = world.components;
  const { tuning } = world.content;
  const player = Owner.player[ship];
  const tally = openTally(world, player);
  tally.kills++;
  if (hasComponent(world, enemy, Attachment)) tally.parts++;
  earnXp(world, tuning.xpPerKill);
  emitAt(world, 'score', enemy, { player, value: award(world, ship, kindOf(world, enemy).points) });
  extendChain(world, ship);
  chargeNova(world, ship, tuning.novaPerKill);
}

function payForGraze(world: World, ship: number): void {
  const { tuning } = world.content;
  const player = world.components.Owner.player[ship];
  openTally(world, player).grazes++;
  award(world, ship, tuning.grazePoints);
  chargeNova(world, ship, tuning.novaPerGraze);
  holdChain(world, ship);
  emitAt(world, 'graze', ship, { player });
}

export function earnXp({ state }: World, xp: number): void {
  if (state.outcome === 'playing') state.xp += xp;
}

/** Pays points through a ship's chain multiplier, and returns what was paid. The outcome closes the score. */
export function award(world: World, ship: number, points: number): number {
  const { Player, Owner } = world.components;
  if (world.state.outcome !== 'playing') return 0;
  const paid = points * chainMultiplier(world, Player.chain[ship]);
  world.state.basePoints += points;
  world.state.tallies[Owner.player[ship]].score += paid;
  return paid;
}

export function chargeNova(world: World, ship: number, charge: number): void {
  const { Player, Owner } = world.components;
  if (Player.nova[ship] >= 1) return;
  Player.nova[ship] = Math.min(1, Player.nova[ship] + charge * (1 + upgradeBonus(world, 'reactor')));
  if (Player.nova[ship] >= 1) emitAt(world, 'nova-ready', ship, { player: Owner.player[ship] });
}
