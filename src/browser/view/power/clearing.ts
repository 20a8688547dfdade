import { Side } from '../../../components/values.js';
import { clamp, length, type Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { flyingPlayers } from '../../../systems/player/ships.js';
import type { PixiScene } from '../pixi-scene.js';

/** A shot is unseen this close to a ship, and whole from this far. */
const FADE = { from: 20, to: 96 };

/** How much of a player's shot shows at a place, from 0 to 1. */
export function emergenceAt({ x, y }: Point, ships: readonly Point[]): number {
  let nearest = FADE.to;
  for (const ship of ships) nearest = Math.min(nearest, length(x - ship.x, y - ship.y));
  return clamp((nearest - FADE.from) / (FADE.to - FADE.from), 0, 1);
}

/** Parts each ship from its own fire: it stands in a shade, over its wingmen, and its shots fade in as they leave. */
export function drawClearings(world: World, scene: PixiScene, drawnAt: (entity: number) => Point): void {
  const ships = flyingPlayers(world);
  const places = ships.map(drawnAt);
  scene.shades.clear();
  for (const place of places) scene.shades.stamp(scene.atlas.still('fx-shade'), place);
  for (const ship of ships) scene.raise(world.components.Spawn.order[ship]);
  for (const { pool } of scene.shoals[Side.players]) pool.fade((shot) => emergenceAt(shot, places));
}
