import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** The track for a stage that is being flown or watched. */
export function musicOf(world: World): string {
  const { script, outcome } = world.state;
  const bossIsOrWasLast =
    query(world, [world.components.Boss]).length > 0 || (script.bossReached && outcome !== 'playing');
  return bossIsOrWasLast ? 'boss' : world.content.stage.music;
}
