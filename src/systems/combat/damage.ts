import { hasComponent } from 'bitecs';
import { NOBODY } from '../../components/values.js';
import { hullPoint } from '../../content/scaling.js';
import { isDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { drain, type Hit } from '../../core/queues.js';
import type { World } from '../../core/world.js';
import { shipOf } from '../player/ships.js';
import { breakChain, holdChain } from '../scoring/chain.js';
import { forfeitBonus } from '../scoring/phase-bonus.js';
import { loseWingman } from '../wingmen/wingmen.js';
import { clearEnemyBullets } from './clearing.js';
import { isProtected, relayOf } from './guard.js';

/** Takes each hit from its target's health. */
export function damageSystem(world: World): void {
  for (const hit of drain(world.queues.hits)) {
    if (hasComponent(world, hit.target, world.components.Player)) hurtShip(world, hit);
    else hurtEnemy(world, hit);
  }
}

/** Whatever hits a ship costs it one hull point. */
export function hitOnShip(world: World, ship: number): Hit {
  return { target: ship, damage: hullPoint(world), player: NOBODY };
}

function hurtEnemy(world: World, { target: enemy, damage, player }: Hit): void {
  const { Health, Enemy } = world.components;
  if (isDead(world, enemy) || isProtected(world, enemy) || Health.current[enemy] <= 0) return;
  Health.hurtAt[enemy] = world.state.tick;
  const host = relayOf(world, enemy);
  if (host !== undefined) {
    hurtEnemy(world, { target: host, damage, player });
    return;
  }
  Health.current[enemy] -= damage;
  Enemy.hurtBy[enemy] = player;
  const ship = shipOf(world, player);
  if (ship !== undefined) holdChain(world, ship);
}

function hurtShip(world: World, { target: ship, damage }: Hit): void {
  const { Health, Owner } = world.components;
  const { state, content, setup } = world;
  const player = Owner.player[ship];
  state.tallies[player].hitsTaken++;
  if (!setup.invulnerable) Health.current[ship] = Math.max(0, Health.current[ship] - damage);
  Health.hurtAt[ship] = state.tick;
  Health.guardedUntil[ship] = state.tick + content.tuning.invulnerableTicks;
  breakChain(world, ship);
  forfeitBonus(world, ship);
  loseWingman(world, ship);
  clearEnemyBullets(world, { near: { entity: ship, radius: content.tuning.hitClearRadius } });
  emitAt(world, 'player-hit', ship, { player });
}
