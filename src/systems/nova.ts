import { hasComponent, removeComponent } from 'bitecs';
import { emitAt } from '../core/events.js';
import { flyingPlayers, isOnScreen } from '../core/space.js';
import type { World } from '../core/world.js';
import { foes } from './shared/census.js';
import { clearEnemyFire } from './shared/clearing.js';
import { hurtEnemy } from './shared/enemy-damage.js';
import { guard } from './shared/guard.js';
import { landHit } from './shared/player-damage.js';

/** Spends a full nova when it is pressed, and lands a hit that it came too late to undo. */
export function novaSystem(world: World): void {
  const { Player, Command, Reprieve } = world.components;
  for (const ship of flyingPlayers(world)) {
    if (Command.nova[ship] && Player.nova[ship] >= 1) {
      removeComponent(world, ship, Reprieve);
      detonate(world, ship);
    } else if (hasComponent(world, ship, Reprieve) && --Reprieve.ticks[ship] <= 0) {
      removeComponent(world, ship, Reprieve);
      if (world.state.outcome === 'playing') landHit(world, ship);
    }
  }
}

function detonate(world: World, ship: number): void {
  const { Player, Owner } = world.components;
  const { novaDamage, novaGuardTicks } = world.content.tuning;
  const player = Owner.player[ship];
  emitAt(world, 'nova', ship, { player });
  for (const enemy of foes(world)) {
    if (isOnScreen(world, enemy)) hurtEnemy(world, enemy, novaDamage, player);
  }
  clearEnemyFire(world);
  // Emptied last, so that its own kills do not recharge it.
  Player.nova[ship] = 0;
  guard(world, ship, novaGuardTicks);
}
