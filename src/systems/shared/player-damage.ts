import { hasComponent } from 'bitecs';
import { attach } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { hullPoint } from '../../core/scaling.js';
import { RULE_SPRITES, type World } from '../../core/world.js';
import { clearEnemyBullets } from './clearing.js';
import { isGuarded } from './guard.js';
import { breakChain } from './scoring.js';

export function isVulnerable(world: World, ship: number): boolean {
  const { Reprieve, Downed } = world.components;
  if (world.state.outcome !== 'playing' || isGuarded(world, ship)) return false;
  return !hasComponent(world, ship, Reprieve) && !hasComponent(world, ship, Downed);
}

/** Hits a vulnerable ship. With a full nova, the hit waits a few ticks for it to be pressed. */
export function hitPlayer(world: World, ship: number): void {
  const { Player, Reprieve } = world.components;
  if (Player.nova[ship] >= 1) attach(world, ship, Reprieve, { ticks: world.content.tuning.lateNovaTicks });
  else landHit(world, ship);
}

export function landHit(world: World, ship: number): void {
  const { Health, Owner, Downed, Look } = world.components;
  const { state, content, setup } = world;
  const player = Owner.player[ship];
  state.tallies[player].hitsTaken++;
  if (!setup.invulnerable) Health.current[ship] = Math.max(0, Health.current[ship] - hullPoint(world));
  Health.hurtAt[ship] = state.tick;
  Health.guardedUntil[ship] = state.tick + content.tuning.invulnerableTicks;
  breakChain(world, ship);
  clearEnemyBullets(world, { entity: ship, radius: content.tuning.hitClearRadius });
  emitAt(world, 'player-hit', ship, { player });
  if (Health.current[ship] > 0) return;
  attach(world, ship, Downed);
  Look.sprite[ship] = world.tables.sprites.idOf(RULE_SPRITES.beacon);
  emitAt(world, 'player-down', ship, { player });
}

/** Whether one more hit would down a ship. */
export function onLastHullPoint(world: World, ship: number): boolean {
  return world.components.Health.current[ship] <= hullPoint(world);
}
