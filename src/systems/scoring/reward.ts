import { hasComponent } from 'bitecs';
import { emitAt } from '../../core/events.js';
import { drain } from '../../core/queues.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { extendChain, holdChain } from './chain.js';
import { chargeNova } from './charge.js';
import { faded } from './phase-bonus.js';
import { award } from './score.js';
import { shedStardust } from './stardust.js';
import { openTally } from './tally.js';

/** Pays for each kill and graze: points, stardust, chain, nova charge and XP. */
export function rewardSystem(world: World): void {
  for (const reward of drain(world.queues.rewards)) {
    if (reward.type === 'kill') payForKill(world, reward.ship, reward.enemy);
    else payForGraze(world, reward.ship);
  }
}

function payForKill(world: World, ship: number, enemy: number): void {
  const { Owner, Attachment } = world.components;
  const { tuning } = world.content;
  const tally = openTally(world, Owner.player[ship]);
  tally.kills++;
  if (hasComponent(world, enemy, Attachment)) tally.parts++;
  earnXp(world, tuning.xpPerKill);
  payBounty(world, ship, enemy);
  extendChain(world, ship);
  chargeNova(world, ship, tuning.novaPerKill);
}

/** What an enemy is worth, whether it is killed or taken. */
export function payBounty(world: World, ship: number, enemy: number): void {
  const { Owner, Boss, Attachment } = world.components;
  const { points, secret } = kindOf(world, enemy);
  const player = Owner.player[ship];
  const isOfBoss = hasComponent(world, enemy, Boss) || hasComponent(world, enemy, Attachment);
  emitAt(world, 'score', enemy, {
    player,
    value: award(world, ship, 'kills', isOfBoss ? points : faded(world, points)),
  });
  shedStardust(world, ship, enemy);
  if (!secret) return;
  openTally(world, player).secrets++;
  emitAt(world, 'secret', enemy, { player });
}

function payForGraze(world: World, ship: number): void {
  const { tuning } = world.content;
  const player = world.components.Owner.player[ship];
  openTally(world, player).grazes++;
  award(world, ship, 'grazes', faded(world, tuning.grazePoints));
  chargeNova(world, ship, tuning.novaPerGraze);
  holdChain(world, ship);
  emitAt(world, 'graze', ship, { player });
}

export function earnXp({ state }: World, xp: number): void {
  if (state.outcome === 'playing') state.xp += xp;
}
