import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { openTally } from './tally.js';

/** Ends a chain that has gone too long without a kill. */
export function chainSystem(world: World): void {
  const { Player, Owner } = world.components;
  for (const ship of query(world, [Player, Owner])) {
    if (Player.chain[ship] === 0) continue;
    Player.chainTicks[ship]--;
    if (Player.chainTicks[ship] <= 0) breakChain(world, ship);
  }
}

export function chainMultiplier({ content }: World, chain: number): number {
  return Math.min(content.tuning.maxMultiplier, 1 + Math.floor(chain / content.tuning.chainPerStep));
}

export function extendChain(world: World, ship: number): void {
  const { Player, Owner } = world.components;
  const player = Owner.player[ship];
  const tally = openTally(world, player);
  const before = chainMultiplier(world, Player.chain[ship]);
  Player.chain[ship]++;
  const after = chainMultiplier(world, Player.chain[ship]);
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
