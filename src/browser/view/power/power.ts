import type { Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { flyingPlayers } from '../../../systems/player/ships.js';
import type { Showing } from '../effects.js';
import type { PixiScene } from '../pixi-scene.js';
import { drawAura } from './aura.js';
import { drawContrails } from './contrails.js';
import { drawLocks } from './locks.js';
import { drawMotes } from './motes.js';
import type { Painter } from './painter.js';
import { drawRays } from './rays.js';
import { drawShotTrails } from './shot-trails.js';
import { drawStreak } from './streak.js';

export const POWER_SPRITES = [
  ...['muzzles', 'hits', 'chips', 'blast', 'ray', 'ray-coil', 'heat', 'contrail'].map((name) => `fx-${name}`),
  ...['lock', 'block', 'glint', 'jet', 'burr', 'shade', 'gauge', 'halo', 'secret'].map((name) => `fx-${name}`),
  'stardust',
  'stardust-streak',
  'digits',
];

/** Draws what players' power adds to the field, besides their shots. */
export function drawPower(
  world: World,
  { fire, glitter, atlas }: PixiScene,
  drawnAt: (entity: number) => Point,
  showing: Showing,
): void {
  const painter: Painter = {
    ...showing,
    world,
    drawnAt,
    clock: showing.reducedMotion ? 0 : world.state.tick,
    stamp: (sprite, stamp, frame = 0) => fire.stamp(atlas.art(sprite).textures[frame], stamp),
    stampOver: (sprite, stamp, frame = 0) => glitter.stamp(atlas.art(sprite).textures[frame], stamp),
    // A stage may give a weapon an enemy bullet's sprite, which is loaded only in the player's style of bullets.
    stampShot: ({ sprite }, stamp) => sprite.startsWith('shot-') && fire.stamp(atlas.still(sprite), stamp),
  };
  const ships = flyingPlayers(world);
  fire.clear();
  glitter.clear();
  drawContrails(painter);
  drawShotTrails(painter);
  for (const ship of ships) {
    drawRays(painter, ship);
    drawLocks(painter, ship);
    drawAura(painter, ship);
  }
  drawMotes(painter);
  for (const ship of ships) drawStreak(painter, ship);
}
