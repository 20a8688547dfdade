import { hasComponent } from 'bitecs';
import { NOBODY } from '../../components/values.js';
import { isDead, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf, spawnEnemy } from '../../prefabs/enemy.js';
import { spawnPickup } from '../../prefabs/pickup.js';
import { crowd, largestCrowd } from './census.js';
import { firePatternOnce, mayFireFrom } from './emitters.js';
import { isGuarded } from './guard.js';
import { award, chargeNova, earnXp, extendChain, holdChain, openTally, shipOf } from './scoring.js';

const SPLIT_SPREAD = 36;

/** Takes health from an enemy, and destroys it if none is left. A boss is left to the boss system. */
export function hurtEnemy(world: World, enemy: number, damage: number, player: number): void {
  const { Health, Boss } = world.components;
  if (isDead(world, enemy) || isGuarded(world, enemy) || Health.current[enemy] <= 0) return;
  Health.current[enemy] -= damage;
  Health.hurtAt[enemy] = world.state.tick;
  const ship = shipOf(world, player);
  if (ship !== undefined) holdChain(world, ship);
  if (Health.current[enemy] > 0) return;
  if (hasComponent(world, enemy, Boss)) Boss.beatenBy[enemy] = player;
  else destroyEnemy(world, enemy, player);
}

/** Only a player's kill pays, drops and splits. */
export function destroyEnemy(world: World, enemy: number, player = NOBODY): void {
  const { Attachment, Hitbox } = world.components;
  const isPart = hasComponent(world, enemy, Attachment);
  markDead(world, enemy);
  emitAt(world, isPart ? 'part-lost' : 'destroyed', enemy, { value: Hitbox.radius[enemy] });
  const ship = shipOf(world, player);
  if (ship === undefined) return;
  if (isPart) openTally(world, player).parts++;
  payForKill(world, ship, enemy);
  leaveRemains(world, enemy);
}

export function payForKill(world: World, ship: number, enemy: number): void {
  const { tuning } = world.content;
  const player = world.components.Owner.player[ship];
  openTally(world, player).kills++;
  earnXp(world, tuning.xpPerKill);
  emitAt(world, 'score', enemy, { player, value: award(world, ship, kindOf(world, enemy).points) });
  extendChain(world, ship);
  chargeNova(world, ship, tuning.novaPerKill);
}

function leaveRemains(world: World, enemy: number): void {
  const { Position, Enemy, Course } = world.components;
  const { splits, farewell } = kindOf(world, enemy);
  const [x, y] = [Position.x[enemy], Position.y[enemy]];
  if (Enemy.drop[enemy] >= 0) spawnPickup(world, { pickup: world.tables.pickups.names[Enemy.drop[enemy]], x, y });
  if (farewell && mayFireFrom(world, enemy)) firePatternOnce(world, enemy, world.content.patterns[farewell]);
  if (!splits) return;
  const heading = hasComponent(world, enemy, Course) ? Course.angle[enemy] : inwardAngle(world);
  for (let i = 0; i < splits.count && crowd(world) < largestCrowd(world); i++) {
    spawnEnemy(world, { enemy: splits.into, x, y, angle: heading + (i - (splits.count - 1) / 2) * SPLIT_SPREAD });
  }
}
