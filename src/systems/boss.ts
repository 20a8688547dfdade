import { living, markDead } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import type { World } from '../core/world.js';
import { beginPhase, bossKindOf } from '../prefabs/boss.js';
import { foes } from './shared/census.js';
import { clearEnemyFire } from './shared/clearing.js';
import { destroyEnemy, payForKill } from './shared/enemy-damage.js';
import { shipOf } from './shared/scoring.js';

/** Moves a boss whose health is spent to its next phase, or ends the fight. Each phase pays as a kill. */
export function bossSystem(world: World): void {
  const { Boss, Health, Hitbox } = world.components;
  for (const boss of living(world, Boss)) {
    if (Health.current[boss] > 0) continue;
    const victor = shipOf(world, Boss.beatenBy[boss]);
    if (victor !== undefined) payForKill(world, victor, boss);
    clearEnemyFire(world);
    if (Boss.phase[boss] + 1 < bossKindOf(world, boss).phases.length) {
      beginPhase(world, boss, Boss.phase[boss] + 1, world.content.tuning.bossRestTicks);
      continue;
    }
    markDead(world, boss);
    emitAt(world, 'boss-destroyed', boss, {
      value: Hitbox.radius[boss],
      name: world.tables.sprites.names[world.components.Look.sprite[boss]],
    });
    for (const minion of foes(world)) destroyEnemy(world, minion);
    world.state.flight = world.content.stage.flight;
    // At the end of a stage the camera stays on the wreck.
    if (world.state.script.next < world.script.length) world.state.camera.locked = false;
  }
}
