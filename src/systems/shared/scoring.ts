import { NOBODY } from '../../components/values.js';
import { inSpawnOrder } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { chainMultiplier, upgradeBonus } from '../../core/scaling.js';
import { createTally, type Tally } from '../../core/state.js';
import type { World } from '../../core/world.js';

export function shipOf(world: World, player: number): number | undefined {
  return player === NOBODY ? undefined : inSpawnOrder(world, world.components.Player)[player];
}

/** The tally to count in. The outcome closes the real ones, so results do not depend on how long the world plays on. */
export function openTally({ state }: World, player: number): Tally {
  return (state.outcome === 'playing' && state.tallies[player]) || createTally();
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

export function extendChain(world: World, ship: number): void {
  const { Player, Owner } = world.components;
  const player = Owner.player[ship];
  const tally = openTally(world, player);
  const before = chainMultiplier(world, Player.chain[ship]);
  const after = chainMultiplier(world, ++Player.chain[ship]);
  Player.chainTicks[ship] = world.content.tuning.chainTicks;
  tally.bestChain = Math.max(tally.bestChain, Player.chain[ship]);
  if (after > before) emitAt(world, 'chain', ship, { player, value: after });
}

/** Keeps a chain from running out during a long fight with one enemy. */
export function holdChain(world: World, ship: number): void {
  const { chainTicks } = world.components.Player;
  chainTicks[ship] = Math.max(chainTicks[ship], world.content.tuning.chainTicks / 2);
}

export function breakChain(world: World, ship: number): void {
  const { Player, Owner } = world.components;
  if (chainMultiplier(world, Player.chain[ship]) > 1) emitAt(world, 'chain-lost', ship, { player: Owner.player[ship] });
  Player.chain[ship] = Player.chainTicks[ship] = 0;
}

export function graze(world: World, ship: number): void {
  const { tuning } = world.content;
  const player = world.components.Owner.player[ship];
  openTally(world, player).grazes++;
  award(world, ship, tuning.grazePoints);
  chargeNova(world, ship, tuning.novaPerGraze);
  holdChain(world, ship);
  emitAt(world, 'graze', ship, { player });
}
