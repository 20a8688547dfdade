import { DEFAULT_BULLET } from '../../content/schema/bullet.js';
import type { Point } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { chargeOf, chargesOf } from '../../systems/drawing/warnings.js';
import { BEAM_SPRITES, drawBeamLanes } from './beams.js';
import type { Showing } from './effects.js';
import type { PixiScene } from './pixi-scene.js';

export const WARNING_SPRITES = ['fx-charge', 'fx-danger', ...BEAM_SPRITES];
export const DANGER_RADIUS = 90;
/** A gun of this radius, or more, has a charge of full size. */
const LARGE_GUN = 36;

/** Light gathers at each muzzle that is about to fire, and a boss that is hugged shows the range that it will defend. */
export function drawWarnings(
  world: World,
  scene: PixiScene,
  drawnAt: (entity: number) => Point,
  showing: Showing,
): void {
  const { Gun, Volley, Hitbox, Boss, Hugging } = world.components;
  const { warnings, atlas } = scene;
  warnings.clear();
  drawBeamLanes(world, scene, drawnAt, showing);
  const bodies = query(world, [Gun, Volley, Hitbox]);
  for (const gun of query(world, [Gun, Volley])) {
    const share = chargeOf(world, gun);
    if (share === undefined) continue;
    const size = bodies.includes(gun) ? Math.min(1, 0.3 + (0.7 * Hitbox.radius[gun]) / LARGE_GUN) : 1;
    const centre = drawnAt(gun);
    for (const { x, y, bullet = DEFAULT_BULLET, hue } of chargesOf(world, gun)) {
      const muzzle = { x: centre.x + x, y: centre.y + y };
      const rotation = showing.reducedMotion ? 0 : share * share * 2;
      if (scene.hasGpu) {
        const kind = world.content.bullets[bullet];
        const tint = scene.colourOf({ ...kind, hue: hue ?? kind.hue });
        warnings.stamp(atlas.still('fx-light'), {
          ...muzzle,
          scale: size * (0.9 + share),
          alpha: 0.5 + share / 2,
          tint,
        });
        warnings.stamp(atlas.still('fx-light'), { ...muzzle, scale: size * share, scaleX: 3, scaleY: 0.16, tint });
      }
      const closing = { rotation, scale: size * (1.5 - 0.8 * share), alpha: 0.45 + share };
      warnings.stamp(atlas.still('fx-charge'), { ...muzzle, ...closing });
    }
  }
  const { hugPatience, pointBlank } = world.content.tuning;
  const hugged = Math.max(0, ...query(world, [Hugging]).map((ship) => Hugging.ticks[ship]));
  if (!hugPatience || hugged === 0) return;
  for (const boss of query(world, [Boss, Hitbox])) {
    const scale = (Hitbox.radius[boss] + pointBlank) / DANGER_RADIUS;
    warnings.stamp(atlas.still('fx-danger'), {
      ...drawnAt(boss),
      scale,
      alpha: Math.min(1, (2 * hugged) / hugPatience),
    });
  }
}
