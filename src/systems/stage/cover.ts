import type { StepOf } from '../../content/schema/script.js';
import { query } from '../../core/query.js';
import { removeNow } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { spawnEnemy } from '../../prefabs/enemy.js';

const BLOCK = { width: 24, height: 20 };
/** An arch of five blocks, as columns and rows. */
const SHELTER = [
  [-1, 0],
  [0, 0],
  [1, 0],
  [-1, 1],
  [1, 1],
];

/** Builds shelters across the field, in place of what is left of the last ones. */
export function placeCover(world: World, { enemy, count, y }: StepOf<'cover'>): void {
  const { camera } = world.state;
  removeNow(world, query(world, [world.components.Cover]));
  for (let i = 0; i < count; i++) {
    const x = camera.x + (world.content.stage.field.width * (i + 0.5)) / count;
    for (const [column, row] of SHELTER)
      spawnEnemy(world, { enemy, x: x + column * BLOCK.width, y: camera.y + y + row * BLOCK.height });
  }
}
