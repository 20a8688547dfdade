import type { Point } from '../../../core/maths.js';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';
import type { Showing } from '../effects.js';
import type { PixiScene } from '../pixi-scene.js';

export const POWER_SPRITES = ['fx-twinkle'];

/** Draws what players' power adds to the field, besides their shots. */
export function drawPower(
  world: World,
  { fire, atlas }: PixiScene,
  drawnAt: (entity: number) => Point,
  _showing: Showing,
): void {
  fire.clear();
  for (const mote of query(world, [world.components.Mote])) fire.stamp(atlas.still('fx-twinkle'), drawnAt(mote));
}
