import type { Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import type { Showing } from '../effects.js';
import type { PixiScene } from '../pixi-scene.js';
import { drawAuras } from './auras.js';
import { drawBulletGlow } from './bullet-glow.js';
import { drawShadows } from './shadows.js';

export const LIGHT_SPRITES = ['fx-light', 'fx-shaft', 'fx-sigil'];

/** All the glow and shadow that lasts. Call it after the render system, and after the effects, which clear `light`. */
export function drawLighting(
  world: World,
  scene: PixiScene,
  drawnAt: (entity: number) => Point,
  showing: Showing,
): void {
  if (!scene.hasGpu) return;
  for (const layer of [scene.shadows, scene.auras, scene.halos]) layer.clear();
  drawShadows(world, scene);
  drawAuras(world, scene, drawnAt, showing);
  drawBulletGlow(scene, showing);
}
