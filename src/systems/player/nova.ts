import { hasComponent } from 'bitecs';
import { attach, detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { clearEnemyFire } from '../combat/clearing.js';
import { hitOnShip } from '../combat/damage.js';
import { guard } from '../combat/guard.js';
import { startOverdrive } from '../scoring/overdrive.js';
import { openTally } from '../scoring/tally.js';

/** Sets off a full nova when it is pressed, and lands a hit that it came too late to undo. */
export function novaSystem(world: World): void {
  const { Player, Command, Reprieve, Downed } = world.components;
  for (const ship of query(world, [Player, Command, Not(Downed)])) {
    if (Command.nova[ship] && Player.nova[ship] >= 1) detonate(world, ship);
    else if (hasComponent(world, ship, Reprieve)) runDownReprieve(world, ship);
  }
}

function detonate(world: World, ship: number): void {
  const { Position, Owner, Reprieve, Detonating } = world.components;
  const { novaDamage: damage, novaGuardTicks } = world.content.tuning;
  const [x, y, player] = [Position.x[ship], Position.y[ship], Owner.player[ship]];
  detach(world, ship, Reprieve);
  attach(world, ship, Detonating);
  guard(world, ship, novaGuardTicks);
  world.queues.contacts.push({ type: 'blast', x, y, radius: Infinity, damage, player });
  openTally(world, player).novas++;
  emitAt(world, 'nova', ship, { player });
  startOverdrive(world, ship);
}

function runDownReprieve(world: World, ship: number): void {
  const { Reprieve } = world.components;
  Reprieve.ticks[ship]--;
  if (Reprieve.ticks[ship] > 0) return;
  detach(world, ship, Reprieve);
  if (world.state.outcome === 'playing') world.queues.contacts.push({ type: 'hit', hit: hitOnShip(world, ship) });
}

/** Ends a nova after its kills, so that they neither recharge it nor leave their farewell shots. */
export function novaEndSystem(world: World): void {
  const { Player, Detonating } = world.components;
  for (const ship of query(world, [Player, Detonating])) {
    clearEnemyFire(world, ship);
    Player.nova[ship] = 0;
    detach(world, ship, Detonating);
  }
}
