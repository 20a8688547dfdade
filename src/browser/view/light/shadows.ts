import { Layer } from '../../../components/values.js';
import { placeNamed } from '../../../content/scenery.js';
import { progressOf } from '../../../core/setting.js';
import type { World } from '../../../core/world.js';
import type { PixiScene } from '../pixi-scene.js';

const FLYING: number[] = [Layer.enemies, Layer.parts, Layer.players];
const FALL = { x: 20, y: 30 };
const SIZE = 0.86;
const DARKNESS = 0.13;
/** Copies a little apart make a soft edge. */
const BLUR = [
  { x: -2, y: -1 },
  { x: 2, y: -1 },
  { x: 0, y: 2 },
];

/** Fliers' shadows, in a place that has ground: its furthest layer keeps up with the map. */
export function drawShadows({ state: { setting, tick }, content }: World, scene: PixiScene): void {
  const [before, now] = [setting.place.from, setting.now.place].map((name) =>
    Number(Math.min(...placeNamed(name, content.stage).layers.map(({ depth }) => depth)) === 1),
  );
  const alpha = DARKNESS * (before + (now - before) * progressOf(setting.place, tick));
  if (alpha === 0) return;
  for (const view of scene.views.values()) {
    if (!FLYING.includes(view.layer)) continue;
    const { x, y, rotation, scale } = view.sprite;
    const look = { rotation, scale: SIZE, scaleX: scale.x, scaleY: scale.y, alpha: alpha * view.sprite.alpha, tint: 0 };
    const texture = view.art.textures[view.animator.frame];
    for (const blur of BLUR) scene.shadows.stamp(texture, { ...look, x: x + FALL.x + blur.x, y: y + FALL.y + blur.y });
  }
}
