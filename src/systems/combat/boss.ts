import { detach } from '../../core/attach.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { beginPhase, bossKindOf } from '../../prefabs/boss.js';
import { shipOf } from '../player/ships.js';
import { clearEnemyFire } from './clearing.js';
import { drainHealth } from './death.js';
import { foes } from './foes.js';

/** Moves a boss whose health is spent to its next phase. After the last, it lets the boss die. */
export function bossSystem(world: World): void {
  const { Boss, Health, Deathless } = world.components;
  for (const boss of query(world, [Boss, Health, Deathless])) {
    if (Health.current[boss] > 0) continue;
    clearEnemyFire(world);
    if (Boss.phase[boss] + 1 < bossKindOf(world, boss).phases.length) endPhase(world, boss);
    else endFight(world, boss);
  }
}

/** Each phase pays as a kill. */
function endPhase(world: World, boss: number): void {
  const { Boss, Enemy } = world.components;
  const ship = shipOf(world, Enemy.hurtBy[boss]);
  if (ship !== undefined) world.queues.rewards.push({ type: 'kill', ship, enemy: boss });
  beginPhase(world, boss, Boss.phase[boss] + 1, world.content.tuning.bossRestTicks);
}

function endFight(world: World, boss: number): void {
  detach(world, boss, world.components.Deathless);
  for (const minion of foes(world)) {
    if (minion !== boss) drainHealth(world, minion);
  }
  world.state.flight = world.content.stage.flight;
  // At the end of a stage the camera stays on the wreck.
  if (world.state.script.next < world.script.length) world.state.camera.locked = false;
}
