import { Side } from '../../../components/values.js';
import { Blend } from '../blending.js';
import type { Showing } from '../effects.js';
import type { PixiScene, Shoal } from '../pixi-scene.js';
import { LIGHT_RADIUS } from './flares.js';

/** Halos thin out as bullets pass the first number, where they would merge into a fog, and are gone at the second. */
const CROWD = { from: 300, to: 4000 };
const HALO = { alpha: 0.78, margin: 14, perRadius: 2.1 };
/** Only so many bullets of a side light the scenery, and they share out the light of this many. */
const CASTING = { most: 400, full: 24 };
const LAMP = { radius: 72, alpha: 0.07 };

const countOf = (shoals: Shoal[]): number => shoals.reduce((count, { pool }) => count + pool.count, 0);

/** A halo of its own colour under each enemy bullet, and the light that both sides' fire casts on the scenery. */
export function drawBulletGlow(scene: PixiScene, { reducedFlashing }: Showing): void {
  const texture = scene.atlas.still('fx-light');
  const hostile = scene.shoals[Side.enemies];
  const thinning = Math.min(1, Math.sqrt(CROWD.from / countOf(hostile))) * (1 - countOf(hostile) / CROWD.to);
  // A halo would only blur the outline that the high-contrast style is chosen for.
  if (thinning > 0 && scene.bulletStyle !== 'contrast') {
    for (const { pool, kind, colour: tint } of hostile) {
      const scale = (kind.radius * kind.size * HALO.perRadius + HALO.margin) / LIGHT_RADIUS;
      const look = {
        x: 0,
        y: 0,
        rotation: 0,
        scale,
        scaleX: kind.pointed ? 1.3 : 1,
        alpha: HALO.alpha * thinning,
        tint,
      };
      for (const { x, y, rotation } of pool.shown) scene.halos.stamp(texture, Object.assign(look, { x, y, rotation }));
    }
  }
  if (reducedFlashing) return;
  for (const shoals of scene.shoals) {
    const count = countOf(shoals);
    const alpha = LAMP.alpha * Math.min(1, Math.sqrt(CASTING.full / count), (CASTING.most - count) / CASTING.full);
    if (alpha <= 0) continue;
    for (const { pool, colour: tint } of shoals) {
      const look = { x: 0, y: 0, scale: LAMP.radius / LIGHT_RADIUS, alpha, tint, blend: Blend.additive };
      for (const { x, y } of pool.shown) scene.light.stamp(texture, Object.assign(look, { x, y }));
    }
  }
}
